// A key needs its route, which may be in the lazy chunk of `bundle: 'auto'`. This is how a hook waits for it.
import { type QueryClient, skipToken } from '@tanstack/react-query'
import { useId, useSyncExternalStore } from 'react'
import { isUnloaded, type LooseApi } from './builders.ts'

export type Call = [method: string, operation: string, input?: unknown, options?: object, queryClient?: QueryClient]

export interface QueryKind {
  infinite?: boolean
  suspense?: boolean
}

/** By operation: why its route did not load. A component that suspends keeps no state of its own. */
const failures = new Map<string, unknown>()

/** Loads an unloaded route, and renders again when it is there. `'html'` is a server render, or its hydration. */
export function useUnloaded(api: LooseApi, [method, operation]: Call): boolean | 'html' {
  const unloaded = (): boolean => isUnloaded(api, method, operation)
  const subscribe = (changed: () => void): (() => void) => {
    if (unloaded()) api.loadRoute(method, operation).then(changed, changed)
    return () => {}
  }
  return useSyncExternalStore<boolean | 'html'>(subscribe, unloaded, () => unloaded() && 'html')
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
  const unloaded = useUnloaded(api, call)
  const id = useId()
  if (!unloaded) return build()

  // A prefetched query may be this one. The server and the browser must then both show its data.
  const mayBeHydrated = (): boolean =>
    client
      .getQueryCache()
      .findAll({ queryKey: [api.serverName] })
      .some(({ queryKey: [, , own, path] }) => own === method && isUnloaded(api, method, path as string))
  if (kind.suspense || (unloaded === 'html' && !failures.has(operation) && mayBeHydrated())) {
    const loading = api.loadRoute(method, operation).catch((error) => failures.set(operation, error))
    throw failures.get(operation) ?? loading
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
