import type { Middleware } from '../request.ts'
import type { RetryOptions, TimeoutOptions } from '../types/context.ts'
import { type CircuitBreaker, type CircuitBreakerOptions, circuitBreaker } from './circuit-breaker.ts'
import { retry } from './retry.ts'
import { transparent } from './sharing/postpone.ts'
import { timeout } from './timeout.ts'

/** Each takes its middleware's options and has its defaults. `false` leaves it out. */
export interface ResilientOptions {
  timeout?: number | TimeoutOptions | false | undefined
  retry?: RetryOptions | false | undefined
  circuitBreaker?: CircuitBreakerOptions | false | undefined
}

const pass: Middleware = (request, next) => next(request)

/** A circuit breaker around retries around a timeout, so that each attempt is timed and each call counts once. */
export function resilient(options: ResilientOptions = {}): CircuitBreaker {
  const breaker = options.circuitBreaker === false ? undefined : circuitBreaker(options.circuitBreaker)
  const retried = options.retry === false ? pass : retry(options.retry)
  const timed = options.timeout === false ? pass : timeout(options.timeout)
  const middleware: Middleware = (request, next) =>
    (breaker ?? pass)(request, (call) => retried(call, (attempt) => timed(attempt, next)))
  return Object.assign(transparent(middleware, { limits: { timeout: options.timeout, retry: options.retry } }), {
    state: breaker?.state ?? (() => 'closed' as const),
  })
}
