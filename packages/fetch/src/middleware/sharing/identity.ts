import { randomId } from '../../bytes/random-id.ts'
import { send } from '../../client/send.ts'
import { untilAbort } from '../../http/abort.ts'
import { headersOf } from '../../http/request-facts.ts'
import type { ApiRequest, Middleware } from '../../request.ts'
import type { Fetch } from '../../types/settings.ts'
import type { Signing } from '../auth/auth.ts'
import { isBuiltIn } from './built-in.ts'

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
  /** The request with the credentials that `auth()` will add. */
  signed: ApiRequest
  /** After `next`: the key of what really went out. */
  confirm(): Promise<string>
}

type Next = Parameters<Middleware>[1]

const tracing =
  /^(traceparent|tracestate|baggage|b3|sentry-trace|x-(b3-.*|datadog-.*|amzn-trace-id|cloud-trace-context|request-id|correlation-id))$/
const conditional = /^(if-.*|range)$/
const builtInKey =
  /^(timeout|retry|cache|auth|circuitBreaker|rateLimit|dedupe|offlineQueue|observe|validate|maxItemSize)$/
/** Bounds the memory for an app whose context keys vary without end. */
const mostKeys = 1000
const fetchIds = new WeakMap<Fetch, string>()

function idOf(fetch: Fetch | undefined): string {
  if (!fetch || fetch === globalThis.fetch) return ''
  if (!fetchIds.has(fetch)) fetchIds.set(fetch, randomId())
  return fetchIds.get(fetch) as string
}

export function isIgnored(name: string, { ignoreHeaders }: SharingOptions): boolean {
  return tracing.test(name) || !!ignoreHeaders?.some((each) => each.toLowerCase() === name)
}

/** Every header counts unless it is known not to matter, since any of them may be a credential. */
function keyOf(request: ApiRequest, options: SharingOptions): string {
  const { scope } = options
  const headers = Object.entries(headersOf(request))
    .filter(([name]) => !isIgnored(name, options) && !conditional.test(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
  // An agent can hold a client certificate, so it tells users apart just as a fetch does.
  const { credentials, redirect, dispatcher, agent } = request.init as RequestInit & Record<string, Fetch | undefined>
  const who = typeof scope === 'function' ? scope(request) : (scope ?? [request.fetch, dispatcher ?? agent].map(idOf))
  return JSON.stringify([request.method, request.url, headers, request.body, credentials, redirect, who])
}

function isShareable(request: ApiRequest): boolean {
  const { method, body, input } = request
  if (!/^(GET|HEAD|QUERY)$/.test(method) || (body !== undefined && typeof body !== 'string')) return false
  return input.parseAs !== 'stream' && !Object.keys(headersOf(request)).some((name) => conditional.test(name))
}

async function sign(request: ApiRequest): Promise<ApiRequest> {
  let signed = request
  for (const layer of request.middleware as Signing[]) if (layer.sign) signed = await layer.sign(signed)
  return signed
}

/** What inner middleware could take a credential from: its own closure, or a key that the caller put in `context`. */
function cluesOf({ middleware, context }: ApiRequest, self: Middleware): { layers: Middleware[]; keys: string[] } {
  const layers = middleware.slice(middleware.indexOf(self) + 1).filter((layer) => !isBuiltIn(layer))
  const keys = layers.length > 0 ? Object.keys(context).filter((key) => context[key] && !builtInKey.test(key)) : []
  return { layers, keys }
}

/**
 * Runs `handle` for each read that could share an answer, with its identity. `auth()` is asked in advance, wherever
 * it stands. Other inner middleware cannot be asked, so `handle` moves inside it, next to `fetch`: for a call that
 * brings a new clue, and for all calls once one is seen to be changed. `self` is the caller's place in the onion.
 */
export function byIdentity(
  options: SharingOptions,
  handle: (request: ApiRequest, next: Next, identity: Identity) => Promise<Response>,
): (request: ApiRequest, next: Next, self: Middleware) => Promise<Response> {
  const harmlessLayers = new WeakSet<Middleware>()
  const harmlessKeys = new Set<string>()
  let first = true
  let innermost = false

  async function run(request: ApiRequest, next: Next, signed: ApiRequest): Promise<Response> {
    const key = keyOf(signed, options)
    // An answer that is shared never reaches `fetch`, and middleware further out must still learn whose it is.
    request.hooks.sent = signed
    async function confirm(): Promise<string> {
      const sent = keyOf(request.hooks.sent ?? signed, options)
      // A refreshed token is a change too, but one that `sign` knows of by now.
      if (sent !== key && sent !== keyOf(await sign(request), options)) innermost = true
      return sent
    }
    return handle(request, next, { key, signed, confirm })
  }

  return async (request, next, self) => {
    if (!isShareable(request)) return next(request)
    const { layers, keys } = cluesOf(request, self)
    const trust = (): void => {
      for (const layer of layers) harmlessLayers.add(layer)
      for (const key of keys) if (harmlessKeys.size < mostKeys) harmlessKeys.add(key)
    }
    // Nothing is there yet for the first call to share, and `confirm` checks it afterwards.
    if (first) trust()
    first = false
    const known = layers.every((layer) => harmlessLayers.has(layer)) && keys.every((key) => harmlessKeys.has(key))
    if (known && !innermost) return run(request, next, await untilAbort(sign(request), request.signal))

    const fetch: Fetch = async () => {
      const final = { ...(request.hooks.sent as ApiRequest), fetch: request.fetch }
      if (!innermost && keyOf(final, options) === keyOf(await sign(request), options)) trust()
      else innermost = true
      return isShareable(final) ? run(final, send, final) : send(final)
    }
    fetchIds.set(fetch, idOf(request.fetch))
    return next({ ...request, fetch })
  }
}
