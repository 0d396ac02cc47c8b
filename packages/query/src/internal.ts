// What only the sibling packages need. It is no part of the public interface.
// Its declarations import no TanStack package, since the users of those siblings have no @tanstack/query-core to hand.
export { fetchData, isUnloaded, type LooseApi } from './api.ts'
export { createBuilders, type LooseBuilders } from './builders.ts'
export type { Init } from './inputs.ts'
export { createKeys, type Filter, type LooseKeys, type Root } from './keys.ts'
export { withSnapshots } from './snapshots.ts'
export type { Slots } from './types/adapter.ts'
export type { Builders, QueryClientOptions } from './types/builders.ts'
export type { EvidentName, PageStep, ParamOf } from './types/infinite.ts'
export type { Nothing, Variables } from './types/mutation.ts'
export type { CarriesData, DataOf, ErrorOf, InitOf, Key, Optional, PartialInit } from './types/operation.ts'
export type { HasData, InitialData, OwnOption } from './types/query.ts'
export type {
  Alone,
  FirstOf,
  InfiniteArgument,
  MutationArgument,
  OfOtherMethod,
  OptionsOf,
  PagesOf,
  PagingOf,
} from './types/signatures.ts'
export { loadFailures, routeStore, suspend } from './unloaded-route.ts'
