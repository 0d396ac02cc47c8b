import type { ApiContext, ApiRequest, Middleware } from '../request.ts'
import type { RequestBody, Route, Server } from '../route.ts'
import type { CallInput, ClientOptions, Values } from '../types/options.ts'
import { defaultStyle } from './default-styles.ts'
import { entriesOf } from './entries.ts'

/** Unlike instanceof, the tag also knows a polyfill's classes and another realm's. */
type Tagged = { [Symbol.toStringTag]: string } | null

/** The options that are not for `fetch`. */
const ours =
  /^(baseUrl|url|params|body|contentType|accept|signal|fetch|json|query|headers|cookies|context|parseAs|middleware|routes|serverName)$/

/**
 * Serializes a call. It throws before anything is sent where a value cannot go as given.
 * In options, headers, query and cookies alike, undefined keeps what an earlier layer gave.
 */
export function buildRequest(
  route: Route,
  input: CallInput,
  server: Server | undefined,
  defaults: readonly ClientOptions[],
  middleware: readonly Middleware[],
): ApiRequest {
  const layers = [...defaults, route.prepare?.(input) ?? input]
  const options: CallInput & Record<string, unknown> = {}
  const init: Record<string, unknown> = {}
  const context: ApiContext = {}
  // Spread and rest syntax here would double the time that a call spends in the client.
  for (const layer of layers) {
    Object.assign(context, layer.context)
    for (const [name, value] of Object.entries(layer)) {
      if (value !== undefined) (ours.test(name) ? options : init)[name] = value
    }
  }
  const json = options.json ?? JSON
  const headers: Record<string, string> = { accept: route.accept ?? 'application/json' }

  const encode = (place: string, name: string, value: unknown, separator?: string): string =>
    route.styles?.[`${place} ${name}`]?.(name, value, json) ??
    defaultStyle(name, value, json, place === 'header' ? String : encodeURIComponent, separator)

  const each = (group: 'headers' | 'query' | 'cookies', visit: (name: string, value: unknown) => void): void => {
    for (const layer of layers) {
      for (const [name, value] of entriesOf((layer[group] || {}) as Values)) if (value !== undefined) visit(name, value)
    }
  }

  const join = (group: 'query' | 'cookies', separator: string, names: Record<string, string> = {}): string => {
    const pairs = new Map<string, string>()
    each(group, (name, value) => {
      if (Object.hasOwn(names, name)) name = names[name] as string
      pairs.set(name, encode(group, name, value, separator))
    })
    return [...pairs.values()].filter((pair) => pair).join(separator)
  }

  const setHeader = (name: string, value: unknown): void => {
    name = name.toLowerCase()
    const text = encode('header', name, value ?? '')
    // fetch would refuse it too, but with the value in its message, and as if the network had failed.
    if (/[^\t -\xff]/.test(text)) throw new TypeError(`${route.name}: header ${name} is invalid`)
    if (value == null) delete headers[name]
    else headers[name] = text
  }

  each('headers', setHeader)
  if (options.accept) setHeader('accept', options.accept)
  const cookie = join('cookies', '; ')
  if (cookie) setHeader('cookie', headers.cookie ? `${headers.cookie}; ${cookie}` : cookie)

  let body = input.body
  if (body !== undefined) {
    let type: string | undefined = options.contentType ?? headers['content-type']
    if (route.body) [body, type] = route.body(input, json)
    else if (!/Blob|File|Form|Params|Stream|Array|View/.test((body as Tagged)?.[Symbol.toStringTag] as string)) {
      type ??= 'application/json'
      if (/json/.test(type) || typeof body === 'object') body = json.stringify(body)
    }
    // Only fetch knows the boundary that it will give a FormData.
    setHeader('content-type', /Form/.test((body as Tagged)?.[Symbol.toStringTag] as string) ? null : type)
  }

  // An operation's own server applies unless the caller has pointed the client elsewhere.
  const home = server?.baseUrl ?? ''
  const base = options.baseUrl?.replace(/\/+$/, '') ?? home
  const address =
    options.url ??
    (base === home ? (route.baseUrl ?? base) : base) +
      (route.template ?? route.path).replace(/{(.+?)}/g, (_, name: string) => {
        const text = encode('path', name, options.params?.[name] ?? '')
        // A URL parser resolves dot segments away, which would call another route.
        if (/^\.?\.?$/.test(text)) throw new TypeError(`${route.name}: params.${name} is missing or invalid`)
        return text
      })
  const search = join('query', '&', route.names)

  return {
    url: search ? address + (address.includes('?') ? '&' : '?') + search : address,
    method: route.method.toUpperCase(),
    headers,
    body: body as RequestBody | undefined,
    signal: options.signal,
    operation: route.name,
    context,
    init,
    fetch: options.fetch ?? server?.fetch,
    route,
    server,
    input,
    defaults,
    middleware,
    json,
    hooks: {},
  }
}
