import { type Direction, isHidden, type Schema, type Schemas } from '@specwire/generator/model'

/**
 * How deep the smallest value of a schema has to be. It tells which member of a union gets out of a recursion.
 * It is infinite where a schema requires itself without end.
 */
export function createDepths(schemas: Schemas, direction: Direction): (schema: Schema) => number {
  const named = new Map<string, number>()

  function depthOf(schema: Schema): number {
    if (schema.$ref !== undefined) return named.get(schema.$ref) ?? Infinity
    const needs = (schema.allOf ?? []).map(depthOf)
    for (const members of [schema.oneOf, schema.anyOf])
      if (members?.length) needs.push(Math.min(...members.map(depthOf)))
    if (!schema.type?.some((type) => type !== 'object' && type !== 'array')) {
      const required = (schema.required ?? []).flatMap((name) => schema.properties?.[name] ?? [])
      const items = schema.minItems ? [...(schema.prefixItems ?? []), ...(schema.items ? [schema.items] : [])] : []
      const children = [...required.filter((property) => !isHidden(property, direction, schemas)), ...items]
      for (const child of children) needs.push(depthOf(child) + 1)
    }
    return needs.reduce((most, need) => Math.max(most, need), 0)
  }

  for (let fell = true; fell; ) {
    fell = false
    for (const [name, schema] of schemas) {
      const depth = depthOf(schema)
      if (depth >= (named.get(name) ?? Infinity)) continue
      named.set(name, depth)
      fell = true
    }
  }
  return depthOf
}
