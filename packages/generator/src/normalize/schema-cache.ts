import type { JsonObject } from '../read/json-value.ts'
import type { Schema } from './schema.ts'
import { wholeValueKeywords } from './schema-lookup.ts'

interface Conversion {
  schema: Schema
  /** The name that every `$ref` in it led to. */
  refs: [ref: string, name: string][]
  /** The origins of the schemas in it that an output may warn of. */
  origins: [schema: Schema, raw: JsonObject][]
}

/** Normalized schemas by the object that they came from. */
export type Converted = WeakMap<JsonObject, Conversion>

export interface SchemaCache {
  /** Gives what an earlier run made of `raw`, if its references still lead to the same names. Else it calls `convert`. */
  memoize(raw: JsonObject, convert: (raw: JsonObject) => Schema): Schema
  /** Notes a reference in the schema that is being converted. */
  addReference(ref: string, name: string): void
  /** Notes a part of the schema that is being converted. */
  addPart(schema: Schema, raw: JsonObject): void
  /** Keeps the schemas that are being converted from being cached: they warn, or later passes will edit them. */
  markUncacheable(): void
}

const warnedOf = ['format', 'pattern', ...wholeValueKeywords] as const

export function createSchemaCache(
  converted: Converted,
  nameOf: (ref: string) => string | undefined,
  origins: Map<object, object>,
): SchemaCache {
  const refs: Conversion['refs'] = []
  const parts: Conversion['origins'] = []
  let uncacheable = 0
  return {
    memoize(raw, convert) {
      const known = converted.get(raw)
      if (known?.refs.every(([ref, name]) => nameOf(ref) === name)) {
        for (const each of known.refs) refs.push(each)
        for (const each of known.origins) {
          parts.push(each)
          origins.set(...each)
        }
        return known.schema
      }
      const [firstRef, firstPart, before] = [refs.length, parts.length, uncacheable]
      const schema = convert(raw)
      if (uncacheable === before)
        converted.set(raw, { schema, refs: refs.slice(firstRef), origins: parts.slice(firstPart) })
      return schema
    },
    addReference: (ref, name) => refs.push([ref, name]),
    addPart(schema, raw) {
      if (warnedOf.some((keyword) => schema[keyword] !== undefined)) parts.push([schema, raw])
    },
    markUncacheable: () => uncacheable++,
  }
}
