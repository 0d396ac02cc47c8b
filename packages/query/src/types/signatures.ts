// The shapes of query.ts, infinite.ts and mutation.ts, for one operation. The builders and the hooks share them.
import type { ApiOperation, ServerName } from '@specwire/fetch'
import type { MissingInit, Operations, WrongMethod } from '@specwire/fetch/internal'
import type { Adapter } from './adapter.ts'
import type { EvidentName, FirstParam, InfiniteOptions, PageParamName, Pages } from './infinite.ts'
import type { MutationOptions } from './mutation.ts'
import type { DataOf, ErrorOf, InitOf, Optional } from './operation.ts'
import type { InitialData, QueryOptions } from './query.ts'

/** Lets the error for an operation of another method say which. */
export type OfOtherMethod<Written extends string, Method, Name> = WrongMethod<
  Written,
  Operations<Name>[Method & keyof Operations<Name>],
  Operations<Name>
>

/** The name of a query that gives no init. A wrong name is inferred as every name. */
export type Alone<Method extends string, Operation, Name extends ServerName, Given extends string> =
  ApiOperation<Method, Name> extends Operation
    ? Operation
    : Operation extends unknown
      ? Optional<InitOf<Method, Operation, Name, Given>> extends true
        ? Operation
        : MissingInit<Operation, InitOf<Method, Operation, Name, Given>>
      : never

export type OptionsOf<
  Types extends Adapter,
  Method extends string,
  Operation,
  Name extends ServerName,
  Given extends string,
  Selected,
  Initial,
> = QueryOptions<Types, DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>, Selected, Initial>

export type PagingOf<Method extends string, Operation, Name extends ServerName, Given extends string> =
  PageParamName<InitOf<Method, Operation, Name, Given>> | EvidentName<Method, Operation, Name>

export type FirstOf<
  Method extends string,
  Operation,
  Name extends ServerName,
  Given extends string,
  Paging,
> = FirstParam<InitOf<Method, Operation, Name, Given>, Paging>

/** An infinite query's data, before `select`. */
export type PagesOf<
  Method extends string,
  Operation,
  Name extends ServerName,
  Given extends string,
  Paging,
  First,
> = Pages<DataOf<Method, Operation, Name>, InitOf<Method, Operation, Name, Given>, NoInfer<Paging>, NoInfer<First>>

export type InfiniteArgument<
  Types extends Adapter,
  Method extends string,
  Operation,
  Name extends ServerName,
  Given extends string,
  Selected,
  Paging,
  First,
  Initial = InitialData<PagesOf<Method, Operation, Name, Given, Paging, First>>,
> = InfiniteOptions<
  Types,
  InitOf<Method, Operation, Name, Given>,
  DataOf<Method, Operation, Name>,
  ErrorOf<Method, Operation, Name, Given>,
  Selected,
  Paging,
  First,
  Initial
>

export type MutationArgument<
  Types extends Adapter,
  Method extends string,
  Operation,
  Name extends ServerName,
  Given extends string,
  Result,
> = MutationOptions<
  Types,
  InitOf<Method, Operation, Name, Given>,
  DataOf<Method, Operation, Name>,
  ErrorOf<Method, Operation, Name, Given>,
  Result,
  Name
>
