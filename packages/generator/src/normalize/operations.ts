import { asObject, asString, asStrings, isObject, isTrue, type JsonObject } from '../read/json-value.ts'
import { readContent } from './content.ts'
import type { Context } from './context.ts'
import type { NormalBody, NormalOperation, OperationHead } from './document.ts'
import { gatherParameters, readParameter } from './parameters.ts'
import { readResponses } from './responses.ts'
import { firstServer } from './servers.ts'
import { swaggerBody, swaggerContent } from './swagger/bodies.ts'
import { swaggerServer } from './swagger/server.ts'

const methods = new Set(['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'])

export interface FoundOperation extends OperationHead {
  raw: JsonObject
  pathItem: JsonObject
}

export function routeLabel({ method, path }: Pick<OperationHead, 'method' | 'path'>): string {
  return `${method.toUpperCase()} ${path}`
}

/** The operations of `paths` or `webhooks`, in the document's order. */
export function findOperations(section: unknown, { references, warn }: Context): FoundOperation[] {
  const found = new Map<string, FoundOperation>()
  for (const [path, entry] of Object.entries(references.follow(section, 'The list of paths') ?? {})) {
    if (path.startsWith('x-')) continue
    const target = references.follow(entry, path)
    // The cache knows a path item by its identity, so only a reference gets a copy.
    const pathItem = target && target === entry ? target : { ...target, ...asObject(entry) }
    const standard = Object.entries(pathItem).filter(([key]) => methods.has(key.toLowerCase()))
    for (const [key, value] of [...standard, ...Object.entries(asObject(pathItem.additionalOperations))]) {
      const method = key.toLowerCase()
      const owner = routeLabel({ method, path })
      const raw = /^[\w-]+$/.test(method) ? references.follow(value, owner) : undefined
      if (raw) found.set(owner, { method, path, tags: asStrings(raw.tags), raw, pathItem })
      else if (!isObject(value) || !value.$ref) {
        warn(
          'invalid-operation',
          `${owner} is no operation, and is left out. Correct or remove it.`,
          asObject(entry),
          key,
        )
      }
    }
  }
  return [...found.values()]
}

function readBody(operation: JsonObject, owner: string, context: Context): NormalBody | undefined {
  if (!isObject(operation.requestBody)) return undefined
  // A body behind a dead reference may be anything.
  const raw = context.references.follow(operation.requestBody, owner) ?? { content: { 'application/json': {} } }
  const content = readContent(raw, owner, context)
  const description = asString(operation.requestBody.description ?? raw.description)
  return content.length > 0 ? { required: isTrue(raw.required), description, content, source: raw } : undefined
}

/** Reads either version's spelling wherever it stands, since converted documents mix them. */
export function readOperation(found: FoundOperation, context: Context): Omit<NormalOperation, 'security'> {
  const { method, path, tags, raw, pathItem } = found
  const owner = routeLabel(found)
  const isSwagger = context.document.swagger !== undefined
  const parameters = gatherParameters([pathItem, raw], owner, context)
  const operationId = typeof raw.operationId === 'number' ? String(raw.operationId) : asString(raw.operationId)
  return {
    method,
    path,
    tags,
    operationId: operationId?.trim() ? operationId : undefined,
    baseUrl: isSwagger
      ? swaggerServer(context.document, raw)
      : (firstServer(raw.servers) ?? firstServer(pathItem.servers)),
    summary: asString(raw.summary ?? pathItem.summary),
    description: asString(raw.description ?? pathItem.description),
    deprecated: isTrue(raw.deprecated),
    parameters: parameters
      .filter((each) => each.in !== 'body' && each.in !== 'formData')
      .map((each) => readParameter(each, owner, context)),
    body: readBody(raw, owner, context) ?? swaggerBody(parameters, raw, owner, context),
    responses: readResponses(raw, owner, context, (response, status) =>
      response.content ? readContent(response, owner, context) : swaggerContent(response, status, raw, owner, context),
    ),
    source: raw,
  }
}
