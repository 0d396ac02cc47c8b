import type { Api, Media, Schema, Schemas, Warn } from '@specwire/generator'
import { successResponses } from '@specwire/generator/model'
import { conjuncts, facets, possibleTypes } from '@specwire/generator/validation'

const describesMembers = (part: Schema): boolean =>
  Object.keys({ ...part.properties, ...part.patternProperties }).length > 0 ||
  part.additionalProperties === false ||
  Object.keys(part.additionalProperties ?? {}).length > 0

const narrows = (part: Schema): boolean =>
  describesMembers(part) ||
  Boolean(part.required?.length || part.enum || part.oneOf || part.anyOf || part.not || part.if) ||
  part.maxProperties !== undefined

/** Whether one member of a union takes any object, so that the others check nothing. */
function hasOpenUnion(schema: Schema, schemas: Schemas): boolean {
  const takesAnyObject = (member: Schema): boolean =>
    (possibleTypes(member, schemas)?.has('object') ?? true) && !conjuncts(member, schemas).some(narrows)
  const own = facets(schema, schemas)
  const ofItems = own.flatMap(({ items }) => (items ? facets(items, schemas) : []))
  return [...own, ...ofItems]
    .flatMap(({ oneOf = [], anyOf = [] }) => [oneOf, anyOf])
    .some(
      (members) =>
        members.some(takesAnyObject) && members.some((member) => facets(member, schemas).some(describesMembers)),
    )
}

/** swag writes each body as `oneOf: [{ type: object }, Dto]`. */
export function lintUnions({ operations, schemas }: Api, report: Warn): void {
  const isOpen = (content: Media[]): boolean => content.some(({ schema }) => hasOpenUnion(schema, schemas))
  for (const operation of operations) {
    const { method, path, body } = operation
    const flaw = `${method.toUpperCase()} ${path} has a union in which one member takes any object`
    if (body && isOpen(body.content)) report('open-union', `${flaw}, so any body compiles.`, body)
    for (const response of successResponses(operation).filter(({ content }) => isOpen(content)))
      report('open-union', `${flaw}, so the properties of its ${response.status} response are unknown.`, response)
  }
}
