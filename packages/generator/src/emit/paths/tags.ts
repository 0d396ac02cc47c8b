import type { Schema, Schemas } from '../../normalize/schema.ts'
import { alternatives, conjuncts, findProperty, listedValues, propertiesOf } from '../../normalize/schema-lookup.ts'
import { dictionary } from '../../read/json-value.ts'
import type { Origins } from '../../read/locate.ts'

interface Tag {
  property: string
  values: unknown[]
  /** The members of unions that stand for this schema. */
  sites: Schema[]
}

/** Normalizing adds a tag as a last part that the document does not have. */
function addedTag({ allOf }: Schema, origins: Origins): [string, Schema] | undefined {
  const last = allOf?.at(-1)
  const [tag, ...more] = last && !origins.has(last) ? Object.entries(last.properties ?? {}) : []
  return more.length === 0 && tag?.[1].enum ? tag : undefined
}

/** The tag of each named member of a discriminated `oneOf`. Null where two unions disagree. */
function memberTags(all: Schema[], schemas: Schemas, origins: Origins): Map<string, Tag | null> {
  const tags = new Map<string, Tag | null>()
  for (const { discriminator, oneOf } of all) {
    if (!discriminator) continue
    const property = discriminator.propertyName
    for (const site of oneOf ?? []) {
      const name = site.$ref ?? (addedTag(site, origins) && site.allOf?.length === 2 ? site.allOf[0]?.$ref : undefined)
      const values = listedValues(findProperty(site, property, schemas) ?? {}, schemas)
      if (name === undefined || !values) continue
      const known = tags.get(name)
      const agrees = known === undefined || (known?.property === property && known.values.join() === values.join())
      tags.set(name, agrees ? { property, values, sites: [...(known?.sites ?? []), site] } : null)
    }
  }
  return tags
}

/**
 * In this shape a member of a discriminated union has its tag wherever it is used, and not only in the union.
 * Gives the tags that were placed, each with the name of its schema and its property.
 */
export function moveTagsToMembers(all: Schema[], schemas: Schemas, origins: Origins): [Schema, string, string][] {
  const tags = memberTags(all, schemas, origins)
  const sites = new Set([...tags.values()].flatMap((tag) => tag?.sites ?? []))
  const parents = new Set(
    [...schemas.values()].flatMap((schema) => (sites.has(schema) ? [] : (schema.allOf ?? []).map(({ $ref }) => $ref))),
  )
  const placed: [Schema, string, string][] = []
  for (const [name, found] of tags) {
    const schema = schemas.get(name)
    // A parent's tag would leave its heirs with none.
    if (!found || !schema || schema.$ref !== undefined || alternatives(schema).length > 0 || parents.has(name)) continue
    const { property, values } = found
    const { description, readOnly } = findProperty(schema, property, schemas) ?? {}
    const tag: Schema = { enum: values, description, readOnly }
    origins.set(tag, { enum: values })
    const properties = Object.assign(dictionary<Schema>(), schema.allOf ? {} : schema.properties, { [property]: tag })
    if (schema.allOf) schema.allOf = [...schema.allOf, { type: ['object'], properties, required: [property] }]
    else Object.assign(schema, { properties, required: [...(schema.required ?? []), property] })
    for (const site of found.sites) Object.assign(site, { $ref: name, allOf: undefined })
    placed.push([tag, name, property])
  }
  for (const [name, schema] of schemas) {
    const [property, tag] = addedTag(schema, origins) ?? []
    if (!property || !tag || origins.has(tag) || parents.has(name)) continue
    origins.set(tag, { enum: tag.enum })
    placed.push([tag, name, property])
  }
  return placed
}

/** A TypeScript enum has no value in common with another, so a tag has to replace the one that it inherits. */
export function withOwnTagOnly(schema: Schema, schemas: Schemas, origins: Origins): Schema {
  const tag = addedTag(schema, origins)
  const parts = tag ? conjuncts(schema, schemas) : []
  if (!tag || parts.some((part) => alternatives(part).length > 0)) return schema
  const inherited = parts.flatMap(({ properties }) => properties?.[tag[0]] ?? []).filter((each) => each !== tag[1])
  if (!inherited.some((each) => listedValues(each, schemas))) return schema
  return {
    type: ['object'],
    properties: Object.fromEntries([...propertiesOf(schema, schemas), tag]),
    required: parts.flatMap(({ required }) => required ?? []),
    additionalProperties: parts.findLast((part) => part.additionalProperties)?.additionalProperties,
  }
}
