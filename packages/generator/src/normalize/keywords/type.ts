import type { Schema, SchemaType } from '../schema.ts'
import { alternatives } from '../schema-lookup.ts'
import type { SchemaPass } from './pass.ts'

const spellings: Record<SchemaType, string> = {
  string: 'string str text file binary date datetime date-time uuid',
  number: 'number float double decimal',
  integer: 'integer int long int32 int64',
  boolean: 'boolean bool',
  null: 'null',
  array: 'array list',
  object: 'object dict map',
}

const types = new Map(
  Object.entries(spellings).flatMap(([type, words]) => words.split(' ').map((word) => [word, type as SchemaType])),
)

/** Most schemas have one type, and share its list. */
const lone = new Map<unknown, SchemaType[]>(Array.from(types, ([word, type]) => [word, [type]]))

/** Reads `type`, with the names of other languages that hand-written documents use. */
export const readType: SchemaPass = (schema, raw, flaw) => {
  if (raw.type === undefined || raw.type === 'any') return
  const shared = lone.get(raw.type)
  if (shared) {
    schema.type = shared
    return
  }
  const found: SchemaType[] = []
  for (const name of Array.isArray(raw.type) ? raw.type : [raw.type]) {
    // YAML reads an unquoted `null` as the value.
    const type = typeof name === 'string' ? types.get(name.toLowerCase()) : name === null ? 'null' : undefined
    if (!type) {
      const known = Object.keys(spellings).join(', ')
      return flaw(`has the type ${JSON.stringify(name)}, which is ignored. Use one of ${known}.`, 'type')
    }
    if (!found.includes(type)) found.push(type)
  }
  if (found.length > 0) schema.type = [...found]
}

/** Kubernetes calls a port a string, and sends a number too. */
export const widenIntOrString: SchemaPass = (schema, raw) => {
  const isEither = raw.format === 'int-or-string' || raw['x-kubernetes-int-or-string'] === true
  if (isEither && !schema.oneOf && !schema.anyOf) schema.type = ['integer', 'string']
}

/** An inferred type is one of these very lists, which tells it from a stated one. */
const inferred: Record<'object' | 'array', SchemaType[]> = { object: ['object'], array: ['array'] }

const isInferred = ({ type }: Schema): boolean => type === inferred.object || type === inferred.array

/** A schema with properties means an object, and one with items an array. */
export const inferMissingType: SchemaPass = (schema) => {
  if (schema.type) return
  if (schema.properties || schema.patternProperties || schema.additionalProperties) schema.type = inferred.object
  // Beside a union, `items` speaks only of the members that are arrays.
  else if ((schema.items || schema.prefixItems) && !schema.oneOf && !schema.anyOf) schema.type = inferred.array
}

/** Gives a part, and the parts of its own composition, `type` in place of an inferred one. */
function replaceInferred(part: Schema, type: SchemaType[] | undefined): void {
  if (part.type && !isInferred(part)) return
  if (part.type && type) part.type = type
  else delete part.type
  for (const inner of [...(part.allOf ?? []), ...alternatives(part)]) replaceInferred(inner, type)
}

/** What was inferred for a part must not refuse a type that the whole states, nor decide a condition. */
export const keepStatedType: SchemaPass = (schema) => {
  if (schema.if) for (const part of [schema.if, schema.then, schema.else]) if (part) replaceInferred(part, undefined)
  // Null gets past a composition in another way.
  const stated = schema.type && schema.type.length > 1 ? schema.type.filter((type) => type !== 'null') : []
  if (stated.length > 1) for (const part of schema.allOf ?? []) replaceInferred(part, stated)
}
