import type { Place } from '../problems/problem.ts'
import type { Bundle } from './bundle.ts'
import { filesKey, member } from './json-value.ts'

/** From each object that a later stage made to the object of the document that it came from. */
export type Origins = Pick<WeakMap<object, object>, 'get' | 'has'> & { set(made: object, source: object): void }

/** The place of an object of the document or the model, or of its member `key`. */
export type Locate = (node: object, key?: string) => Place

function parentsIn(document: object): Map<object, object | undefined> {
  const parents = new Map<object, object | undefined>([[document, undefined]])
  for (const node of parents.keys()) {
    for (const child of Object.values(node)) {
      if (typeof child === 'object' && child !== null && !parents.has(child)) parents.set(child, node)
    }
  }
  return parents
}

/** Where a node was last found. A save leaves most of a document's objects in place, which spares a walk of it all. */
const lastKeys = new WeakMap<object, string[]>()

/** Nothing is worked out before the first call, so a document with no warnings pays nothing for places. */
export function createLocate(document: object, { main, others }: Bundle, origins: Origins): Locate {
  let parents: Map<object, object | undefined> | undefined
  const keysIn = new Map<object, Map<unknown, string>>()

  function keysTo(node: object): string[] | undefined {
    for (let each: object | undefined = node; each && !parents; each = origins.get(each)) {
      const keys = lastKeys.get(each)
      if (keys?.reduce(member, document) === each) return keys
    }
    parents ??= parentsIn(document)
    let current: object | undefined = node
    while (current && !parents.has(current)) current = origins.get(current)
    if (!current) return undefined
    const keys: string[] = []
    lastKeys.set(current, keys)
    for (let parent = parents.get(current); parent; parent = parents.get(parent)) {
      const byValue: Map<unknown, string> =
        keysIn.get(parent) ??
        new Map(
          Object.entries(parent)
            .reverse()
            .map(([key, value]) => [value, key]),
        )
      keysIn.set(parent, byValue)
      keys.unshift(byValue.get(current) ?? '')
      current = parent
    }
    return keys
  }

  return (node, key) => {
    const keys = keysTo(node)?.concat(key ?? [])
    if (!keys) return { file: main.file }
    const other = keys[0] === filesKey ? others.get(keys[1] ?? '') : undefined
    return other ? other.placeOf(keys.slice(2)) : main.placeOf(keys)
  }
}
