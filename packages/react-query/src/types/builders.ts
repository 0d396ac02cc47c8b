import type { ApiMethod, ApiOperation, ApiTag, ServerName } from '@specwire/fetch'
import type { ApiArgument } from '@specwire/fetch/internal'
import type { MutationFilters, QueryFilters, QueryKey, SkipToken, UseMutationOptions } from '@tanstack/react-query'
import type { BuiltInfinite, EvidentName, ParamOf } from './infinite.ts'
import type { Variables } from './mutation.ts'
import type { DataOf, ErrorOf, InitOf, OperationFilter, PartialInit, TaggedKey } from './operation.ts'
import type { BuiltQuery, InitialData } from './query.ts'
import type { Alone, FirstOf, InfiniteArgument, MutationArgument, OptionsOf, PagesOf, PagingOf } from './signatures.ts'

export interface QueryClientOptions {
  /** Part of every key. It keeps apart the data of tenants, users or languages of one API. Default: none. */
  scope?: string | number
}

/** Options, keys and filters for TanStack Query. None of them needs React. */
export interface QueryBuilders<Name extends ServerName, Given extends string = never> {
  /** The options of a query that needs no init. */
  queryOptions<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Alone<Method, Operation, Name, Given>,
  ): BuiltQuery<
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
    options?: OptionsOf<Method, Operation, Name, Given, Selected, Initial>,
  ): BuiltQuery<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>, Selected, Initial>
  /** With `skipToken` in place of the init, the query waits. */
  queryOptions<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Selected = DataOf<Method, Operation, Name>,
    Initial extends InitialData<DataOf<Method, Operation, Name>> = undefined,
  >(
    method: Method,
    operation: Operation,
    init: ApiArgument<Method, Operation, Name, Given> | SkipToken,
    options?: OptionsOf<Method, Operation, Name, Given, Selected, Initial>,
  ): BuiltQuery<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>, Selected, Initial, SkipToken>

  /** The options of an infinite query, from the call's inputs and TanStack Query's options in one object. */
  infiniteQueryOptions: Infinite<Name, Given, never> & Infinite<Name, Given, SkipToken>

  /** The options of a mutation. Its variables are the call's init. */
  mutationOptions<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>, Result = unknown>(
    method: Method,
    operation: Operation,
    options?: MutationArgument<Method, Operation, Name, Given, Result>,
  ): UseMutationOptions<
    DataOf<Method, Operation, Name>,
    ErrorOf<Method, Operation, Name, Given>,
    Variables<InitOf<Method, Operation, Name, Given>>,
    Result
  >

  /** The key of one plain query, typed for `getQueryData` and `setQueryData`. */
  queryKey<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Alone<Method, Operation, Name, Given>,
  ): TaggedKey<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>
  queryKey<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Operation,
    init: ApiArgument<Method, Operation, Name, Given>,
  ): TaggedKey<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>

  /** Matches an operation's queries, plain and infinite, whose inputs include `inputs`. Default: all of them. */
  queryFilter<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Operation,
    inputs?: PartialInit<InitOf<Method, Operation, Name, Given>>,
  ): OperationFilter<DataOf<Method, Operation, Name>>

  /** Matches the queries whose path, as the document spells it, is `prefix` or lies below it. */
  pathFilter(prefix: `/${string}`): QueryFilters
  /** Matches the queries of the operations that have this tag. */
  tagFilter(tag: ApiTag<Name>): QueryFilters
  /** Matches every query of this API and scope. */
  apiFilter(): QueryFilters & { queryKey: QueryKey }
  /** Matches one operation's mutations, or with no arguments those of this API and scope. */
  mutationFilter<Method extends ApiMethod<Name>>(
    ...operation: [] | [method: Method, operation: ApiOperation<Method, Name>]
  ): MutationFilters
}

type Infinite<Name extends ServerName, Given extends string, Skip> = <
  Method extends ApiMethod<Name>,
  Operation extends ApiOperation<Method, Name>,
  Paging extends PagingOf<Method, Operation, Name, Given> = EvidentName<Method, Operation, Name>,
  First extends FirstOf<Method, Operation, Name, Given, Paging> = undefined,
  Selected = PagesOf<Method, Operation, Name, Given, Paging, First>,
>(
  method: Method,
  operation: Operation,
  options: InfiniteArgument<Method, Operation, Name, Given, Selected, Paging, First> | Skip,
) => BuiltInfinite<
  DataOf<Method, Operation, Name>,
  ErrorOf<Method, Operation, Name, Given>,
  Selected,
  ParamOf<InitOf<Method, Operation, Name, Given>, Paging, First>,
  Skip
>
