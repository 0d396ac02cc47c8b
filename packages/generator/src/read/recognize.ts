import { SpecwireError } from '../problems/problem.ts'
import { asObject, isObject, type JsonObject } from './json-value.ts'

const others: [(value: JsonObject) => unknown, string][] = [
  [
    (value) => Array.isArray(asObject(value.collection ?? value).item) || asObject(value.info)._postman_id,
    'This is a Postman collection, not an OpenAPI document. Convert it to OpenAPI first.',
  ],
  [(value) => value.asyncapi, 'This is an AsyncAPI document, not an OpenAPI one.'],
  [
    (value) => value.swaggerVersion,
    'This is Swagger 1, which is not supported. Convert it to Swagger 2.0 or OpenAPI 3.',
  ],
  [
    (value) => value.download_url && value.sha,
    "This is GitHub's record of a file. For the file itself, send the header Accept: application/vnd.github.raw+json.",
  ],
]

/** Gives the parsed file back if it is a document of a supported version. */
export function recognize(value: unknown, file: string): JsonObject {
  const document = asObject(value)
  const version = document.openapi ?? document.swagger
  if (version !== undefined && version !== null && !isObject(version)) {
    if (/^[23](?:\.|$)/.test(String(version))) return document
    const message = `Version ${version} is not supported. Use Swagger 2.0 or OpenAPI 3.0, 3.1 or 3.2.`
    throw new SpecwireError('bad-document', message, { file })
  }
  const message =
    others.find(([test]) => test(document))?.[1] ??
    'This is not an OpenAPI document: it has no openapi or swagger field at the top. Add one, or name another file.'
  throw new SpecwireError('bad-document', message, { file, line: 1, column: 1 })
}
