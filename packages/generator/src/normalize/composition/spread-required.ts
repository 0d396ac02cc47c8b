import { dictionary } from '../../read/json-value.ts'
import type { Schema, Schemas } from '../schema.ts'
import { alternatives, facets, findProperty, isHidden, subschemas } from '../schema-lookup.ts'
import type { Graph } from './graph.ts'

/** Any JSON value. In TypeScript it takes `undefined` out of the property that it meets. */
export const anyValue = ['string', 'number', 'boolean', 'null', 'array', 'object'] as const

function isFlat(schema: Schema): boolean {
  return !schema.properties && !schema.required && !schema.allOf && subschemas(schema).every(isFlat)
}

/** An object is not repeated: it may hold the very schema that requires it. */
function standIn(property: Schema, schemas: Schemas): Schema {
  if (isFlat(property)) return property
  const schema: Schema = { type: [...anyValue] }
  if (isHidden(property, 'request', schemas)) schema.readOnly = true
  if (isHidden(property, 'response', schemas)) schema.writeOnly = true
  return schema
}

function declaration(name: string, enclosing: Schema[], schemas: Schemas): Schema | undefined {
  for (const outer of enclosing) {
    const property = findProperty(outer, name, schemas)
    if (property) return standIn(property, schemas)
  }
  const inMembers = facets(enclosing.at(-1) ?? {}, schemas).flatMap((part) => part.properties?.[name] ?? [])
  return inMembers.length > 0 ? standIn({ allOf: inMembers }, schemas) : undefined
}

/** Where one part of a composition requires a property that another declares, the first gets it too. */
export function spreadRequired(schema: Schema, graph: Graph, outer: Schema[] = []): void {
  const enclosing = [schema, ...outer]
  for (const name of schema.required ?? []) {
    const property = schema.properties?.[name] ? undefined : declaration(name, enclosing, graph.schemas)
    if (!property) continue
    schema.properties = Object.assign(dictionary<Schema>(), schema.properties)
    schema.properties[name] = property
  }
  for (const part of [...(schema.allOf ?? []), ...alternatives(schema)]) spreadRequired(part, graph, enclosing)
}
