import { asString, type JsonObject, member } from '../read/json-value.ts'
import { anchorsIn } from './identities.ts'
import type { References } from './references.ts'
import { objectsIn, type Target } from './target.ts'

/** What each `$dynamicAnchor` stands for at some place: the first of its name on the way there. */
export type Bindings = ReadonlyMap<string, Target>

export const noBindings: Bindings = new Map()

/** Adds the dynamic anchors of the schema resource in which the first of `scopes` lies. */
export function bind(bindings: Bindings, scopes: JsonObject[]): Bindings {
  if (scopes.length === 0) return bindings
  const resource = Math.max(
    0,
    scopes.findIndex(({ $id }) => $id),
  )
  const anchors = [...anchorsIn(scopes.slice(resource))]
  const added = anchors.filter(([name, { value }]) => member(value, '$dynamicAnchor') === name && !bindings.has(name))
  return added.length > 0 ? new Map([...bindings, ...added]) : bindings
}

const anchorOf = (ref: string): string => ref.split('#')[1] ?? ''

/** Where a `$dynamicRef` leads, given where it would as a `$ref`. It is dynamic unless that is a plain anchor. */
export function boundTarget(ref: string, plain: Target | undefined, bindings: Bindings): Target | undefined {
  const isDynamic = !plain || member(plain.value, '$dynamicAnchor') === anchorOf(ref)
  return (isDynamic && bindings.get(anchorOf(ref))) || plain
}

/** The anchors that a schema asks for, in itself or in any that it refers to. */
function anchorsUsedBy(target: Target, bindings: Bindings, references: References): Set<string> {
  const names = new Set<string>()
  const reached = new Map([[target.value, target]])
  for (const from of reached.values()) {
    for (const { value, scopes } of objectsIn(from)) {
      const [ref, dynamic] = [asString(value.$ref), asString(value.$dynamicRef)]
      if (dynamic) names.add(anchorOf(dynamic))
      const next = dynamic
        ? boundTarget(dynamic, references.find(dynamic, scopes), bindings)
        : ref && references.find(ref, scopes)
      if (next && !reached.has(next.value)) reached.set(next.value, next)
    }
  }
  return names
}

/** The bindings that make `target` another schema than it is by itself. A generic schema is read once for each such set. */
export function argumentsFor(target: Target, bindings: Bindings, references: References): Bindings {
  if (bindings.size === 0) return bindings
  const [own, used] = [bind(noBindings, target.scopes), anchorsUsedBy(target, bindings, references)]
  return new Map([...bindings].filter(([name, { value }]) => used.has(name) && own.get(name)?.value !== value))
}
