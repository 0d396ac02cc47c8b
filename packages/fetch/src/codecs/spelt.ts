import type { ParameterEncoder } from '../route.ts'
import { writeInstant } from './instants.ts'
import { type Days, isComposite, tagOf, withDays } from './values.ts'

function withTexts(value: unknown): unknown {
  // An invalid Date stays, for the encoder to refuse.
  if (tagOf(value) === 'Date') return writeInstant(value as Date) ?? value
  if (Array.isArray(value)) return value.map(withTexts)
  if (tagOf(value) !== 'Object' || !isComposite(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withTexts(item)]))
}

/**
 * Has `encode` send a Date that came from the server in the server's own spelling. Cut to milliseconds, a time that
 * says where to go on would fetch the last rows again.
 */
export function spelt(encode: ParameterEncoder, days?: Days): ParameterEncoder {
  return (name, value, json) => encode(name, withTexts(withDays(value, days)), json)
}
