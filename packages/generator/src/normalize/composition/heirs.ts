import type { Schema } from '../schema.ts'
import { alternatives, conjuncts } from '../schema-lookup.ts'
import type { Graph, Tagging } from './graph.ts'
import { fixTag, tagsOf } from './tags.ts'

/** By the joined tagging of a property: each schema that has tags of its own, with those. */
export type Families = Map<Tagging, Map<Schema, unknown[]>>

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

/** The names that a union offers as values of a tag: under its own discriminator, or beside a mapped schema. */
function offeredNames(unions: Schema[], { propertyName, mapping }: Tagging): Set<string> {
  const lists = unions.flatMap((union) => {
    const names = alternatives(union).flatMap(({ $ref }) => $ref ?? [])
    return union.discriminator?.propertyName === propertyName || names.some((name) => mapping.has(name)) ? names : []
  })
  return new Set(lists)
}

/** Tags the schemas that inherit a discriminator through `allOf`. One with heirs of its own has their tags too. */
export function tagHeirs(graph: Graph, unions: () => Schema[]): Families {
  const { schemas, taggings } = graph
  const families: Families = new Map()
  for (const tagging of joinTaggings(graph).values()) {
    const family = new Map<Schema, unknown[]>()
    const reusers: Schema[] = []
    let offered: Set<string> | undefined
    for (const [name, schema] of schemas) {
      if (!schema.allOf) continue
      const parents = conjuncts(schema, schemas).flatMap((parent) => {
        const own = parent === schema ? undefined : taggings.get(parent.discriminator ?? {})
        return own?.propertyName === tagging.propertyName && own.fallback !== name ? { parent, own } : []
      })
      if (parents.length === 0) continue
      // What every union and mapping leaves out only reuses its parent, and its name is never sent.
      const isListed =
        tagging.mapping.has(name) ||
        parents.some(({ parent, own }) => {
          const union = alternatives(parent)
          return union.length > 0 ? union.some(({ $ref }) => $ref === name) : own.mapping.size === 0
        })
      if (!isListed) offered ??= offeredNames(unions(), tagging)
      const tags = isListed || offered?.has(name) ? tagsOf(name, tagging, graph) : undefined
      if (tags) family.set(schema, tags)
      if (tags && !isListed) reusers.push(schema)
    }

    const widened = new Map([...family].map(([heir, tags]) => [heir, new Set(tags)]))
    for (const [heir, tags] of family) {
      for (const ancestor of conjuncts(heir, schemas)) for (const tag of tags) widened.get(ancestor)?.add(tag)
    }
    // One that only a union offers may just as well be sent with its parent's tag.
    for (const heir of reusers) {
      const parent = conjuncts(heir, schemas).findLast((part) => part !== heir && family.has(part))
      for (const tag of family.get(parent ?? {}) ?? []) widened.get(heir)?.add(tag)
    }
    for (const [heir, tags] of widened) fixTag(heir, [...tags], tagging, schemas)

    // A base that maps itself keeps an open tag, but has one of its own in a union.
    for (const name of tagging.mapping.keys()) {
      const base = schemas.get(name)
      const isBase = base && !family.has(base) && base.discriminator?.propertyName === tagging.propertyName
      if (isBase) family.set(base, tagsOf(name, tagging, graph) ?? [])
    }
    if (family.size > 0) families.set(tagging, family)
  }
  return families
}

/** Where a union has both a schema and its heir, each tag selects only the member that is nearest to its owner. */
export function separateKin(union: Schema, families: Families, { schemas, taggings }: Graph): void {
  const mapping = taggings.get(union.discriminator ?? {})?.mapping
  const targetOf = ({ $ref }: Schema): Schema => ($ref !== undefined && schemas.get($ref)) || {}
  for (const [tagging, family] of families) {
    const members = alternatives(union).filter((member) => family.has(targetOf(member)))
    const kin = new Set(members.map(targetOf))
    /** The members that a schema is or inherits from, the nearest last. */
    const lineOf = (schema: Schema): Schema[] => conjuncts(schema, schemas).filter((part) => kin.has(part))
    const related = new Set([...kin].map(lineOf).flatMap((line) => (line.length > 1 ? line : [])))
    if (related.size === 0) continue
    const selected = new Map<Schema | undefined, unknown[]>()
    for (const [owner, tags] of family) {
      const nearest = lineOf(owner).at(-1)
      selected.set(nearest, [...(selected.get(nearest) ?? []), ...tags])
    }
    for (const member of members) {
      const tags = related.has(targetOf(member)) && !mapping?.has(member.$ref ?? '') && selected.get(targetOf(member))
      if (tags && tags.length > 0) fixTag(member, tags, tagging, schemas)
    }
  }
}
