import { isUnloaded, type LooseApi, loadFailures, routeStore, suspend } from '@specwire/query/internal'
import { type QueryClient, skipToken } from '@tanstack/react-query'
import { useId, useSyncExternalStore } from 'react'

export type Call = [method: string, operation: string, input?: unknown, options?: object, queryClient?: QueryClient]

export interface QueryKind {
  infinite?: boolean
  suspense?: boolean
}

/** The options that `build` gives. Until the route has loaded, it suspends or gives those of a stand-in query. */
export function useQueryOptions(
  api: LooseApi,
  client: QueryClient,
  call: Call,
  build: () => object,
  kind: QueryKind,
): object {
  const [method, operation, input, options] = call
  const unloaded = useSyncExternalStore(...routeStore(api, method, operation))
  const id = useId()
  if (!unloaded) return build()

  // A prefetched query may be this one. The server and the browser must then both show its data.
  const mayBeHydrated = (): boolean =>
    client
      .getQueryCache()
      .findAll({ queryKey: [api.serverName] })
      .some(({ queryKey: [, , own, path] }) => own === method && isUnloaded(api, method, path as string))
  if (kind.suspense || (unloaded === 'html' && !loadFailures.has(operation) && mayBeHydrated())) {
    suspend(api, method, operation)
  }

  async function queryFn(): Promise<unknown> {
    await api.loadRoute(method, operation)
    // It joins the real query, which the next render starts.
    return kind.infinite
      ? (await client.fetchInfiniteQuery(build() as never)).pages[0]
      : client.fetchQuery(build() as never)
  }
  return {
    ...(kind.infinite ? (input as object) : options),
    queryKey: [id],
    gcTime: 0,
    queryFn: input === skipToken ? input : queryFn,
  }
}
