import type { ApiRequest, Middleware } from '../request.ts'
import type { RequestBody, Route, Server } from '../route.ts'
import type { CallInput, ClientOptions } from '../types/options.ts'
import { defaultStyle } from './default-styles.ts'

/** The options that are not for `fetch`. */
const ours =
  /^(baseUrl|url|params|body|contentType|accept|signal|fetch|json|query|headers|cookies|context|parseAs|middleware|routes|serverName)$/

/** Serializes a call. It throws before anything is sent where a value cannot go as given. */
export function buildRequest(
  route: Route,
  input: CallInput,
  server: Server | undefined,
  options: ClientOptions,
  defaults: readonly ClientOptions[],
  middleware: readonly Middleware[],
): ApiRequest {
  // Spread and rest syntax here would double the time that a call spends in the client.
  const all: CallInput = Object.assign({}, options, input)
  const init: Record<string, unknown> = {}
  for (const key in all) if (!ours.test(key)) init[key] = all[key as keyof CallInput]
  const { baseUrl, url, params, contentType, accept, signal, fetch, json = JSON } = all
  const { name: operation, names = {}, styles } = route
  const layers = [...defaults, route.prepare?.(input) ?? input]
  const headers: Record<string, string> = { accept: route.accept ?? 'application/json' }

  const encode = (place: string, name: string, value: unknown, separator?: string): string =>
    styles?.[`${place} ${name}`]?.(name, value, json) ??
    defaultStyle(name, value, json, place === 'header' ? String : encodeURIComponent, separator)

  /** Visits the values of every layer, the call's last. Undefined keeps what an earlier layer gave. */
  const each = (group: 'headers' | 'query' | 'cookies', visit: (value: unknown, name: string) => void): void => {
    for (const { [group]: values } of layers) {
      if (!values) continue
      for (const [name, value] of Symbol.iterator in values
        ? (values as [string, unknown][])
        : Object.entries(values)) {
        if (value !== undefined) visit(value, name)
      }
    }
  }

  const join = (group: 'query' | 'cookies', separator: string): string => {
    const pairs = new Map<string, string>()
    each(group, (value, key) => {
      const name = group === 'query' && Object.hasOwn(names, key) ? (names[key] as string) : key
      pairs.set(name, encode(group, name, value, separator))
    })
    return [...pairs.values()].filter((pair) => pair).join(separator)
  }

  const setHeader = (value: unknown, key: string): void => {
    const name = key.toLowerCase()
    const text = encode('header', name, value ?? '')
    // fetch would refuse it too, but with the value in its message, and as if the network had failed.
    if (/[^\t -\xff]/.test(text)) throw new TypeError(`${operation}: header ${name} is invalid`)
    if (value == null) delete headers[name]
    else headers[name] = text
  }

  each('headers', setHeader)
  if (accept) setHeader(accept, 'accept')
  const cookie = join('cookies', '; ')
  if (cookie) setHeader(headers.cookie ? `${headers.cookie}; ${cookie}` : cookie, 'cookie')

  let body = input.body as RequestBody | undefined
  if (body !== undefined) {
    let type: string | undefined = contentType ?? headers['content-type']
    if (route.body) [body, type] = route.body(input, json)
    // The tag, unlike instanceof, also knows a polyfill's classes and another realm's.
    else if (!/Blob|File|Form|Params|Stream|Array|View/.test(Object(body)[Symbol.toStringTag])) {
      type ??= 'application/json'
      if (/json/.test(type) || typeof body === 'object') body = json.stringify(body)
    }
    // Only fetch knows the boundary that it will give a FormData.
    setHeader(/Form/.test(Object(body)[Symbol.toStringTag]) ? null : type, 'content-type')
  }

  // An operation's own server applies unless the caller has pointed the client elsewhere.
  const home = server?.baseUrl ?? ''
  const base = baseUrl?.replace(/\/+$/, '') ?? home
  const address =
    url ??
    (base === home ? (route.baseUrl ?? base) : base) +
      (route.template ?? route.path).replace(/{(.+?)}|#.*/g, (_, name?: string) => {
        const text = name ? encode('path', name, params?.[name] ?? '') : ''
        // A URL parser resolves dot segments away, which would call another route.
        if (name && /^\.?\.?$/.test(text)) throw new TypeError(`${operation}: params.${name} is missing or invalid`)
        return text
      })
  const search = join('query', '&')

  return {
    url: search ? address + (address.includes('?') ? '&' : '?') + search : address,
    method: route.method.toUpperCase(),
    headers,
    body,
    signal,
    operation,
    context: Object.assign({}, ...layers.map((layer) => layer.context)),
    init,
    fetch,
    route,
    server,
    input,
    defaults,
    middleware,
    json,
    hooks: {},
  }
}
