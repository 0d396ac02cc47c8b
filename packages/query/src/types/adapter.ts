// TanStack's types hold unique symbols and private members, so they only fit the copy that they come from. The builders'
// signatures therefore take them as an argument, and each package passes those of the TanStack package that its users have.

/** The type arguments of an adapter's members, which read them as `this['data']`. */
export interface Slots {
  data: unknown
  failure: unknown
  selected: unknown
  initial: unknown
  param: unknown
  skip: unknown
  variables: unknown
  result: unknown
}

export interface Adapter extends Slots {
  // What the builders take
  skipToken: unknown
  queryFilters: unknown
  queryOptions: unknown
  infiniteOptions: unknown
  mutationOptions: unknown
  // What they give
  queryKey: unknown
  taggedKey: unknown
  operationFilter: unknown
  builtFilter: unknown
  builtMutationFilter: unknown
  builtQuery: unknown
  builtInfinite: unknown
  builtMutation: unknown
}

/** One of an adapter's types, with its slots filled. */
export type Filled<Types extends Adapter, Member extends keyof Adapter, Given> = (Types & Given)[Member]

export type KeyOf<Types extends Adapter, Data, Failure> = Filled<Types, 'taggedKey', { data: Data; failure: Failure }>

export type QueryOf<Types extends Adapter, Data, Failure, Selected, Initial, Skip = never> = Filled<
  Types,
  'builtQuery',
  { data: Data; failure: Failure; selected: Selected; initial: Initial; skip: Skip }
>

export type InfiniteOf<Types extends Adapter, Data, Failure, Selected, Param, Skip> = Filled<
  Types,
  'builtInfinite',
  { data: Data; failure: Failure; selected: Selected; param: Param; skip: Skip }
>

export type MutationOf<Types extends Adapter, Data, Failure, Variables, Result> = Filled<
  Types,
  'builtMutation',
  { data: Data; failure: Failure; variables: Variables; result: Result }
>
