import { convertCase } from '../../model/case.ts'
import { asObject } from '../../read/json-value.ts'
import type { Exchange } from '../samples/exchange.ts'
import { isIdentifyingKey, type KnownValues } from './known-values.ts'
import { isPlural, isPrefix, isRouteWord, leadsToValue, singular } from './route-words.ts'
import { isPathWord } from './spelling.ts'
import { takeName } from './unique.ts'

/** A segment of a path, or undefined for a parameter. */
type Step = string | undefined

function answersTo({ response }: Exchange, segment: string): boolean {
  return (response?.values ?? []).some((value) =>
    Object.entries(asObject(value)).some(
      ([key, inner]) => inner === segment && (key === 'name' || isIdentifyingKey(key)),
    ),
  )
}

/** A name that is taken for a value costs a path its precision. The reverse would publish the value. */
function isValue(segment: string, before: Step[], exchange: Exchange, known: KnownValues): boolean {
  if (!isPathWord(segment) || known.isCredential(segment)) return true
  const previous = before.at(-1)
  const isFirst = before.every((step) => step !== undefined && isPrefix(step))
  if (isFirst) return known.isIdentifier(segment) && !isRouteWord(segment) && !isPlural(segment)
  if (previous !== undefined && leadsToValue(previous))
    return !isRouteWord(segment) || (known.isIdentifier(segment) && isPlural(previous)) || /^\d/.test(segment)
  if (isRouteWord(segment)) return false
  // As the repository in `/repos/{owner}/{repo}/issues`.
  const isSecondId = previous === undefined && exchange.segments.slice(before.length + 1).some(Boolean)
  return answersTo(exchange, segment) || ((isSecondId || known.isValue(segment)) && !isPlural(segment))
}

/** The path of a recorded call with a parameter in place of each value, such as `/users/{userId}`. */
export function templateOf(exchange: Exchange, known: KnownValues): string {
  const steps: Step[] = []
  for (const segment of exchange.segments)
    steps.push(segment !== '' && isValue(segment, steps, exchange, known) ? undefined : segment)
  const taken = new Set<string>()
  const spelt = steps.map((step, index) => {
    if (step !== undefined) return step
    const owner = steps[index - 1]
    const wanted = owner && !isPrefix(owner) ? convertCase(`${singular(owner)} id`, 'camel') : 'id'
    return `{${takeName(wanted, taken)}}`
  })
  return `/${spelt.join('/')}`
}
