import type { ApiMethod, ApiOperation, ApiTag, ServerName } from '@specwire/fetch'
import type { ApiArgument } from '@specwire/fetch/internal'
import type { Adapter, Filled, InfiniteOf, KeyOf, MutationOf, QueryOf } from './adapter.ts'
import type { EvidentName, ParamOf } from './infinite.ts'
import type { Variables } from './mutation.ts'
import type { DataOf, ErrorOf, InitOf, PartialInit } from './operation.ts'
import type { InitialData } from './query.ts'
import type { Alone, FirstOf, InfiniteArgument, MutationArgument, OptionsOf, PagesOf, PagingOf } from './signatures.ts'

export interface QueryClientOptions {
  /** Part of every key. It keeps apart the data of tenants, users or languages of one API. Default: none. */
  scope?: string | number
}

export interface Builders<Types extends Adapter, Name extends ServerName, Given extends string> {
  /** The options of a query that needs no init. */
  queryOptions<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Alone<Method, Operation, Name, Given>,
  ): QueryOf<
    Types,
    DataOf<Method, Operation, Name>,
    ErrorOf<Method, Operation, Name, Given>,
    DataOf<Method, Operation, Name>,
    undefined
  >
  /** The options of one query, for `useQuery`, `useQueries`, prefetching and route loaders. */
  queryOptions<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Selected = DataOf<Method, Operation, Name>,
    Initial extends InitialData<DataOf<Method, Operation, Name>> = undefined,
  >(
    method: Method,
    operation: Operation,
    init: ApiArgument<Method, Operation, Name, Given>,
    options?: OptionsOf<Types, Method, Operation, Name, Given, Selected, Initial>,
  ): QueryOf<Types, DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>, Selected, Initial>
  /** With `skipToken` in place of the init, the query waits. */
  queryOptions<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Selected = DataOf<Method, Operation, Name>,
    Initial extends InitialData<DataOf<Method, Operation, Name>> = undefined,
  >(
    method: Method,
    operation: Operation,
    init: ApiArgument<Method, Operation, Name, Given> | Types['skipToken'],
    options?: OptionsOf<Types, Method, Operation, Name, Given, Selected, Initial>,
  ): QueryOf<
    Types,
    DataOf<Method, Operation, Name>,
    ErrorOf<Method, Operation, Name, Given>,
    Selected,
    Initial,
    Types['skipToken']
  >

  /** The options of an infinite query, from the call's inputs and TanStack Query's options in one object. */
  infiniteQueryOptions: Infinite<Types, Name, Given, never> & Infinite<Types, Name, Given, Types['skipToken']>

  /** The options of a mutation. Its variables are the call's init. */
  mutationOptions<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>, Result = unknown>(
    method: Method,
    operation: Operation,
    options?: MutationArgument<Types, Method, Operation, Name, Given, Result>,
  ): MutationOf<
    Types,
    DataOf<Method, Operation, Name>,
    ErrorOf<Method, Operation, Name, Given>,
    Variables<InitOf<Method, Operation, Name, Given>>,
    Result
  >

  /** The key of one plain query, typed for `getQueryData` and `setQueryData`. */
  queryKey<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Alone<Method, Operation, Name, Given>,
  ): KeyOf<Types, DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>
  queryKey<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Operation,
    init: ApiArgument<Method, Operation, Name, Given>,
  ): KeyOf<Types, DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>

  /** Matches an operation's queries, plain and infinite, whose inputs include `inputs`. Default: all of them. */
  queryFilter<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Operation,
    inputs?: PartialInit<InitOf<Method, Operation, Name, Given>>,
  ): Filled<Types, 'operationFilter', { data: DataOf<Method, Operation, Name> }>

  /** Matches the queries whose path, as the document spells it, is `prefix` or lies below it. */
  pathFilter(prefix: `/${string}`): Types['builtFilter']
  /** Matches the queries of the operations that have this tag. */
  tagFilter(tag: ApiTag<Name>): Types['builtFilter']
  /** Matches every query of this API and scope. */
  apiFilter(): Types['builtFilter'] & { queryKey: Types['queryKey'] }
  /** Matches one operation's mutations, or with no arguments those of this API and scope. */
  mutationFilter<Method extends ApiMethod<Name>>(
    ...operation: [] | [method: Method, operation: ApiOperation<Method, Name>]
  ): Types['builtMutationFilter']
}

type Infinite<Types extends Adapter, Name extends ServerName, Given extends string, Skip> = <
  Method extends ApiMethod<Name>,
  Operation extends ApiOperation<Method, Name>,
  Paging extends PagingOf<Method, Operation, Name, Given> = EvidentName<Method, Operation, Name>,
  First extends FirstOf<Method, Operation, Name, Given, Paging> = undefined,
  Selected = PagesOf<Method, Operation, Name, Given, Paging, First>,
>(
  method: Method,
  operation: Operation,
  options: InfiniteArgument<Types, Method, Operation, Name, Given, Selected, Paging, First> | Skip,
) => InfiniteOf<
  Types,
  DataOf<Method, Operation, Name>,
  ErrorOf<Method, Operation, Name, Given>,
  Selected,
  ParamOf<InitOf<Method, Operation, Name, Given>, Paging, First>,
  Skip
>
