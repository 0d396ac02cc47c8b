import { asArray, asString, isObject, type JsonObject, member } from '../../read/json-value.ts'
import type { SchemaPass } from './pass.ts'

/** Those of openapi-generator and swag, of NSwag and NestJS, and of others. */
const nameKeys = ['x-enum-varnames', 'x-enumNames', 'x-enum-names']
const descriptionKeys = ['x-enum-descriptions', 'x-enumDescriptions']
const extensions = [...nameKeys, ...descriptionKeys, 'x-ms-enum']

/** An extension lists its texts in the order of the values, or maps the values to them. */
function textOf(raw: JsonObject, keys: string[], value: unknown, index: number): string | undefined {
  const texts = keys.map((key) => raw[key]).find(Boolean)
  return asString(isObject(texts) ? member(texts, String(value)) : asArray(texts)[index])
}

/** Reads the names and descriptions that a document gives to an enum's values. */
export const readEnumMembers: SchemaPass = (schema, raw) => {
  if (!schema.enum || !Array.isArray(raw.enum)) return
  if (!extensions.some((key) => raw[key])) return
  const microsoft = asArray(member(raw['x-ms-enum'], 'values'))
  const members = raw.enum.flatMap((listed, index) => {
    const entry = microsoft.find((each) => member(each, 'value') === listed)
    const name = textOf(raw, nameKeys, listed, index) ?? asString(member(entry, 'name'))
    const description = textOf(raw, descriptionKeys, listed, index) ?? asString(member(entry, 'description'))
    if (!name && !description) return []
    // A value may have been respelt to fit its type.
    const value = schema.enum?.includes(listed) ? listed : schema.enum?.find((each) => `${each}` === `${listed}`)
    return { value, ...(name && { name }), ...(description && { description }) }
  })
  if (members.length > 0) schema.enumMembers = members
}
