import type { Direction, Schema, Schemas } from '../../normalize/schema.ts'
import { facets, hasDefault, isHidden, subschemas } from '../../normalize/schema-lookup.ts'
import { components } from '../../normalize/strongly-connected.ts'
import type { Carrier } from './writer.ts'

/** How a schema is seen from one place in a call. */
export interface View {
  direction: Direction
  /** How many levels of properties, counting the value itself, may take a Date for a date. */
  richLevels: number
  /** Those levels take a Blob for bytes too. */
  files: boolean
  /** As a server gets it: bytes are a File there, and a date is the text that it came as. */
  isReceived?: boolean
}

export const carriers: Record<Carrier, Omit<View, 'direction'>> = {
  json: { richLevels: 0, files: false },
  form: { richLevels: 2, files: true },
  parameter: { richLevels: 3, files: false },
  parts: { richLevels: 2, files: true, isReceived: true },
}

/** Whether a property with a default counts as present. */
export type Defaults = Record<Direction, boolean>

export function below(view: View): View {
  return view.richLevels > 0 ? { ...view, richLevels: view.richLevels - 1 } : view
}

export function isDate({ format }: Schema): boolean {
  return format === 'date' || format === 'date-time'
}

export function isFile({ format }: Schema): boolean {
  return format === 'binary'
}

/** Whether a schema that `isWanted` stands within the first `levels` of properties. */
export function holds(
  schema: Schema,
  levels: number,
  schemas: Schemas,
  isWanted: (schema: Schema) => boolean,
): boolean {
  let level = [schema]
  for (let left = levels; left > 0; left--) {
    const values = new Set(level.flatMap((each) => facets(each, schemas)))
    for (const value of values) {
      if (isWanted(value)) return true
      for (const item of [value.items || [], value.prefixItems ?? []].flat()) {
        for (const facet of facets(item, schemas)) values.add(facet)
      }
    }
    level = [...values].flatMap((value) =>
      [Object.values(value.properties ?? {}), value.additionalProperties || []].flat(),
    )
  }
  return false
}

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

export function traitsOf(schemas: Schemas, defaults: Defaults): Map<string, Traits> {
  const own = new Map<string, Traits & { refs: string[] }>()
  for (const [name, root] of schemas) {
    const all = [root]
    for (const schema of all) if (schema.$ref === undefined) for (const child of subschemas(schema)) all.push(child)
    const differs = all.some((schema) => propertiesDiffer(schema, schemas, defaults))
    own.set(name, { differs, hasFile: all.some(isFile), refs: all.flatMap(({ $ref }) => $ref ?? []) })
  }
  const traits = new Map<string, Traits>()
  for (const { nodes } of components(schemas.keys(), (name) => own.get(name)?.refs ?? [])) {
    const members = nodes.flatMap((name) => own.get(name) ?? [])
    const all = [...members, ...members.flatMap(({ refs }) => refs.flatMap((ref) => traits.get(ref) ?? []))]
    const shared = { differs: all.some(({ differs }) => differs), hasFile: all.some(({ hasFile }) => hasFile) }
    for (const name of nodes) traits.set(name, shared)
  }
  return traits
}
