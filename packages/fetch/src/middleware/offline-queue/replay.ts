import { fromBase64 } from '../../bytes/base64.ts'
import { buildRequest } from '../../client/build-request.ts'
import { runOnion } from '../../client/onion.ts'
import { readResult } from '../../client/read-result.ts'
import { isUnanswered, isUnreachable } from '../../errors/outage.ts'
import { mayBeSecret, type Place, secretsOf } from '../../http/credentials.ts'
import { headersOf, originOf, queryOf, wasRedirected } from '../../http/request-facts.ts'
import { retryAfter } from '../../http/retry-after.ts'
import type { ApiRequest, Middleware } from '../../request.ts'
import type { RequestBody, Route } from '../../route.ts'
import type { AnyResult } from '../../types/result.ts'
import { timeout } from '../timeout.ts'
import { type Client, namesOf, usualRequest, type Withheld } from './capture.ts'
import type { Names, QueueEntry, Stored } from './entry.ts'

/** `outage` may pass with time alone, `failed` may not, and `refused` will not. `unanswered` is one of the first two. */
type Failure = 'outage' | 'unanswered' | 'failed' | 'refused'

export type Outcome =
  | { kind: 'sent'; status: number }
  | { kind: Failure; error: NonNullable<QueueEntry['error']>; wait?: number | undefined; sent?: ApiRequest | undefined }

const gatewayFailures = [502, 503, 504]

/** Whether the client has credentials that can take the place of all that an entry lacks. */
export const lacksOnlyCredentials = ({ missing }: Stored): boolean =>
  !!missing?.every((part) => /^(header|query) /.test(part))

function incomplete(stored: Stored, missing: string[] | undefined, remedy: string): Outcome {
  const parts = missing?.join(', ') ?? 'headers or query parameters with a name like key, token or authorization'
  const message = `${stored.method} ${stored.url} was made with more than is stored. Missing: ${parts}. ${remedy}`
  return { kind: 'refused', error: { message } }
}

const byForce = 'retry(id, { force: true }) sends it without that'

/** The write as it was made. It needs no route, which may be in a chunk that has not loaded. */
function rebuild(
  client: Client,
  stored: Stored,
  withheld: Withheld | undefined,
  secrets: readonly string[] | undefined,
  last: Middleware[],
): ApiRequest {
  const { api, defaults } = client
  const route: Route = {
    name: stored.operation,
    method: stored.method.toLowerCase(),
    path: stored.path,
    ...(stored.security && { security: stored.security }),
    ...(stored.names && { names: stored.names }),
    body: ({ body }) => [body as RequestBody, stored.headers['content-type']],
  }
  const own = { url: withheld?.url ?? stored.url, headers: { ...withheld?.headers, ...stored.headers } }
  const server = api.routes.servers?.find(({ name }) => name === stored.server)
  const usual = usualRequest(client, route, server)
  // The first release stored none of the client's values, and no `key`. Its entries get them all afresh.
  const plain = (group: keyof Names, place: Place): string[] =>
    stored.key ? namesOf(usual)[group].filter((name) => !mayBeSecret(usual, place, name, secrets)) : []
  const clients: Names = { headers: plain('headers', 'header'), query: plain('query', 'query'), cookies: [] }
  // The client's secrets are added again, but not over the call's, nor where the call had removed them.
  const blanked = (group: keyof Names): Record<string, null> => {
    const names = [...clients[group], ...namesOf(own)[group], ...(stored.removed?.[group] ?? [])]
    return Object.fromEntries(names.map((name) => [name, null]))
  }
  const input = {
    ...stored.init,
    ...withheld?.settings,
    url: own.url,
    query: blanked('query'),
    cookies: blanked('cookies'),
    headers: { ...blanked('headers'), ...own.headers },
    body: stored.bytes === undefined ? stored.body : fromBase64(stored.bytes),
    // The call's own signal is spent, but the client's still holds.
    signal: defaults.findLast((layer) => layer.signal !== undefined)?.signal ?? null,
    context: { ...stored.context, ...withheld?.settings.context, offlineQueue: false, validate: false as const },
    parseAs: 'text' as const,
  }
  const middleware = [...(withheld ?? api).middleware, ...last]
  const request = buildRequest(route, input, server, withheld?.defaults ?? defaults, middleware)
  return { ...request, idempotencyKey: stored.key?.value }
}

