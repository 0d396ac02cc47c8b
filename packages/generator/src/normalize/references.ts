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
import type { ModelCache } from './cache.ts'
import { createIdentities } from './identities.ts'
import { byPointer, type Target, walk } from './target.ts'

export interface References {
  /** What a `$ref` leads to. `scopes` are the enclosing schemas that have `$defs` or an `$id`. */
  find(ref: string, scopes?: JsonObject[]): Target | undefined
  /** Follows a Reference Object to its end. A dead one gives undefined, and a warning where `owner` is given. */
  follow(value: unknown, owner?: string): JsonObject | undefined
  warnDead(ref: string, node: object, owner: string): void
}

/** A search for a similar name costs time, and only the first few warnings are shown. */
const mostSuggestions = 50

export const emptyReference = 'has an empty $ref. In YAML, put a value that starts with # in quotes.'

export function createReferences(document: JsonObject, warn: Warn, cache: ModelCache): References {
  const known = new Map<string, Target | undefined>()
  const identities = createIdentities(document)
  const root: Target = { value: document, keys: [], scopes: [] }
  let dead = 0

  /** Producers write schema names unescaped, bare, or under the other version's section. */
  function bySchemaName(ref: string): Target | undefined {
    const name = /^(?:#\/(?:components\/schemas|definitions)\/(.+)|([^#/]+))$/s.exec(ref)
    const key = percentDecode(name?.[1] ?? name?.[2] ?? '')
    return name ? (walk(root, ['components', 'schemas', key]) ?? walk(root, ['definitions', key])) : undefined
  }

  function findWithin(scopes: JsonObject[], ref: string): Target | undefined {
    // A schema that was pasted in whole still counts its own `$defs` from `#`.
    const local = /^#(?:\/x-specwire-files\/[^/]+)?(\/(?:\$defs|definitions)\/.*)/.exec(ref)
    for (const [index, scope] of local ? scopes.entries() : []) {
      const target = byPointer({ value: scope, keys: [], scopes: scopes.slice(index) }, local?.[1] ?? '')
      if (target) return target
    }
    return identities.within(scopes, ref)
  }

  function find(ref: string, scopes?: JsonObject[]): Target | undefined {
    const scoped = scopes?.length ? findWithin(scopes, ref) : undefined
    if (scoped) return scoped
    if (!known.has(ref)) {
      const direct = ref.startsWith('#/') ? byPointer(root, ref.slice(1)) : undefined
      known.set(ref, direct ?? bySchemaName(ref) ?? identities.anywhere(ref))
    }
    return known.get(ref)
  }

  function warnDead(ref: string, node: object, owner: string): void {
    const shown = ref.replace(
      /^#\/x-specwire-files\/([^/]+)/,
      (_, file) => `${pointerKeys(`/${percentDecode(file)}`)}#`,
    )
    const keys = pointerKeys(percentDecode(ref.slice(1)))
    const siblings = ++dead > mostSuggestions ? [] : Object.keys(asObject(walk(root, keys.slice(0, -1))?.value))
    const advice = didYouMean(keys.at(-1) ?? '', siblings) || ' Add it, or correct the reference.'
    const reason = asString(member(document[unreadKey], ref)) ?? `which does not exist.${advice}`
    warn('dead-reference', `${owner} refers to ${shown}, ${reason}`, node, '$ref')
  }

  const valueAt = cache.track('reference', (ref) => find(ref)?.value)

  function follow(value: unknown, owner?: string): JsonObject | undefined {
    let seen: Set<unknown> | undefined
    let current = value
    while (isObject(current) && typeof current.$ref === 'string') {
      const target = valueAt(current.$ref)
      if (target === undefined || seen?.has(current)) {
        if (owner && target === undefined) warnDead(current.$ref, current, owner)
        else if (owner) warn('dead-reference', `${owner} has a $ref that leads back to itself.`, current, '$ref')
        return undefined
      }
      seen ??= new Set()
      seen.add(current)
      current = target
    }
    if (owner && member(current, '$ref') === null)
      warn('dead-reference', `${owner} ${emptyReference}`, current as object, '$ref')
    return isObject(current) ? current : undefined
  }

  return { find, follow, warnDead }
}
