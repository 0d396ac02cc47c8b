import type { EmitCache } from '../emit/cache.ts'
import type { Api, Operation } from '../model/api.ts'
import type { Schema } from '../normalize/schema.ts'
import type { Surface } from '../normalize/schema-lookup.ts'
import { isObject, type JsonObject } from '../read/json-value.ts'

/** What was read while a value was made. */
interface Dependencies {
  schemas: Set<string>
  /** The schemas of which only the surface was read. */
  surfaces: Set<string>
  calls: [name: string, args: unknown[], result: string][]
}

interface Entry {
  value: unknown
  operation: Operation | undefined
  dependencies: Dependencies
}

/** What one run emitted, and the model that it came from. */
export interface Emitted {
  api: Api
  entries: Map<string, Entry>
}

/** The order of keys counts, as it is the order of a type's members. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Array.isArray(a)) return Array.isArray(b) && hasSameItems(a, b)
  if (a instanceof Map) return b instanceof Map && a.size === b.size && (a.size === 0 || isSame([...a], [...b]))
  return isObject(a) && isObject(b) && hasSameMembers(a, b)
}

function hasSameItems(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false
  for (let at = 0; at < a.length; at++) if (!isSame(a[at], b[at])) return false
  return true
}

function hasSameMembers(a: JsonObject, b: JsonObject): boolean {
  const keys = Object.keys(b)
  let at = 0
  for (const key in a) if (key !== keys[at++] || (a[key] !== b[key] && !isSame(a[key], b[key]))) return false
  return at === keys.length
}

class TrackedSchemas extends Map<string, Schema> {
  /** Those of the value that is being made. */
  dependencies: Dependencies | undefined

  override get(name: string): Schema | undefined {
    this.dependencies?.schemas.add(name)
    return super.get(name)
  }

  surface(name: string): Surface | undefined {
    this.dependencies?.surfaces.add(name)
    return super.get(name)
  }
}

const withoutProperties = ({ properties, required, ...surface }: Schema): Surface => surface

/** `next` is filled with this run's entries. */
export function createEmitCache(last: Emitted | undefined, next: Emitted): EmitCache {
  const known = isSame(last?.api.securitySchemes, next.api.securitySchemes) ? last?.entries : undefined
  const unchanged = new Set<string>()
  const sameSurface = new Set<string>()
  for (const [name, schema] of next.api.schemas) {
    const old = last?.api.schemas.get(name)
    if (isSame(schema, old)) unchanged.add(name)
    if (unchanged.has(name) || (old && isSame(withoutProperties(schema), withoutProperties(old)))) sameSurface.add(name)
  }
  const sameOperations = new Set<Operation>()
  const schemas = new TrackedSchemas(next.api.schemas)
  const tracked = new Map<string, (...args: never) => string>()
  let isCacheable = true

  function isValid(entry: Entry, operation: Operation | undefined): boolean {
    if (operation && !sameOperations.has(operation)) {
      if (!isSame(entry.operation, operation)) return false
      sameOperations.add(operation)
    }
    const { dependencies } = entry
    for (const name of dependencies.schemas) if (!unchanged.has(name)) return false
    for (const name of dependencies.surfaces) if (!sameSurface.has(name)) return false
    // Repeating the calls also hands out the names in the order that making the value would.
    return dependencies.calls.every(([name, args, result]) => tracked.get(name)?.(...(args as never)) === result)
  }

  function record(make: () => unknown): Omit<Entry, 'operation'> {
    const dependencies: Dependencies = { schemas: new Set(), surfaces: new Set(), calls: [] }
    schemas.dependencies = dependencies
    const value = make()
    schemas.dependencies = undefined
    return { value, dependencies }
  }

  return {
    api: { ...next.api, schemas },
    memoize<Value>(key: string, operation: Operation | undefined, make: () => Value) {
      const old = known?.get(key)
      isCacheable = true
      const { value, dependencies } = old && isValid(old, operation) ? old : record(make)
      if (isCacheable) next.entries.set(key, { value, operation, dependencies })
      return value as Value
    },
    track(name, call) {
      tracked.set(name, call)
      return (...args) => {
        const result = call(...args)
        schemas.dependencies?.calls.push([name, args, result])
        return result
      }
    },
    markUncacheable() {
      isCacheable = false
    },
  }
}
