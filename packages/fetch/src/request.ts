import type { Inspector, RequestBody, Route, Routes, Server } from './route.ts'
import type { ApiContext } from './types/context.ts'
import type { CallSettings, ClientSettings, Fetch, JsonCodec } from './types/settings.ts'

export interface OwnMiddleware {
  /** The first is outermost. A derived client's come after its parent's, and a call's after the client's. */
  middleware?: readonly Middleware[] | undefined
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
  input: CallSettings & OwnMiddleware
  /** The options of `createApi` and of each `with`, oldest first. Their headers, query and cookies underlie `input`. */
  defaults: readonly (ClientSettings &
    OwnMiddleware & { serverName?: string | undefined; routes?: Routes | false | undefined })[]
  /** All of the client's middleware, and then the call's. */
  middleware: readonly Middleware[]
  json: JsonCodec
  /** Steps that wait to see the request as it really goes out. Only built-in middleware sets this and the next three. */
  postponed?: Postponed | undefined
  /** Changes with each write and `clear()` that a cache knows of. Reads of different generations share nothing. */
  generation?: string | undefined
  /** Is told which credentials `auth()` really sends. */
  onSigned?: ((request: ApiRequest) => void) | undefined
  /** The key that middleware further out has given this write, so that each header for one has the same value. */
  idempotencyKey?: string | undefined
  /** One object for the whole call, shared by all copies of the request. */
  hooks: {
    /** Sees the parsed body, or with `item` each value of a stream. What it throws reaches the caller. */
    check?: Inspector
    /** The request as it last went out, after all middleware. */
    sent?: ApiRequest
    /** Sends the request in place of `fetch`. `uploadProgress()` sets it. */
    transport?: Fetch
    /** The option, as the client and the call have settled it. */
    throwOnError?: boolean | undefined
    /** Counts from 1. `retry()` sets it. */
    attempt?: number
    /** When the whole call runs out of time, by `performance.now()`. `timeout()` sets it. */
    deadline?: number
    /** When the call began to wait, where that was before it reached `timeout()`. `dedupe()` sets it. */
    startedAt?: number
  }
}

/** The rest of the onion. */
export type Next = (request: ApiRequest) => Promise<Response>

/** One layer of the onion. It may call `next` any number of times. */
export type Middleware = (request: ApiRequest, next: Next) => Promise<Response>

/** Middleware whose place in the onion is still open. */
export interface Step {
  /** Of several steps, the lowest is outermost. */
  rank: number
  /** Gives the middleware for its place, in front of `inner`. */
  before(inner: readonly Middleware[]): Middleware
}

export interface Postponed {
  steps: readonly Step[]
  /** The layers that are still to come, with the steps in front of them if this is their place. */
  insertInto(layers: readonly Middleware[]): readonly Middleware[]
}