function judge(stored: Stored, { hooks }: ApiRequest, result: AnyResult): Outcome {
  const { status, response } = result
  const failure = (kind: Failure, message: string): Outcome => ({
    kind,
    error: { status, message },
    wait: retryAfter(response),
  })
  // A login wall or a captive portal answers anything with its own page, and the write has gone nowhere.
  if (hooks.sent && wasRedirected(hooks.sent, response)) {
    return failure('failed', 'It was redirected, so it is not known to have arrived')
  }
  if (result.ok) {
    const isPage =
      /html/i.test(response.headers.get('content-type') ?? '') && /^\s*<(!doctype|html)/i.test(`${result.data}`)
    const wantsPage = /html/i.test(stored.headers.accept ?? '')
    return isPage && !wantsPage ? failure('failed', 'A web page came in place of the answer') : { kind: 'sent', status }
  }
  if ([408, 425, 429, ...gatewayFailures].includes(status)) return failure('outage', result.error.message)
  // A server answers 409 to a key whose first request is still running.
  const mayBeRunning = status === 409 && (stored.tried !== false || (hooks.attempt ?? 1) > 1)
  return failure(status === 401 || status >= 500 || mayBeRunning ? 'failed' : 'refused', result.error.message)
}

/** Sends a stored write through all of the middleware: exactly as it was made, or not at all. */
export async function replay(
  client: Client,
  stored: Stored,
  withheld: Withheld | undefined,
  secrets: readonly string[] | undefined,
): Promise<Outcome> {
  if (stored.ownCredentials && !withheld) {
    const remedy = lacksOnlyCredentials(stored) ? "retry(id) sends it with the client's own credentials" : byForce
    return incomplete(stored, stored.missing, remedy)
  }
  let lacking: string[] = []
  const lastCheck: Middleware = (request, next) => {
    const headers = headersOf(request)
    const carried = [
      ...Object.keys(headers).map((name) => `header ${name}`),
      ...[...queryOf(request.url).keys()].map((name) => `query ${name}`),
    ]
    lacking = withheld ? [] : (stored.missing ?? []).filter((part) => !carried.includes(part))
    if (lacking.length > 0) throw new Error(`${request.operation} is not sent without its ${lacking.join(', ')}`)
    // Middleware that makes up a key on each pass must not replace the first.
    if (stored.key) headers[stored.key.header] = stored.headers[stored.key.header] as string
    return next({ ...request, headers })
  }

  let request: ApiRequest | undefined
  let outcome: Outcome
  try {
    request = rebuild(client, stored, withheld, secrets, [timeout(60_000), lastCheck])
    outcome = judge(stored, request, await readResult(request, await runOnion(request, request.middleware)))
  } catch (error) {
    const sent = request?.hooks.sent
    const unanswered = sent && isUnanswered(error) && error.operation === stored.operation
    outcome = {
      kind: unanswered ? 'unanswered' : isUnreachable(error) ? 'outage' : 'failed',
      error: { message: `${error}` },
      sent,
    }
  }
  if (lacking.length > 0) return incomplete(stored, lacking, byForce)
  if (outcome.kind !== 'sent' && request?.hooks.sent) {
    // The message is stored, and a server may quote the token that it refuses.
    for (const secret of secretsOf(request.hooks.sent, secrets)) {
      outcome.error.message = outcome.error.message.replaceAll(secret, 'REDACTED')
    }
  }
  return outcome
}

/** Whether the server that left `sent` unanswered answers anything else. Only this tells an outage from a bad write. */
export async function isReachable(sent: ApiRequest): Promise<boolean> {
  // On a page, `no-cors` needs no consent from the server, and allows no other way with redirects.
  const init =
    'location' in globalThis ? { mode: 'no-cors', credentials: 'omit', redirect: 'follow' } : { redirect: 'manual' }
  const probe: ApiRequest = {
    ...sent,
    url: `${originOf(sent.url)}/`,
    method: 'HEAD',
    headers: {},
    body: undefined,
    signal: undefined,
    init: { ...sent.init, ...init, cache: 'no-store' } as RequestInit,
    context: {},
    hooks: {},
  }
  return runOnion(probe, [timeout()]).then(
    ({ status }) => !gatewayFailures.includes(status),
    () => false,
  )
}
