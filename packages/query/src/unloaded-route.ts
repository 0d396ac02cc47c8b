// A key needs its route, which may be in the lazy chunk of `bundle: 'auto'`. This is how a hook waits for it.
import { isUnloaded, type LooseApi } from './api.ts'

/** Whether the route is unloaded. `'html'` is yes, in a server render or its hydration. */
export type Unloaded = boolean | 'html'

type Store = [subscribe: (changed: () => void) => () => void, get: () => Unloaded, getForHtml: () => Unloaded]

/** An external store of whether a route is unloaded. To subscribe is to load it. */
export function routeStore(api: LooseApi, method: string, operation: string): Store {
  const unloaded = (): boolean => isUnloaded(api, method, operation)
  const subscribe: Store[0] = (changed) => {
    if (unloaded()) api.loadRoute(method, operation).then(changed, changed)
    return () => {}
  }
  return [subscribe, unloaded, () => unloaded() && 'html']
}

/** By operation: why its route did not load. A component that suspends keeps no state of its own. */
export const loadFailures: Map<string, unknown> = new Map()

/** Throws the promise of the route, or why it did not load the last time. */
export function suspend(api: LooseApi, method: string, operation: string): never {
  const loading = api.loadRoute(method, operation).catch((error) => loadFailures.set(operation, error))
  throw loadFailures.get(operation) ?? loading
}
