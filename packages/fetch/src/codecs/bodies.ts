import type { BodyEncoder, RequestBody } from '../route.ts'
import { matchType } from './media-type.ts'
import { tagOf } from './values.ts'

function isEncoded(body: unknown): boolean {
  return (
    /^(Blob|File|ArrayBuffer|ReadableStream|FormData|URLSearchParams)$/.test(tagOf(body)) || ArrayBuffer.isView(body)
  )
}

/** Sends text or bytes unchanged. */
export const rawBody: BodyEncoder = (body, type) => [body as RequestBody, type as string]

export const jsonBody: BodyEncoder = (body, type, json) => [
  (isEncoded(body) ? body : json.stringify(body)) as RequestBody,
  type as string,
]

/** Sends an array as NDJSON, JSON Lines or a JSON text sequence. */
export const linesBody: BodyEncoder = (body, type = '', json) => {
  if (!Array.isArray(body)) return [body as RequestBody, type]
  const start = type.includes('json-seq') ? '\x1e' : ''
  return [body.map((item) => `${start}${json.stringify(item)}\n`).join(''), type]
}

const implied: Record<string, string> = {
  FormData: 'multipart/form-data',
  URLSearchParams: 'application/x-www-form-urlencoded',
}

/** Chooses among an operation's media types: the caller's choice, else the one the value implies, else the first. */
export function bodies(encoders: Record<string, BodyEncoder>): BodyEncoder {
  const declared = Object.keys(encoders)
  return (body, chosen, json) => {
    const tag = tagOf(body)
    const ownType = /^(Blob|File)$/.test(tag) ? (body as Blob).type : implied[tag]
    const hint = chosen ?? ownType
    const match = (hint && matchType(declared, hint)) || (declared[0] as string)
    const unnamed = typeof body === 'string' ? 'text/plain' : 'application/octet-stream'
    const type = chosen ?? (/^(?!multipart).*\*/.test(match) ? ownType || unnamed : match)
    return (encoders[match] as BodyEncoder)(body, type, json)
  }
}
