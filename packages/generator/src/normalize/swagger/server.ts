import { asString, asStrings, type JsonObject } from '../../read/json-value.ts'

/** The URL that `schemes`, `host` and `basePath` make. With no host it is relative. */
export function swaggerServer(document: JsonObject, operation: JsonObject = {}): string {
  const basePath = (asString(document.basePath) ?? '').replace(/^(?=[^/])/, '/')
  const host = asString(document.host)
  if (!host) return basePath
  if (host.includes('://')) return host + basePath
  const schemes = asStrings(operation.schemes ?? document.schemes)
  return `${schemes.includes('http') && !schemes.includes('https') ? 'http' : 'https'}://${host}${basePath}`
}
