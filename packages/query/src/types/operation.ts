import type { ApiData, ApiHttpError, ApiInit, ApiOperation, ParseError, ServerName } from '@specwire/fetch'
import type { DeclaredBody, Loose, ThrowsBody } from '@specwire/fetch/internal'

/** `[server, scope, method, path, inputs]`. An infinite query's key has its paging as a sixth member. */
export type Key = readonly unknown[]

/** All that an operation's call takes. */
export type InitOf<Method extends string, Operation, Name extends ServerName, Given extends string> = ApiInit<
  Method,
  Operation & ApiOperation<Method, Name>,
  Name,
  Given
>

type NullIfEmpty<Data> = Data extends undefined ? null : Data

/** An operation's data. An empty success is null. */
export type DataOf<Method extends string, Operation, Name extends ServerName> = NullIfEmpty<
  ApiData<Method, Operation & ApiOperation<Method, Name>, Name>
>

/** Why a query or mutation failed. `instanceof HttpError` narrows it, and `status` then narrows `body`. */
export type ErrorOf<Method extends string, Operation, Name extends ServerName, Given extends string = never> = [
  Extract<Given, ThrowsBody>,
] extends [never]
  ?
      | ApiHttpError<Method, Operation & ApiOperation<Method, Name>, Name>
      | ParseError
      | (Error & { status?: undefined; body?: undefined })
  : DeclaredBody<ApiHttpError<Method, Operation & ApiOperation<Method, Name>, Name>>

export type Optional<Init> = Record<never, never> extends Init ? true : false

type DeepPartial<Value> = Value extends string | number | readonly unknown[] | Date | Blob
  ? Value
  : { [Name in keyof Value]?: DeepPartial<Value[Name]> }

/** Some of the inputs that a key holds. */
export type PartialInit<Init> = DeepPartial<Loose<Pick<Init, keyof Init & ('params' | 'query' | 'headers' | 'body')>>>

/** Lets a filter know the data of the queries that it matches. For an infinite query, that is one page. */
export interface CarriesData<Data> {
  /** Never present. It only carries the type. */
  readonly '~data'?: Data
}
