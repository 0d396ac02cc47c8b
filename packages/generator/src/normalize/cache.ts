/** Lets the normalize and model stages take a value from an earlier run, where a save has not reached it. */
export interface ModelCache {
  /**
   * `make` may depend only on `inputs`, which are compared by identity, on tracked functions, on other cached
   * values, and on the settings at the document's root, such as `produces`. Nothing may edit its value later.
   */
  memoize<Value>(kind: string, inputs: [source: object, ...others: unknown[]], make: () => Value): Value
  /** As `memoize`, for what has many users: all who ask in one run get one value, even an uncacheable one. */
  share<Value>(kind: string, source: object, make: () => Value): Value
  /** Wraps a look-up. Before a value is reused its calls are repeated in order, and must give the same. */
  track<Result>(name: string, call: (key: string) => Result): (key: string) => Result
  /** Keeps the values that are being made out of the cache: they warn, or a later pass will edit them. */
  markUncacheable(): void
}

/** For a single run. */
export function withoutCache(): ModelCache {
  const shared: Record<string, Map<object, unknown>> = {}
  return {
    memoize: (_kind, _inputs, make) => make(),
    share<Value>(kind: string, source: object, make: () => Value) {
      shared[kind] ??= new Map()
      const value = (shared[kind].get(source) as Value | undefined) ?? make()
      shared[kind].set(source, value)
      return value
    },
    track: (_name, call) => call,
    markUncacheable() {},
  }
}
