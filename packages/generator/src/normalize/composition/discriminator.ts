import { dictionary } from '../../read/json-value.ts'
import { takeConstraints } from '../keywords/annotations.ts'
import type { Schema, Schemas } from '../schema.ts'
import {
  alternatives,
  conjuncts,
  facets,
  findProperty,
  isHidden,
  listedValues,
  possibleTypes,
} from '../schema-lookup.ts'
import type { Graph, Tagging } from './graph.ts'

function declaredTags(schema: Schema, { propertyName }: Tagging, schemas: Schemas): unknown[] | undefined {
  const property = findProperty(schema, propertyName, schemas)
  return property && listedValues(property, schemas)
}

/** The values that select the schema `name`: what the mapping says, else its name, within what it declares. */
function tagsOf(name: string, tagging: Tagging, { schemas, ownTags }: Graph): unknown[] | undefined {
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
function fixTag(schema: Schema, values: unknown[] | undefined, tagging: Tagging, schemas: Schemas): void {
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

/** By property: all that the document's discriminators map. A schema that one of them maps is not sent by its name. */
function joinTaggings({ taggings }: Graph): Map<string, Tagging> {
  const joined = new Map<string, Tagging>()
  for (const { propertyName, mapping } of taggings.values()) {
    const all = joined.get(propertyName) ?? { propertyName, mapping: new Map(), fallback: undefined }
    for (const [name, values] of mapping)
      all.mapping.set(name, [...new Set([...(all.mapping.get(name) ?? []), ...values])])
    joined.set(propertyName, all)
  }
  return joined
}

/** Tags the schemas that inherit a discriminator through `allOf`. One with heirs of its own has their tags too. */
export function tagHeirs(graph: Graph): void {
  const { schemas, taggings } = graph
  if (taggings.size === 0) return
  const joined = joinTaggings(graph)
  const families = new Map<Tagging, Map<Schema, unknown[]>>()
  for (const [name, schema] of schemas) {
    if (!schema.allOf) continue
    const ancestors = conjuncts(schema, schemas)
    for (const parent of ancestors) {
      const own = parent === schema ? undefined : taggings.get(parent.discriminator ?? {})
      const tagging = own && joined.get(own.propertyName)
      if (!own || !tagging || own.fallback === name) continue
      const union = alternatives(parent)
      // What a union or a mapping leaves out only reuses the parent, and its name is never sent.
      const listed = union.length > 0 ? union.some(({ $ref }) => $ref === name) : own.mapping.size === 0
      const tags = listed || tagging.mapping.has(name) ? tagsOf(name, tagging, graph) : undefined
      if (!tags) continue
      const family = families.get(tagging) ?? new Map<Schema, unknown[]>()
      families.set(tagging, family.set(schema, tags))
    }
  }
  for (const [tagging, family] of families) {
    const widened = new Map([...family].map(([heir, tags]) => [heir, new Set(tags)]))
    for (const [heir, tags] of family) {
      for (const ancestor of conjuncts(heir, schemas)) for (const tag of tags) widened.get(ancestor)?.add(tag)
    }
    for (const [heir, tags] of widened) fixTag(heir, [...tags], tagging, schemas)
  }
}

/** In a union with its own heirs, a base that maps itself stands for the tags that none of those has. */
export function tagBases(union: Schema, graph: Graph): void {
  const { schemas, taggings } = graph
  if (taggings.size === 0) return
  const members = alternatives(union)
  const names = members.flatMap(({ $ref }) => $ref ?? [])
  const isA = (name: string, base: string): boolean =>
    conjuncts({ $ref: name }, schemas).includes(schemas.get(base) ?? {})
  for (const member of members) {
    const base = member.$ref
    if (base === undefined || taggings.get(union.discriminator ?? {})?.mapping.has(base)) continue
    const tagging = conjuncts(member, schemas)
      .flatMap((part) => taggings.get(part.discriminator ?? {}) ?? [])
      .findLast(({ mapping }) => mapping.has(base))
    const heirs = tagging ? names.filter((name) => name !== base && isA(name, base)) : []
    if (!tagging || heirs.length === 0) continue
    const own = [...tagging.mapping.keys()].filter((name) => isA(name, base) && !heirs.some((heir) => isA(name, heir)))
    const tags = own.flatMap((name) => tagsOf(name, tagging, graph) ?? [])
    if (tags.length > 0) fixTag(member, tags, tagging, schemas)
  }
}

/** Makes each member of a discriminated union fix its tag. */
export function tagMembers(union: Schema, graph: Graph): void {
  const { schemas } = graph
  const tagging = union.discriminator && graph.taggings.get(union.discriminator)
  if (!tagging) return
  const members = alternatives(union)
  const declared = members.map((each) => declaredTags(each, tagging, schemas))
  const owners = new Map<unknown, number>()
  for (const value of declared.flat()) owners.set(value, (owners.get(value) ?? 0) + 1)

  for (const [index, each] of members.entries()) {
    const name = each.$ref
    if (name !== undefined && name === tagging.fallback) continue
    if (possibleTypes(each, schemas)?.has('object') === false) continue
    // Values that no other member declares are all this one's.
    const isDistinct = declared[index]?.every((value) => owners.get(value) === 1)
    // A member that is a union has its members' tags.
    const isUnion = facets(each, schemas).some((part) =>
      alternatives(part).some((inner) => declaredTags(inner, tagging, schemas)),
    )
    const named = name !== undefined && !isDistinct && !isUnion
    const tags = named ? tagsOf(name, tagging, graph) : undefined
    const isOffered = (tag: unknown): boolean => declaredTags(union, tagging, schemas)?.includes(tag) ?? true
    fixTag(each, tags?.every(isOffered) ? tags : undefined, tagging, schemas)
  }
}
