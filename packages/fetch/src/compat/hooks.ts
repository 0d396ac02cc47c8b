import { randomId } from '../bytes/random-id.ts'
import { baseUrlOf } from '../client/build-request.ts'
import { NetworkError } from '../errors/network-error.ts'
import type { ApiRequest, Middleware } from '../request.ts'

type Group = Record<string, unknown> | undefined

/** What each of openapi-fetch's hooks is given. */
export interface HookInput {
  request: Request
  /** The path as the document spells it. */
  schemaPath: string
  params: { path?: Group; query?: Group; header?: Group; cookie?: Group }
  /** The same in all hooks of one call. */
  id: string
  options: { baseUrl: string; parseAs: string; fetch: typeof fetch }
}

// biome-ignore lint/suspicious/noConfusingVoidType: a hook that only looks has no return statement
type Answer<Value> = Value | undefined | void | Promise<Value | undefined | void>

/** Middleware as openapi-fetch has it. */
export interface Hooks {
  onRequest?(input: HookInput): Answer<Request | Response>
  onResponse?(input: HookInput & { response: Response }): Answer<Response>
  /** Sees what `fetch` threw. */
  onError?(input: HookInput & { error: unknown }): Answer<Response | Error>
}

/** What the hooks of one call share, through however many layers. */
interface Call {
  id: string
  /** As the innermost hook left it. */
  request: Request
  /** A hook gave the answer, so no `onResponse` runs. */
  isAnswered?: boolean
}

const calls = new WeakMap<object, Call>()

function toRequest({ url, init, method, headers, body, signal }: ApiRequest): Request {
  const streaming = body instanceof ReadableStream && { duplex: 'half' }
  return new Request(url, { ...init, ...streaming, method, headers, body: body as BodyInit, signal })
}

async function initOf(request: Request): Promise<RequestInit> {
  const { method, signal, cache, credentials, integrity, keepalive, mode, redirect, referrerPolicy } = request
  const hasBody = request.body !== null && !/^(GET|HEAD)$/.test(method)
  const body = hasBody ? await request.clone().arrayBuffer() : undefined
  const options = { cache, credentials, integrity, keepalive, mode, redirect, referrerPolicy }
  return { ...options, method, signal, body, headers: Object.fromEntries(request.headers) }
}

/** A request that is still the first one can have had only its headers changed. */
async function changed(call: ApiRequest, first: Request, last: Request): Promise<ApiRequest> {
  const headers = Object.fromEntries(last.headers)
  if (last === first && !(call.body instanceof ReadableStream)) {
    // `fetch` gives a form a new boundary.
    if (call.body instanceof FormData) delete headers['content-type']
    return { ...call, headers }
  }
  const { method, signal, body, headers: _, ...init } = await initOf(last)
  const sent = { url: last.url, method: last.method, body: body as ArrayBuffer | undefined }
  return { ...call, ...sent, headers, signal, init: { ...call.init, ...init } }
}

function describe(call: ApiRequest): Pick<HookInput, 'schemaPath' | 'params' | 'options'> {
  const { input, route, server, defaults, fetch: own } = call
  const given = [...defaults, input].findLast(({ baseUrl }) => baseUrl !== undefined)?.baseUrl
  const send: typeof fetch = async (target, init) => {
    if (!own) return fetch(target, init)
    const request = new Request(target, init)
    return own(request.url, await initOf(request))
  }
  return {
    schemaPath: route.path,
    params: { path: input.params, query: input.query, header: input.headers as Group, cookie: input.cookies },
    options: { baseUrl: baseUrlOf(route, server, given), parseAs: input.parseAs ?? 'json', fetch: send },
  }
}

async function recover(thrown: unknown, layers: Hooks[], input: HookInput): Promise<Response> {
  const first = thrown instanceof NetworkError ? thrown.cause : thrown
  let error = first
  for (const hooks of layers) {
    const answer = await hooks.onError?.({ ...input, error })
    if (answer instanceof Response) return answer
    error = answer ?? error
  }
  throw error === first ? thrown : error
}

/** Runs openapi-fetch's middleware: each `onRequest` in order, and then each `onResponse` or `onError` in reverse. */
export function fromHooks(...layers: Hooks[]): Middleware {
  const reversed = [...layers].reverse()
  return async (call, next) => {
    const first = toRequest(call)
    const shared: Call = Object.assign(calls.get(call.hooks) ?? { id: randomId() }, {
      request: first,
      isAnswered: false,
    })
    calls.set(call.hooks, shared)
    const about = describe(call)
    const input = (): HookInput => ({ ...about, id: shared.id, request: shared.request })

    for (const hooks of layers) {
      const answer = await hooks.onRequest?.(input())
      if (answer instanceof Response) {
        shared.isAnswered = true
        return answer
      }
      shared.request = answer ?? shared.request
    }
    let response = await next(await changed(call, first, shared.request)).catch((thrown) => {
      if (thrown instanceof NetworkError || shared.request.signal.aborted) return recover(thrown, reversed, input())
      throw thrown
    })
    for (const hooks of shared.isAnswered ? [] : reversed)
      response = (await hooks.onResponse?.({ ...input(), response })) ?? response
    return response
  }
}
