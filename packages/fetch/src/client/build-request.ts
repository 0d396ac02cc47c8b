import type { ApiContext, ApiRequest, Middleware } from '../request.ts'
import type { JsonCodec, RequestBody, Route, Server } from '../route.ts'
import type { CallInput, ClientOptions, HeaderValues, Values } from '../types/options.ts'
import { form, simple } from './default-styles.ts'

/** What `createApi` and `with` have settled. */
export interface Client {
  /** All layers in one, the later over the earlier. */
  options: ClientOptions
  defaults: ClientOptions[]
  middleware: Middleware[]
  server: Server | undefined
}

type Merged = Map<string, unknown>

function merge(into: Merged, values: HeaderValues | undefined, rename: (name: string) => string): void {
  if (!values) return
  for (const [name, value] of Symbol.iterator in values
    ? (values as Iterable<[string, unknown]>)
    : Object.entries(values)) {
    if (value === null) into.delete(rename(name))
    else if (value !== undefined) into.set(rename(name), value)
  }
}

function joinPairs(values: Merged, place: string, separator: string, route: Route, json: JsonCodec): string {
  let joined = ''
  for (const [name, value] of values) {
    const pair = route.styles?.[place + name]?.(name, value, json) ?? form(name, value, json, separator)
    joined += joined && pair ? separator + pair : pair
  }
  return joined
}

function fillPath(route: Route, params: Values | undefined, json: JsonCodec): string {
  return (route.template ?? route.path).replace(/{(.+?)}|#.*/g, (_, name?: string) => {
    if (!name) return ''
    const value = params?.[name] ?? ''
    const text = route.styles?.[`path ${name}`]?.(name, value, json) ?? simple(value, json, encodeURIComponent)
    // A URL parser resolves dot segments away, which would call another route.
    if (/^\.?\.?$/.test(text)) throw new TypeError(`${route.name}: path parameter ${name} is missing, empty or dots`)
    return text
  })
}

/** Serializes a call. It throws before anything is sent where a value cannot go as given. */
export function buildRequest(client: Client, route: Route, input: CallInput): ApiRequest {
  const { server, defaults } = client
  const {
    baseUrl,
    url,
    params,
    body: given,
    contentType,
    accept,
    signal,
    fetch,
    json = JSON,
    query: _query,
    headers: _headers,
    cookies: _cookies,
    context: _context,
    parseAs: _parseAs,
    middleware: _middleware,
    routes: _routes,
    serverName: _serverName,
    ...init
  } = { ...client.options, ...input }
  const query: Merged = new Map()
  const cookies: Merged = new Map()
  const fields: Merged = new Map().set('accept', route.accept ?? 'application/json')
  const context: ApiContext = {}
  const headers: Record<string, string> = {}
  const { names, styles } = route

  for (const layer of [...defaults, input]) {
    const own = layer === input
    // A client-wide Content-Type must not relabel a form or a file.
    if (own && route.body) fields.delete('content-type')
    merge(fields, layer.headers, (name) => name.toLowerCase())
    merge(query, own && styles?.['query '] ? { '': layer.query } : layer.query, (name) =>
      names && Object.hasOwn(names, name) ? (names[name] as string) : name,
    )
    merge(cookies, layer.cookies, String)
    Object.assign(context, layer.context)
  }
  if (accept) fields.set('accept', accept)

  let body = given as RequestBody | undefined
  if (given !== undefined) {
    let type = contentType ?? (fields.get('content-type') as string | undefined)
    // The tag, unlike instanceof, also knows a polyfill's classes and another realm's.
    const tag = (given as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag] ?? ''
    if (route.body) [body, type] = route.body(given, type, json)
    else if (!/Blob|File|Form|Params|Stream|Array|View/.test(tag)) {
      type ??= 'application/json'
      if (/json/.test(type) || typeof given !== 'string') body = json.stringify(given)
    }
    // Only fetch knows the boundary that it will give a FormData.
    merge(fields, { 'content-type': (tag !== 'FormData' && type) || null }, String)
  }

  const cookie = joinPairs(cookies, 'cookie ', '; ', route, json)
  if (cookie) fields.set('cookie', fields.has('cookie') ? `${fields.get('cookie')}; ${cookie}` : cookie)
  for (const [name, value] of fields) {
    const text = styles?.[`header ${name}`]?.(name, value, json) ?? simple(value, json, String)
    // fetch would refuse it too, but with the value in its message, and as if the network had failed.
    if (/[^\t -\xff]/.test(text)) throw new TypeError(`${route.name}: header ${name} has an illegal character`)
    headers[name] = text
  }

  // An operation's own server applies unless the caller has pointed the client elsewhere.
  const home = server?.baseUrl ?? ''
  const base = baseUrl?.replace(/\/+$/, '') ?? home
  const address = url ?? (base === home ? (route.baseUrl ?? base) : base) + fillPath(route, params, json)
  const search = joinPairs(query, 'query ', '&', route, json)
  return {
    url: search ? address + (address.includes('?') ? '&' : '?') + search : address,
    method: route.method.toUpperCase(),
    headers,
    body,
    signal,
    operation: route.name,
    context,
    init,
    fetch,
    route,
    server,
    input,
    defaults,
    middleware: client.middleware,
    json,
    hooks: {},
  }
}
