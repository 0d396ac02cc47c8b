import { facets, possibleTypes } from '@specwire/generator/internal/runtime'
import type { ParameterStyle, Schema } from '@specwire/generator/model'
import type { Limits } from '../limits.ts'
import { isRecord, memberSchema } from '../values/members.ts'
import { checkedName, checkFieldCount } from './bounded.ts'
import { mayBe } from './coerce.ts'
import { decoded } from './decoded.ts'
import type { Reading } from './reading.ts'

/** A decoded name, and a value that is not yet decoded, since an encoded comma is no separator. */
export type Pair = [name: string, value: string | Blob]

export interface Styled {
  name: string
  style: ParameterStyle
  explode: boolean
  schema: Schema
}

export type Decode = (text: string) => string

export const decodeForm: Decode = (text) => decoded(text.replaceAll('+', ' '))

export function splitPair(text: string): [string, string] {
  const at = text.indexOf('=')
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)]
}

export function pairsIn(text: string, separator: string | RegExp, decode: Decode, limits: Limits): Pair[] {
  const fields = text.split(separator).filter(Boolean)
  checkFieldCount(fields.length, limits)
  return fields.map(splitPair).map(([name, value]) => [checkedName(decode(name), limits), value])
}

const delimiters: Partial<Record<ParameterStyle, string>> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
}

function partsOf(text: string, { style, explode }: Styled, decode: Decode): string[] {
  const delimiter = delimiters[style]
  if (explode || !delimiter) return text.split(style === 'label' && explode ? '.' : ',')
  // Unlike a comma, these are encoded wherever a value is, so each spelling of them separates.
  return text.replace(/%(20|7C|09)|\+/gi, (code) => (decode(code) === delimiter ? delimiter : code)).split(delimiter)
}

/** The values of one name. A lone one is still an item, where the schema is that of a list. */
function listOrOne(values: unknown[], schema: Schema, { schemas }: Reading): unknown {
  const types = possibleTypes(schema, schemas)
  const isList = types?.has('array') && [...types].every((type) => type === 'array' || type === 'null')
  return values.length > 1 || (isList && values[0] !== '') ? values : values[0]
}

/** The members of an exploded object, where a list repeats its key. */
function gather(pairs: Pair[], schema: Schema, decode: Decode, reading: Reading): Record<string, unknown> {
  const members = new Map<string, unknown[]>()
  for (const [key, value] of pairs) {
    const values = members.get(key) ?? []
    values.push(typeof value === 'string' ? decode(value) : value)
    members.set(key, values)
  }
  return Object.fromEntries(
    [...members].map(([key, values]) => [key, listOrOne(values, memberSchema(schema, key, reading.schemas), reading)]),
  )
}

/** One text that holds a whole value: `a,b`, `k,v,k,v` or, with `keyed`, `k=v,k=v`. */
export function readList(text: string, styled: Styled, keyed: boolean, decode: Decode, reading: Reading): unknown {
  const { schema } = styled
  const parts = text === '' ? [] : partsOf(text, styled, decode)
  const isWhole = parts.length <= 1 && mayBe('string', schema, reading)
  if (mayBe('array', schema, reading) && !isWhole) return parts.map(decode)
  if (!mayBe('object', schema, reading) || (isWhole && !(keyed && text.includes('=')))) return decode(text)
  if (keyed) {
    const pairs = parts.map(splitPair).map(([key, value]): Pair => [decode(key), value])
    return gather(pairs, schema, decode, reading)
  }
  const pairs = parts.flatMap((key, index) => (index % 2 ? [] : [[key, parts[index + 1] ?? '']]))
  return Object.fromEntries(pairs.map((pair) => pair.map(decode)))
}

/** Whatever the limits allow, the stack does not. */
const deepestBrackets = 256

/** Nests `a[b][c]` and `a[]`, and gathers the values of a name that is repeated. */
export function nest(pairs: Pair[], decode: Decode): Record<string, unknown> {
  const root: Record<string, unknown> = Object.create(null)
  for (const [name, raw] of pairs) {
    const value = typeof raw === 'string' ? decode(raw) : raw
    const keys = /^[^[]+(\[[^\]]*\])+$/.test(name) ? name.replaceAll(']', '').split('[', deepestBrackets) : [name]
    const appends = keys.length > 1 && keys.at(-1) === ''
    if (appends) keys.pop()
    const last = keys.pop() ?? ''
    let holder = root
    for (const key of keys) {
      const inner = holder[key]
      holder[key] = isRecord(inner) ? inner : Object.create(null)
      holder = holder[key] as Record<string, unknown>
    }
    const earlier = holder[last]
    if (Array.isArray(earlier)) earlier.push(value)
    else holder[last] = earlier === undefined ? (appends ? [value] : value) : [earlier, value]
  }
  return root
}

function isExplodedObject({ explode, style, schema }: Styled, reading: Reading): boolean {
  return explode && style !== 'deepObject' && mayBe('object', schema, reading)
}

export function declaredKeys(schema: Schema, { schemas }: Reading): string[] {
  return facets(schema, schemas).flatMap((part) => Object.keys(part.properties ?? {}))
}

/** The pairs of an exploded object, which leaves no trace of its own name. */
export function membersIn(pairs: Pair[], styled: Styled, others: Styled[], reading: Reading): Pair[] {
  if (!isExplodedObject(styled, reading)) return []
  const declared = new Set(declaredKeys(styled.schema, reading))
  const isOpen =
    declared.size === 0 ||
    facets(styled.schema, reading.schemas).some((part) => part.additionalProperties || part.patternProperties)
  const claimed = new Set(
    others.flatMap((one) => (isExplodedObject(one, reading) ? declaredKeys(one.schema, reading) : [])),
  )
  const isFree = (key: string): boolean =>
    !claimed.has(key) && !others.some(({ name }) => key === name || key.startsWith(`${name}[`))
  return pairs.filter(([key]) => declared.has(key) || (isOpen && isFree(key)))
}

/** The value that `styled` describes, among the pairs of a query, a form or cookies. */
export function readPairs(pairs: Pair[], styled: Styled, others: Styled[], decode: Decode, reading: Reading): unknown {
  const { name, explode, schema, style } = styled
  const members = membersIn(pairs, styled, others, reading)
  const own = pairs.filter(([key]) => key === name).map(([, value]) => value)
  const [first] = own
  // An object may have a member with the object's own name. Many clients also send it whole there, as JSON.
  const isMember =
    members.some(([key]) => key === name) &&
    possibleTypes(schema, reading.schemas)?.size === 1 &&
    !(typeof first === 'string' && /^\{.*\}$/s.test(decode(first)))
  if (own.length === 1 && typeof first === 'string' && !explode && style !== 'deepObject') {
    const isEmptyItem = first === '' && mayBe('string', memberSchema(schema, 0, reading.schemas), reading)
    return isEmptyItem ? [''] : readList(first, styled, false, decode, reading)
  }
  if (own.length > 0 && !isMember) {
    const values = own.map((value) => (typeof value === 'string' ? decode(value) : value))
    return listOrOne(values, schema, reading)
  }
  const bracketed = pairs.filter(([key]) => key.startsWith(`${name}[`) && !others.some((other) => other.name === key))
  if (bracketed.length > 0)
    return nest(
      bracketed.map(([key, value]) => [`root${key.slice(name.length)}`, value]),
      decode,
    ).root
  return members.length > 0 ? gather(members, schema, decode, reading) : undefined
}
