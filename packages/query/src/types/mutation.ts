import type { ApiOperation, ServerName } from '@specwire/fetch'
import type { Adapter, Filled } from './adapter.ts'
import type { DataOf, Optional } from './operation.ts'

/** What `mutate` takes: the call's init, which may be left out where nothing in it is required. */
export type Variables<Init> = string extends keyof Init
  ? ColdVariables
  : Optional<Init> extends true
    ? Init | Nothing
    : Init

// biome-ignore lint/suspicious/noConfusingVoidType: only void lets TanStack Query's `mutate` go without an argument
export type Nothing = void
// biome-ignore lint/suspicious/noExplicitAny: before the first generation, everything has to compile
type ColdVariables = any

/** Changes the cached data of some queries. For an infinite query, `change` is given each page. */
export interface Update<Types extends Adapter, Name extends ServerName> {
  <Data>(
    filter: Filled<Types, 'operationFilter', { data: Data }>,
    change: (data: NoInfer<NonNullable<Data>>) => NoInfer<Data>,
  ): void
  <Operation extends ApiOperation<'get', Name>>(
    operation: Operation,
    change: (data: NonNullable<DataOf<'get', Operation, Name>>) => DataOf<'get', Operation, Name>,
  ): void
}

/** A GET operation's name or path, or any filter. */
type Target<Types extends Adapter, Name extends ServerName> = ApiOperation<'get', Name> | Types['queryFilters']

export type MutationOptions<Types extends Adapter, Init, Data, Failure, Result, Name extends ServerName> = Omit<
  Filled<Types, 'mutationOptions', { data: Data; failure: Failure; variables: Variables<Init>; result: Result }>,
  'mutationFn'
> & {
  /** The queries to refetch once the mutation has settled. `data` is undefined after a failure. Default: none. */
  invalidates?: Target<Types, Name>[] | ((variables: Init, data: Data | undefined) => Target<Types, Name>[])
  /** Shows the change before the server answers. A failure takes it back, and either way the queries are refetched. */
  optimistic?: (variables: Init, update: Update<Types, Name>) => void
}
