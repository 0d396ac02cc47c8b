import type { Schema, Schemas } from '../../normalize/schema.ts'
import { hasDefault, isHidden, subschemas } from '../../normalize/schema-lookup.ts'
import { components } from '../../normalize/strongly-connected.ts'
import type { EmitCache } from '../cache.ts'
import { type Defaults, isFile } from './views.ts'

export interface Traits {
  /** Its request type is not its response type. */
  differs: boolean
  /** Bytes stand somewhere in it. */
  hasFile: boolean
}

function propertiesDiffer({ properties, required }: Schema, schemas: Schemas, defaults: Defaults): boolean {
  for (const name in properties) {
    const property = properties[name] ?? {}
    if (isHidden(property, 'request', schemas) !== isHidden(property, 'response', schemas)) return true
    const turnsOnDirection =
      name in Object.prototype || (defaults.request !== defaults.response && hasDefault(property, schemas))
    if (turnsOnDirection && !required?.includes(name)) return true
  }
  return false
}

/** Those of a schema apart from what it refers to. */
interface OwnTraits extends Traits {
  refs: Set<string>
}

function ownTraits(root: Schema, schemas: Schemas, defaults: Defaults): OwnTraits {
  const own: OwnTraits = { differs: false, hasFile: false, refs: new Set() }
  const pending = [root]
  for (let schema = pending.pop(); schema; schema = pending.pop()) {
    own.differs ||= propertiesDiffer(schema, schemas, defaults)
    own.hasFile ||= isFile(schema)
    if (schema.$ref !== undefined) own.refs.add(schema.$ref)
    else for (const child of subschemas(schema)) pending.push(child)
  }
  return own
}

export function traitsOf(cache: EmitCache, defaults: Defaults): Map<string, Traits> {
  const { schemas } = cache.api
  const own = new Map<string, OwnTraits>()
  for (const name of schemas.keys()) {
    const find = (): OwnTraits => ownTraits(schemas.get(name) ?? {}, schemas, defaults)
    own.set(name, cache.memoize(`traits ${name}`, undefined, find))
  }
  const traits = new Map<string, Traits>()
  for (const { nodes } of components(schemas.keys(), (name) => own.get(name)?.refs ?? [])) {
    const shared: Traits = { differs: false, hasFile: false }
    const add = (part: Traits | undefined): void => {
      if (part?.differs) shared.differs = true
      if (part?.hasFile) shared.hasFile = true
    }
    for (const name of nodes) {
      add(own.get(name))
      for (const ref of own.get(name)?.refs ?? []) add(traits.get(ref))
      traits.set(name, shared)
    }
  }
  return traits
}
