import type { Api, ServerName } from '@specwire/fetch'
import type { LooseApi } from './api.ts'
import { createBuilders } from './builders.ts'
import { withSnapshots } from './snapshots.ts'
import type { QueryClientOptions } from './types/builders.ts'
import type { QueryBuilders } from './types/query-core.ts'

// What inferred results mention. A package that emits declarations and exports such a result has to be able to name it.
export type { PageStep, ParamOf } from './types/infinite.ts'
export type { ErrorOf, InitOf, Key } from './types/operation.ts'
export type {
  BuiltFilter,
  BuiltInfinite,
  BuiltMutation,
  BuiltQuery,
  OperationFilter,
  QueryBuilders,
  TaggedKey,
} from './types/query-core.ts'
export type { PagesOf } from './types/signatures.ts'

/** The options, keys and filters of `api`, for any framework's TanStack Query. Make it once, outside any component. */
export function createQueryClient<Name extends ServerName, Given extends string>(
  api: Api<Name, Given>,
  options?: QueryClientOptions,
): QueryBuilders<Name, Given>
export function createQueryClient(api: object, options?: QueryClientOptions): object {
  return withSnapshots(createBuilders(api as LooseApi, options?.scope))
}
