import { isHidden, type Schema, type Schemas } from '@specwire/generator/model'
import { facets } from '@specwire/generator/validation'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Blob)

/** The schemas that may describe the member `key` of a value, whichever member of a union the value is. */
export function memberSchemas(schema: Schema, key: string | number, schemas: Schemas): Schema[] {
  const all = facets(schema, schemas)
  if (typeof key === 'number') return all.flatMap(({ prefixItems, items }) => prefixItems?.[key] ?? (items || []))
  const declared = all.flatMap(({ properties = {} }) => (Object.hasOwn(properties, key) ? (properties[key] ?? []) : []))
  if (declared.length > 0) return declared
  return all.flatMap((part) => [
    ...Object.values(part.patternProperties ?? {}),
    ...[part.additionalProperties || []].flat(),
  ])
}

/** One schema for `memberSchemas`. */
export function memberSchema(schema: Schema, key: string | number, schemas: Schemas): Schema {
  const [first = {}, ...others] = new Set(memberSchemas(schema, key, schemas))
  return others.length > 0 ? { anyOf: [first, ...others] } : first
}

/** A copy of an example without its `writeOnly` properties. One example often serves both directions. */
export function asResponse(value: unknown, schema: Schema, schemas: Schemas): unknown {
  const copy = (member: unknown, key: string | number): unknown =>
    typeof member === 'object' ? asResponse(member, memberSchema(schema, key, schemas), schemas) : member
  if (Array.isArray(value)) return value.map(copy)
  if (!isRecord(value)) return value
  const isShown = (key: string): boolean =>
    !memberSchemas(schema, key, schemas).some((property) => isHidden(property, 'response', schemas))
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, member]) => (isShown(key) ? [[key, copy(member, key)]] : [])),
  )
}
