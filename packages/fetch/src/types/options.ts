import type { OwnMiddleware } from '../request.ts'
import type { Routes } from '../route.ts'
import type { CallSettings, ClientSettings, HeaderValues, Settings, Values } from './settings.ts'

export interface SharedOptions extends Settings, OwnMiddleware {}

/** What any call takes beside the operation's own inputs. */
export interface CallOptions<Parse = never, Accept = never> extends SharedOptions {
  /** Reads a success this way. Default: as the document declares. */
  parseAs?: Parse | undefined
  /** Asks for one media type, and narrows `data` to it. Default: all that are declared, JSON first. */
  accept?: Accept | undefined
}

/** A call's init with no operation in mind. */
export interface CallInput extends CallSettings, OwnMiddleware {}

/** The options of `api.with`. */
export interface DerivedOptions<Header = HeaderValues, Query = Values>
  extends ClientSettings<Header, Query>,
    OwnMiddleware {}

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
