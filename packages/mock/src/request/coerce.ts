import { isHidden, type Schema, type Schemas, type SchemaType } from '@specwire/generator/model'
import { type Checker, conjuncts, possibleTypes } from '@specwire/generator/validation'
import { isRecord, memberSchema } from '../data/examples.ts'

export interface Reading {
  schemas: Schemas
  check: Checker
}

export function mayBe(type: 'array' | 'object' | 'string', schema: Schema, { schemas }: Reading): boolean {
  return possibleTypes(schema, schemas)?.has(type) ?? false
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return /^[+-]?\d+(\.\d+)?$/.test(text) ? Number(text) : text
  }
}

/** An item is never wrapped in a list again, or a schema that is an array of itself would not end. */
function coerceText(text: string, schema: Schema, reading: Reading, isItem: boolean): unknown {
  const types = possibleTypes(schema, reading.schemas)
  if (!types) return text
  const value = parsed(text)
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
  const candidates = [
    ...(kind !== 'string' && kind !== 'null' && types.has(kind as SchemaType) ? [value] : []),
    ...(types.has('string') ? [text] : []),
    ...(types.has('array') && !isItem ? [coerce([text], schema, reading)] : []),
    // A form says null with an empty field.
    ...(types.has('null') && (value === null || text === '') ? [null] : []),
  ]
  if (candidates.length < 2) return candidates.length > 0 ? candidates[0] : text
  const index = candidates.findIndex((candidate) => reading.check(schema, 'request', candidate).length === 0)
  return candidates[Math.max(index, 0)]
}

/** An empty list, an empty object and null leave no trace in a query or a form. This is the one that a schema takes. */
export function traceless(schema: Schema, reading: Reading, above: Schema[] = []): unknown {
  const types = possibleTypes(schema, reading.schemas)
  if (!types || above.includes(schema)) return undefined
  const candidates = [
    ...(types.has('array') ? [[]] : []),
    ...(types.has('object') ? [withTraceless({}, schema, reading, [...above, schema])] : []),
    ...(types.has('null') ? [null] : []),
  ]
  return candidates.find((candidate) => reading.check(schema, 'request', candidate).length === 0)
}

function withTraceless(value: object, schema: Schema, reading: Reading, above: Schema[] = []): object {
  const { schemas } = reading
  const missing = conjuncts(schema, schemas).flatMap(({ required = [], properties = {} }) =>
    Object.entries(properties).filter(([key]) => required.includes(key) && !Object.hasOwn(value, key)),
  )
  const found = missing
    .filter(([, property]) => !isHidden(property, 'request', schemas))
    .map(([key, property]) => [key, traceless(property, reading, above)])
  return { ...value, ...Object.fromEntries(found.filter(([, member]) => member !== undefined)) }
}

/** A value that came as JSON, and so has its types already. */
export class Typed {
  readonly value: unknown
  constructor(value: unknown) {
    this.value = value
  }
}

/** On the wire everything is text. This gives each piece the type that its schema asks for, where it can have it. */
export function coerce(value: unknown, schema: Schema, reading: Reading, isItem = false): unknown {
  const member = (item: unknown, key: string | number): unknown =>
    coerce(item, memberSchema(schema, key, reading.schemas), reading, typeof key === 'number')
  if (typeof value === 'string') return coerceText(value, schema, reading, isItem)
  if (value instanceof Typed) return value.value
  if (value instanceof Blob) return mayBe('array', schema, reading) ? [value] : value
  if (Array.isArray(value)) return value.map(member)
  if (!isRecord(value)) return value
  const keys = Object.keys(value)
  if (keys.length > 0 && keys.every((key) => /^\d+$/.test(key)) && mayBe('array', schema, reading))
    return Object.values(value).map(member)
  return withTraceless(Object.fromEntries(keys.map((key) => [key, member(value[key], key)])), schema, reading)
}
