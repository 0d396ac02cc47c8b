import type { ApiOperation, ServerName } from '@specwire/fetch'
import type { Loose } from '@specwire/fetch/internal'
import type { MutateOptions, QueryFilters, UseMutationOptions, UseMutationResult } from '@tanstack/react-query'
import type { DataOf, OperationFilter, Optional } from './operation.ts'

/** What `mutate` takes: the call's init, which may be left out where nothing in it is required. */
export type Variables<Init> = string extends keyof Init
  ? ColdVariables
  : Optional<Init> extends true
    ? Init | Nothing
    : Init

// biome-ignore lint/suspicious/noConfusingVoidType: only void lets TanStack Query's `mutate` go without an argument
type Nothing = void
// biome-ignore lint/suspicious/noExplicitAny: before the first generation, everything has to compile
type ColdVariables = any

type Mutate<Init, Data, Failure, Result, Returned> = (
  variables: string extends keyof Init ? Init | Nothing : Variables<Loose<Init>>,
  options?: MutateOptions<Data, Failure, Variables<Init>, Result>,
) => Returned

type WithoutMutate<State> = { [Key in keyof State as Exclude<Key, 'mutate' | 'mutateAsync'>]: State[Key] }

/** TanStack Query's result, whose `mutate` also takes readonly arrays. */
export type MutationResult<Init, Data, Failure, Result> = WithoutMutate<
  UseMutationResult<Data, Failure, Variables<Init>, Result>
> & {
  mutate: Mutate<Init, Data, Failure, Result, void>
  mutateAsync: Mutate<Init, Data, Failure, Result, Promise<Data>>
}

/** Changes the cached data of some queries. For an infinite query, `change` is given each page. */
export interface Update<Name extends ServerName> {
  <Data>(filter: OperationFilter<Data>, change: (data: NoInfer<NonNullable<Data>>) => NoInfer<Data>): void
  <Operation extends ApiOperation<'get', Name>>(
    operation: Operation,
    change: (data: NonNullable<DataOf<'get', Operation, Name>>) => DataOf<'get', Operation, Name>,
  ): void
}

/** A GET operation's name or path, or any filter. */
type Target<Name extends ServerName> = ApiOperation<'get', Name> | QueryFilters

export type MutationOptions<Init, Data, Failure, Result, Name extends ServerName> = Omit<
  UseMutationOptions<Data, Failure, Variables<Init>, Result>,
  'mutationFn'
> & {
  /** The queries to refetch once the mutation has settled. `data` is undefined after a failure. Default: none. */
  invalidates?: Target<Name>[] | ((variables: Init, data: Data | undefined) => Target<Name>[])
  /** Shows the change before the server answers. A failure takes it back, and either way the queries are refetched. */
  optimistic?: (variables: Init, update: Update<Name>) => void
}
