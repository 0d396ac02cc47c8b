import { notify } from '../errors/notify.ts'
import { mapQuery, mayBeSecret, userInfo } from '../http/credentials.ts'
import { headersOf } from '../http/request-facts.ts'
import type { ApiRequest, Middleware } from '../request.ts'
import { transparent } from './sharing/postpone.ts'

/** Safe to log: credentials read `REDACTED`, and there is no body. */
export interface RequestEvent {
  operation: string
  method: string
  /** The path as the document spells it, such as `/users/{id}`. */
  route: string
  url: string
  headers: Record<string, string>
  /** Counts from 1. Outside `retry`, the end of a call tells how many attempts it took. */
  attempt: number
}

export interface ResponseEvent extends RequestEvent {
  status: number
  /** In milliseconds. */
  duration: number
}

export interface ErrorEvent extends RequestEvent {
  error: unknown
  /** In milliseconds. */
  duration: number
}

export interface ObserveOptions<State = void> {
  /** What it returns, such as a span, is passed to whichever of the other two follows. */
  onRequest?: ((event: RequestEvent) => State) | undefined
  /** Called for any status. */
  onResponse?: ((event: ResponseEvent, state: State) => void) | undefined
  /** Called where the call rejects. */
  onError?: ((event: ErrorEvent, state: State) => void) | undefined
  /** Further header and query names to redact. Default: none. */
  redact?: readonly string[] | undefined
}

function describe(request: ApiRequest, redact: readonly string[]): RequestEvent {
  const url = mapQuery(request.url, (name, pair) =>
    mayBeSecret(request, 'query', name, redact) ? pair.replace(/(=.*)?$/, '=REDACTED') : pair,
  ).replace(userInfo, '$1REDACTED@')
  const headers = headersOf(request)
  for (const name in headers) if (mayBeSecret(request, 'header', name, redact)) headers[name] = 'REDACTED'
  const { operation, method, route, hooks } = request
  return { operation, method, route: route.path, url, headers, attempt: hooks.attempt ?? 1 }
}

/** Reports each call, or inside `retry` each attempt. A listener that throws does not fail the call. */
export function observe<State = void>(options: ObserveOptions<State>): Middleware {
  const { onRequest, onResponse, onError, redact = [] } = options
  return transparent(async (request, next) => {
    if (request.context.observe === false) return next(request)
    const event = describe(request, redact)
    const state = notify(onRequest, event) as State
    const start = performance.now()
    const ended = () => ({ ...event, attempt: request.hooks.attempt ?? 1, duration: performance.now() - start })
    try {
      const response = await next(request)
      notify(onResponse, { ...ended(), status: response.status }, state)
      return response
    } catch (error) {
      notify(onError, { ...ended(), error }, state)
      throw error
    }
  })
}
