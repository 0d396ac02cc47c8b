export interface TimeoutOptions {
  /** Milliseconds for each attempt, its body included. Default: 10,000. */
  attempt?: number | undefined
  /** Milliseconds for the whole call, with its retries and the waits between them. Default: none. */
  deadline?: number | undefined
}

export interface FailedAttempt {
  operation: string
  /** The attempt that failed, counting from 1. */
  attempt: number
  /** Absent where no answer came. */
  status: number | undefined
  /** A copy of the answer, whose body may be read. */
  response: Response | undefined
  /** The `NetworkError` or `TimeoutError`, where no answer came. */
  error: unknown
}

export interface RetryEvent extends Omit<FailedAttempt, 'response'> {
  /** Milliseconds until the next attempt. */
  delay: number
}

export interface RetryOptions {
  /** Attempts after the first. Default: 3. */
  retries?: number | undefined
  /** The first wait is at random up to this many milliseconds, and the range doubles each time. Default: 250. */
  baseDelay?: number | undefined
  /** The longest wait. An answer whose `Retry-After` asks for more is returned. Default: 30,000. */
  maxDelay?: number | undefined
  /** Default: 408, 429, 500, 502, 503 and 504. */
  statuses?: readonly number[] | undefined
  /** Methods that are safe to repeat with no idempotency key. Default: GET, HEAD, OPTIONS, QUERY, TRACE, PUT, DELETE. */
  methods?: readonly string[] | undefined
  /**
   * Gives each other write a key, so that it can be retried. The server has to honour it. A string names the header.
   * Default: `false`, and such a write is retried only where the caller sent an `Idempotency-Key`.
   */
  idempotencyKey?: boolean | string | undefined
  /**
   * Decides in place of `statuses` whether a failure is worth another attempt. Giving nothing leaves it to them.
   * It is asked only while attempts are left, and only for a call that is safe to repeat.
   */
  shouldRetry?: ((failure: FailedAttempt) => boolean | undefined | Promise<boolean | undefined>) | undefined
  /** Called before each wait. */
  onRetry?: ((event: RetryEvent) => void) | undefined
}

/**
 * Settings for one call, or for every call of a client, that middleware reads.
 * Any key is allowed. Add to this interface with `declare module` to type your own.
 */
export interface ApiContext {
  /** Tunes `timeout()`: milliseconds for each attempt, or `false` for no limit. */
  timeout?: number | false | TimeoutOptions | undefined
  /** Tunes `retry()`: a number of retries, options, or `false` for none. */
  retry?: number | false | RetryOptions | undefined
  /** Tunes `cache()`, or with `false` goes past it. */
  cache?: false | { ttl?: number; staleIfError?: number } | undefined
  /** `false` sends no credential from `auth()`. */
  auth?: boolean | undefined
  /** `false` goes past `circuitBreaker()`, and does not count. */
  circuitBreaker?: boolean | undefined
  /** `false` goes past `rateLimit()`, and does not count. */
  rateLimit?: boolean | undefined
  /** `false` shares no request through `dedupe()`. */
  dedupe?: boolean | undefined
  /** `false` keeps a write out of `offlineQueue()`. */
  offlineQueue?: boolean | undefined
  /** `false` hides the call from `observe()`. */
  observe?: boolean | undefined
  /** Tunes `validate()`, or switches it off. */
  validate?: false | { request?: boolean; response?: boolean; localTimes?: boolean } | undefined
  /** Refuse a stream's item that is longer than this many characters. Default: 16,777,216. */
  maxItemSize?: number | undefined
  [key: string]: unknown
}
