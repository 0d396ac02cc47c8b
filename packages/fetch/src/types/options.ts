import type { OwnMiddleware } from '../request.ts'
import type { Routes } from '../route.ts'
import type { CallSettings, ClientSettings, HeaderValues, Settings, Values } from './settings.ts'

export interface SharedOptions extends Settings, OwnMiddleware {}

/** What any call takes beside the operation's own inputs. */
export interface CallOptions<Parse = never, Accept = never, Throws = never> extends SharedOptions {
  /** Reads a success this way. Default: as the document declares. */
  parseAs?: Parse | undefined
  /** Asks for one media type, and narrows `data` to it. Default: all that are declared, JSON first. */
  accept?: Accept | undefined
  /** Rejects with an `HttpError` for a failing status. Default: as the client does. */
  throwOnError?: Throws | undefined
}

/** A call's init with no operation in mind. */
export interface CallInput extends CallSettings, OwnMiddleware {}

/** The options of `api.with`. */
export interface DerivedOptions<Header = HeaderValues, Query = Values, Throws = boolean>
  extends ClientSettings<Header, Query>,
    OwnMiddleware {
  /** Calls reject with an `HttpError` for a failing status, so their `data` is always there. Default: false. */
  throwOnError?: Throws | undefined
}

/** The options of `createApi`. Any other key goes to `fetch`. */
export interface ClientOptions<Name = string, Header = HeaderValues, Query = Values, Throws = boolean>
  extends DerivedOptions<Header, Query, Throws> {
  /** Which document to call. Default: `openapi.json`, else the first. */
  serverName?: Name | undefined
  /** The table of `df/routes.mjs`, or `false` to call by path with OpenAPI's defaults. Default: the plugin's. */
  routes?: Routes | false | undefined
}
