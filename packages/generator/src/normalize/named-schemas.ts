import { asString, filesKey, isObject, type JsonObject, member } from '../read/json-value.ts'
import { argumentsFor, type Bindings } from './dynamic-anchors.ts'
import type { References } from './references.ts'
import { nameFromKeys } from './schema-names.ts'
import type { Target } from './target.ts'

/** Where a named schema is written, and for an instance of a generic one, what its anchors stand for. */
export interface Home extends Pick<Target, 'value' | 'scopes'> {
  bindings?: Bindings
}

export interface NamedSchemas {
  /** The document's own. */
  homes: ReadonlyMap<string, Home>
  /** Those that have been referred to. */
  wanted: Map<string, Home>
  /** Gives the name of what a reference leads to, and notes it as wanted. */
  nameOf(target: Target, bindings: Bindings): string
}

/** Gives each schema that is referred to one name. `named` holds those that the document names. */
export function createNamedSchemas(named: JsonObject, references: References): NamedSchemas {
  const names = new Map<unknown, string>()
  const instances = new Map<string, string>()
  const wanted = new Map<string, Home>()
  const homes = new Map<string, Home>()
  const isTaken = (name: string): boolean => homes.has(name) || wanted.has(name)

  for (const [name, value] of Object.entries(named)) {
    // A named schema that only points to another file lends that file its name.
    const ref = isObject(value) && Object.keys(value).length === 1 ? asString(value.$ref) : undefined
    const target = ref?.startsWith(`#/${filesKey}/`) ? references.find(ref) : undefined
    const home = target && !names.has(target.value) ? target : { value, scopes: [] }
    homes.set(name, home)
    if (isObject(home.value) && !names.has(home.value)) names.set(home.value, name)
  }

  function plainName(target: Target): string {
    const last = target.keys.at(-1) ?? ''
    const identity = isObject(target.value) ? target.value : target.keys.join('/')
    const name =
      (member(named, last) === target.value ? last : names.get(identity)) ?? nameFromKeys(target.keys, isTaken)
    if (!names.has(identity)) names.set(identity, name)
    if (!wanted.has(name)) wanted.set(name, homes.get(name) ?? target)
    return name
  }

  /** An anchor mostly stands beside a reference, which has the better name. */
  const labelOf = (bound: Target): string =>
    asString(member(bound.value, '$ref'))?.split(/[#/]/).at(-1) || plainName(bound)

  function nameOf(target: Target, outer: Bindings): string {
    const plain = plainName(target)
    const bindings = argumentsFor(target, outer, references)
    if (bindings.size === 0) return plain
    const key = JSON.stringify([plain, Array.from(bindings.values(), plainName)])
    const name =
      instances.get(key) ?? nameFromKeys([`${plain}<${Array.from(bindings.values(), labelOf).join(', ')}>`], isTaken)
    instances.set(key, name)
    if (!wanted.has(name)) wanted.set(name, { ...target, bindings })
    return name
  }

  return { homes, wanted, nameOf }
}
