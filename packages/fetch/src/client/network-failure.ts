import { NetworkError } from '../errors/network-error.ts'
import type { ApiRequest } from '../request.ts'

/**
 * Whether `fetch` rejected because of the network. The standard says so with a TypeError, node-fetch with a
 * FetchError, Bun and Node's sockets with a code, and Expo and Workers only in the message.
 */
export function isNetworkFailure(thrown: unknown): boolean {
  const { name, code, message } = Object(thrown)
  return (
    /^(Type|Fetch|Network|Timeout)Error/.test(name) ||
    /^(E(?!RR_)|UND_|Connection|FailedTo)/.test(code) ||
    /^(fetch failed|network)/i.test(message)
  )
}

/** Some errors quote the URL, which can hold a key in its query or a password before its host. */
export function withoutSecrets(request: ApiRequest, cause: unknown): unknown {
  return `${cause}`.includes(request.url) ? `${cause}`.replace(/\?\S*|\S*@/g, '') : cause
}

/** Throws for a connection that failed: the signal's reason after an abort, else a `NetworkError`. */
export function broken(request: ApiRequest, cause: unknown): never {
  if (request.signal?.aborted) throw request.signal.reason ?? cause
  throw new NetworkError(request.operation, withoutSecrets(request, cause))
}
