import type { ServerName } from '@specwire/fetch'
import type { Builders, CarriesData, HasData, Key, OwnOption, Slots } from '@specwire/query/internal'
import type {
  dataTagErrorSymbol,
  dataTagSymbol,
  InfiniteData,
  MutationFilters,
  QueryFilters,
  QueryFunction,
  QueryKey,
  SkipToken,
  UseInfiniteQueryOptions,
  UseMutationOptions,
  UseQueryOptions,
} from '@tanstack/react-query'

// TanStack's `DataTag`, spelt out: that conditional type loses its name in declarations, which cannot name its symbols.
/** A key that tells `getQueryData` and `setQueryData` its types. */
export type TaggedKey<Data, Failure> = Key & { [dataTagSymbol]: Data; [dataTagErrorSymbol]: Failure }

/** A filter that knows the data of the queries that it matches. For an infinite query, that is one page. */
export interface OperationFilter<Data> extends CarriesData<Data> {
  queryKey: QueryKey
}

/** What `queryOptions` gives. It fits `useQuery`, `useQueries`, `prefetchQuery`, `ensureQueryData` and the like. */
export type BuiltQuery<Data, Failure, Selected, Initial, Skip = never> = Omit<
  UseQueryOptions<Data, Failure, Selected, Key>,
  OwnOption
> & {
  queryKey: TaggedKey<Data, Failure>
  queryFn: QueryFunction<Data, Key> | Skip
} & (HasData<Initial> extends true ? { initialData: Data | (() => Data) } : { initialData?: () => Data | undefined })

/** What `infiniteQueryOptions` gives. It fits the infinite hooks and `prefetchInfiniteQuery`. */
export type BuiltInfinite<Data, Failure, Selected, Param, Skip = never> = Omit<
  UseInfiniteQueryOptions<Data, Failure, Selected, Key, Param>,
  OwnOption | 'initialPageParam'
> & {
  queryKey: TaggedKey<InfiniteData<Data, Param>, Failure>
  queryFn: QueryFunction<Data, Key, Param> | Skip
  initialPageParam: Param
}

export interface ReactTypes extends Slots {
  skipToken: SkipToken
  queryFilters: QueryFilters
  queryOptions: UseQueryOptions<this['data'], this['failure'], this['selected'], Key>
  infiniteOptions: UseInfiniteQueryOptions<this['data'], this['failure'], this['selected'], Key, this['param']>
  mutationOptions: UseMutationOptions<this['data'], this['failure'], this['variables'], this['result']>
  queryKey: QueryKey
  taggedKey: TaggedKey<this['data'], this['failure']>
  operationFilter: OperationFilter<this['data']>
  builtFilter: QueryFilters
  builtMutationFilter: MutationFilters
  builtQuery: BuiltQuery<this['data'], this['failure'], this['selected'], this['initial'], this['skip']>
  builtInfinite: BuiltInfinite<this['data'], this['failure'], this['selected'], this['param'], this['skip']>
  builtMutation: this['mutationOptions']
}

/** Options, keys and filters for TanStack Query. None of them needs a component. */
export interface QueryBuilders<Name extends ServerName, Given extends string = never>
  extends Builders<ReactTypes, Name, Given> {}
