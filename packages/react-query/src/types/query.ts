import type { QueryFunction, UseQueryOptions } from '@tanstack/react-query'
import type { Key, TaggedKey } from './operation.ts'

type Own = 'queryKey' | 'queryFn' | 'initialData'

/** TanStack Query's options, but for the key and the function. `Initial` records whether there is initial data. */
export type QueryOptions<Data, Failure, Selected, Initial> = Omit<
  UseQueryOptions<Data, Failure, Selected, Key>,
  Own
> & {
  initialData?: Initial
}

export type InitialData<Data> = Data | (() => Data | undefined) | undefined

/** Whether `data` is there from the first render. */
export type HasData<Initial> = undefined extends (Initial extends () => infer Made ? Made : Initial) ? false : true

/** What `queryOptions` gives. It fits `useQuery`, `useQueries`, `prefetchQuery`, `ensureQueryData` and the like. */
export type BuiltQuery<Data, Failure, Selected, Initial, Skip = never> = Omit<
  UseQueryOptions<Data, Failure, Selected, Key>,
  Own
> & {
  queryKey: TaggedKey<Data, Failure>
  queryFn: QueryFunction<Data, Key> | Skip
} & (HasData<Initial> extends true ? { initialData: Data | (() => Data) } : { initialData?: () => Data | undefined })

/** Options that make no sense where a component suspends until there is data. */
export type NotInSuspense = 'enabled' | 'throwOnError' | 'placeholderData'
