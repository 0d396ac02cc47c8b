import { asObject, asStrings, dictionary, isObject, isTrue, type JsonObject } from '../../read/json-value.ts'
import type { Schema } from '../schema.ts'

/** Normalizes the child `holder[key]`. */
export type Convert = (holder: object, key: string) => Schema

type Reader = (raw: JsonObject, key: string, convert: Convert) => unknown

const text: Reader = (raw, key) => (typeof raw[key] === 'string' ? raw[key] : undefined)
const flag: Reader = (raw, key) => isTrue(raw[key])
const number: Reader = (raw, key) => (Number.isFinite(raw[key]) ? raw[key] : undefined)
const positive: Reader = (raw, key) => (Number.isFinite(raw[key]) && Number(raw[key]) > 0 ? raw[key] : undefined)
const count: Reader = (raw, key) => (Number.isInteger(raw[key]) && Number(raw[key]) >= 0 ? raw[key] : undefined)
const child: Reader = (raw, key, convert) => (raw[key] === null ? undefined : convert(raw, key))
const childOrFalse: Reader = (raw, key, convert) => (raw[key] === false ? false : child(raw, key, convert))

const list: Reader = (raw, key, convert) => {
  const items = raw[key]
  return Array.isArray(items) && items.length > 0 ? items.map((_, index) => convert(items, String(index))) : undefined
}

const map: Reader = (raw, key, convert) => {
  const entries = raw[key]
  if (!isObject(entries)) return undefined
  const converted = dictionary<Schema>()
  for (const name of Object.keys(entries)) converted[name] = convert(entries, name)
  return converted
}

function each(reader: Reader, keys: string): [string, Reader][] {
  return keys.split(' ').map((key) => [key, reader])
}

const readers = new Map<string, Reader>([
  ...each(text, 'title description format pattern contentEncoding contentMediaType'),
  ...each(flag, 'deprecated readOnly writeOnly uniqueItems'),
  ...each(number, 'minimum maximum exclusiveMinimum exclusiveMaximum'),
  ...each(count, 'minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties'),
  ...each(child, 'propertyNames contains contentSchema not if then else'),
  ...each(list, 'allOf oneOf anyOf prefixItems'),
  ...each(map, 'properties patternProperties'),
  ['multipleOf', positive],
  ['additionalProperties', childOrFalse],
  ['items', (raw, key, convert) => (Array.isArray(raw[key]) ? undefined : childOrFalse(raw, key, convert))],
  ['default', (raw) => raw.default],
  ['examples', (raw) => (Array.isArray(raw.examples) ? raw.examples : undefined)],
])

/** Before draft 2020-12, a tuple was a list in `items`. */
function copyOldTuple(schema: Schema, raw: JsonObject, convert: Convert): void {
  if (!Array.isArray(raw.items) || raw.items.length === 0) return
  schema.prefixItems = raw.items.map((_, index) => convert(raw.items as unknown[], String(index)))
  if (raw.additionalItems === false) schema.items = false
  else if (isObject(raw.additionalItems)) schema.items = convert(raw, 'additionalItems')
}

const composing = ['$ref', '$dynamicRef', 'allOf', 'oneOf', 'anyOf', 'if', 'dependentSchemas']

/** With no composition beside them, the `unevaluated` keywords mean what the plain ones do. */
function copyUnevaluated(schema: Schema, raw: JsonObject, convert: Convert): void {
  if (raw.unevaluatedProperties === undefined && raw.unevaluatedItems === undefined) return
  const isComposed = composing.some((key) => raw[key] !== undefined)
  const read = (key: string): Schema | false => (raw[key] === false ? false : convert(raw, key))
  if (raw.unevaluatedProperties !== undefined && schema.additionalProperties === undefined)
    schema[isComposed ? 'unevaluatedProperties' : 'additionalProperties'] = read('unevaluatedProperties')
  if (raw.unevaluatedItems !== undefined && schema.items === undefined)
    schema[isComposed || schema.contains ? 'unevaluatedItems' : 'items'] = read('unevaluatedItems')
}

function copyDependencies(schema: Schema, raw: JsonObject, convert: Convert): void {
  if (!raw.dependencies && !raw.dependentRequired && !raw.dependentSchemas) return
  for (const holder of [raw.dependencies, raw.dependentRequired, raw.dependentSchemas].map(asObject)) {
    for (const [name, value] of Object.entries(holder)) {
      if (Array.isArray(value)) {
        schema.dependentRequired ??= dictionary()
        schema.dependentRequired[name] = asStrings(value)
      } else {
        // biome-ignore lint/suspicious/noThenProperty: the keyword of JSON Schema
        const condition: Schema = { if: { type: ['object'], required: [name] }, then: convert(holder, name) }
        schema.allOf = [...(schema.allOf ?? []), condition]
      }
    }
  }
}

/** The keywords of `raw` that have the right form, with its children normalized. */
export function copyKeywords(raw: JsonObject, convert: Convert): Schema {
  const copied: JsonObject = {}
  for (const key in raw) {
    const value = readers.get(key)?.(raw, key, convert)
    if (value !== undefined) copied[key] = value
  }
  const schema: Schema = copied
  if (raw.example !== undefined) schema.examples = [...(schema.examples ?? []), raw.example]
  copyOldTuple(schema, raw, convert)
  copyUnevaluated(schema, raw, convert)
  copyDependencies(schema, raw, convert)
  return schema
}
