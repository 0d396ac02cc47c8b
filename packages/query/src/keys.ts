import type { LooseApi } from './api.ts'
import { type Init, inputsOf } from './inputs.ts'

/** Matches the keys that include `queryKey`, and that pass `predicate`. */
export interface Filter {
  queryKey: unknown[]
  predicate?(query: { queryKey: readonly unknown[] }): boolean
}

export interface LooseKeys {
  queryKey(method: string, operation: string, init?: Init | symbol): unknown[]
  queryFilter(method: string, operation: string, init?: Init): Filter
  pathFilter(prefix: string): Filter
  tagFilter(tag: string): Filter
  apiFilter(): Filter
}

export type Root = [server: string, scope: string | number | null]

export function operationKey(api: LooseApi, root: Root, method: string, operation: string): unknown[] {
  return [...root, method, api.route(method, operation).path]
}

export function where(root: Root, test: (method: string, path: string) => unknown): Filter {
  return { queryKey: root, predicate: ({ queryKey }) => !!test(queryKey[2] as string, queryKey[3] as string) }
}

/** A key is `[server, scope, method, path, inputs]`, and an infinite query's has a sixth member. */
export function createKeys(api: LooseApi, root: Root): LooseKeys {
  // A skipped query must not show the data of the same call without inputs.
  const queryKey: LooseKeys['queryKey'] = (method, operation, init) => [
    ...operationKey(api, root, method, operation),
    typeof init === 'symbol' ? null : inputsOf(api.route(method, operation), init),
  ]
  return {
    queryKey,
    queryFilter: (method, operation, init) => ({ queryKey: queryKey(method, operation, init) }),
    apiFilter: () => ({ queryKey: root }),
    // With a slash as a string here, every bundle would be taken to name the API's root path.
    pathFilter: (prefix) => where(root, (_, path) => `${path}/`.startsWith(`${prefix.replace(/\/$/, '')}/`)),
    tagFilter: (tag) =>
      where(root, (method, path) => {
        const route = api.findRoute(method, path)
        // Hydrated, and its route is in a chunk that has not loaded. A needless refetch beats stale data.
        return !route || route.tags?.includes(tag)
      }),
  }
}
