import type { BodyEncoder, RequestBody } from '../route.ts'
import type { CallSettings } from '../types/settings.ts'
import { holdsFile, isBytes } from './files.ts'
import { type MediaEncoder, matchType } from './media-type.ts'
import { tagOf } from './values.ts'

const isBlob = (value: unknown): boolean => /^(Blob|File)$/.test(tagOf(value))

function isEncoded(body: unknown): boolean {
  return isBytes(body) || /^(ReadableStream|FormData|URLSearchParams)$/.test(tagOf(body))
}

/** Sends text or bytes unchanged. */
export const rawBody: MediaEncoder = (body, type) => [body as RequestBody, type]

export const jsonBody: MediaEncoder = (body, type, json) => {
  if (isEncoded(body)) return [body as RequestBody, type]
  const [name] = Object.entries(Object(body)).find(([, value]) => holdsFile(value, isBlob)) ?? []
  if (name) throw new TypeError(`body.${name} is invalid: a file cannot go as ${type}`)
  return [json.stringify(body) as RequestBody, type]
}

/** Sends an array as NDJSON, JSON Lines or a JSON text sequence. */
export const linesBody: MediaEncoder = (body, type, json) => {
  if (!Array.isArray(body)) return [body as RequestBody, type]
  const start = type.includes('json-seq') ? '\x1e' : ''
  return [body.map((item) => `${start}${json.stringify(item)}\n`).join(''), type]
}

const implied: Record<string, string> = {
  FormData: 'multipart/form-data',
  URLSearchParams: 'application/x-www-form-urlencoded',
}

/** Only the call's own choice counts: a client-wide Content-Type must not relabel a form or a file. */
function chosenType({ contentType, headers = [] }: CallSettings): string | undefined {
  const entries = Symbol.iterator in headers ? [...(headers as [string, unknown][])] : Object.entries(headers)
  return contentType ?? (entries.find(([name]) => name.toLowerCase() === 'content-type')?.[1] as string) ?? undefined
}

/** Chooses among an operation's media types: the caller's choice, else the one the value implies, else the first. */
export function bodies(encoders: Record<string, MediaEncoder>): BodyEncoder {
  const declared = Object.keys(encoders)
  const multipart = declared.find((type) => /^multipart\//i.test(type))
  return (input, json, serialize) => {
    const chosen = chosenType(input)
    const { reshape } = encoders[(chosen && matchType(declared, chosen)) || (declared[0] as string)] as MediaEncoder
    const body = serialize ? serialize(reshape ? reshape(input.body) : input.body) : input.body
    const ownType = isBlob(body) ? (body as Blob).type : implied[tagOf(body)]
    const hint = chosen ?? ownType ?? (multipart && !isEncoded(body) && holdsFile(body) ? multipart : undefined)
    const match = (hint && matchType(declared, hint)) || (declared[0] as string)
    const unnamed = typeof body === 'string' ? 'text/plain' : 'application/octet-stream'
    const type = chosen ?? (/^(?!multipart).*\*/.test(match) ? ownType || unnamed : match)
    if (serialize) return [body as RequestBody, chosen ?? (ownType || type)]
    return (encoders[match] as MediaEncoder)(body, type, json)
  }
}
