import { alternatives, conjuncts, facets, possibleTypes } from '@specwire/generator/internal/runtime'
import type { Schema, Schemas } from '@specwire/generator/model'

/** Whether an object of this schema can be one of which no property is declared. */
export function isFreeForm(schema: Schema, schemas: Schemas): boolean {
  if (possibleTypes(schema, schemas)?.has('object') === false) return false
  return conjuncts(schema, schemas).every((part) => {
    const members = alternatives(part)
    const isOpen = members.length === 0 || members.some((member) => isFreeForm(member, schemas))
    return isOpen && Object.keys(part.properties ?? {}).length === 0
  })
}

/** For each named schema that has or inherits a discriminator: the others that inherit from it. */
function heirsIn(schemas: Schemas): Map<Schema, Schema[]> {
  const named = new Set(schemas.values())
  const heirs = new Map<Schema, Schema[]>()
  for (const heir of named) {
    const ancestors = conjuncts(heir, schemas).filter((part) => part !== heir && named.has(part))
    for (const base of ancestors.filter((one) => conjuncts(one, schemas).some((part) => part.discriminator)))
      heirs.set(base, [...(heirs.get(base) ?? []), heir])
  }
  return heirs
}

/**
 * Gives every schema that may describe a value of one of `roots`: the members of unions, the branches of conditions, and
 * the heirs of a base with a discriminator, which stands for them all.
 */
export function createDescriber(schemas: Schemas): (roots: Schema[]) => Schema[] {
  let heirs: Map<Schema, Schema[]> | undefined
  return (roots) => {
    heirs ??= heirsIn(schemas)
    const all = new Set(roots.flatMap((root) => facets(root, schemas)))
    const add = (more: (Schema | undefined)[]): void => {
      for (const schema of more) for (const facet of schema ? facets(schema, schemas) : []) all.add(facet)
    }
    // Where a cat stands, its base is there too, and that makes it no dog.
    const families = [...all].map((part) => heirs?.get(part) ?? [])
    add(families.filter((family) => !family.some((heir) => all.has(heir))).flat())
    for (const part of all) add([part.then, part.else])
    return [...all]
  }
}
