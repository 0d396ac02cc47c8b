import type { Schema, Schemas } from '../normalize/schema.ts'
import { isContainer } from '../read/json-value.ts'
import { canonical } from '../validation/shape.ts'

const prose = new Set(['title', 'description', 'examples'])
const values = new Set(['enum', 'default', 'dependentRequired', 'discriminator'])
const maps = new Set(['properties', 'patternProperties'])

type OnReference = (name: string) => boolean

function sameMembers(a: unknown, b: unknown, onReference: OnReference): boolean {
  if (!isContainer(a) || !isContainer(b)) return a === b
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => sameText(a[key], b[key], onReference))
}

function sameText(a: unknown, b: unknown, onReference: OnReference): boolean {
  if (!isContainer(a) || !isContainer(b)) return a === b
  if (Array.isArray(a)) return sameMembers(a, b, onReference)
  for (const key in b) if (a[key] === undefined && b[key] !== undefined && !prose.has(key)) return false
  for (const key in a) {
    if (prose.has(key)) continue
    if (values.has(key)) {
      if (canonical(a[key]) !== canonical(b[key])) return false
    } else if (!(maps.has(key) ? sameMembers : sameText)(a[key], b[key], onReference)) return false
  }
  return typeof a.$ref !== 'string' || onReference(a.$ref)
}

/**
 * A quick test for schemas that are spelt alike, down through every reference. Most of a document does not change
 * between two versions, and is never looked at again. `false` only means that a closer look is needed.
 */
export function createUnchangedTest(before: Schemas, after: Schemas): (a: Schema, b: Schema) => boolean {
  const changed = new Set<string>()
  const users = new Map<string, string[]>()
  for (const [name, schema] of before) {
    const noteUse = (target: string): boolean => {
      const list = users.get(target)
      if (list) list.push(name)
      else users.set(target, [name])
      return true
    }
    if (!sameText(schema, after.get(name), noteUse)) changed.add(name)
  }
  for (const name of changed) for (const user of users.get(name) ?? []) changed.add(user)
  return (a, b) => sameText(a, b, (name) => !changed.has(name))
}
