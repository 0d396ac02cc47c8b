import { quote, typeKey } from './literal.ts'

/** The type of exactly one JSON value. */
export function literalType(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) return `[${value.map(literalType).join(', ')}]`
  const members = Object.entries(value).map(([key, each]) => `${typeKey(key)}: ${literalType(each)}`)
  return `{ ${members.join('; ') || '[key: string]: never'} }`
}
