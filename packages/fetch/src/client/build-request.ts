import { cookieText } from '../codecs/cookie.ts'
import type { ApiRequest, Middleware } from '../request.ts'
import type { RequestBody, Route, Server } from '../route.ts'
import type { ApiContext } from '../types/context.ts'
import type { CallInput, ClientOptions } from '../types/options.ts'
import type { Values } from '../types/settings.ts'
import { defaultStyle } from './default-styles.ts'
import { entriesOf } from './entries.ts'

type Group = 'headers' | 'query' | 'cookies'

/** Every other option goes to `fetch`. */
const ownOption =
  /^(baseUrl|url|params|body|contentType|accept|signal|fetch|json|query|headers|cookies|context|parseAs|throwOnError|querySerializer|bodySerializer|middleware|routes|serverName)$/
/** `fetch` would refuse these too, but with the header's value in its message. */
const illegalInHeader = /[^\t -\xff]/
/** A URL parser resolves dot segments away, which would call another route. */
const emptyOrDots = /^\.?\.?$/

const escapes: Record<string, (text: string) => string> = { header: String, cookies: cookieText }

/** The tag also knows a polyfill's classes and another realm's. React Native's FormData and Blob have none. */
function kindOf(body: unknown): string {
  if (body instanceof FormData) return 'FormData'
  return body instanceof Blob ? 'Blob' : Object(body)[Symbol.toStringTag]
}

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
  const layers: CallInput[] = [...defaults, route.prepare?.(input) ?? input]
  const options: CallInput & Record<string, unknown> = {}
  const init: Record<string, unknown> = {}
  const context: ApiContext = {}
  // Spread and rest syntax here would double the time that a call spends in the client.
  for (const layer of layers) {
    Object.assign(context, layer.context)
    for (const name of Object.keys(layer)) {
      const value = layer[name as keyof CallInput]
      if (value !== undefined) (ownOption.test(name) ? options : init)[name] = value
    }
  }
  const json = options.json ?? JSON
  const headers: Record<string, string> = { accept: route.accept ?? 'application/json' }

  const encode = (place: string, name: string, value: unknown, separator?: string): string => {
    try {
      return (
        route.styles?.[`${place} ${name}`]?.(name, value, json) ??
        defaultStyle(name, value, json, escapes[place] ?? encodeURIComponent, separator)
      )
    } catch (error) {
      Object(error).message = `${route.name}: ${place} ${name} is invalid: ${Object(error).message}`
      throw error
    }
  }

  const forEachIn = (
    group: Group,
    visit: (name: string, value: unknown) => void,
    among: readonly CallInput[] = layers,
  ): void => {
    for (const layer of among) {
      if (!layer[group]) continue
      for (const [name, value] of entriesOf(layer[group] as Values)) if (value !== undefined) visit(name, value)
    }
  }

  const joinPairs = (group: 'query' | 'cookies', separator: string, wireNames: Record<string, string> = {}): string => {
    const values = new Map<string, unknown>()
    forEachIn(group, (name, value) => {
      if (Object.hasOwn(wireNames, name)) name = wireNames[name] as string
      if (value === null) values.delete(name)
      else values.set(name, value)
    })
    if (group === 'query' && options.querySerializer && !route.prepare) {
      return options.querySerializer(Object.fromEntries(values)).replace(/^\?/, '')
    }
    let text = ''
    for (const [name, value] of values) {
      const pair = encode(group, name, value, separator)
      text += text && pair ? separator + pair : pair
    }
    return text
  }

  const setHeader = (name: string, value: unknown): void => {
    name = name.toLowerCase()
    const text = encode('header', name, value ?? '')
    if (illegalInHeader.test(text)) throw new TypeError(`${route.name}: header ${name} is invalid`)
    if (value == null) delete headers[name]
    else headers[name] = text
  }

  const pathParameter = (_: string, name: string): string => {
    const text = encode('path', name, options.params?.[name] ?? '')
    if (emptyOrDots.test(text)) throw new TypeError(`${route.name}: params.${name} is missing or invalid`)
    return text
  }

  forEachIn('headers', setHeader, defaults)
  // Fastify refuses a Content-Type with no body, so the client's goes only with one.
  if (input.body === undefined) setHeader('content-type', null)
  forEachIn('headers', setHeader, [input])
  if (options.parseAs === 'events') setHeader('accept', 'text/event-stream, */*;q=0.1')
  if (options.accept) setHeader('accept', options.accept)
  const cookie = joinPairs('cookies', '; ')
  if (cookie) setHeader('cookie', headers.cookie ? `${headers.cookie}; ${cookie}` : cookie)

  let body = input.body
  if (body !== undefined) {
    let type: string | undefined = options.contentType ?? headers['content-type']
    const serialize = options.bodySerializer
    if (route.body) [body, type] = route.body(input, json, serialize)
    else {
      if (serialize) body = serialize(body)
      if (!/Blob|File|Form|Params|Stream|Array|View/.test(kindOf(body))) {
        type ??= 'application/json'
        if (!serialize && (/json/.test(type) || typeof body === 'object')) body = json.stringify(body)
      }
    }
    // Only fetch knows the boundary that it will give a FormData.
    setHeader('content-type', kindOf(body) === 'FormData' ? null : type)
  }

  const address =
    options.url ??
    baseUrlOf(route, server, options.baseUrl) + (route.template ?? route.path).replace(/{(.+?)}/g, pathParameter)
  const query = joinPairs('query', '&', route.names)

  return {
    url: query ? address + (address.includes('?') ? '&' : '?') + query : address,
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
    middleware: [...middleware, ...(input.middleware ?? [])],
    json,
    hooks: { throwOnError: options.throwOnError },
  }
}

/** An operation's own server applies unless the caller has pointed the client elsewhere. */
export function baseUrlOf(route: Route, server: Server | undefined, given: string | undefined): string {
  const usual = server?.baseUrl ?? ''
  const chosen = given?.replace(/\/+$/, '') ?? usual
  return chosen === usual ? (route.baseUrl ?? chosen) : chosen
}
