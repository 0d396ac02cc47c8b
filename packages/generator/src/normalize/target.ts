import { isObject, type JsonObject, member, percentDecode, pointerKeys } from '../read/json-value.ts'

/** Where a reference leads. */
export interface Target {
  value: unknown
  /** The keys from the document's root, or from an `$id` or an anchor, which then comes first. */
  keys: string[]
  /** The scopes on the way there, the value included, innermost first. */
  scopes: JsonObject[]
}

/** Whether the references in a schema may count from the schema itself. */
export function isScope(value: unknown): value is JsonObject {
  if (!isObject(value)) return false
  const isNamed = typeof value.$id === 'string' || typeof value.$dynamicAnchor === 'string'
  return isNamed || isObject(value.$defs) || isObject(value.definitions)
}

export function walk(from: Target, keys: string[]): Target | undefined {
  let { value, scopes } = from
  for (const key of keys) {
    value = member(value, key)
    if (isScope(value)) scopes = [value, ...scopes]
  }
  return value === undefined ? undefined : { value, keys: [...from.keys, ...keys], scopes }
}

export function byPointer(from: Target, pointer: string): Target | undefined {
  return walk(from, pointerKeys(percentDecode(pointer))) ?? walk(from, pointerKeys(pointer))
}

/** `from` and each object below it, the nearer first. It does not go into an object for which `enters` gives false. */
export function objectsIn(
  from: Target,
  enters: (object: JsonObject) => boolean = () => true,
): (Target & { value: JsonObject })[] {
  const found = new Map([[from.value, from.scopes]])
  for (const [node, scopes] of found) {
    for (const child of Object.values(node ?? {})) {
      if (typeof child !== 'object' || !child || found.has(child) || (isObject(child) && !enters(child))) continue
      found.set(child, isScope(child) ? [child, ...scopes] : scopes)
    }
  }
  return [...found].flatMap(([value, scopes]) => (isObject(value) ? { value, keys: [], scopes } : []))
}
