import type { ParameterStyle, Schema } from '@specwire/generator/model'
import { facets } from '@specwire/generator/validation'
import { isRecord } from '../data/examples.ts'
import { mayBe, type Reading } from './coerce.ts'
import { decoded } from './router.ts'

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

export function pairsIn(text: string, separator: string | RegExp, decode: Decode): Pair[] {
  const pairs = text.split(separator).filter(Boolean).map(splitPair)
  return pairs.map(([name, value]) => [decode(name), value])
}

const separators: Partial<Record<ParameterStyle, RegExp>> = {
  spaceDelimited: /%20|[+ ]/,
  pipeDelimited: /%7C|\|/i,
  tabDelimited: /%09|\t/,
}

/** One text that holds a whole value: `a,b`, `k,v,k,v` or, with `keyed`, `k=v,k=v`. */
export function readList(text: string, styled: Styled, keyed: boolean, decode: Decode, reading: Reading): unknown {
  const { schema, style, explode } = styled
  const dotted = style === 'label' && explode
  const parts = text.split(separators[style] ?? (dotted ? '.' : ','))
  const isWhole = parts.length === 1 && mayBe('string', schema, reading)
  if (mayBe('array', schema, reading) && !isWhole) return text === '' ? [] : parts.map(decode)
  if (!mayBe('object', schema, reading) || (isWhole && !(keyed && text.includes('=')))) return decode(text)
  const pairs = keyed
    ? parts.map(splitPair)
    : parts.flatMap((key, index) => (index % 2 ? [] : [[key, parts[index + 1] ?? '']]))
  return Object.fromEntries(pairs.map((pair) => pair.map(decode)))
}

const deepestBrackets = 32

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

/** The value that `styled` describes, among the pairs of a query, a form or cookies. `taken` names the others. */
export function readPairs(
  pairs: Pair[],
  styled: Styled,
  taken: Set<string>,
  decode: Decode,
  reading: Reading,
): unknown {
  const { name, explode, schema, style } = styled
  const own = pairs.filter(([key]) => key === name).map(([, value]) => value)
  const [first] = own
  if (own.length === 1 && typeof first === 'string' && !explode && style !== 'deepObject')
    return readList(first, styled, false, decode, reading)
  if (own.length > 0) {
    const values = own.map((value) => (typeof value === 'string' ? decode(value) : value))
    return values.length > 1 ? values : values[0]
  }
  const bracketed = pairs.filter(([key]) => key.startsWith(`${name}[`) && !taken.has(key))
  if (bracketed.length > 0)
    return nest(
      bracketed.map(([key, value]) => [`root${key.slice(name.length)}`, value]),
      decode,
    ).root
  if (!explode || style === 'deepObject' || !mayBe('object', schema, reading)) return undefined

  // An exploded object leaves no trace of its own name.
  const declared = new Set(facets(schema, reading.schemas).flatMap((part) => Object.keys(part.properties ?? {})))
  const isFree = (key: string): boolean => !taken.has(key) && !taken.has(key.replace(/\[.*/, ''))
  const members = pairs.filter(([key]) => (declared.size > 0 ? declared.has(key) : isFree(key)))
  return members.length > 0 ? nest(members, decode) : undefined
}
