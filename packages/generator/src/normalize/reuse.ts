import type { JsonObject } from '../json.ts'
import type { Schema } from './schema.ts'

/** Normalized schemas by the object that they came from, each with the name that every `$ref` in it led to. */
export type Converted = WeakMap<JsonObject, { schema: Schema; refs: [ref: string, name: string][] }>

export interface Reuse {
  /** Gives what an earlier run made of `raw`, if its references still lead to the same names. Else it calls `convert`. */
  recall(raw: JsonObject, convert: (raw: JsonObject) => Schema): Schema
  /** Notes a reference in the schema that is being converted. */
  refers(ref: string, name: string): void
  /** Keeps the schemas that are being converted from being remembered: they warn, or later passes will edit them. */
  spoil(): void
}

export function createReuse(converted: Converted, nameOf: (ref: string) => string | undefined): Reuse {
  const refs: [string, string][] = []
  let spoilt = 0
  return {
    recall(raw, convert) {
      const known = converted.get(raw)
      if (known?.refs.every(([ref, name]) => nameOf(ref) === name)) {
        for (const each of known.refs) refs.push(each)
        return known.schema
      }
      const [first, before] = [refs.length, spoilt]
      const schema = convert(raw)
      if (spoilt === before) converted.set(raw, { schema, refs: refs.slice(first) })
      return schema
    },
    refers: (ref, name) => refs.push([ref, name]),
    spoil: () => spoilt++,
  }
}
