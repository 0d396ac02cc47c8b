import type { SchemaType } from '../schema.ts'
import { typeOfValue } from '../schema-lookup.ts'
import { constrains } from './annotations.ts'
import type { SchemaPass } from './pass.ts'

function fits(value: unknown, types: SchemaType[]): boolean {
  return types.includes(typeOfValue(value)) || (Number.isInteger(value) && types.includes('integer'))
}

/** The value as the declared type spells it, where it was only quoted or unquoted by mistake. */
function respell(value: unknown, types: SchemaType[]): unknown {
  if (typeof value === 'object' || fits(value, types)) return value
  if (types.includes('string')) return String(value)
  if (typeof value !== 'string') return value
  const meant = value === 'true' || value === 'false' ? value === 'true' : value.trim() ? Number(value) : Number.NaN
  return !Number.isNaN(meant) && fits(meant, types) ? meant : value
}

/** Folds `const` into `enum`, and settles a quarrel between `enum` and `type`. */
export const readEnum: SchemaPass = (schema, raw) => {
  const listed = raw.const === undefined ? raw.enum : [raw.const]
  if (!Array.isArray(listed)) return
  // Beside other keywords an empty list is a placeholder, as Discord's is. Alone, it is all that the schema says.
  if (listed.length === 0 && !raw.$ref && !constrains(schema)) schema.not = {}
  const values = listed.filter((value) => typeof value !== 'number' || Number.isFinite(value))
  if (values.length === 0) return
  const { type, items } = schema

  // NestJS and Swashbuckle put the items' enum on the array.
  if (type?.includes('array') && !values.some((value) => value !== null && fits(value, type))) {
    if (items !== false && items?.$ref === undefined && !items?.allOf) schema.items = { enum: values, ...items }
    return
  }

  schema.enum = [...new Set(type ? values.map((value) => respell(value, type)) : values)]
  if (!type) return
  // Whoever lists a value means it.
  const unlisted = schema.enum.filter((value) => !fits(value, type)).map(typeOfValue)
  if (unlisted.length > 0) schema.type = [...new Set([...type, ...unlisted])]
}
