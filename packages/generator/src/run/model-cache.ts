import type { ModelCache } from '../normalize/cache.ts'
import type { JsonObject } from '../read/json-value.ts'

interface Call {
  name: string
  key: string
  result: unknown
}

interface Entry {
  value: unknown
  inputs: unknown[]
  /** The tracked calls and the other entries that went into the value, in order. */
  dependencies: (Call | Entry)[]
  isCacheable: boolean
  /** The last run that made it, or found it valid. */
  run: number
}

/** What the runs so far have normalized and modelled. A part goes when the document no longer has its source. */
export interface Modelled {
  run: number
  /** The members of the document's root that are read without a tracked call, such as `produces`. */
  settings: unknown[]
  /** By kind, and then by source. */
  entries: Record<string, WeakMap<object, Entry>>
}

/** A cached value reads these through its inputs and through references, or not at all. */
const sections = /^(info|tags|paths|(x-)?webhooks|x-ms-paths|components|definitions|parameters|responses)$/

const areSame = (a: unknown[], b: unknown[]): boolean => a.length === b.length && a.every((each, at) => each === b[at])

/** What may be kept of `last` for the next run, which is on `document`. */
export function carryOver(last: Modelled | undefined, document: JsonObject): Modelled {
  const settings = Object.entries(document).flatMap((member) => (sections.test(member[0]) ? [] : member))
  if (last && areSame(last.settings, settings)) return { ...last, run: last.run + 1 }
  return { run: 0, settings, entries: {} }
}

export function createModelCache({ run, entries }: Modelled): ModelCache {
  const tracked = new Map<string, (key: string) => unknown>()
  /** That of the value which is being made. */
  let current: Entry | undefined

  function holds(dependency: Call | Entry): boolean {
    return 'name' in dependency
      ? tracked.get(dependency.name)?.(dependency.key) === dependency.result
      : isValid(dependency)
  }

  function isValid(entry: Entry): boolean {
    if (!entry.isCacheable || (entry.run !== run && !entry.dependencies.every(holds))) return false
    entry.run = run
    return true
  }

  function record(inputs: unknown[], make: () => unknown): Entry {
    const outer = current
    const entry: Entry = { value: undefined, inputs, dependencies: [], isCacheable: true, run }
    current = entry
    entry.value = make()
    current = outer
    return entry
  }

  function obtain<Value>(kind: string, inputs: [object, ...unknown[]], make: () => Value, isShared: boolean): Value {
    entries[kind] ??= new WeakMap()
    const known = entries[kind].get(inputs[0])
    const isKept = known && areSame(known.inputs, inputs) && ((isShared && known.run === run) || isValid(known))
    const entry = isKept ? known : record(inputs, make)
    if (!isKept) entries[kind].set(inputs[0], entry)
    if (current) {
      current.dependencies.push(entry)
      current.isCacheable &&= entry.isCacheable
    }
    return entry.value as Value
  }

  return {
    memoize: (kind, inputs, make) => obtain(kind, inputs, make, false),
    share: (kind, source, make) => obtain(kind, [source], make, true),
    track(name, call) {
      tracked.set(name, call)
      return (key) => {
        const result = call(key)
        current?.dependencies.push({ name, key, result })
        return result
      }
    },
    markUncacheable() {
      if (current) current.isCacheable = false
    },
  }
}
