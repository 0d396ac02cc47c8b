import { fetchData, type Init, isUnloaded, type LooseApi, type LooseKeys } from '@specwire/query/internal'
import useSWR, { type SWRConfiguration, useSWRConfig } from 'swr'
import useSWRInfinite, { type SWRInfiniteConfiguration } from 'swr/infinite'
import useSWRMutation from 'swr/mutation'
import { matcherOf } from './matchers.ts'
import { pageKey, revalidate, useMountedList } from './revalidate.ts'
import type { KeyFilter, Skip } from './types.ts'
import { useStandIn } from './unloaded-route.ts'

/** One operation of one client. */
export interface Call {
  api: LooseApi
  keys: LooseKeys
  method: string
  operation: string
}

export type GetInit = (index: number, previous: unknown) => Init | Skip | undefined

type Target = string | KeyFilter

export interface MutationConfig {
  invalidates?: Target[] | ((init: Init, data: unknown) => Target[])
}

/** An operation's queries whose inputs include these. With its route unloaded, it has none. */
export function queriesOf({ api, keys, method, operation }: Call, inputs?: Init): KeyFilter {
  // The route is looked up at each use, as a filter may be made before it has loaded.
  return (key) => !isUnloaded(api, method, operation) && matcherOf(keys.queryFilter(method, operation, inputs))(key)
}

export function useQuery(
  { api, keys, method, operation }: Call,
  init: Init | Skip = {},
  config?: SWRConfiguration,
): unknown {
  const standIn = useStandIn(api, method, operation, !init, config)
  const key = standIn?.key ?? (init ? keys.queryKey(method, operation, init) : null)
  return useSWR(key, standIn?.fetcher ?? (() => fetchData(api, method, operation, init || {})), config)
}

/** SWR gives a page's fetcher only its key, which holds no credential and no option. */
const pageInits = new WeakMap<unknown[], Init>()

export function useInfinite(
  { api, keys, method, operation }: Call,
  getInit: GetInit | Skip,
  config?: SWRInfiniteConfiguration,
): unknown {
  const initOf = getInit || (() => null)
  const first = initOf(0, null)
  const standIn = useStandIn(api, method, operation, !first, config)
  const listKey = first && !standIn ? keys.queryKey(method, operation, first) : null

  function getKey(index: number, previous: unknown): unknown[] | string | null {
    if (standIn) return index === 0 ? standIn.key : null
    const init = index === 0 ? first : initOf(index, previous)
    if (!listKey || !init) return null
    const key = pageKey(listKey, keys.queryKey(method, operation, init).at(-1), index)
    pageInits.set(key, init)
    return key
  }
  const fetchPage = (key: unknown[]): Promise<unknown> => fetchData(api, method, operation, pageInits.get(key))
  const list = useSWRInfinite(getKey, standIn?.fetcher ?? fetchPage, config)
  useMountedList(listKey, list.mutate)
  return list
}

export function useMutation(call: Call, { invalidates = [], ...config }: MutationConfig = {}): unknown {
  const { api, keys, method, operation } = call
  const { mutate } = useSWRConfig()

  async function send(_: unknown, { arg: init = {} }: { arg?: Init }): Promise<unknown> {
    function refetch(data?: unknown): Promise<void> {
      const targets = typeof invalidates === 'function' ? invalidates(init, data) : invalidates
      const filters = targets.map((target) =>
        typeof target === 'string' ? queriesOf({ ...call, method: 'get', operation: target }) : target,
      )
      return revalidate(mutate, (key) => filters.some((matches) => matches(key)))
    }
    const data = await fetchData(api, method, operation, init).catch((error) => {
      // A call that timed out may have been applied. The failure shows at once.
      void refetch()
      throw error
    })
    // A success stays pending until the screen has the new data.
    await refetch(data)
    return data
  }
  // This key names no data, so it need not wait for the route.
  return useSWRMutation([...keys.apiFilter().queryKey, method, operation], send, config)
}
