import { facets } from '@specwire/generator/internal/runtime'
import type { Schema, Schemas } from '@specwire/generator/model'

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

/** Unlike an assignment, it takes `__proto__` for a name like any other. */
export function setMember(holder: Record<string, unknown>, name: string, value: unknown): void {
  if (name !== '__proto__') holder[name] = value
  else Object.defineProperty(holder, name, { value, enumerable: true, writable: true, configurable: true })
}
