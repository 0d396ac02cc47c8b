import { essence, responseFor } from '@specwire/generator/internal/runtime'
import type { Media, Operation, Schema } from '@specwire/generator/model'
import type { AppShape } from '../app-shape.ts'
import { declaredMedia } from '../media-type.ts'
import type { Trim } from '../values/trim.ts'
import { encodeBody, type Prepare, type StreamFailure } from './encode.ts'
import { headersOf } from './headers.ts'

/** What a handler gives. */
export interface Reply {
  status: number
  body?: unknown
  contentType?: string
  headers?: Record<string, unknown> | Headers
}

export interface Replying {
  trim: Trim
  shape: AppShape | undefined
}

const anything: Schema = {}

function preparing(operation: Operation, status: number, media: Media, { trim, shape }: Replying): Prepare {
  const convert = shape?.replied(operation, status, media)
  return (value, event) => {
    const schema = event === undefined ? media.schema : (media.events?.get(event)?.schema ?? media.itemSchema)
    return trim(convert ? convert(value, event) : value, schema ?? anything)
  }
}

/** The declared media type, unless that is a wildcard. */
function labelOf({ type }: Media, body: unknown): string {
  if (!type.includes('*'))
    return /^text\/[^;]*$/.test(type) && typeof body === 'string' ? `${type}; charset=utf-8` : type
  if (body instanceof Blob && body.type) return body.type
  return essence(type).endsWith('json') ? 'application/json' : 'application/octet-stream'
}

/**
 * A reply as a Response. It throws for one that the types refuse and that cannot be sent safely: with no schema, nothing
 * says which of a body's values are secret.
 */
export function toResponse(operation: Operation, reply: Reply, replying: Replying, later: StreamFailure): Response {
  const fault = (text: string): TypeError => new TypeError(`The handler of ${operation.name} ${text}.`)
  if (typeof reply?.status !== 'number' || reply instanceof Response) throw fault('must give { status, body }')
  const { status, body } = reply
  const declared = responseFor(operation, status)
  const isImplied = status < 300 && !operation.responses.some((each) => each.status.startsWith('2'))
  if (!declared && !isImplied) throw fault(`gave status ${status}, which the document does not declare`)
  const given = headersOf(reply.headers, declared?.headers)
  if (body === undefined) return new Response(null, { status, headers: given })

  const content = declared?.content ?? []
  const label = reply.contentType ?? given.find(([name]) => name === 'content-type')?.[1]
  const media = label ? declaredMedia(content, label) : content[0]
  if (!media)
    throw fault(`gave a body${label ? ` of ${label}` : ''}, which the document does not declare for ${status}`)
  // Proxies hold the headers back until the first byte of the body.
  const opening = media.kind === 'sse' ? ':\n\n' : undefined
  const encoded = encodeBody(body, media, { prepare: preparing(operation, status, media, replying), opening, ...later })
  const headers = given.filter(([name]) => name !== 'content-type')
  if (!(encoded instanceof FormData)) headers.push(['content-type', label ?? labelOf(media, body)])
  if (media.kind === 'sse' && !given.some(([name]) => name === 'cache-control'))
    headers.push(['cache-control', 'no-cache'])
  return new Response(encoded, { status, headers })
}

/** The answer to a HEAD. */
export function withoutBody(response: Response): Response {
  response.body?.cancel().catch(() => {})
  return new Response(null, response)
}
