import { convertCase, countOf } from '../../model/case.ts'
import type { EnumMember, Schema, Schemas } from '../../normalize/schema.ts'
import { facets, listedValues } from '../../normalize/schema-lookup.ts'

export type Member = EnumMember & { name: string }

/** What the document says of each value: by an extension, or by the title of a union's member that has just that value. */
function describedIn(schema: Schema, schemas: Schemas): EnumMember[] {
  return facets(schema, schemas).flatMap((part) => {
    const alternatives = [...(part.oneOf ?? []), ...(part.anyOf ?? [])].filter((each) => each.enum?.length === 1)
    const titled = alternatives.map(({ enum: [value] = [], title, description }) => ({
      value,
      name: title && convertCase(title, 'pascal'),
      description,
    }))
    return [...(part.enumMembers ?? []), ...titled]
  })
}

/** A sign is spelt out, since an order is often listed as `name` and `-name`. */
function nameOf(value: unknown): string {
  const words = String(value)
    .replace(/^-(?=.)/, 'minus ')
    .replace(/^\+(?=.)/, 'plus ')
  return convertCase(words || 'empty', 'pascal').replace(/^\d/, '_$&')
}

/** The members of an enum's object, without null. Undefined where the schema is no list of plain values. */
export function membersOf(schema: Schema, schemas: Schemas): Member[] | undefined {
  const values = listedValues(schema, schemas)?.filter((value) => value !== null)
  if (!values?.length || values.some((value) => typeof value === 'object')) return undefined
  const described = new Map(
    describedIn(schema, schemas)
      .reverse()
      .map((each) => [each.value, each]),
  )
  const members = values.map((value) => ({
    value,
    ...described.get(value),
    name: described.get(value)?.name || nameOf(value),
  }))
  // Where two would get one name, each goes by its value.
  const uses = countOf(members.map(({ name }) => name))
  const taken = new Set(members.flatMap(({ name }) => (uses.get(name) === 1 ? name : [])))
  for (const member of members.filter(({ name }) => uses.get(name) !== 1)) {
    member.name = String(member.value)
    while (taken.has(member.name)) member.name += '_'
    taken.add(member.name)
  }
  return members
}
