import { dictionary } from '../read/json-value.ts'
import type { Direction, Schema, Schemas, SchemaType } from './schema.ts'

const singles = [
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'items',
  'unevaluatedItems',
  'contains',
  'contentSchema',
  'not',
  'if',
  'then',
  'else',
] as const
const lists = ['prefixItems', 'allOf', 'oneOf', 'anyOf'] as const
const maps = ['properties', 'patternProperties'] as const

/** The keywords that judge a value's members together, where the others take them one at a time. */
export const wholeValueKeywords = [
  'not',
  'if',
  'contains',
  'unevaluatedItems',
  'unevaluatedProperties',
  'patternProperties',
  'propertyNames',
  'minProperties',
  'maxProperties',
  'dependentRequired',
] as const

/** Follows `$ref` to a schema that has none. */
export function resolveSchema(schema: Schema, schemas: Schemas): Schema {
  let current = schema
  while (current.$ref !== undefined) current = schemas.get(current.$ref) ?? {}
  return current
}

/** A named schema less the properties that it declares and requires, which is where most edits fall. */
export type Surface = Omit<Schema, 'properties' | 'required'>

/** Reads no more of a named schema than that. What is emitted from it alone is kept when a save edits only its properties. */
export function surfaceOf(
  name: string,
  schemas: Schemas & { surface?(name: string): Surface | undefined },
): Surface | undefined {
  return schemas.surface ? schemas.surface(name) : schemas.get(name)
}

const holders: ReadonlyMap<string, 'one' | 'many'> = new Map([
  ...singles.map((key) => [key, 'one'] as const),
  ...[...lists, ...maps].map((key) => [key, 'many'] as const),
])

/** The direct children. A `$ref` is not followed. */
export function subschemas(schema: Schema): Schema[] {
  const children: Schema[] = []
  for (const key in schema) {
    const holds = holders.get(key)
    const value = holds && Reflect.get(schema, key)
    if (value && holds === 'one') children.push(value)
    else if (value) for (const name of Object.keys(value)) children.push(value[name])
  }
  return children
}

/** A shallow copy, with each direct child mapped. */
export function mapSubschemas(schema: Schema, map: (child: Schema) => Schema): Schema {
  const copy = { ...schema }
  for (const key of singles) {
    const child = schema[key]
    if (child) copy[key] = map(child)
  }
  for (const key of lists) if (schema[key]) copy[key] = schema[key].map((child) => map(child))
  for (const key of maps) {
    if (!schema[key]) continue
    const mapped = dictionary<Schema>()
    for (const [name, child] of Object.entries(schema[key])) mapped[name] = map(child)
    copy[key] = mapped
  }
  return copy
}

/** Every schema that a value must meet, through `$ref` and `allOf`: bases first, and `schema` last. */
export function conjuncts(schema: Schema, schemas: Schemas): Schema[] {
  if (schema.$ref === undefined && !schema.allOf) return [schema]
  const seen = new Set<Schema>()
  const pending = [schema]
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (seen.has(next)) continue
    seen.add(next)
    const target = next.$ref === undefined ? undefined : schemas.get(next.$ref)
    if (target) pending.push(target)
    for (const part of next.allOf ?? []) pending.push(part)
  }
  return [...seen].reverse()
}

/** The members of a schema's own `oneOf` and `anyOf`. */
export function alternatives(schema: Schema): Schema[] {
  return (schema.oneOf ?? []).concat(schema.anyOf ?? [])
}

/** Every schema that may describe the value itself, through `$ref`, `allOf`, `oneOf` and `anyOf`. */
export function facets(schema: Schema, schemas: Schemas): Schema[] {
  if (schema.$ref === undefined && !schema.allOf && !schema.oneOf && !schema.anyOf) return [schema]
  const seen = new Set([schema])
  for (const next of seen) {
    const target = next.$ref === undefined ? undefined : schemas.get(next.$ref)
    if (target) seen.add(target)
    for (const list of [next.allOf, next.oneOf, next.anyOf]) for (const part of list ?? []) seen.add(part)
  }
  return [...seen]
}

/** Each property through `$ref` and `allOf`. Where several parts declare one, it is the `allOf` of them. */
export function propertiesOf(schema: Schema, schemas: Schemas): Map<string, Schema> {
  const found = new Map<string, Schema>()
  for (const part of conjuncts(schema, schemas)) {
    for (const [name, property] of Object.entries(part.properties ?? {})) {
      const earlier = found.get(name)
      found.set(name, earlier && earlier !== property ? { allOf: [earlier, property] } : property)
    }
  }
  return found
}

