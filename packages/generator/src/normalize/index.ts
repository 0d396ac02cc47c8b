import type { Warn } from '../problems/problem.ts'
import { asObject, asString, type JsonObject } from '../read/json-value.ts'
import type { Origins } from '../read/locate.ts'
import { type ModelCache, withoutCache } from './cache.ts'
import { normalizeCompositions } from './composition/index.ts'
import type { Context } from './context.ts'
import type { NormalDocument, NormalOperation, OperationHead } from './document.ts'
import { type FoundOperation, findOperations, readOperation, routeLabel } from './operations.ts'
import { createReferences } from './references.ts'
import { createSchemaReader } from './schema-reader.ts'
import { readSecurity, readSecuritySchemes } from './security.ts'
import { firstServer } from './servers.ts'
import { swaggerServer } from './swagger/server.ts'

export function createContext(
  document: JsonObject,
  origins: Origins,
  warn: Warn,
  cache: ModelCache = withoutCache(),
): Context {
  const references = createReferences(document, warn, cache)
  const section = (value: unknown): JsonObject => references.follow(value, 'The document') ?? {}
  const components = section(document.components)
  const schemas = createSchemaReader({
    named: section(components.schemas ?? document.definitions),
    references,
    siblingsApply: /^3\.[1-9]/.test(String(document.openapi)),
    origins,
    warn,
    cache,
  })
  return { document, references, schemas, origins, warn, cache, openContents: new Set() }
}

/** Where `keeps` is given, only the operations that it keeps are read, and only the schemas that those use. */
export function normalize(
  document: JsonObject,
  keeps: ((operation: OperationHead) => boolean) | undefined,
  origins: Origins,
  warn: Warn,
  cache: ModelCache,
): NormalDocument {
  const context = createContext(document, origins, warn, cache)
  const { references, schemas } = context
  const section = (value: unknown): JsonObject => references.follow(value, 'The document') ?? {}
  const components = references.follow(document.components) ?? {}
  const securitySchemes = readSecuritySchemes(
    section(components.securitySchemes ?? document.securityDefinitions),
    context,
  )
  const defaultSecurity = readSecurity(document, 'The document', securitySchemes, context)

  const securityOf = (found: FoundOperation): NormalOperation['security'] =>
    found.raw.security ? readSecurity(found.raw, routeLabel(found), securitySchemes, context) : defaultSecurity
  const schemeNames = JSON.stringify([...securitySchemes.keys()])
  const operationOf = (found: FoundOperation): NormalOperation =>
    cache.memoize('operation', [found.raw, found.pathItem, found.method, found.path, schemeNames], () =>
      Object.assign(readOperation(found, context), { security: securityOf(found) }),
    )
  const read = (paths: unknown): NormalOperation[] =>
    findOperations(paths, context)
      .filter((found) => keeps?.(found) ?? true)
      .map(operationOf)
  const operations = [...read(document.paths), ...read(document['x-ms-paths'])]
  const webhooks = read(document.webhooks ?? document['x-webhooks'])
  const graph = schemas.finish(!keeps)
  normalizeCompositions(graph)

  const info = asObject(section(document.info))
  return {
    title: asString(info.title) ?? '',
    version: typeof info.version === 'number' ? String(info.version) : (asString(info.version) ?? ''),
    baseUrl: firstServer(document.servers) ?? swaggerServer(document),
    operations,
    webhooks,
    schemas: graph.schemas,
    securitySchemes,
  }
}
