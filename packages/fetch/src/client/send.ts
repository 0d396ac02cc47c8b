import { NetworkError } from '../errors/network-error.ts'
import type { ApiRequest } from '../request.ts'
import { entriesOf } from './entries.ts'

/** Throws for a `fetch` or a body that failed: the signal's reason after an abort, else a `NetworkError`. */
export function broken(request: ApiRequest, cause: unknown): never {
  if (request.signal?.aborted) throw request.signal.reason
  // Some errors quote the URL, which can hold a key in its query or a password before its host.
  throw new NetworkError(
    request.operation,
    `${cause}`.includes(request.url) ? `${cause}`.replace(/\?\S*|\S*@/g, '') : cause,
  )
}

/** The centre of the onion. */
export async function send(request: ApiRequest): Promise<Response> {
  // Middleware may add `Authorization` beside `authorization`, and fetch would send both values as one.
  const headers: Record<string, string> = {}
  for (const [name, value] of entriesOf(request.headers)) headers[name.toLowerCase()] = value
  request.hooks.sent = request
  try {
    return await (request.fetch ?? fetch)(request.url, {
      ...request.init,
      method: request.method,
      headers,
      body: request.body,
      signal: request.signal,
      // A stream can be sent only with `duplex`.
      duplex: (request.body as ReadableStream | undefined)?.getReader && 'half',
    } as RequestInit)
  } catch (cause) {
    broken(request, cause)
  }
}
