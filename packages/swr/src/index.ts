import type { Api, ServerName } from '@specwire/fetch'
import { createKeys, type LooseApi, type QueryClientOptions } from '@specwire/query/internal'
import { mutate as mutateDefaultCache } from 'swr'
import { type Call, queriesOf, useInfinite, useMutation, useQuery } from './hooks.ts'
import { matcherOf } from './matchers.ts'
import { createMutate, useMutate } from './mutate.ts'
import type { SwrClient } from './types.ts'

// What inferred results mention. A package that emits declarations and exports such a result has to be able to name it.
export type { ErrorOf, InitOf, Key } from '@specwire/query/internal'
export type { KeyFilter, Mutate, MutationResponse, SwrClient, Trigger } from './types.ts'

/** The SWR hooks, keys and filters of `api`. Make it once, outside any component. */
export function createSwrClient<Name extends ServerName, Given extends string>(
  api: Api<Name, Given>,
  options?: QueryClientOptions,
): SwrClient<Name, Given>
export function createSwrClient(given: object, options?: QueryClientOptions): object {
  const api = given as LooseApi
  const keys = createKeys(api, [api.serverName, options?.scope ?? null])
  const bind =
    <Rest extends unknown[]>(use: (call: Call, ...rest: Rest) => unknown) =>
    (method: string, operation: string, ...rest: Rest): unknown =>
      use({ api, keys, method, operation }, ...rest)

  return {
    useQuery: bind(useQuery),
    useInfinite: bind(useInfinite),
    useMutation: bind(useMutation),
    mutate: createMutate(api, keys, mutateDefaultCache),
    useMutate: () => useMutate(api, keys),
    queryKey: keys.queryKey,
    queryFilter: bind(queriesOf),
    pathFilter: (prefix: string) => matcherOf(keys.pathFilter(prefix)),
    tagFilter: (tag: string) => matcherOf(keys.tagFilter(tag)),
    apiFilter: () => matcherOf(keys.apiFilter()),
  }
}
