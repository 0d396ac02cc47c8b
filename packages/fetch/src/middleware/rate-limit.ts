import { checkNumbers } from '../errors/check-numbers.ts'
import { RateLimitError } from '../errors/rate-limit-error.ts'
import { longestTimer, untilAbort } from '../http/abort.ts'
import { retryAfter } from '../http/retry-after.ts'
import type { ApiRequest, Middleware } from '../request.ts'
import { behindSharing, traitsOf, transparent } from './sharing/postpone.ts'

export interface RateLimitOptions {
  /** The most requests that may start in any window. */
  requests: number
  /** The window, in milliseconds. Default: 1,000. */
  per?: number | undefined
  /** The most calls that may wait. One more rejects with a `RateLimitError`. Default: 1,000. */
  maxQueue?: number | undefined
  /** The longest that one 429 can pause the queue, in milliseconds. Default: 60,000. */
  maxPause?: number | undefined
}

/** Spaces requests out, first in, first out. A 429 pauses all for its `Retry-After`, or else for one window. */
export function rateLimit({ requests, per = 1000, maxQueue = 1000, maxPause = 60_000 }: RateLimitOptions): Middleware {
  checkNumbers('rateLimit', 1, { requests: requests ?? Number.NaN })
  checkNumbers('rateLimit', 0, { per, maxQueue, maxPause })
  const starts: number[] = []
  const waiting = new Set<() => void>()
  let pausedUntil = -Infinity
  let timer: ReturnType<typeof setTimeout> | undefined

  /** Takes a place in the window and gives 0, or gives the time until there is one. */
  function claim(): number {
    const now = performance.now()
    while ((starts[0] ?? Infinity) <= now - per) starts.shift()
    const free = starts.length + 1 > requests ? (starts[0] as number) + per : now
    const wait = Math.max(free, pausedUntil) - now
    if (wait <= 0) starts.push(now)
    return Math.max(wait, 0)
  }

  function drain(): void {
    clearTimeout(timer)
    for (const release of waiting) {
      const wait = claim()
      if (wait > 0) {
        timer = setTimeout(drain, Math.min(Math.ceil(wait), longestTimer))
        return
      }
      waiting.delete(release)
      release()
    }
  }

  async function queue({ operation, signal }: ApiRequest): Promise<void> {
    if (waiting.size >= maxQueue) throw new RateLimitError(operation, maxQueue)
    let release = (): void => {}
    const released = new Promise<void>((resolve) => {
      release = resolve
    })
    waiting.add(release)
    drain()
    try {
      await untilAbort(released, signal)
    } finally {
      if (waiting.delete(release)) drain()
    }
  }

  const limit: Middleware = async (request, next) => {
    if (request.signal?.aborted) throw request.signal.reason
    if (waiting.size > 0 || claim() > 0) await queue(request)
    const response = await next(request)
    if (response.status === 429) {
      pausedUntil = Math.max(pausedUntil, performance.now() + Math.min(retryAfter(response) ?? per, maxPause))
    }
    return response
  }

  const middleware: Middleware = (request, next) => {
    if (request.context.rateLimit === false) return next(request)
    // It moves behind a cache, but not into a timeout that it was listed outside of, where its wait would count.
    const inner = request.middleware.slice(request.middleware.indexOf(middleware) + 1)
    return (inner.some((layer) => traitsOf(layer)?.limits) ? limit : behindSharing(limit))(request, next)
  }
  return transparent(middleware)
}
