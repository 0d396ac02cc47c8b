import type { Direction, Schema, Schemas } from '../../normalize/schema.ts'
import { facets } from '../../normalize/schema-lookup.ts'
import type { Carrier } from './writer.ts'

/** How a schema is seen from one place in a call. */
export interface View {
  direction: Direction
  /** How many levels of properties, counting the value itself, may take a Date for a date. */
  richLevels: number
  /** Those levels take a Blob for bytes too. */
  files: boolean
  /** As a server gets it: bytes are a File there, and a date is the text that it came as. */
  isReceived?: boolean
}

const viewsOf = (direction: Direction): Record<Carrier, View> => ({
  json: { direction, richLevels: 0, files: false },
  form: { direction, richLevels: 2, files: true },
  parameter: { direction, richLevels: 3, files: false },
  parts: { direction, richLevels: 2, files: true, isReceived: true },
})

export const views: Record<Direction, Record<Carrier, View>> = {
  request: viewsOf('request'),
  response: viewsOf('response'),
}

/** Whether a property with a default counts as present. */
export type Defaults = Record<Direction, boolean>

export function below(view: View): View {
  return view.richLevels > 0 ? { ...view, richLevels: view.richLevels - 1 } : view
}

export function isDate({ format }: Schema): boolean {
  return format === 'date' || format === 'date-time'
}

export function isFile({ format }: Schema): boolean {
  return format === 'binary'
}

/** Whether a schema that `isWanted` stands within the first `levels` of properties. */
export function holds(
  schema: Schema,
  levels: number,
  schemas: Schemas,
  isWanted: (schema: Schema) => boolean,
): boolean {
  let level = [schema]
  for (let left = levels; left > 0; left--) {
    const values = new Set<Schema>()
    const add = (each: Schema): void => {
      for (const facet of facets(each, schemas)) values.add(facet)
    }
    level.forEach(add)
    level = []
    for (const value of values) {
      if (isWanted(value)) return true
      if (value.items) add(value.items)
      value.prefixItems?.forEach(add)
      for (const name in value.properties) level.push(value.properties[name] ?? {})
      if (value.additionalProperties) level.push(value.additionalProperties)
    }
  }
  return false
}
