import { asString, type JsonObject } from '../read/json-value.ts'
import { byPointer, objectsIn, type Target } from './target.ts'

/** Finds the schemas that a reference names by `$id` or by an anchor. */
export interface Identities {
  /** As JSON Schema says, from a place inside `scopes`. */
  within(scopes: JsonObject[], ref: string): Target | undefined
  /** By the anchor alone, or by the last part of an `$id`, since documents seldom agree on a base. */
  anywhere(ref: string): Target | undefined
}

const idOf = (schema: JsonObject): string | undefined => asString(schema.$id)?.replace(/#$/, '')
const anchorNames = ({ $anchor, $dynamicAnchor }: JsonObject): string[] =>
  [$anchor, $dynamicAnchor].flatMap((name) => asString(name) ?? [])
const lastPart = (id: string): string => id.split('/').at(-1) ?? id
const resolveUri = (uri: string, base: string): string => (URL.canParse(uri, base) ? new URL(uri, base).href : uri)

function baseOf(scopes: JsonObject[]): string {
  return scopes.flatMap((scope) => idOf(scope) || []).reduceRight((base, id) => resolveUri(id, base), 'document:/')
}

/** The anchors of the first of `scopes`, by name. Those below another `$id` are that schema's. */
export function anchorsIn(scopes: JsonObject[]): Map<string, Target> {
  const anchors = new Map<string, Target>()
  for (const target of objectsIn({ value: scopes[0], keys: [], scopes }, (object) => !idOf(object))) {
    for (const name of anchorNames(target.value)) if (!anchors.has(name)) anchors.set(name, { ...target, keys: [name] })
  }
  return anchors
}

/** By absolute URI, and by each shorter way in which a reference may name them. */
function identifiedSchemas(document: JsonObject): Map<string, Target> {
  const found = new Map<string, Target>()
  for (const target of objectsIn({ value: document, keys: [], scopes: [] })) {
    const id = idOf(target.value)
    const names = [
      ...anchorNames(target.value).map((name) => `#${name}`),
      ...(id ? [baseOf(target.scopes), id, lastPart(id)] : []),
    ]
    for (const name of names) if (name && !found.has(name)) found.set(name, target)
  }
  return found
}

export function createIdentities(document: JsonObject): Identities {
  let identified: Map<string, Target> | undefined

  function named(name: string, id: string): Target | undefined {
    identified ??= identifiedSchemas(document)
    const target = identified.get(name)
    return target && { ...target, keys: [lastPart(id)] }
  }

  function below(root: Target | undefined, fragment: string): Target | undefined {
    if (!root) return undefined
    return /^(\/|$)/.test(fragment) ? byPointer(root, fragment) : anchorsIn(root.scopes).get(fragment)
  }

  return {
    within(scopes, ref) {
      const [id = '', fragment = ''] = ref.split('#')
      if (id) return below(named(resolveUri(id, baseOf(scopes)), id), fragment)
      const index = scopes.findIndex(idOf)
      const own = idOf(scopes[index] ?? {})
      if (own) return below({ value: scopes[index], keys: [lastPart(own)], scopes: scopes.slice(index) }, fragment)
      return anchorsIn(scopes.slice(-1)).get(fragment)
    },
    anywhere(ref) {
      const [id = '', fragment = ''] = ref.split('#')
      return below(named(id, id) ?? named(lastPart(id), id), fragment) ?? named(`#${fragment}`, fragment)
    },
  }
}
