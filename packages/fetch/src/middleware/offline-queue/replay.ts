import { fromBase64 } from '../../bytes/base64.ts'
import type { LooseApi } from '../../client/create-api.ts'
import { isUnreachable } from '../../errors/outage.ts'
import { queryOf } from '../../http/request-facts.ts'
import { retryAfter } from '../../http/retry-after.ts'
import type { RequestBody, Route } from '../../route.ts'
import { timeout } from '../timeout.ts'
import type { QueueEntry, Stored, Withheld } from './entry.ts'

export type Outcome =
  | { kind: 'sent'; status: number }
  /** `outage` may pass with time alone, `failed` may not, and `refused` will not. */
  | { kind: 'outage' | 'failed' | 'refused'; error: NonNullable<QueueEntry['error']>; wait?: number | undefined }

function kindOf(status: number): 'outage' | 'failed' | 'refused' {
  if ([408, 425, 429, 502, 503, 504].includes(status)) return 'outage'
  return status === 401 || status >= 500 ? 'failed' : 'refused'
}

/** Sends a stored write through all of the client's middleware. It needs no route, which may be in another chunk. */
export async function replay(api: LooseApi, stored: Stored, withheld: Withheld | undefined): Promise<Outcome> {
  if (stored.ownCredentials && !withheld) {
    const message =
      "It was made with credentials of its own, which are never stored. retry() sends it with the client's"
    return { kind: 'refused', error: { message } }
  }
  const url = withheld?.url ?? stored.url
  const route: Route = {
    name: stored.operation,
    method: stored.method.toLowerCase(),
    path: stored.path,
    ...(stored.security && { security: stored.security }),
    body: ({ body }) => [body as RequestBody, stored.headers['content-type']],
  }
  const client = api.with({ middleware: [timeout(60_000)] })
  client.findRoute = () => route
  try {
    const result = await client.request(route.method, route.name, {
      ...stored.init,
      url,
      // The client's own query values are added again, but not over the call's.
      query: Object.fromEntries([...queryOf(url).keys()].map((name) => [name, null])),
      headers: { ...stored.headers, ...withheld?.headers },
      body: stored.bytes === undefined ? stored.body : fromBase64(stored.bytes),
      context: { offlineQueue: false, validate: false },
      parseAs: 'text',
    })
    const { status, response } = result
    if (!result.ok) {
      return { kind: kindOf(status), error: { status, message: result.error.message }, wait: retryAfter(response) }
    }
    // A captive portal or a login wall answers anything with its page, and the write has gone nowhere.
    if (/html/i.test(response.headers.get('content-type') ?? '') && /^\s*<(!doctype|html)/i.test(`${result.data}`)) {
      if (!/html/i.test(stored.headers.accept ?? '')) {
        return { kind: 'failed', error: { status, message: 'A web page came in place of the answer' } }
      }
    }
    return { kind: 'sent', status }
  } catch (error) {
    return { kind: isUnreachable(error) ? 'outage' : 'failed', error: { message: `${error}` } }
  }
}
