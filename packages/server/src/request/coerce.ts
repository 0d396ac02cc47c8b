import { conjuncts, facets, isHidden, possibleTypes } from '@specwire/generator/internal/runtime'
import type { Schema, SchemaType } from '@specwire/generator/model'
import { isRecord, memberSchema } from '../values/members.ts'
import { jsonIn } from './bounded.ts'
import type { Reading } from './reading.ts'

/** What it takes to give text its type. */
export type Typing = Pick<Reading, 'schemas' | 'check' | 'limits' | 'keepsDigits'>

export function mayBe(type: 'array' | 'object' | 'string', schema: Schema, { schemas }: Typing): boolean {
  return possibleTypes(schema, schemas)?.has(type) ?? false
}

function parsed(text: string, { limits }: Typing): unknown {
  const value = jsonIn(text, limits)
  return value !== undefined ? value : /^[+-]?\d+(\.\d+)?$/.test(text) ? Number(text) : text
}

/** The integer that a text spells, where a number would lose some of its digits. */
function longIn(text: string, schema: Schema, { schemas, keepsDigits }: Typing): bigint | undefined {
  if (!keepsDigits || !/^[+-]?\d{16,20}$/.test(text) || Number.isSafeInteger(Number(text))) return undefined
  return facets(schema, schemas).some(({ format }) => /^u?int64$/.test(`${format}`)) ? BigInt(text) : undefined
}

/** A value as a schema sees it: bytes are a string, and a bigint is a number. */
export function asJson(value: unknown): unknown {
  if (value instanceof Blob) return 'bytes'
  if (typeof value === 'bigint') return Number(value)
  if (Array.isArray(value)) return value.map(asJson)
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, one]) => [key, asJson(one)])) : value
}

/** An item is never wrapped in a list again, or a schema that is an array of itself would not end. */
function coerceText(text: string, schema: Schema, reading: Typing, isItem: boolean): unknown {
  const types = possibleTypes(schema, reading.schemas)
  if (!types) return text
  if (types.size === 1 && types.has('string')) return text
  const mayBeJson = types.has('object') || types.has('array') || !/^\s*[[{]/.test(text)
  const value = mayBeJson ? parsed(text, reading) : text
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
  const candidates = [
    ...(kind !== 'string' && kind !== 'null' && types.has(kind as SchemaType)
      ? [longIn(text, schema, reading) ?? value]
      : []),
    ...(types.has('string') ? [text] : []),
    ...(types.has('array') && !isItem ? [coerce([text], schema, reading)] : []),
    // A form says null with an empty field.
    ...(types.has('null') && (value === null || text === '') ? [null] : []),
  ]
  if (candidates.length < 2) return candidates.length > 0 ? candidates[0] : text
  const index = candidates.findIndex((candidate) => reading.check(schema, 'request', asJson(candidate)).length === 0)
  return candidates[Math.max(index, 0)]
}

/** An empty list, an empty object and null leave no trace in a query or a form. This is the one that a schema takes. */
export function traceless(schema: Schema, reading: Typing, above: Schema[] = []): unknown {
  const types = possibleTypes(schema, reading.schemas)
  if (!types || above.includes(schema)) return undefined
  const candidates = [
    ...(types.has('array') ? [[]] : []),
    ...(types.has('object') ? [withTraceless({}, schema, reading, [...above, schema])] : []),
    ...(types.has('null') ? [null] : []),
  ]
  return candidates.find((candidate) => reading.check(schema, 'request', candidate).length === 0)
}

function withTraceless(value: object, schema: Schema, reading: Typing, above: Schema[] = []): object {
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
export function coerce(value: unknown, schema: Schema, reading: Typing, isItem = false): unknown {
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
