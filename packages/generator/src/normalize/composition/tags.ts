import { dictionary } from '../../read/json-value.ts'
import { takeConstraints } from '../keywords/annotations.ts'
import type { Schema, Schemas } from '../schema.ts'
import { conjuncts, findProperty, isHidden, listedValues, possibleTypes } from '../schema-lookup.ts'
import type { Graph, Tagging } from './graph.ts'

export function declaredTags(schema: Schema, { propertyName }: Tagging, schemas: Schemas): unknown[] | undefined {
  const property = findProperty(schema, propertyName, schemas)
  return property && listedValues(property, schemas)
}

/** The values that select the schema `name`: what the mapping says, else its name, within what it declares. */
export function tagsOf(name: string, tagging: Tagging, { schemas, ownTags }: Graph): unknown[] | undefined {
  const schema = { $ref: name }
  const mapped = tagging.mapping.get(name)
  const wanted = mapped ?? [ownTags.get(name) ?? name]
  const declared = declaredTags(schema, tagging, schemas)
  if (declared) {
    const spelt = new Set(wanted.map((value) => value.toLowerCase()))
    const exact = declared.filter((value) => wanted.includes(String(value)))
    const chosen = exact.length > 0 ? exact : declared.filter((value) => spelt.has(String(value).toLowerCase()))
    return chosen.length > 0 ? chosen : undefined
  }
  const types = possibleTypes(findProperty(schema, tagging.propertyName, schemas) ?? {}, schemas)
  if (!types || types.has('string')) return wanted
  // A mapping's keys are strings, whatever the tag's type.
  if (types.has('boolean')) return mapped?.map((value) => value === 'true')
  return mapped?.every((value) => Number.isFinite(Number(value))) ? mapped.map(Number) : undefined
}

/** Makes `schema` require its tag, and narrows the tag to `values`, unless it already says so. */
export function fixTag(schema: Schema, values: unknown[] | undefined, tagging: Tagging, schemas: Schemas): void {
  const { propertyName } = tagging
  const declared = declaredTags(schema, tagging, schemas)
  const tags = values ?? declared
  const isRequired = conjuncts(schema, schemas).some((part) => part.required?.includes(propertyName))
  if (!tags || (isRequired && declared?.length === tags.length)) return
  const property = findProperty(schema, propertyName, schemas) ?? {}
  const tag: Schema = { enum: tags }
  if (isHidden(property, 'request', schemas)) tag.readOnly = true
  if (isHidden(property, 'response', schemas)) tag.writeOnly = true
  const properties = dictionary<Schema>()
  properties[propertyName] = tag
  const parts = schema.$ref === undefined ? (schema.allOf ?? []) : [takeConstraints(schema)]
  schema.allOf = [...parts, { type: ['object'], properties, required: [propertyName] }]
}