/** One entry of `propertiesOf`. */
export function findProperty(schema: Schema, name: string, schemas: Schemas): Schema | undefined {
  const declared = new Set<Schema>()
  for (const { properties } of conjuncts(schema, schemas)) {
    if (properties && Object.hasOwn(properties, name)) declared.add(properties[name] ?? {})
  }
  return declared.size > 1 ? { allOf: [...declared] } : [...declared][0]
}

/** The schema that stands beside `null` in a union of just those two. */
export function withoutNull(schema: Schema): Schema | undefined {
  const union = schema.anyOf ?? schema.oneOf
  if (union?.length !== 2) return undefined
  const others = union.filter((part) => part.type?.join() !== 'null')
  return others.length === 1 ? others[0] : undefined
}

/** Whether a property is `readOnly` in a request or `writeOnly` in a response. The nearest mark decides. */
export function isHidden(property: Schema, direction: Direction, schemas: Schemas): boolean {
  const flag = direction === 'request' ? 'readOnly' : 'writeOnly'
  let current: Schema | undefined = property
  while (current) {
    if (current[flag] !== undefined) return current[flag]
    if (current.allOf) return conjuncts(current, schemas).findLast((part) => flag in part)?.[flag] ?? false
    current = current.$ref === undefined ? withoutNull(current) : surfaceOf(current.$ref, schemas)
  }
  return false
}

/** The names of the schemas that `roots` use, at any depth. */
export function reachable(roots: Schema[], schemas: Schemas): Set<string> {
  const names = new Set<string>()
  const pending = [...roots]
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.$ref === undefined) for (const child of subschemas(next)) pending.push(child)
    else if (!names.has(next.$ref)) {
      names.add(next.$ref)
      pending.push(schemas.get(next.$ref) ?? {})
    }
  }
  return names
}

export function typeOfValue(value: unknown): SchemaType {
  if (value === null) return 'null'
  return Array.isArray(value) ? 'array' : (typeof value as SchemaType)
}

type Types = ReadonlySet<SchemaType> | undefined

export function commonTypes(a: Types, b: Types): Types {
  return a && b ? new Set([...a].filter((type) => b.has(type))) : (a ?? b)
}

/** How far `possibleTypes` looks into unions of unions. Beyond that, anything is possible. */
const unionDepth = 4

/** The JSON types that a value can have, with `integer` as `number`. Undefined where it can have any. */
export function possibleTypes(schema: Schema, schemas: Schemas, depth = 0): Types {
  let types: Types
  for (const part of conjuncts(schema, schemas)) {
    const own = part.enum?.map(typeOfValue) ?? part.type?.map((type) => (type === 'integer' ? 'number' : type))
    if (own) types = commonTypes(types, new Set(own))
    for (const union of depth < unionDepth ? [part.oneOf, part.anyOf] : []) {
      const each = union?.map((branch) => possibleTypes(branch, schemas, depth + 1))
      if (each?.every(Boolean)) types = commonTypes(types, new Set(each.flatMap((set) => [...(set ?? [])])))
    }
  }
  return types
}

/** The values that a schema allows, where it lists them: by `enum`, or by a union of enums. */
export function listedValues(schema: Schema, schemas: Schemas, depth = 0): unknown[] | undefined {
  let values: unknown[] | undefined
  for (const part of conjuncts(schema, schemas)) {
    const members = depth < unionDepth ? alternatives(part).map((each) => listedValues(each, schemas, depth + 1)) : []
    const united = members.length > 0 && members.every(Boolean) ? [...new Set(members.flat())] : undefined
    const own = part.enum ?? united ?? (part.type?.join() === 'null' ? [null] : undefined)
    if (own) values = values ? values.filter((value) => own.includes(value)) : own
  }
  return values
}

/** A null default on a property that cannot be null is how Python says that it has none. */
export function hasDefault(property: Schema, schemas: Schemas): boolean {
  if (property.default !== null) return property.default !== undefined
  return facets(property, schemas).some((part) => part.type?.includes('null') || part.enum?.includes(null))
}

/** A schema's default, through `$ref` and `allOf`. The nearest one counts. */
export function defaultIn(schema: Schema, schemas: Schemas): unknown {
  return conjuncts(schema, schemas).findLast((part) => part.default !== undefined)?.default
}
