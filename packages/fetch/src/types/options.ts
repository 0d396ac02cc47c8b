import type { ApiContext, Middleware } from '../request.ts'
import type { Fetch, JsonCodec, Routes } from '../route.ts'

/** `undefined` keeps the client's value, and `null` removes it. */
export type Values = { readonly [name: string]: unknown }

export type HeaderValues = Values | Headers | readonly (readonly [string, string])[]

/** Ways to read a success in place of the document's. `stream` gives the unread bytes. */
export type ParseAs = 'json' | 'text' | 'blob' | 'arrayBuffer' | 'stream'

export interface SharedOptions extends Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'> {
  /** It may be relative, or have a path. Default: the document's first server. */
  baseUrl?: string | undefined
  /** Default: the global `fetch`, looked up at each call. */
  fetch?: Fetch | undefined
  /** Replaces the JSON parser and serializer, such as for integers too large for a number. Default: `JSON`. */
  json?: JsonCodec | undefined
  /** Settings for middleware, such as `{ retry: false }`. */
  context?: ApiContext | undefined
  signal?: AbortSignal | null | undefined
}

/** What any call takes beside the operation's own inputs. */
export interface CallOptions<Parse = never, Accept = never> extends SharedOptions {
  /** Reads a success this way. Default: as the document declares. */
  parseAs?: Parse | undefined
  /** Asks for one media type, and narrows `data` to it. Default: all that are declared, JSON first. */
  accept?: Accept | undefined
}

/** A call's init with no operation in mind. */
export interface CallInput extends CallOptions<ParseAs, string> {
  params?: Values | undefined
  query?: Values | undefined
  headers?: HeaderValues | undefined
  cookies?: Values | undefined
  body?: unknown
  contentType?: string | undefined
  /** Stands for the base URL and the path. `paginate` follows links with it. */
  url?: string | undefined
}

/** The options of `api.with`. */
export interface DerivedOptions<Header = HeaderValues, Query = Values> extends SharedOptions {
  /** Sent with every call, and so optional in each. */
  headers?: Header | undefined
  /** Sent with every call, and so optional in each. */
  query?: Query | undefined
  /** Sent with every call, outside browsers. */
  cookies?: Values | undefined
  /** The first is outermost. A derived client's own come after its parent's. */
  middleware?: readonly Middleware[] | undefined
}

/** The options of `createApi`. Any other key goes to `fetch`. */
export interface ClientOptions<Name = string, Header = HeaderValues, Query = Values>
  extends DerivedOptions<Header, Query> {
  /** Which document to call. Default: `openapi.json`, else the first. */
  serverName?: Name | undefined
  /** The table of `df/routes.mjs`, or `false` to call by path with OpenAPI's defaults. Default: the plugin's. */
  routes?: Routes | false | undefined
}

/** An init that needs no member may be left undefined, as in a call. */
export type OrNothing<Init> = Record<never, never> extends Init ? Init | undefined : Init
