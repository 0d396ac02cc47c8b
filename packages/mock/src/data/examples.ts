import { isHidden, type Schema, type Schemas } from '@specwire/generator/model'
import { isRecord, memberSchema, memberSchemas } from '@specwire/server/internal'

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
