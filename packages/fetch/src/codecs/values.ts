import type { JsonCodec } from '../types/settings.ts'

/** Where `format: date` stands: `true` for the value or its items, else by property. */
export type Days = true | { [property: string]: Days }

export function own<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

/** The built-in class of a value. Unlike instanceof, it also knows a polyfill's classes and another realm's. */
export function tagOf(value: unknown): string {
  // React Native's FormData and Blob have no tag.
  if (value instanceof FormData) return 'FormData'
  const tag = Object.prototype.toString.call(value).slice(8, -1)
  return tag === 'Object' && value instanceof Blob ? 'Blob' : tag
}

/** An array or an object of values, as opposed to a Date or another single value with a `toJSON`. */
export function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !('toJSON' in value)
}

export function textOf(value: unknown, json: JsonCodec): string {
  if (tagOf(value) === 'Date') return (value as Date).toISOString()
  return `${isComposite(value) ? json.stringify(value) : ((value as Date).toJSON?.() ?? value)}`
}

/** Replaces each Date that `days` marks with its UTC calendar day. */
export function withDays(value: unknown, days: Days | undefined): unknown {
  if (!days) return value
  if (Array.isArray(value)) return value.map((item) => withDays(item, days))
  if (days === true) return tagOf(value) === 'Date' ? (value as Date).toISOString().split('T')[0] : value
  if (tagOf(value) !== 'Object' || !isComposite(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withDays(item, own(days, key) ?? own(days, '*'))]),
  )
}
