import { asObject, asStrings, isObject } from '../../read/json-value.ts'
import type { SchemaPass } from './pass.ts'

/** Reads `required`, and the `required: true` that older drafts put on the property itself. */
export const readRequired: SchemaPass = (schema, raw) => {
  if (!raw.required && !raw.properties) return
  const names = new Set(asStrings(raw.required))
  const properties = asObject(raw.properties)
  for (const name in properties) {
    const property = properties[name]
    if (isObject(property) && property.required === true) names.add(name)
  }
  if (names.size > 0) schema.required = [...names]
}
