import { randomId } from '../../bytes/random-id.ts'
import { untilAbort } from '../../http/abort.ts'
import { headersOf } from '../../http/request-facts.ts'
import { hasStreams } from '../../http/snapshot.ts'
import type { ApiRequest, Middleware, Next, Step } from '../../request.ts'
import { traitsOf } from './postpone.ts'

export interface SharingOptions {
  /** Further headers that never change an answer. Default: only the usual tracing headers. */
  ignoreHeaders?: readonly string[] | undefined
  /**
   * Says who is asking, where the request does not show it, as with a `fetch` that adds credentials itself.
   * Default: each custom `fetch` function is a user of its own.
   */
  scope?: string | ((request: ApiRequest) => string) | undefined
}

/** Who asks for what. Two requests may share an answer only where their keys are equal. */
export interface Identity {
  /** It holds the credentials, so it must not leave memory as it is. */
  key: string
  /** After `next`: what really went out, and its key. They differ from the request's where a token has changed. */
  sent(): { request: ApiRequest; key: string }
  /** The middleware that is still to come. */
  inner: readonly Middleware[]
}

const tracing =
  /^(traceparent|tracestate|baggage|b3|sentry-trace|x-(b3-.*|datadog-.*|amzn-trace-id|cloud-trace-context|request-id|correlation-id))$/
const ids = new WeakMap<object, string>()

/** A name for an object that can be told from others only by what it is. */
function idOf(value: object | undefined): string {
  if (!value || value === globalThis.fetch) return ''
  if (!ids.has(value)) ids.set(value, randomId())
  return ids.get(value) as string
}

export function isIgnored(name: string, { ignoreHeaders }: SharingOptions): boolean {
  return tracing.test(name) || !!ignoreHeaders?.some((each) => each.toLowerCase() === name)
}

/** Every header counts unless it is known not to matter, since any of them may be a credential. */
export function keyOf(request: ApiRequest, options: SharingOptions): string {
  const { scope } = options
  const headers = Object.entries(headersOf(request))
    .filter(([name]) => !isIgnored(name, options))
    .sort(([a], [b]) => (a < b ? -1 : 1))
  // An agent can hold a client certificate, so it tells users apart just as a fetch does.
  const { credentials, redirect, dispatcher, agent } = request.init as RequestInit & Record<string, object | undefined>
  const who = typeof scope === 'function' ? scope(request) : (scope ?? [request.fetch, dispatcher ?? agent].map(idOf))
  return JSON.stringify([request.method, request.url, headers, request.body, credentials, redirect, who])
}

function isShareable({ method, body, input }: ApiRequest): boolean {
  if (!/^(GET|HEAD|QUERY)$/.test(method) || (body !== undefined && typeof body !== 'string')) return false
  // Where a Response has no streams, only text can be shared.
  return hasStreams() ? input.parseAs !== 'stream' && input.parseAs !== 'events' : !input.parseAs
}

async function sign(request: ApiRequest, layers: readonly Middleware[]): Promise<ApiRequest> {
  for (const layer of layers) request = (await traitsOf(layer)?.sign?.(request)) ?? request
  return request
}

/** A step that runs `handle` for each read that could share an answer, with the identity under which it will go out. */
export function byIdentity(
  rank: number,
  options: SharingOptions,
  handle: (request: ApiRequest, next: Next, identity: Identity) => Promise<Response>,
): Step {
  const before: Step['before'] = (inner) => async (request, next) => {
    if (!isShareable(request)) return next(request)
    let sent = await untilAbort(sign(request, inner), request.signal)
    const onSigned = (signed: ApiRequest): void => {
      sent = signed
      request.onSigned?.(signed)
    }
    // An answer that is shared never reaches `fetch`, and middleware further out must still learn whose it is.
    request.hooks.sent = sent
    request.onSigned?.(sent)
    const key = keyOf(sent, options)
    return handle({ ...request, onSigned }, next, {
      key,
      inner,
      sent: () => ({ request: sent, key: keyOf(sent, options) }),
    })
  }
  return { rank, before }
}
