import { type Route, type Routes, unwrap } from '@specwire/fetch'
import type { QueryFilters, SkipToken } from '@tanstack/react-query'
import { type Init, inputsOf, plain } from './key.ts'
import { type EffectOptions, type NamedFilter, withEffects } from './mutation-effects.ts'
import { pageInit, pagingOf } from './paging.ts'

/** A client with no document in mind. The types of `types/` are what users see. */
export interface LooseApi {
  serverName: string
  routes: Routes
  findRoute(method: string, operation: string): Route | undefined
  route(method: string, operation: string): Route
  loadRoute(method: string, operation: string): Promise<Route>
  request(method: string, operation: string, init: Init): Promise<Parameters<typeof unwrap>[0]>
}

interface FetchContext {
  signal: AbortSignal
  pageParam?: unknown
}

type Builder<Input> = (method: string, operation: string, input?: Input, options?: object) => object

export interface LooseBuilders {
  queryOptions: Builder<Init | SkipToken>
  infiniteQueryOptions: Builder<(Init & { pageParamName?: string }) | SkipToken>
  mutationOptions: Builder<EffectOptions>
  queryKey: Builder<Init>
  queryFilter: Builder<Init>
  mutationFilter(method?: string, operation?: string): object
  pathFilter(prefix: string): QueryFilters
  tagFilter(tag: string): QueryFilters
  apiFilter(): QueryFilters
}

/** Whether a route may be in the lazy chunk of `bundle: 'auto'`, which has not loaded. */
export function isUnloaded(api: LooseApi, method: string, operation: string): boolean {
  return !!api.routes.load && !api.findRoute(method, operation)
}

/** A key is `[server, scope, method, path, inputs]`, and an infinite query's has its paging as a sixth member. */
export function createBuilders(api: LooseApi, scope: string | number | null = null): LooseBuilders {
  const root = [api.serverName, scope]
  const operationKey = (method: string, operation: string): unknown[] => [
    ...root,
    method,
    api.route(method, operation).path,
  ]
  // A skipped query must not show the data of the same call without inputs.
  const queryKey = (method: string, operation: string, init?: Init | SkipToken): unknown[] => [
    ...operationKey(method, operation),
    typeof init === 'symbol' ? null : inputsOf(api.route(method, operation), init),
  ]
  const queryFilter = (method: string, operation: string, init?: Init): QueryFilters => ({
    queryKey: queryKey(method, operation, init),
  })
  const where = (test: (method: string, path: string) => unknown): QueryFilters => ({
    queryKey: root,
    predicate: ({ queryKey }) => !!test(queryKey[2] as string, queryKey[3] as string),
  })
  // With its route unloaded, an operation can only have hydrated queries, and nothing tells which those are.
  const namedFilter: NamedFilter = (name, exact) =>
    isUnloaded(api, 'get', name)
      ? where((method, path) => !exact && !api.findRoute(method, path))
      : queryFilter('get', name)
  // TanStack Query takes undefined for a mistake.
  const call = async (method: string, operation: string, init: Init): Promise<unknown> =>
    unwrap(await api.request(method, operation, init)) ?? null

  return {
    queryKey,
    queryFilter,
    apiFilter: () => ({ queryKey: root }),
    pathFilter: (prefix) => where((_, path) => `${path}/`.startsWith(prefix.replace(/\/?$/, '/'))),
    tagFilter: (tag) =>
      where((method, path) => {
        const route = api.findRoute(method, path)
        // Hydrated, and its route is in a chunk that has not loaded. A needless refetch beats stale data.
        return !route || route.tags?.includes(tag)
      }),
    mutationFilter: (method, operation) => ({
      mutationKey: method && operation ? operationKey(method, operation) : root,
    }),

    queryOptions: (method, operation, init, options) => ({
      ...options,
      queryKey: queryKey(method, operation, init),
      queryFn:
        typeof init === 'symbol'
          ? init
          : ({ signal }: FetchContext) =>
              call(method, operation, {
                ...init,
                signal: init?.signal ? AbortSignal.any([signal, init.signal]) : signal,
              }),
    }),

    infiniteQueryOptions(method, operation, given = {}) {
      if (typeof given === 'symbol') return { queryKey: [...queryKey(method, operation, given), {}], queryFn: given }
      const { params, query, headers, cookies, body, contentType, accept, context, pageParamName, ...options } = given
      const init = { params, query, headers, cookies, body, contentType, accept, context }
      const route = api.route(method, operation)
      const paging = pageParamName ? pagingOf(pageParamName) : route.paging
      return {
        ...options,
        queryKey: [
          ...queryKey(method, operation, init),
          plain({ [paging?.[1] ?? '']: options.initialPageParam ?? null }),
        ],
        queryFn: ({ signal, pageParam }: FetchContext) =>
          call(method, operation, { ...pageInit(operation, init, paging, pageParam, !!pageParamName), signal }),
      }
    },

    mutationOptions: (method, operation, options = {}) => ({
      // A key that changed would reset the mutation, and one that arrives late does not.
      mutationKey: isUnloaded(api, method, operation) ? undefined : operationKey(method, operation),
      ...withEffects(options, namedFilter),
      mutationFn: (init: Init) => call(method, operation, init),
    }),
  }
}
