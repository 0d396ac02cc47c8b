import type { Api, ServerName } from '@specwire/fetch'
import {
  createBuilders,
  type LooseApi,
  type LooseBuilders,
  type QueryClientOptions,
  routeStore,
} from '@specwire/query/internal'
import {
  type QueryClient,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
} from '@tanstack/react-query'
import { createContext, createElement, type ReactNode, useContext, useMemo, useSyncExternalStore } from 'react'
import type { QueryHooks } from './types/hooks.ts'
import { type Call, type QueryKind, useQueryOptions } from './unloaded-route.ts'

export type * from './types/nameable.ts'
export type { QueryHooks }

type Binding = [builders: LooseBuilders, api: LooseApi, scope: QueryClientOptions['scope']]

const bind = (api: LooseApi, scope: QueryClientOptions['scope']): Binding => [createBuilders(api, scope), api, scope]

/** The hooks, options, keys and filters of `api`. Make it once, outside any component. */
export function createQueryClient<Name extends ServerName, Given extends string>(
  api: Api<Name, Given>,
  options?: QueryClientOptions,
): QueryHooks<Name, Given>
export function createQueryClient(api: object, options?: QueryClientOptions): object {
  const own = bind(api as LooseApi, options?.scope)
  const context = createContext(own)
  // biome-ignore lint/correctness/noComponentHookFactories: a client is made once, outside any component
  const useClient = (): LooseBuilders => useContext(context)[0]
  const queryHook =
    (useOptions: (options: never, queryClient?: QueryClient) => unknown, kind: QueryKind) =>
    (...call: Call): unknown => {
      const [builders, api] = useContext(context)
      const build = builders[kind.infinite ? 'infiniteQueryOptions' : 'queryOptions'] as (...call: Call) => object
      const given = call[kind.infinite ? 3 : 4] as QueryClient | undefined
      return useOptions(useQueryOptions(api, useQueryClient(given), call, () => build(...call), kind) as never, given)
    }

  return {
    ...own[0],
    useClient,
    useQuery: queryHook(useQuery, {}),
    useSuspenseQuery: queryHook(useSuspenseQuery, { suspense: true }),
    useInfiniteQuery: queryHook(useInfiniteQuery, { infinite: true }),
    useSuspenseInfiniteQuery: queryHook(useSuspenseInfiniteQuery, { infinite: true, suspense: true }),
    useMutation(method: string, operation: string, options?: object, queryClient?: QueryClient): unknown {
      const [builders, api] = useContext(context)
      // It renders again when an unloaded route is there, so that the mutation gets its key.
      useSyncExternalStore(...routeStore(api, method, operation))
      return useMutation(builders.mutationOptions(method, operation, options), queryClient)
    },
    Provider(props: QueryClientOptions & { api?: LooseApi; children?: ReactNode }): ReactNode {
      const outer = useContext(context)
      const { api = outer[1], scope = outer[2] } = props
      return createElement(context.Provider, { value: useMemo(() => bind(api, scope), [api, scope]) }, props.children)
    },
  }
}
