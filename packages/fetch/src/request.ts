import type { RetryOptions } from './middleware/retry.ts'
import type { TimeoutOptions } from './middleware/timeout.ts'
import type { Fetch, JsonCodec, RequestBody, Route, Server } from './route.ts'
import type { CallInput, ClientOptions } from './types/options.ts'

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
  validate?: false | { request?: boolean; response?: boolean } | undefined
  /** Refuse a stream's item that is longer than this many characters. Default: 16,777,216. */
  maxItemSize?: number | undefined
  [key: string]: unknown
}

/** A call as plain data. To change it, pass a copy to `next`. */
export interface ApiRequest {
  url: string
  /** In upper case. */
  method: string
  /** Names are in lower case. */
  headers: Record<string, string>
  body: RequestBody | undefined
  signal: AbortSignal | null | undefined
  /** The operation's name, even where it was called by path. */
  operation: string
  context: ApiContext
  /** The other options for `fetch`, such as `credentials` or Next's `next`. */
  init: RequestInit
  /** Sends the request once it has passed all middleware. Default: the global `fetch`. */
  fetch: Fetch | undefined
  route: Route
  /** Absent with `routes: false`. */
  server: Server | undefined
  /** What the caller passed, before it was serialized. */
  input: CallInput
  /** The options of `createApi` and of each `with`, oldest first. Their headers, query and cookies underlie `input`. */
  defaults: readonly ClientOptions[]
  /** All of the client's middleware. */
  middleware: readonly Middleware[]
  json: JsonCodec
  /** One object for the whole call, shared by all copies of the request. */
  hooks: {
    /** Sees the parsed body, or with `item` each value of a stream. What it throws reaches the caller. */
    check?: (value: unknown, response: Response, item: boolean) => void
    /** The request as it last went out, after all middleware. */
    sent?: ApiRequest
    /** Counts from 1. `retry()` sets it. */
    attempt?: number
    /** When the whole call runs out of time, by `performance.now()`. `timeout()` sets it. */
    deadline?: number
  }
}

/** One layer of the onion. It may call `next` any number of times. */
export type Middleware = (request: ApiRequest, next: (request: ApiRequest) => Promise<Response>) => Promise<Response>
