import type { Warn } from '../problems/problem.ts'
import { asObject, asString, isObject, isTrue, type JsonObject, member } from '../read/json-value.ts'
import { bundledComponents } from './bundling/components.ts'
import { keySchemas, type SchemaKeys } from './bundling/schema-keys.ts'
import { normalizeCompositions } from './composition/index.ts'
import { readContent, readValueSchema } from './content.ts'
import type { NormalBody, NormalMedia, NormalOperation, NormalParameter } from './document.ts'
import { createContext } from './index.ts'
import { findOperations, readOperation } from './operations.ts'
import { gatherParameters, readParameter } from './parameters.ts'
import type { Schema, Schemas } from './schema.ts'
import { swaggerContent } from './swagger/bodies.ts'

export interface OutlineHeader {
  /** The entry as written, which may be a reference. */
  entry: JsonObject
  source: JsonObject
  schema: Schema
  content: NormalMedia[]
}

export interface PathItem {
  /** Those of the path itself. Each operation has them too. */
  parameters: NormalParameter[]
  operations: Omit<NormalOperation, 'security'>[]
}

export interface SharedResponse {
  source: object
  description: string | undefined
  content: NormalMedia[]
}

/** A normalized document that keeps the author's own arrangement: its path items, and all of its components. */
export interface Outline extends SchemaKeys {
  paths: Map<string, PathItem>
  webhooks: Map<string, PathItem>
  schemas: Schemas
  /** The schemas that have no name. */
  inline: Schema[]
  responses: Map<string, SharedResponse>
  parameters: Map<string, NormalParameter>
  requestBodies: Map<string, NormalBody>
  headers: Map<string, OutlineHeader>
  pathItems: Map<string, PathItem>
  /** The `$defs` of the document's root. */
  definitions: Map<string, Schema>
  /** The key in `components` of each part that is no schema, by its source. */
  partKeys: Map<object, [section: string, key: string]>
  /** By the source of a response. */
  headersOf: Map<object, Map<string, OutlineHeader>>
  origins: Map<object, object>
}

export function readOutline(document: JsonObject, origins: Map<object, object>, warn: Warn): Outline {
  const context = createContext(document, origins, warn)
  const { references, schemas } = context
  const owner = 'The document'
  const components = references.follow(document.components) ?? {}
  const entriesOf = (section: unknown): [string, JsonObject][] =>
    Object.entries(references.follow(section) ?? {}).flatMap(([name, entry]) => {
      const raw = references.follow(entry, owner)
      return raw ? [[name, raw]] : []
    })
  const own: Record<string, unknown> = {
    ...components,
    schemas: components.schemas ?? document.definitions,
    responses: components.responses ?? document.responses,
    parameters: components.parameters ?? document.parameters,
  }
  const ownOf = (section: string): JsonObject => references.follow(own[section]) ?? {}
  const bundled = bundledComponents(document, references, ownOf)
  const partKeys: Outline['partKeys'] = new Map()

  function partsOf(section: string): Map<string, JsonObject> {
    const parts = new Map(entriesOf(own[section]))
    for (const [name, raw] of parts) if (!partKeys.has(raw)) partKeys.set(raw, [section, name])
    for (const { name, value } of bundled.filter((each) => each.section === section)) {
      const raw = references.follow(value)
      if (!raw) continue
      parts.set(name, raw)
      partKeys.set(raw, [section, name])
    }
    return parts
  }

  const shared = {
    responses: partsOf('responses'),
    parameters: partsOf('parameters'),
    requestBodies: partsOf('requestBodies'),
    headers: partsOf('headers'),
  }
  const headersOf: Outline['headersOf'] = new Map()

  function readHeader(entry: unknown): OutlineHeader {
    const source = references.follow(entry) ?? {}
    const [schema, content] = [readValueSchema(source, owner, context), readContent(source, owner, context)]
    return { entry: asObject(entry), source, schema, content }
  }

  function readHeaders(response: object): void {
    const entries = headersOf.has(response) ? [] : Object.entries(asObject(member(response, 'headers')))
    if (entries.length > 0) headersOf.set(response, new Map(entries.map(([name, entry]) => [name, readHeader(entry)])))
  }

  const isBody = (raw: JsonObject): boolean => raw.in === 'body' || raw.in === 'formData'

  function readPathItems(section: unknown): Map<string, PathItem> {
    const items = new Map<string, PathItem>()
    for (const [path, entry] of Object.entries(references.follow(section) ?? {})) {
      if (path.startsWith('x-') || !isObject(entry)) continue
      const listed = gatherParameters([{ ...references.follow(entry), ...entry }], path, context)
      const parameters = listed.filter((raw) => !isBody(raw)).map((raw) => readParameter(raw, path, context))
      items.set(path, { parameters, operations: [] })
    }
    for (const found of findOperations(section, context)) {
      const operation = readOperation(found, context)
      items.get(found.path)?.operations.push(operation)
      for (const { source } of operation.responses) readHeaders(source)
    }
    return items
  }

  const mapped = <Value>(
    entries: Iterable<[string, JsonObject]>,
    read: (raw: JsonObject) => Value,
  ): Map<string, Value> => new Map(Array.from(entries, ([name, raw]) => [name, read(raw)]))
  const pointerTo = (name: string): string =>
    `#/$defs/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`

  const parts = {
    paths: readPathItems(document.paths),
    webhooks: readPathItems(document.webhooks),
    pathItems: readPathItems(components.pathItems),
    responses: mapped(shared.responses, (source) => {
      readHeaders(source)
      const content = source.content
        ? readContent(source, owner, context)
        : swaggerContent(source, 'default', {}, owner, context)
      return { source, description: asString(source.description), content }
    }),
    parameters: mapped(
      [...shared.parameters].filter(([, raw]) => !isBody(raw)),
      (raw) => readParameter(raw, owner, context),
    ),
    requestBodies: mapped(shared.requestBodies, (source) => ({
      required: isTrue(source.required),
      description: asString(source.description),
      content: readContent(source, owner, context),
      source,
    })),
    headers: mapped(shared.headers, readHeader),
    definitions: new Map(
      entriesOf(document.$defs).map(([name]) => [
        name,
        schemas.read({ schema: { $ref: pointerTo(name) } }, 'schema', owner),
      ]),
    ),
  }
  const graph = schemas.finish(true)
  normalizeCompositions(graph)
  const keys = keySchemas(Object.keys(ownOf('schemas')), bundled, graph.schemas, origins)
  return { ...parts, ...keys, partKeys, schemas: graph.schemas, inline: graph.inline, headersOf, origins }
}
