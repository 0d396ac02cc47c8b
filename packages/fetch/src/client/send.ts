import type { ApiRequest } from '../request.ts'
import { entriesOf } from './entries.ts'
import { broken, isNetworkFailure, withoutSecrets } from './network-failure.ts'

/** `fetch` also rejects a bad URL or option with a TypeError. Only then does `new Request` give the same reason. */
function isInvalid(url: string, init: RequestInit, thrown: unknown): boolean | undefined {
  try {
    new Request(url, init)
  } catch (refusal) {
    return `${thrown}`.endsWith(`${refusal}`.replace(/.*: /, ''))
  }
}

/** The centre of the onion. */
export async function send(request: ApiRequest): Promise<Response> {
  // Middleware may add `Authorization` beside `authorization`, and fetch would send both values as one.
  const headers: Record<string, string> = {}
  for (const [name, value] of entriesOf(request.headers)) headers[name.toLowerCase()] = value
  const init = {
    ...request.init,
    method: request.method,
    headers,
    body: request.body,
    signal: request.signal,
    // A stream can be sent only with `duplex`.
    duplex: (request.body as ReadableStream | undefined)?.getReader && 'half',
  } as RequestInit
  if ('onUploadProgress' in init && !request.hooks.transport) {
    throw new TypeError(`${request.operation}: onUploadProgress needs the uploadProgress() middleware`)
  }
  request.hooks.sent = request
  try {
    return await (request.hooks.transport ?? request.fetch ?? fetch)(request.url, init)
  } catch (thrown) {
    if (!request.signal?.aborted) {
      // Frameworks steer a render by throwing through `fetch`, and must get back the very same value.
      if (!isNetworkFailure(thrown)) throw thrown
      if (isInvalid(request.url, init, thrown)) {
        throw new TypeError(`${request.operation}: ${withoutSecrets(request, thrown)}`)
      }
    }
    broken(request, thrown)
  }
}
