import type { Schema, Schemas } from '../../normalize/schema.ts'
import { subschemas } from '../../normalize/schema-lookup.ts'

/** A schema and all that stands inline in it. */
export function nodesOf(root: Schema): Schema[] {
  const nodes = [root]
  for (const node of nodes) for (const child of subschemas(node)) nodes.push(child)
  return nodes
}

/** Gives a test of whether a schema that `isWanted` stands anywhere in another, through references too. */
export function createFinder(schemas: Schemas, isWanted: (schema: Schema) => unknown): (schema: Schema) => boolean {
  const users = new Map<string, string[]>()
  const holders = new Set<string>()
  for (const [name, root] of schemas) {
    for (const node of nodesOf(root)) {
      if (isWanted(node)) holders.add(name)
      if (node.$ref !== undefined) users.get(node.$ref)?.push(name) ?? users.set(node.$ref, [name])
    }
  }
  for (const name of holders) for (const user of users.get(name) ?? []) holders.add(user)
  const known = new WeakMap<Schema, boolean>()
  return function holds(schema): boolean {
    const found =
      known.get(schema) ??
      (schema.$ref === undefined ? !!isWanted(schema) || subschemas(schema).some(holds) : holders.has(schema.$ref))
    known.set(schema, found)
    return found
  }
}

/** Whether the app has a value, or something in it, in another shape than the wire. */
export const createConversionTest = (schemas: Schemas): ((schema: Schema) => boolean) =>
  createFinder(schemas, ({ converted, wireNames }) => converted ?? wireNames)

/** Gives a text that is the same for the same set of schemas. */
export function createKeys(): (schemas: Schema[]) => string {
  const ids = new Map<Schema, number>()
  const idOf = (schema: Schema): number => ids.get(schema) ?? ids.set(schema, ids.size).size - 1
  return (schemas) => [...new Set(schemas.map(idOf))].sort((a, b) => a - b).join()
}
