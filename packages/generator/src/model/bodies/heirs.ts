// A base with a discriminator stands for its heirs, although its type and its schema name none of their properties.
import type { Schema, Schemas } from '../../normalize/schema.ts'
import { conjuncts, findProperty } from '../../normalize/schema-lookup.ts'
import { plainValues, wireName } from './traits.ts'

/** A named schema, and the values of the tag that select it. */
export interface Heir {
  name: string
  tag: { wire: string; app: string; values: unknown[] }
}

interface Claim {
  name: string
  parts: Schema[]
  values: unknown[]
}

/** By base: the schemas that inherit from it and list their tags. */
function claimsIn(schemas: Schemas): Map<Schema, Claim[]> {
  const claims = new Map<Schema, Claim[]>()
  for (const [name, schema] of schemas) {
    const parts = schema.allOf ? conjuncts(schema, schemas) : []
    for (const base of parts) {
      const property = base.tagName === undefined ? undefined : findProperty(schema, base.tagName, schemas)
      const values = property && plainValues(property, schemas)
      if (values) claims.set(base, [...(claims.get(base) ?? []), { name, parts, values }])
    }
  }
  return claims
}

/** For each schema that has heirs, in the app's shape: those that a tag selects. */
export function findHeirs(schemas: Schemas): Map<Schema, Heir[]> {
  const heirs = new Map<Schema, Heir[]>()
  for (const [base, claims] of claimsIn(schemas)) {
    const app = base.tagName as string
    const taken = new Set<unknown>()
    // A parent lists its heirs' tags too, and a schema that only reuses a parent lists all of that one's.
    claims.sort((a, b) => a.values.length - b.values.length || a.parts.length - b.parts.length)
    for (const { name, parts, values: listed } of claims) {
      const values = listed.filter((value) => !taken.has(value) && taken.add(value))
      if (values.length === 0) continue
      const wire = parts.map((part) => wireName(part, app)).find((each) => each !== app) ?? app
      const ancestors = parts.filter((part) => part !== schemas.get(name) && conjuncts(part, schemas).includes(base))
      for (const ancestor of ancestors)
        heirs.set(ancestor, [...(heirs.get(ancestor) ?? []), { name, tag: { wire, app, values } }])
    }
  }
  return heirs
}
