import type { IncomingMessage } from 'node:http'
import { Refusal } from '../problem.ts'

/** What Express and Connect add. */
type Mounted = IncomingMessage & { originalUrl?: string; body?: unknown }

export function headersIn({ headers }: IncomingMessage): [string, string][] {
  return Object.entries(headers).flatMap(([name, value = '']) => (name.startsWith(':') ? [] : [[name, String(value)]]))
}

function urlOf(incoming: Mounted): URL {
  const target = incoming.originalUrl ?? incoming.url ?? '/'
  // A URL resolves these away, so the handler would see another path than the middleware before it did.
  if (/\\|\/(\.|%2e){1,2}(\/|$)/i.test(target.replace(/[?#].*/s, '')))
    throw new Refusal(400, 'The path is not in its plain form.')
  const scheme = 'encrypted' in incoming.socket ? 'https' : 'http'
  const host = incoming.headers.host ?? incoming.headers[':authority'] ?? 'localhost'
  try {
    return new URL(target.startsWith('/') ? new URL(`${scheme}://${host}`).origin + target : target)
  } catch {
    throw new Refusal(400, 'The request has no valid URL.')
  }
}

/** Nothing is read before it is asked for, and the connection outlives a reader that stops. */
function streamOf(incoming: IncomingMessage): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    chunks ??= incoming.iterator({ destroyOnReturn: false })
    const { done, value } = await chunks.next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}

/** What a parser such as `express.json()` has left of the body, as bytes again. Undefined where they cannot be told. */
function restored({ body, headers }: Mounted): Uint8Array<ArrayBuffer> | string | undefined {
  if (body instanceof Uint8Array) return body as Uint8Array<ArrayBuffer>
  if (/json\s*(;|$)/i.test(headers['content-type'] ?? '') && typeof body === 'object') return JSON.stringify(body)
  return typeof body === 'string' ? body : undefined
}

/** A call within a server, such as Nuxt's `$fetch`, comes as a stand-in that has its body as a property, and no stream. */
function isWhole(body: unknown): body is NonNullable<RequestInit['body']> {
  const kinds = [Uint8Array, ArrayBuffer, Blob, FormData, URLSearchParams, ReadableStream]
  return typeof body === 'string' || kinds.some((kind) => body instanceof kind)
}

export function toRequest(incoming: Mounted, signal: AbortSignal): Request {
  const { method = 'GET' } = incoming
  if (/^(TRACE|TRACK|CONNECT)$/.test(method)) throw new Refusal(405, `No operation takes ${method}.`)
  const url = urlOf(incoming)
  const init = { method, headers: headersIn(incoming), signal }
  if (method === 'GET' || method === 'HEAD') return new Request(url, init)
  if (!incoming.readableDidRead) {
    const body = isWhole(incoming.body) ? incoming.body : streamOf(incoming)
    return new Request(url, { ...init, body, duplex: 'half' } as RequestInit)
  }
  const body = restored(incoming)
  const request = new Request(url, { ...init, body: body ?? '' })
  // Marked as read, it is an error for an operation that needs it, and for no other.
  if (body === undefined) request.body?.cancel()
  return request
}
