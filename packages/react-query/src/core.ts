import type { Api, ServerName } from '@specwire/fetch'
import { createBuilders, type LooseApi, type QueryClientOptions, withSnapshots } from '@specwire/query/internal'
import type { QueryBuilders } from './types/builders.ts'

export type * from './types/nameable.ts'

/** The options, keys and filters of `api`, with no hooks: for Server Components and loaders. */
export function createQueryClient<Name extends ServerName, Given extends string>(
  api: Api<Name, Given>,
  options?: QueryClientOptions,
): QueryBuilders<Name, Given>
export function createQueryClient(api: object, options?: QueryClientOptions): object {
  return withSnapshots(createBuilders(api as LooseApi, options?.scope))
}
