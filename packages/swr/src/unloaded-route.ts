import { type LooseApi, loadFailures, routeStore, suspend } from '@specwire/query/internal'
import { useEffect, useId, useReducer, useState, useSyncExternalStore } from 'react'
import { type SWRConfiguration, useSWRConfig } from 'swr'

export interface StandIn {
  key: string
  fetcher(): Promise<unknown>
}

/**
 * Until a route has loaded, this suspends or gives a query to run in place of the real one. That query is loading, and
 * a failure to load is its error, which SWR reports and retries as any other.
 */
export function useStandIn(
  api: LooseApi,
  method: string,
  operation: string,
  isSkipped: boolean,
  own?: SWRConfiguration,
): StandIn | undefined {
  const unloaded = useSyncExternalStore(...routeStore(api, method, operation))
  const config = { ...useSWRConfig(), ...own }
  const id = useId()
  const [, render] = useReducer(() => ({}), {})
  // The stand-in ends only once the real query has replaced it, so its empty answer is never seen.
  const [endings] = useState<(() => void)[]>([])
  useEffect(() => {
    if (!unloaded) for (const end of endings.splice(0)) end()
  })
  if (!unloaded || isSkipped) return undefined

  // A prefetched query may be this one. The server and the browser must then both show its data.
  const { fallback, cacheData } = config as { fallback?: object; cacheData?: object }
  const mayBePrefetched = Object.keys({ ...fallback, ...cacheData }).length > 0
  if (config.suspense || (unloaded === 'html' && mayBePrefetched && !loadFailures.has(operation))) {
    suspend(api, method, operation)
  }

  async function fetcher(): Promise<void> {
    await api.loadRoute(method, operation)
    await new Promise<void>((end) => {
      endings.push(end)
      render()
    })
  }
  return { key: `${id} ${method} ${operation}`, fetcher }
}
