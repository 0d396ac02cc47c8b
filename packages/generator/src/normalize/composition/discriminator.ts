import type { Schema } from '../schema.ts'
import { alternatives, facets, possibleTypes } from '../schema-lookup.ts'
import type { Graph } from './graph.ts'
import { declaredTags, fixTag, tagsOf } from './tags.ts'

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
