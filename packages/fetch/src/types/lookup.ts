import type { HttpError } from '../errors/http-error.ts'
import type { Held, InitArgument, InputOf, ResultOf } from './api.ts'
import type { SharedOptions } from './options.ts'
import type { At, DefaultServer, EntryOf, Operations, ServerName, ServerTypes } from './registry.ts'

/** The named schemas, as they stand in responses (the default), requests or errors: `ApiObject['User']`. */
export type ApiObject<
  View extends 'response' | 'request' | 'error' = 'response',
  Name extends ServerName = DefaultServer,
> = At<At<ServerTypes<Name>, 'schemas'>, View extends 'request' ? 'request' : 'response'>

/** The payload of each webhook: `ApiWebhook['newPet']`. */
export type ApiWebhook<Name extends ServerName = DefaultServer> = At<ServerTypes<Name>, 'webhooks'>

/** The tags of a server's operations. */
export type ApiTag<Name extends ServerName = DefaultServer> = At<ServerTypes<Name>, 'tags'> & string

/** The methods that a server can be called with. */
export type ApiMethod<Name extends ServerName = DefaultServer> = keyof Operations<Name> & string

/** The names and paths of one method's operations. */
export type ApiOperation<Method extends string, Name extends ServerName = DefaultServer> = keyof At<
  Operations<Name>,
  Method
> &
  string

/** All that a call takes but for `parseAs` and `accept`, which change its result. `Given` is the second type argument of the `Api` that makes it. */
export type ApiInit<
  Method extends string,
  Operation extends ApiOperation<Method, Name>,
  Name extends ServerName = DefaultServer,
  Given extends string = never,
> = Held<EntryOf<Method, Operation, Name>, InputOf<EntryOf<Method, Operation, Name>, Given>> & SharedOptions

/** What may be passed for an `ApiInit`: also one with readonly arrays, and undefined where nothing in it is required. */
export type ApiArgument<Method, Operation, Name, Given> = InitArgument<
  EntryOf<Method, Operation, Name>,
  Given,
  SharedOptions
>

type Input<Method, Operation, Name, Key> = Exclude<At<EntryOf<Method, Operation, Name>['init'], Key>, undefined>

/** An operation's path parameters. */
export type ApiParams<
  Method extends string,
  Operation extends ApiOperation<Method, Name>,
  Name extends ServerName = DefaultServer,
> = Input<Method, Operation, Name, 'params'>

/** An operation's query parameters. */
export type ApiQuery<
  Method extends string,
  Operation extends ApiOperation<Method, Name>,
  Name extends ServerName = DefaultServer,
> = Input<Method, Operation, Name, 'query'>

/** An operation's request body. */
export type ApiBody<
  Method extends string,
  Operation extends ApiOperation<Method, Name>,
  Name extends ServerName = DefaultServer,
> = Input<Method, Operation, Name, 'body'>

/** What a call resolves to. */
export type ApiResult<
  Method extends string,
  Operation extends ApiOperation<Method, Name>,
  Name extends ServerName = DefaultServer,
> = ResultOf<EntryOf<Method, Operation, Name>>

export type DataOf<Result> = Result extends { ok: true; data: infer Data } ? Data : never

type ErrorOf<Result> = Result extends { ok: false; error: infer Error } ? Error : never

/** The `data` of an operation's successes. */
export type ApiData<
  Method extends string,
  Operation extends ApiOperation<Method, Name>,
  Name extends ServerName = DefaultServer,
> = DataOf<ApiResult<Method, Operation, Name>>

/** The `error` of an operation's failures. Its `status` narrows its `body`. */
export type ApiError<
  Method extends string,
  Operation extends ApiOperation<Method, Name>,
  Name extends ServerName = DefaultServer,
> = ErrorOf<ApiResult<Method, Operation, Name>>

type Thrown<Error> = Error extends { status: infer Status extends number; body: infer Body }
  ? HttpError<Status, Body>
  : never

/** What `unwrap` throws for an operation. Its `status` narrows its `body`. */
export type ApiHttpError<
  Method extends string,
  Operation extends ApiOperation<Method, Name>,
  Name extends ServerName = DefaultServer,
> = Thrown<ApiError<Method, Operation, Name>>

/** An operation's declared response headers, as `Headers` gives them: names in lower case, and text values. */
export type ApiResponseHeaders<
  Method extends string,
  Operation extends ApiOperation<Method, Name>,
  Name extends ServerName = DefaultServer,
> = EntryOf<Method, Operation, Name> extends { responseHeaders: infer Headers } ? Headers : Record<never, never>
