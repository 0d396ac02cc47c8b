// What the generator and the converters at run time both go by, to tell the members of a union apart.
import type { Schema, Schemas } from '../../normalize/schema.ts'
import { findProperty, isHidden, listedValues } from '../../normalize/schema-lookup.ts'

export function wireName({ wireNames }: Schema, name: string): string {
  return wireNames?.[name] ?? name
}

/** Whether an object has the property in a request and in a response alike. */
export function isAlwaysThere(part: Schema, name: string, schemas: Schemas): boolean {
  const property = findProperty(part, name, schemas) ?? {}
  return (
    !!part.required?.includes(name) &&
    !isHidden(property, 'request', schemas) &&
    !isHidden(property, 'response', schemas)
  )
}

/** The values that a schema lists, where none is an object or an array. */
export function plainValues(schema: Schema, schemas: Schemas): unknown[] | undefined {
  const values = listedValues(schema, schemas)
  return values?.every((value) => value === null || typeof value !== 'object') ? values : undefined
}

/** The schema for the values of keys that are an object's own choice, where it is a map. */
export function mapValuesOf({ additionalProperties, unevaluatedProperties, properties }: Schema): Schema | undefined {
  const others = additionalProperties || unevaluatedProperties || undefined
  // Beside declared properties, a bare `true` says only that the object is open, as any is.
  return others && (!properties || Object.keys(others).length > 0) ? others : undefined
}
