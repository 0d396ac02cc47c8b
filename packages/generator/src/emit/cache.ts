import type { Api, Operation } from '../model/api.ts'

/** Lets an emitter take a value from the last run, where nothing that it depends on has changed. */
export interface EmitCache {
  /** The model to emit from. Each schema that is read from it becomes a dependency. */
  api: Api
  /** `make` may depend only on `key`, `operation`, the schemas and security schemes of `api`, and tracked functions. */
  memoize<Value>(key: string, operation: Operation | undefined, make: () => Value): Value
  /** Wraps a function that hands out names. Before a value is reused its calls are repeated, and must give the same. */
  track<Args extends unknown[]>(name: string, call: (...args: Args) => string): (...args: Args) => string
  /** Keeps the value that is being made out of the cache, since making it has a side effect. */
  markUncacheable(): void
}

/** For a single run. */
export function withoutCache(api: Api): EmitCache {
  return { api, memoize: (_key, _operation, make) => make(), track: (_name, call) => call, markUncacheable() {} }
}
