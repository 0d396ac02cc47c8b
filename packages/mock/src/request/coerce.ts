import type { Schema, Schemas } from '@specwire/generator/model'
import { type Checker, possibleTypes } from '@specwire/generator/validation'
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

function coerceText(text: string, schema: Schema, reading: Reading): unknown {
  const types = possibleTypes(schema, reading.schemas)
  if (!types) return text
  const value = parsed(text)
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
  const candidates = [
    ...(kind !== 'string' && [...types].includes(kind as 'null') ? [value] : []),
    ...(types.has('string') ? [text] : []),
    ...(types.has('array') ? [coerce([text], schema, reading)] : []),
  ]
  if (candidates.length < 2) return candidates.length > 0 ? candidates[0] : text
  const index = candidates.findIndex((candidate) => reading.check(schema, 'request', candidate).length === 0)
  return candidates[Math.max(index, 0)]
}

/** On the wire everything is text. This gives each piece the type that its schema asks for, where it can have it. */
export function coerce(value: unknown, schema: Schema, reading: Reading): unknown {
  const member = (item: unknown, key: string | number): unknown =>
    coerce(item, memberSchema(schema, key, reading.schemas), reading)
  if (typeof value === 'string') return coerceText(value, schema, reading)
  if (value instanceof Blob) return mayBe('array', schema, reading) ? [value] : value
  if (Array.isArray(value)) {
    // An item is never wrapped again, or a schema that is an array of itself would not end.
    const item = (one: unknown, index: number): unknown =>
      typeof one === 'string' && mayBe('array', memberSchema(schema, index, reading.schemas), reading)
        ? parsed(one)
        : member(one, index)
    return value.map(item)
  }
  if (!isRecord(value)) return value
  const keys = Object.keys(value)
  if (keys.length > 0 && keys.every((key) => /^\d+$/.test(key)) && mayBe('array', schema, reading))
    return Object.values(value).map(member)
  return Object.fromEntries(keys.map((key) => [key, member(value[key], key)]))
}
