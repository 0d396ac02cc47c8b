import { toBase64 } from '../../bytes/base64.ts'
import { buildRequest } from '../../client/build-request.ts'
import type { LooseApi } from '../../client/create-api.ts'
import { isCredential, mapQuery, mayBeSecret, type Place, userInfo } from '../../http/credentials.ts'
import { cookieNamesOf, headersOf, queryOf } from '../../http/request-facts.ts'
import type { ApiRequest } from '../../request.ts'
import type { Route, Server } from '../../route.ts'
import type { ApiContext } from '../../types/context.ts'
import type { CallInput, ClientOptions } from '../../types/options.ts'
import { ownKeysOf } from '../own-context.ts'
import { traitsOf } from '../sharing/postpone.ts'
import type { Names, Stored } from './entry.ts'

/** The client that was given the queue. */
export interface Client {
  api: LooseApi
  defaults: readonly ClientOptions[]
}

export interface StorageRules {
  /** Further headers and query parameters that are credentials, and are never stored. Default: none. */
  secrets?: readonly string[] | undefined
  /** Keys of a call's `context` that may be stored, as JSON, so that it can be replayed after a restart. Default: none. */
  storeContext?: readonly string[] | undefined
}

/** What stays in memory of a write that cannot be stored whole. */
export interface Withheld extends Pick<ApiRequest, 'url' | 'headers' | 'defaults' | 'middleware'> {
  settings: CallInput
}

/** A write as its caller made it, before any middleware. */
export interface Captured {
  stored(key: NonNullable<Stored['key']>, sent: ApiRequest | undefined): Promise<Stored>
  withheld: Withheld | undefined
}

const storedOptions = /^(credentials|mode|redirect|cache|keepalive|referrerPolicy|priority)$/

/** The same as the client's `serverName`, also with `routes: false`. */
export function serverNameOf({ server, defaults }: ApiRequest): string {
  return server?.name ?? defaults[0]?.serverName ?? ''
}

export function namesOf(request: Pick<ApiRequest, 'url' | 'headers'>): Names {
  const { url, headers } = request
  return { headers: Object.keys(headers), query: [...queryOf(url).keys()], cookies: cookieNamesOf(request) }
}

/** What the client adds to a call that brings nothing along. */
export function usualRequest({ api, defaults }: Client, route: Route, server: Server | undefined): ApiRequest {
  const bare = { name: route.name, method: route.method, path: '', ...(route.names && { names: route.names }) }
  return buildRequest(bare, {}, server, defaults, api.middleware)
}

/** The URL and headers without the client's secrets, which a replay gets from it afresh. */
function ownPart(
  request: ApiRequest,
  client: Client,
  secrets: StorageRules['secrets'],
): Pick<ApiRequest, 'url' | 'headers'> {
  const defaults = request.defaults.map((layer) =>
    client.defaults.includes(layer) ? { ...layer, headers: undefined, query: undefined, cookies: undefined } : layer,
  )
  const call = buildRequest(request.route, { ...request.input, body: undefined }, request.server, defaults, [])
  const given = { header: Object.keys(call.headers), query: namesOf(call).query }
  const isKept = (place: Place, name: string): boolean =>
    given[place].includes(name) || !mayBeSecret(request, place, name, secrets)
  const headers = Object.entries(request.headers).filter(([name]) => isKept('header', name))
  return {
    url: mapQuery(request.url, (name, pair) => (isKept('query', name) ? pair : undefined)),
    headers: { ...Object.fromEntries(headers), ...(call.headers.cookie && { cookie: call.headers.cookie }) },
  }
}

/** Each way in which a call was sent otherwise than its client would, and that cannot be put into text. */
function ownMeans(request: ApiRequest, usual: ApiRequest): string[] {
  const layers = [request.middleware, usual.middleware]
  const mayChangeIt = layers.flat().filter((layer) => !traitsOf(layer) || traitsOf(layer)?.sign)
  const differences = {
    middleware: mayChangeIt.some((layer) => !layers.every((list) => list.includes(layer))),
    fetch: request.fetch !== usual.fetch,
    dispatcher: ['dispatcher', 'agent'].some((name) => Object(request.init)[name] !== Object(usual.init)[name]),
    'login in the URL': userInfo.test(request.url),
  }
  return Object.entries(differences).flatMap(([name, differs]) => (differs ? name : []))
}

/** Splits a write into what is stored and what stays in memory. It reads all at once, before the caller can change it. */
export function capture(request: ApiRequest, client: Client, { secrets, storeContext = [] }: StorageRules): Captured {
  const { route, server, body, operation, method } = request
  const usual = usualRequest(client, route, server)
  const own = ownPart(request, client, secrets)
  const missing = ownMeans(request, usual)

  const url = mapQuery(own.url.replace(userInfo, '$1'), (name, pair) => {
    if (!isCredential(request, 'query', name, secrets)) return pair
    missing.push(`query ${name}`)
  })
  const headers: Record<string, string> = {}
  for (const [name, value] of Object.entries(own.headers)) {
    if (isCredential(request, 'header', name, secrets)) missing.push(`header ${name}`)
    else headers[name] = value
  }
  const { auth, timeout } = request.context
  const context: ApiContext = { auth, timeout }
  for (const key of new Set([...ownKeysOf(usual.context), ...ownKeysOf(request.context)])) {
    const value = request.context[key]
    if (value === usual.context[key]) continue
    if (value !== undefined && storeContext.includes(key)) context[key] = value
    else missing.push(`context ${key}`)
  }

  const [added, present] = [namesOf(usual), namesOf(request)]
  const absent = (group: keyof Names): string[] => added[group].filter((name) => !present[group].includes(name))
  const encoded = body === undefined || typeof body === 'string' ? undefined : new Response(body)
  const type = encoded?.headers.get('content-type')
  if (type) headers['content-type'] ??= type

  const stored: Captured['stored'] = async (key, sent) => ({
    version: 1,
    state: 'pending',
    server: serverNameOf(request),
    operation,
    method,
    path: route.path,
    security: route.security,
    names: route.names,
    url,
    // Inner middleware may have put another key in its place, and the server knows only that one.
    headers: { ...headers, [key.header]: (sent && headersOf(sent)[key.header]) ?? key.value },
    removed: { headers: absent('headers'), query: absent('query'), cookies: absent('cookies') },
    body: typeof body === 'string' ? body : undefined,
    bytes: encoded && toBase64(new Uint8Array(await encoded.arrayBuffer())),
    init: Object.fromEntries(Object.entries(request.init).filter(([name]) => storedOptions.test(name))),
    context,
    key,
    missing,
    ownCredentials: missing.length > 0,
    queuedAt: Date.now(),
    tried: !!sent,
    attempts: 0,
    error: undefined,
  })
  const settings = { ...request.init, fetch: request.fetch, context: { ...request.context } }
  const { defaults, middleware } = request
  return { stored, withheld: missing.length > 0 ? { ...own, defaults, middleware, settings } : undefined }
}
