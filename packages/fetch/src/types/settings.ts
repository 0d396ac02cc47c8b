import type { ApiContext } from './context.ts'

/** A replacement for the global `fetch`. It is always called with a URL string and an init. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** Turns JSON text into values and back. */
export interface JsonCodec {
  parse(text: string): unknown
  stringify(value: unknown): string | undefined
}

/** `undefined` keeps the client's value, and `null` removes it. */
export type Values = { readonly [name: string]: unknown }

export type HeaderValues = Values | Headers | readonly (readonly [string, string])[]

/** Ways to read a success in place of the document's. `stream` gives the unread bytes, and `events` server-sent events. */
export type ParseAs = 'json' | 'text' | 'blob' | 'arrayBuffer' | 'stream' | 'events'

/** An event of a stream that the document does not declare. Its `data` is JSON where it parses, and else text. */
export interface UndeclaredEvent {
  event: string
  data: unknown
  id?: string
}

/** It is declared as a method, so that a serializer may name the type of body that it takes. */
export type BodySerializer = { serialize(body: unknown): NonNullable<RequestInit['body']> }['serialize']

/** How much of a body has gone out, in bytes. */
export interface UploadProgress {
  loaded: number
  /** 0 for a stream with no Content-Length. */
  total: number
}

/** What the `fetch` of Node, node-fetch, Bun, Deno, Workers or Next takes beyond the standard. */
type FurtherOption =
  | 'agent'
  | 'cf'
  | 'client'
  | 'decompress'
  | 'dispatcher'
  | 'duplex'
  | 'next'
  | 'priority'
  | 'proxy'
  | 'tls'
  | 'unix'
  | 'verbose'

/** Where the project's own `RequestInit` declares a further option, that type holds. */
type FetchOptions = Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'> & {
  [Name in Exclude<FurtherOption, keyof RequestInit>]?: unknown
}

/** What both a client and a call can set. Middleware is not among it, since middleware is defined over these. */
export interface Settings extends FetchOptions {
  /** It may be relative, or have a path. Default: the document's first server. */
  baseUrl?: string | undefined
  /** Default: the global `fetch`, looked up at each call. */
  fetch?: Fetch | undefined
  /** Replaces the JSON parser and serializer, such as for integers too large for a number. Default: `JSON`. */
  json?: JsonCodec | undefined
  /** Writes the query in place of the document's styles. It gets the values by the document's names. */
  querySerializer?: ((query: Record<string, unknown>) => string) | undefined
  /** Writes the body in place of the document's encoding. */
  bodySerializer?: BodySerializer | undefined
  /** Is told how much of the body has gone out. It needs the `uploadProgress()` middleware. */
  onUploadProgress?: ((progress: UploadProgress) => void) | undefined
  /** Settings for middleware, such as `{ retry: false }`. */
  context?: ApiContext | undefined
  signal?: AbortSignal | null | undefined
}

/** A call's values, with no operation in mind. */
export interface CallSettings extends Settings {
  params?: Values | undefined
  query?: Values | undefined
  headers?: HeaderValues | undefined
  cookies?: Values | undefined
  body?: unknown
  contentType?: string | undefined
  parseAs?: ParseAs | undefined
  accept?: string | undefined
  throwOnError?: boolean | undefined
  /** Stands for the base URL and the path. `paginate` follows links with it. */
  url?: string | undefined
}

export interface ClientSettings<Header = HeaderValues, Query = Values> extends Settings {
  /** Sent with every call, and so optional in each. */
  headers?: Header | undefined
  /** Sent with every call, and so optional in each. */
  query?: Query | undefined
  /** Sent with every call, outside browsers. */
  cookies?: Values | undefined
}
