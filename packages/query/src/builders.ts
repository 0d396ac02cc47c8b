import { fetchData, isUnloaded, type LooseApi } from './api.ts'
import { type Init, plain } from './inputs.ts'
import { createKeys, type LooseKeys, operationKey, type Root, where } from './keys.ts'
import { type NamedFilter, withEffects } from './mutation-effects.ts'
import { pageInit, pagingOf } from './paging.ts'

interface FetchContext {
  signal: AbortSignal
  pageParam?: unknown
}

type Builder<Input> = (method: string, operation: string, input?: Input, options?: object) => object

export interface LooseBuilders extends LooseKeys {
  queryOptions: Builder<Init | symbol>
  infiniteQueryOptions: Builder<(Init & { pageParamName?: string }) | symbol>
  mutationOptions: Builder<object>
  mutationFilter(method?: string, operation?: string): object
}

export function createBuilders(api: LooseApi, scope: string | number | null = null): LooseBuilders {
  const root: Root = [api.serverName, scope]
  const keys = createKeys(api, root)
  const { queryKey } = keys
  // With its route unloaded, an operation can only have hydrated queries, and nothing tells which those are.
  const namedFilter: NamedFilter = (name, exact) =>
    isUnloaded(api, 'get', name)
      ? where(root, (method, path) => !exact && !api.findRoute(method, path))
      : keys.queryFilter('get', name)

  return {
    ...keys,
    mutationFilter: (method, operation) => ({
      mutationKey: method && operation ? operationKey(api, root, method, operation) : root,
    }),

    queryOptions: (method, operation, init, options) => ({
      ...options,
      queryKey: queryKey(method, operation, init),
      queryFn:
        typeof init === 'symbol'
          ? init
          : ({ signal }: FetchContext) =>
              fetchData(api, method, operation, {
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
          fetchData(api, method, operation, {
            ...pageInit(operation, init, paging, pageParam, !!pageParamName),
            signal,
          }),
      }
    },

    mutationOptions: (method, operation, options = {}) => ({
      // A key that changed would reset the mutation, and one that arrives late does not.
      mutationKey: isUnloaded(api, method, operation) ? undefined : operationKey(api, root, method, operation),
      ...withEffects(options, namedFilter),
      mutationFn: (init: Init) => fetchData(api, method, operation, init),
    }),
  }
}
