import { NetworkError } from '../errors/network-error.ts'
import type { ApiRequest } from '../request.ts'

/** Throws for a `fetch` or a body that failed: the signal's reason after an abort, else a `NetworkError`. */
export function broken({ signal, operation, url }: ApiRequest, cause: unknown): never {
  if (signal?.aborted) throw signal.reason
  // Some errors quote the URL, whose query can hold a key.
  const text = `${cause}`
  throw new NetworkError(operation, text.includes(url) ? text.replace(/\?\S*/g, '') : cause)
}

/** The centre of the onion. */
export async function send(request: ApiRequest): Promise<Response> {
  const { method, headers, body, signal } = request
  // A stream can be sent only with `duplex`.
  const init = {
    ...request.init,
    method,
    headers,
    body,
    signal,
    duplex: (body as ReadableStream | undefined)?.getReader && 'half',
  } as RequestInit
  request.hooks.sent = request
  try {
    return await (request.fetch ?? fetch)(request.url, init)
  } catch (cause) {
    broken(request, cause)
  }
}
