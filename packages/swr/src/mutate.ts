import { type Init, isUnloaded, type LooseApi, type LooseKeys } from '@specwire/query/internal'
import { useMemo } from 'react'
import { type ScopedMutator, useSWRConfig } from 'swr'
import { queriesOf } from './hooks.ts'
import { revalidate } from './revalidate.ts'
import type { KeyFilter } from './types.ts'

type LooseMutate = (
  method: string | KeyFilter,
  operation: string,
  init?: Init,
  ...change: unknown[]
) => Promise<unknown>

/** The typed `mutate`, over that of one cache. */
export function createMutate(api: LooseApi, keys: LooseKeys, mutate: ScopedMutator): LooseMutate {
  return async (method, operation, init, ...change) => {
    if (typeof method === 'function') return revalidate(mutate, method)
    // As in SWR, data that is undefined differs from no argument.
    if (change.length === 0) return revalidate(mutate, queriesOf({ api, keys, method, operation }, init))
    if (isUnloaded(api, method, operation)) await api.loadRoute(method, operation)
    return mutate(keys.queryKey(method, operation, init), ...(change as [unknown]))
  }
}

export function useMutate(api: LooseApi, keys: LooseKeys): LooseMutate {
  const { mutate } = useSWRConfig()
  return useMemo(() => createMutate(api, keys, mutate), [api, keys, mutate])
}
