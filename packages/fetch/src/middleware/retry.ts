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
import { builtIn } from './sharing/built-in.ts'

const usualStatuses = [408, 429, 500, 502, 503, 504]

/** The request as it can safely be repeated, or undefined where it cannot. */
function repeatable(request: ApiRequest, { methods, idempotencyKey }: RetryOptions): ApiRequest | undefined {
  if (!isReplayable(request)) return undefined
  const idempotent = isRead(request) || request.method === 'PUT' || request.method === 'DELETE'
  if (methods ? methods.some((method) => method.toUpperCase() === request.method) : idempotent) return request
  if (idempotent) return undefined
  const name = typeof idempotencyKey === 'string' ? idempotencyKey.toLowerCase() : 'idempotency-key'
  const headers = headersOf(request)
  if (headers[name]) return request
  return idempotencyKey ? { ...request, headers: { ...headers, [name]: randomId() } } : undefined
}

/** Repeats a call after a network error, a timeout or a passing failure, with exponential backoff and full jitter. */
export function retry(options: RetryOptions = {}): Middleware {
  checkNumbers('retry', 0, { retries: options.retries, baseDelay: options.baseDelay, maxDelay: options.maxDelay })
  return builtIn(async (original, next) => {
    const { context, hooks, signal, operation } = original
    if (context.retry === false) return next(original)
    const settings = { ...options, ...(typeof context.retry === 'number' ? { retries: context.retry } : context.retry) }
    const { retries = 3, baseDelay = 250, maxDelay = 30_000, statuses = usualStatuses } = settings
    const request = repeatable(original, settings)
    if (!request) return next(original)

    for (let attempt = 1; ; attempt++) {
      hooks.attempt = attempt
      let response: Response | undefined
      let error: unknown
      try {
        // Each attempt starts from a copy, in case inner middleware changes what it is given.
        const headers = headersOf(request)
        const answer = await next({ ...request, headers, signal: attempt > 1 ? unmemoized(signal) : signal })
        if (!statuses.includes(answer.status)) return await buffered(request, answer)
        response = answer
      } catch (caught) {
        if (signal?.aborted || !isUnanswered(caught)) throw caught
        error = caught
      }
      const backoff = Math.random() * Math.min(maxDelay, baseDelay * 2 ** Math.min(attempt - 1, 40))
      const wait = Math.max(backoff, (response && retryAfter(response)) ?? 0)
      if (!(attempt <= retries) || wait > maxDelay || performance.now() + wait >= (hooks.deadline ?? Infinity)) {
        if (response) return response
        throw error
      }
      if (response) discard(response)
      notify(settings.onRetry, { operation, attempt, delay: wait, status: response?.status, error })
      await delay(wait, signal)
    }
  })
}
