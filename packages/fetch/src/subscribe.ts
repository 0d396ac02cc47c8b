import type { LooseApi } from './client/create-api.ts'
import { broken } from './client/network-failure.ts'
import { mixedEvents } from './codecs/events.ts'
import { checkNumbers } from './errors/check-numbers.ts'
import { HttpError } from './errors/http-error.ts'
import { notify } from './errors/notify.ts'
import { isUnreachable } from './errors/outage.ts'
import { ParseError } from './errors/parse-error.ts'
import { delay, unmemoized } from './http/abort.ts'
import { retryAfter } from './http/retry-after.ts'
import { discard } from './http/snapshot.ts'
import { transparent } from './middleware/sharing/postpone.ts'
import type { ApiRequest } from './request.ts'
import type { StreamPosition } from './route.ts'
import type { Api, EventOf } from './types/api.ts'
import type { ApiArgument, ApiMethod, ApiOperation } from './types/lookup.ts'
import type { CallInput } from './types/options.ts'
import type { EntryOf, ServerName } from './types/registry.ts'

export interface SubscribeOptions {
  /** Milliseconds before reconnecting, until the server gives its own `retry`. Default: 1,000. */
  baseDelay?: number | undefined
  /** The wait doubles with each connection in a row that brings no event, up to this. Default: 30,000. */
  maxDelay?: number | undefined
  /** How often in a row to reconnect with no event in between. Then the last failure is thrown. Default: no limit. */
  retries?: number | undefined
  /** Called each time that a stream opens. */
  onOpen?: ((response: Response) => void) | undefined
  /** Called before each wait. `error` is undefined where the server closed the stream. */
  onRetry?: ((event: { error: unknown; delay: number }) => void) | undefined
}

/** A connection that lasts this long was a good one, even if it had nothing to tell. */
const steady = 10_000
/** What is doubled where the server's `retry` is shorter still. */
const leastBackoff = 50

const mayPass = (error: unknown): boolean => isUnreachable(error) || (error instanceof HttpError && error.status >= 500)

/** A header holds bytes, and the HTML standard has this one in UTF-8. */
const asHeader = (id: string): string => String.fromCharCode(...new TextEncoder().encode(id))

function eventsOf(request: ApiRequest, response: Response, position: StreamPosition): AsyncIterable<unknown> {
  const { status, headers } = response
  const type = headers.get('content-type') ?? ''
  const malformed = (text: string, advice?: string): Error => new ParseError(request.operation, status, text, advice)
  if (/json|html/i.test(type)) {
    discard(response)
    throw malformed('', `. It is ${type}, and no event stream`)
  }
  const declared = request.route.read?.(status, 'text/event-stream')
  const read = typeof declared === 'function' ? declared : mixedEvents
  const hooks = { ...request.hooks, position }
  return read({ ...request, hooks }, response, (cause) => broken(request, cause), malformed)
}

function waitAfter(failures: number, base: number, maxDelay: number): number {
  if (failures <= 1) return base
  // The jitter only adds, so that no wait is shorter than the server asked for.
  const doubled = Math.max(base, leastBackoff) * 2 ** (failures - 1) * (1 + Math.random() / 2)
  return Math.max(base, Math.min(maxDelay, doubled))
}

type Arguments<Init> = undefined extends Init
  ? [init?: Init, options?: SubscribeOptions]
  : [init: Init, options?: SubscribeOptions]

/**
 * Yields an operation's server-sent events, and reconnects with `Last-Event-ID` whenever the stream breaks or closes.
 * It ends at a 204, at `[DONE]` and when the signal aborts. A 4xx is thrown as an `HttpError`.
 */
export function subscribe<
  Name extends ServerName,
  Given extends string,
  Method extends ApiMethod<Name>,
  Operation extends ApiOperation<Method, Name>,
>(
  api: Api<Name, Given>,
  method: Method,
  operation: Operation,
  ...rest: Arguments<ApiArgument<Method, NoInfer<Operation>, Name, Given>>
): AsyncGenerator<EventOf<EntryOf<Method, Operation, Name>>, void>
export async function* subscribe(
  api: unknown,
  method: string,
  operation: string,
  ...rest: unknown[]
): AsyncGenerator<unknown, void> {
  const [init = {}, options = {}] = rest as [CallInput?, SubscribeOptions?]
  const { baseDelay = 1000, maxDelay = 30_000, retries = Infinity } = options
  checkNumbers('subscribe', 0, { baseDelay, maxDelay, retries })
  const position: StreamPosition = {}
  let call: ApiRequest | undefined
  // It goes first, to see the call's own signal even where other middleware fails.
  const resume = transparent((request, next) => {
    call = request
    const { 'last-event-id': first, ...headers } = request.headers
    const id = position.id === undefined ? first : asHeader(position.id)
    return next({
      ...request,
      headers: id ? { ...headers, 'last-event-id': id } : headers,
      signal: unmemoized(request.signal),
    })
  })
  const client = (api as LooseApi).with({})
  client.middleware = [resume, ...client.middleware]
  const input: CallInput = {
    accept: 'text/event-stream, */*;q=0.1',
    ...init,
    parseAs: 'stream',
    context: { retry: false, offlineQueue: false, ...init.context },
  }
  const signal = (): AbortSignal | null | undefined => call?.signal ?? init.signal

  for (let failures = 0; ; ) {
    let error: unknown
    let openedAt = Infinity
    try {
      const result = await client.request(method, operation, input)
      if (!result.ok) throw new HttpError(result)
      if (result.status === 204) return
      const events = eventsOf(call as ApiRequest, result.response, position)
      openedAt = performance.now()
      notify(options.onOpen, result.response)
      for await (const event of events) {
        if (signal()?.aborted) return
        failures = 0
        yield event
      }
      if (position.ended) return
    } catch (caught) {
      if (signal()?.aborted) return
      if (!mayPass(caught)) throw caught
      error = caught
    }
    failures = performance.now() - openedAt > steady ? 1 : failures + 1
    if (failures > retries && error) throw error
    if (failures > retries) return
    const asked = error instanceof HttpError ? retryAfter(error.response) : undefined
    const wait = Math.max(asked ?? 0, waitAfter(failures, position.retry ?? baseDelay, maxDelay))
    notify(options.onRetry, { error, delay: wait })
    await delay(wait, signal()).catch(() => {})
    if (signal()?.aborted) return
  }
}
