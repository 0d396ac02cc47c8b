import { broken } from '../client/network-failure.ts'
import type { ApiRequest } from '../request.ts'
import type { Reading } from '../route.ts'
import type { ParseAs } from '../types/settings.ts'

/** A whole answer in memory, from which any number of Responses can be made. */
export interface Snapshot {
  status: number
  statusText: string
  headers: [string, string][]
  /** Text where a Response has no streams, since such a one does not decode bytes as UTF-8. */
  body: ArrayBuffer | string
  url: string
  redirected: boolean
}

const snapshots = new WeakMap<Response, Snapshot>()

/** React Native's Response has none. In Expo, `fetch` gives a Response that has, but the global class is the same. */
export const hasStreams = (): boolean => 'body' in Response.prototype

function rebuild(body: Snapshot['body'] | ReadableStream, source: Snapshot | Response): Response {
  const { status, statusText, url, redirected } = source
  const bodiless = status === 204 || status === 205 || status === 304
  // The constructor refuses some reason phrases that servers send.
  const reason = /^[ -~]*$/.test(statusText) ? statusText : ''
  const headers = [...source.headers]
  const response = new Response(bodiless ? null : body, { status, statusText: reason, headers })
  // The constructor labels text that has no label.
  if (!headers.some(([name]) => name === 'content-type')) response.headers.delete('content-type')
  return Object.defineProperties(response, { url: { value: url }, redirected: { value: redirected } })
}

export function revive(snapshot: Snapshot): Response {
  const response = rebuild(snapshot.body, snapshot)
  snapshots.set(response, snapshot)
  return response
}

/** How the caller will read this answer. */
function readingOf({ input, route }: ApiRequest, { ok, status, headers }: Response): Reading | ParseAs | undefined {
  return (ok && input.parseAs) || route.read?.(status, headers.get('content-type') ?? '', input.accept)
}

/** Whether the caller reads this answer bit by bit, so that middleware must not wait for its end. */
export function isStream(request: ApiRequest, response: Response): boolean {
  const reading = readingOf(request, response)
  const isEvents = !request.input.parseAs && /event-stream/.test(response.headers.get('content-type') ?? '')
  return response.ok && (isEvents || reading === 'stream' || reading === 'events' || typeof reading === 'function')
}

/** Reads an answer to its end. It leaves alone a stream, and an answer of which no Response can be made. */
export async function snapshot(request: ApiRequest, response: Response): Promise<Snapshot | undefined> {
  const { status, statusText, url, redirected } = response
  if (status < 200 || status > 599 || !response.headers[Symbol.iterator] || isStream(request, response))
    return undefined
  // Middleware has read it, which is no failure of the network.
  if (response.bodyUsed && !snapshots.has(response)) return undefined
  // A stand-in for a Response, such as a test's, may have only the `text` that the client itself reads.
  const onlyText = !hasStreams() || !('body' in response && response.arrayBuffer)
  if (onlyText && /^(blob|arrayBuffer)$/.test(`${readingOf(request, response)}`)) return undefined
  const body =
    snapshots.get(response)?.body ??
    (await (onlyText ? response.text() : response.arrayBuffer()).catch((cause) => broken(request, cause)))
  return { status, statusText, headers: [...response.headers], body, url, redirected }
}

/** The same answer with its body in memory, so that a body that stalls or breaks fails here and not later. */
export async function buffered(request: ApiRequest, response: Response): Promise<Response> {
  const whole = snapshots.has(response) ? undefined : await snapshot(request, response)
  return whole ? revive(whole) : response
}

/** Frees the connection of an answer that nobody will read. */
export function discard(response: Response): void {
  response.body?.cancel?.().catch(() => {})
}

/** The same answer, which calls `done` once its body has ended, failed or been cancelled. */
export function onBodyEnd(response: Response, done: () => void): Response {
  if (response.body && !hasStreams()) return response
  const reader = response.body?.getReader?.()
  if (!reader) {
    done()
    return response
  }
  reader.closed.then(done, done)
  const body = new ReadableStream(
    {
      async pull(controller) {
        const chunk = await reader.read()
        if (chunk.done) controller.close()
        else controller.enqueue(chunk.value)
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  )
  return rebuild(body, response)
}
