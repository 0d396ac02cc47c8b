import { randomId } from '../bytes/random-id.ts'
import { checkNumbers } from '../errors/check-numbers.ts'
import { notify } from '../errors/notify.ts'
import { isUnanswered } from '../errors/outage.ts'
import { delay, unmemoized } from '../http/abort.ts'
import { headersOf, isRead, isReplayable } from '../http/request-facts.ts'
import { retryAfter } from '../http/retry-after.ts'
import { buffered, discard } from '../http/snapshot.ts'
import type { ApiRequest, Middleware } from '../request.ts'
import type { RetryOptions } from '../types/context.ts'
import { transparent } from './sharing/postpone.ts'

const usualStatuses = [408, 429, 500, 502, 503, 504]

const keyHeaderOf = ({ idempotencyKey }: RetryOptions): string =>
  typeof idempotencyKey === 'string' ? idempotencyKey.toLowerCase() : 'idempotency-key'

/** The request as it can safely be repeated, or undefined where it cannot. */
function repeatable(request: ApiRequest, settings: RetryOptions): ApiRequest | undefined {
  if (!isReplayable(request)) return undefined
  const { methods } = settings
  const idempotent = isRead(request) || request.method === 'PUT' || request.method === 'DELETE'
  if (methods ? methods.some((method) => method.toUpperCase() === request.method) : idempotent) return request
  if (idempotent) return undefined
  const name = keyHeaderOf(settings)
  const headers = headersOf(request)
  if (headers[name]) return request
  if (!settings.idempotencyKey) return undefined
  const idempotencyKey = request.idempotencyKey ?? randomId()
  return { ...request, idempotencyKey, headers: { ...headers, [name]: idempotencyKey } }
}

/** Repeats a call after a network error, a timeout or a passing failure, with exponential backoff and full jitter. */
export function retry(options: RetryOptions = {}): Middleware {
  checkNumbers('retry', 0, { retries: options.retries, baseDelay: options.baseDelay, maxDelay: options.maxDelay })
  const middleware: Middleware = async (original, next) => {
    const { context, hooks, signal, operation } = original
    if (context.retry === false) return next(original)
    const settings = { ...options, ...(typeof context.retry === 'number' ? { retries: context.retry } : context.retry) }
    const { retries = 3, baseDelay = 250, maxDelay = 30_000, statuses = usualStatuses, shouldRetry } = settings
    const request = repeatable(original, settings)
    if (!request) return next(original)

    // A server answers 409 to a key whose first request is still running.
    const isPassing = (status: number, attempt: number): boolean =>
      statuses.includes(status) || (status === 409 && attempt > 1 && keyHeaderOf(settings) in headersOf(request))

    for (let attempt = 1; ; attempt++) {
      hooks.attempt = attempt
      let response: Response | undefined
      let error: unknown
      try {
        // Each attempt starts from a copy, in case inner middleware changes what it is given.
        const headers = headersOf(request)
        const answer = await next({ ...request, headers, signal: attempt > 1 ? unmemoized(signal) : signal })
        const passing = isPassing(answer.status, attempt)
        if (!passing && (answer.status < 400 || !shouldRetry)) return await buffered(request, answer)
        response = shouldRetry ? await buffered(request, answer) : answer
      } catch (caught) {
        if (signal?.aborted || !isUnanswered(caught)) throw caught
        error = caught
      }
      const failure = { operation, attempt, status: response?.status, error }
      const backoff = Math.random() * Math.min(maxDelay, baseDelay * 2 ** Math.min(attempt - 1, 40))
      const wait = (response && retryAfter(response)) ?? backoff
      const hasRoom = attempt <= retries && wait <= maxDelay && performance.now() + wait < (hooks.deadline ?? Infinity)
      const wanted = hasRoom && (await shouldRetry?.({ ...failure, response: response?.clone() }))
      if (!(wanted ?? (!response || isPassing(response.status, attempt)))) {
        if (response) return response
        throw error
      }
      if (response) discard(response)
      notify(settings.onRetry, { ...failure, delay: wait })
      await delay(wait, signal)
    }
  }
  return transparent(middleware, { limits: { retry: options } })
}
