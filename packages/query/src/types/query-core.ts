// Each adapter pins its own version of query-core, and retypes some options. So what the builders give declares only
// what an adapter infers from, and names none of query-core's classes: it then fits every adapter and every copy.
import type { ServerName } from '@specwire/fetch'
import type {
  dataTagErrorSymbol,
  dataTagSymbol,
  InfiniteData,
  InfiniteQueryObserverOptions,
  InfiniteQueryPageParamsOptions,
  MutationObserverOptions,
  QueryFilters,
  QueryKey,
  QueryObserverOptions,
  SkipToken,
} from '@tanstack/query-core'
import type { Slots } from './adapter.ts'
import type { Builders } from './builders.ts'
import type { CarriesData, Key } from './operation.ts'
import type { HasData } from './query.ts'

// TanStack's `DataTag`, spelt out: that conditional type loses its name in declarations, which cannot name its symbols.
/** A key that tells `getQueryData` and `setQueryData` its types. */
export type TaggedKey<Data, Failure> = Key & { [dataTagSymbol]: Data; [dataTagErrorSymbol]: Failure }

/** A filter that knows the data of the queries that it matches. For an infinite query, that is one page. */
export interface OperationFilter<Data> extends CarriesData<Data> {
  queryKey: QueryKey
}

/** Matches the queries whose key starts with `queryKey`, and that pass `predicate`. */
export interface BuiltFilter {
  queryKey: Key
  predicate?: (query: { queryKey: Key }) => boolean
}

type Retry<Failure> = boolean | number | ((failureCount: number, error: Failure) => boolean)

/** What `queryOptions` gives. It fits each adapter's query, `prefetchQuery`, `ensureQueryData` and the like. */
export type BuiltQuery<Data, Failure, Selected, Initial, Skip = never> = {
  queryKey: TaggedKey<Data, Failure>
  queryFn: ((context: { signal: AbortSignal }) => Promise<Data>) | Skip
  select?: (data: Data) => Selected
  retry?: Retry<Failure>
} & (HasData<Initial> extends true ? { initialData: Data | (() => Data) } : unknown)

/** What `infiniteQueryOptions` gives. It fits each adapter's infinite query, and `prefetchInfiniteQuery`. */
export interface BuiltInfinite<Data, Failure, Selected, Param, Skip = never>
  extends InfiniteQueryPageParamsOptions<Data, Param> {
  queryKey: TaggedKey<InfiniteData<Data, Param>, Failure>
  queryFn: ((context: { signal: AbortSignal; pageParam?: unknown }) => Promise<Data>) | Skip
  select?: (data: InfiniteData<Data, Param>) => Selected
  retry?: Retry<Failure>
}

/** What `mutationOptions` gives. */
export interface BuiltMutation<Data, Failure, Variables, Result> {
  mutationKey?: Key
  mutationFn: (variables: Variables) => Promise<Data>
  /** `context` is the adapter's own `MutationFunctionContext`. */
  onMutate?: (variables: Variables, context: { client: object }) => Result | Promise<Result>
  retry?: Retry<Failure>
}

export interface CoreTypes extends Slots {
  skipToken: SkipToken
  queryFilters: QueryFilters
  queryOptions: Omit<
    QueryObserverOptions<this['data'], this['failure'], this['selected'], this['data'], Key>,
    'suspense'
  >
  infiniteOptions: Omit<
    InfiniteQueryObserverOptions<this['data'], this['failure'], this['selected'], Key, this['param']>,
    'suspense'
  >
  mutationOptions: MutationObserverOptions<this['data'], this['failure'], this['variables'], this['result']>
  queryKey: QueryKey
  taggedKey: TaggedKey<this['data'], this['failure']>
  operationFilter: OperationFilter<this['data']>
  builtFilter: BuiltFilter
  builtMutationFilter: { mutationKey: Key }
  builtQuery: BuiltQuery<this['data'], this['failure'], this['selected'], this['initial'], this['skip']>
  builtInfinite: BuiltInfinite<this['data'], this['failure'], this['selected'], this['param'], this['skip']>
  builtMutation: BuiltMutation<this['data'], this['failure'], this['variables'], this['result']>
}

/** Options, keys and filters for TanStack Query. None of them needs a component. */
export interface QueryBuilders<Name extends ServerName, Given extends string = never>
  extends Builders<CoreTypes, Name, Given> {}
