/** What `fetch` and a body throw when the connection breaks. */
export class ConnectionReset extends TypeError {
  constructor() {
    super('The mock reset the connection')
  }
}

/** Waits as a network would: an abort ends the wait at once, with its reason. */
export function delay(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    if (ms === 0) return resolve()
    const abort = (): void => {
      clearTimeout(timer)
      reject(signal.reason)
    }
    const finish = (): void => {
      signal.removeEventListener('abort', abort)
      resolve()
    }
    // A hang holds a timer too. Like a socket, it keeps Node alive until the caller's own timeout fires.
    const timer = setTimeout(finish, Math.min(ms, 2 ** 31 - 1))
    signal.addEventListener('abort', abort, { once: true })
  })
}

/** Settles as `work` does, unless the caller gives up first. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    signal.addEventListener('abort', abort, { once: true })
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
    if (signal.aborted) abort()
  })
}

const isStream = ({ headers }: Response): boolean =>
  /event-stream|ndjson|jsonl|json-seq/.test(headers.get('content-type') ?? '')

/** A stream outlives its call, and an abort has to end it as it would end a connection. */
export function endingWith(response: Response, signal: AbortSignal): Response {
  if (!response.body || !isStream(response)) return response
  return new Response(response.body.pipeThrough(new TransformStream(), { signal }), response)
}

/** A stream may never end, so only its first chunk is taken. */
async function startOf(response: Response): Promise<Uint8Array> {
  if (!isStream(response) || !response.body) return new Uint8Array(await response.arrayBuffer())
  const reader = response.body.getReader()
  const { value = new Uint8Array() } = await reader.read()
  await reader.cancel()
  return value
}

/** The same answer, with half of its body. `truncated` then breaks the connection, and `malformed` ends in junk. */
export async function damaged(response: Response, how: 'truncated' | 'malformed'): Promise<Response> {
  const { status, headers } = response
  if ([204, 205, 304].includes(status)) {
    if (how === 'truncated') throw new ConnectionReset()
    return response
  }
  const bytes = await startOf(response)
  const half = bytes.slice(0, Math.ceil(bytes.length / 2))
  if (how === 'malformed')
    return new Response(Uint8Array.from([...half, ...new TextEncoder().encode('\0<{\n\n')]), { status, headers })
  const chunks = [half]
  const pull = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
    const chunk = chunks.shift()
    if (chunk) controller.enqueue(chunk)
    else controller.error(new ConnectionReset())
  }
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), { status, headers })
}
