import { alternatives, type Checker, conjuncts, hasDefault, isHidden } from '@specwire/generator/internal/runtime'
import type { Direction, Schema, Schemas } from '@specwire/generator/model'
import { asJson } from '../request/coerce.ts'
import { isRecord, memberSchema, setMember } from './members.ts'

interface Scope {
  schemas: Schemas
  check: Checker
  direction: Direction
}

/** The schemas that a value meets: all of its parts, and those members of its unions that it fits. */
function metBy(value: unknown, schema: Schema, scope: Scope): Schema[] {
  const fits = (member: Schema): boolean => scope.check(member, scope.direction, asJson(value)).length === 0
  return conjuncts(schema, scope.schemas).flatMap((part) => [
    part,
    ...alternatives(part)
      .filter(fits)
      .flatMap((member) => metBy(value, member, scope)),
  ])
}

/** Gives each absent property its default, for types that take such a property as present. It changes `value`. */
export function fillDefaults(value: unknown, schema: Schema, scope: Scope): void {
  const { schemas, direction } = scope
  if (!Array.isArray(value) && !isRecord(value)) return
  const parts = metBy(value, schema, scope)
  const members: Iterable<[string | number, unknown]> = Array.isArray(value) ? value.entries() : Object.entries(value)
  for (const [key, member] of members)
    if (typeof member === 'object') fillDefaults(member, memberSchema(schema, key, schemas), scope)
  if (Array.isArray(value)) return
  for (const [name, property] of parts.flatMap(({ properties = {} }) => Object.entries(properties))) {
    if (!Object.hasOwn(value, name) && hasDefault(property, schemas) && !isHidden(property, direction, schemas))
      setMember(value, name, structuredClone(property.default))
  }
}
