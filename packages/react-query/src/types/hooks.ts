import type { Api, ApiMethod, ApiOperation, ServerName } from '@specwire/fetch'
import type { ApiArgument } from '@specwire/fetch/internal'
import type {
  Alone,
  DataOf,
  ErrorOf,
  EvidentName,
  FirstOf,
  HasData,
  InfiniteArgument,
  InitialData,
  InitOf,
  MutationArgument,
  OfOtherMethod,
  OptionsOf,
  PagesOf,
  PagingOf,
  QueryClientOptions,
} from '@specwire/query/internal'
import type {
  DefinedUseInfiniteQueryResult,
  DefinedUseQueryResult,
  QueryClient,
  SkipToken,
  UseInfiniteQueryResult,
  UseQueryResult,
  UseSuspenseInfiniteQueryResult,
  UseSuspenseQueryResult,
} from '@tanstack/react-query'
import type { ReactElement, ReactNode } from 'react'
import type { QueryBuilders, ReactTypes } from './builders.ts'
import type { MutationResult } from './mutation-result.ts'

/** Options that make no sense where a component suspends until there is data. */
type NotInSuspense = 'enabled' | 'throwOnError' | 'placeholderData'

type Never<Keys extends string> = { [_ in Keys]?: never }

/** The hooks of one API. The builders that it also has belong to the api and scope that it was made with. */
export interface QueryHooks<Name extends ServerName, Given extends string = never> extends QueryBuilders<Name, Given> {
  /** TanStack Query's `useQuery` for an operation that needs no init. */
  useQuery<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Written extends string = never,
  >(
    method: Method,
    operation: Alone<Method, Operation, Name, Given> | OfOtherMethod<Written, Method, Name>,
  ): UseQueryResult<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>
  /** TanStack Query's `useQuery` for one operation. With `skipToken` in place of the init, it waits. */
  useQuery<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Selected = DataOf<Method, Operation, Name>,
    Initial extends InitialData<DataOf<Method, Operation, Name>> = undefined,
    Written extends string = never,
  >(
    method: Method,
    operation: Operation | OfOtherMethod<Written, Method, Name>,
    init: ApiArgument<Method, Operation, Name, Given> | SkipToken,
    options?: OptionsOf<ReactTypes, Method, Operation, Name, Given, Selected, Initial>,
    queryClient?: QueryClient,
  ): HasData<Initial> extends true
    ? DefinedUseQueryResult<NoInfer<Selected>, ErrorOf<Method, Operation, Name, Given>>
    : UseQueryResult<NoInfer<Selected>, ErrorOf<Method, Operation, Name, Given>>

  /** TanStack Query's `useSuspenseQuery` for an operation that needs no init. */
  useSuspenseQuery<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Written extends string = never,
  >(
    method: Method,
    operation: Alone<Method, Operation, Name, Given> | OfOtherMethod<Written, Method, Name>,
  ): UseSuspenseQueryResult<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>
  /** TanStack Query's `useSuspenseQuery` for one operation. */
  useSuspenseQuery<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Selected = DataOf<Method, Operation, Name>,
    Written extends string = never,
  >(
    method: Method,
    operation: Operation | OfOtherMethod<Written, Method, Name>,
    init: ApiArgument<Method, Operation, Name, Given>,
    options?: OptionsOf<
      ReactTypes,
      Method,
      Operation,
      Name,
      Given,
      Selected,
      InitialData<DataOf<Method, Operation, Name>>
    > &
      Never<NotInSuspense>,
    queryClient?: QueryClient,
  ): UseSuspenseQueryResult<NoInfer<Selected>, ErrorOf<Method, Operation, Name, Given>>

  /** TanStack Query's `useInfiniteQuery`. It takes the call's inputs and the options in one object, or `skipToken`. */
  useInfiniteQuery<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Paging extends PagingOf<Method, Operation, Name, Given> = EvidentName<Method, Operation, Name>,
    First extends FirstOf<Method, Operation, Name, Given, Paging> = undefined,
    Selected = PagesOf<Method, Operation, Name, Given, Paging, First>,
    Initial extends InitialData<PagesOf<Method, Operation, Name, Given, Paging, First>> = undefined,
  >(
    method: Method,
    operation: Operation,
    options: InfiniteArgument<ReactTypes, Method, Operation, Name, Given, Selected, Paging, First, Initial> | SkipToken,
    queryClient?: QueryClient,
  ): HasData<Initial> extends true
    ? DefinedUseInfiniteQueryResult<NoInfer<Selected>, ErrorOf<Method, Operation, Name, Given>>
    : UseInfiniteQueryResult<NoInfer<Selected>, ErrorOf<Method, Operation, Name, Given>>

  /** TanStack Query's `useSuspenseInfiniteQuery`. It takes the call's inputs and the options in one object. */
  useSuspenseInfiniteQuery<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Paging extends PagingOf<Method, Operation, Name, Given> = EvidentName<Method, Operation, Name>,
    First extends FirstOf<Method, Operation, Name, Given, Paging> = undefined,
    Selected = PagesOf<Method, Operation, Name, Given, Paging, First>,
  >(
    method: Method,
    operation: Operation,
    options: InfiniteArgument<ReactTypes, Method, Operation, Name, Given, Selected, Paging, First> &
      Never<NotInSuspense>,
    queryClient?: QueryClient,
  ): UseSuspenseInfiniteQueryResult<NoInfer<Selected>, ErrorOf<Method, Operation, Name, Given>>

  /** TanStack Query's `useMutation` for one operation. `mutate` takes the call's init. */
  useMutation<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Result = unknown,
    Written extends string = never,
  >(
    method: Method,
    operation: Operation | OfOtherMethod<Written, Method, Name>,
    options?: MutationArgument<ReactTypes, Method, Operation, Name, Given, Result>,
    queryClient?: QueryClient,
  ): MutationResult<
    InitOf<Method, Operation, Name, Given>,
    DataOf<Method, Operation, Name>,
    ErrorOf<Method, Operation, Name, Given>,
    Result
  >

  /** Gives the hooks below it another api, another scope or both. What is left out is inherited. */
  Provider(props: QueryClientOptions & { api?: Api<Name, Given>; children?: ReactNode }): ReactElement
  /** The builders, keys and filters of the nearest Provider. */
  useClient(): QueryBuilders<Name, Given>
}
