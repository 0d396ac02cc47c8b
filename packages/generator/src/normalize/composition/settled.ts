import type { Schema } from '../schema.ts'
import { alternatives } from '../schema-lookup.ts'

function declaresRequired({ required, properties }: Schema): boolean {
  return required?.every((name) => properties?.[name]) ?? true
}

/**
 * Whether the passes of this folder leave a schema as it is, whatever else the document says. That holds for one with no
 * composition, and for a bare union that gives them nothing to do. Its properties and items are not judged.
 */
export function isSettled(schema: Schema): boolean {
  if (schema.allOf || schema.not || schema.if || schema.then || schema.else || schema.discriminator) return false
  if (!schema.oneOf && !schema.anyOf) return true
  if (schema.type || schema.properties || schema.required) return false
  const members = alternatives(schema)
  // Two references may be a schema and its heir, which get tags.
  const references = members.filter(({ $ref }) => $ref !== undefined)
  return (
    members.length > 1 && references.length < 2 && members.every((each) => declaresRequired(each) && isSettled(each))
  )
}
