import type { Middleware } from '../../request.ts'

const builtIns = new WeakSet<Middleware>()

/** Marks middleware of this package, which never adds a credential behind the back of `cache` or `dedupe`. */
export function builtIn(layer: Middleware): Middleware {
  builtIns.add(layer)
  return layer
}

export function isBuiltIn(layer: Middleware): boolean {
  return builtIns.has(layer)
}
