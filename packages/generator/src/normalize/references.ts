import { didYouMean } from '../problems/nearest.ts'
import type { Warn } from '../problems/problem.ts'
import {
  asObject,
  asString,
  isObject,
  type JsonObject,
  member,
  percentDecode,
  pointerKeys,
  unreadKey,
} from '../read/json-value.ts'

export interface Target {
  value: unknown
  /** The keys from the document's root, or the anchor's name. */
  keys: string[]
  /** The objects on the way there that have `$defs`, innermost first. */
  scopes: JsonObject[]
}

export interface References {
  /** What a `$ref` leads to. `scopes` are the enclosing schemas that have `$defs`. */
  find(ref: string, scopes?: JsonObject[]): Target | undefined
  /** Follows a Reference Object to its end. A dead one gives undefined, and a warning where `owner` is given. */
  follow(value: unknown, owner?: string): JsonObject | undefined
  warnDead(ref: string, node: object, owner: string): void
}

export function hasDefinitions(value: unknown): value is JsonObject {
  return isObject(value) && (isObject(value.$defs) || isObject(value.definitions))
}

function walk(root: unknown, keys: string[], outer: JsonObject[] = []): Target | undefined {
  let value = root
  let scopes = outer
  for (const key of keys) {
    value = member(value, key)
    if (hasDefinitions(value)) scopes = [value, ...scopes]
  }
  return value === undefined ? undefined : { value, keys, scopes }
}

/** The schemas that have an `$id` or an anchor, by how a `$ref` names them. */
function identifiedSchemas(document: JsonObject): Map<string, JsonObject> {
  const found = new Map<string, JsonObject>()
  const seen = new Set<unknown>([document])
  for (const node of seen) {
    if (isObject(node)) {
      const anchor = asString(node.$anchor ?? node.$dynamicAnchor)
      const id = asString(node.$id)?.replace(/#$/, '')
      for (const name of [anchor && `#${anchor}`, id, id?.split('/').at(-1)]) {
        if (name && !found.has(name)) found.set(name, node)
      }
    }
    for (const child of Object.values(node as object)) if (typeof child === 'object' && child) seen.add(child)
  }
  return found
}

/** A search for a similar name costs time, and only the first few warnings are shown. */
const mostSuggestions = 50

export function createReferences(document: JsonObject, warn: Warn): References {
  const known = new Map<string, Target | undefined>()
  let identified: Map<string, JsonObject> | undefined
  let dead = 0

  function byPointer(root: unknown, pointer: string): Target | undefined {
    const scopes = root !== document && hasDefinitions(root) ? [root] : []
    return walk(root, pointerKeys(percentDecode(pointer)), scopes) ?? walk(root, pointerKeys(pointer), scopes)
  }

  function byIdentity(ref: string): Target | undefined {
    identified ??= identifiedSchemas(document)
    const [id = '', fragment = ''] = ref.split('#')
    const isAnchor = fragment !== '' && !fragment.startsWith('/')
    const name = isAnchor ? `#${fragment}` : (id.split('/').at(-1) ?? id)
    const root = identified.get(isAnchor ? name : id) ?? identified.get(name)
    const target = root && byPointer(root, isAnchor ? '' : fragment)
    return target && { ...target, keys: [name.replace('#', ''), ...target.keys] }
  }

  /** Producers write schema names unescaped, bare, or under the other version's section. */
  function bySchemaName(ref: string): Target | undefined {
    const name = /^(?:#\/(?:components\/schemas|definitions)\/(.+)|([^#/]+))$/s.exec(ref)
    const key = percentDecode(name?.[1] ?? name?.[2] ?? '')
    return name ? (walk(document, ['components', 'schemas', key]) ?? walk(document, ['definitions', key])) : undefined
  }

  function find(ref: string, scopes: JsonObject[] = []): Target | undefined {
    // A schema that was pasted in whole still counts its own `$defs` from `#`.
    const local = scopes.length > 0 ? /^#(?:\/x-specwire-files\/[^/]+)?(\/(?:\$defs|definitions)\/.*)/.exec(ref) : null
    for (const [index, scope] of local ? scopes.entries() : []) {
      const target = byPointer(scope, local?.[1] ?? '')
      if (target) return { ...target, scopes: [...target.scopes, ...scopes.slice(index + 1)] }
    }
    if (!known.has(ref)) {
      const direct = ref.startsWith('#/') ? byPointer(document, ref.slice(1)) : undefined
      known.set(ref, direct ?? bySchemaName(ref) ?? byIdentity(ref))
    }
    return known.get(ref)
  }

  function warnDead(ref: string, node: object, owner: string): void {
    const shown = ref.replace(
      /^#\/x-specwire-files\/([^/]+)/,
      (_, file) => `${pointerKeys(`/${percentDecode(file)}`)}#`,
    )
    const keys = pointerKeys(percentDecode(ref.slice(1)))
    const siblings = ++dead > mostSuggestions ? [] : Object.keys(asObject(walk(document, keys.slice(0, -1))?.value))
    const advice = didYouMean(keys.at(-1) ?? '', siblings) || ' Add it, or correct the reference.'
    const reason = asString(member(document[unreadKey], ref)) ?? `which does not exist.${advice}`
    warn('dead-reference', `${owner} refers to ${shown}, ${reason}`, node, '$ref')
  }

  function follow(value: unknown, owner?: string): JsonObject | undefined {
    const seen = new Set<unknown>()
    let current = value
    while (isObject(current) && typeof current.$ref === 'string') {
      const target = find(current.$ref)
      if (!target || seen.has(current)) {
        if (owner && !target) warnDead(current.$ref, current, owner)
        else if (owner) warn('dead-reference', `${owner} has a $ref that leads back to itself.`, current, '$ref')
        return undefined
      }
      seen.add(current)
      current = target.value
    }
    return isObject(current) ? current : undefined
  }

  return { find, follow, warnDead }
}
