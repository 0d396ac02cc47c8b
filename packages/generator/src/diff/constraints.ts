import type { Direction } from '../normalize/schema.ts'
import { allowsType, type Bound, canonical, integerRange, type Range, type Shape } from '../validation/shape.ts'
import { breaks, type Effect, effectOf, type Finding, finding, listed } from './change.ts'
import { isMultiple } from './listed-values.ts'
import type { Family, Variant } from './variants.ts'

type Difference = [code: string, effect: Effect, message: string]
type Rule = (before: Shape, after: Shape) => Difference[]

function moved(keyword: string, before: string | undefined, after: string | undefined): string {
  if (before === undefined) return `now has ${keyword} ${after}`
  return after === undefined ? `no longer has ${keyword} ${before}` : `${keyword} went from ${before} to ${after}`
}

function limit(keyword: string, before: Bound, after: Bound, none: number): Difference[] {
  if (before.value === after.value && before.exclusive === after.exclusive) return []
  const rose = after.value > before.value
  const wider = before.value === after.value ? before.exclusive : keyword.startsWith('max') === rose
  const shown = ({ value, exclusive }: Bound): string | undefined =>
    value === none ? undefined : `${value}${exclusive ? ' (exclusive)' : ''}`
  return [['constraint-changed', wider ? 'wider' : 'narrower', moved(keyword, shown(before), shown(after))]]
}

const inclusive = (value: number): Bound => ({ value, exclusive: false })

const range =
  (noun: string, of: (shape: Shape) => Range): Rule =>
  (before, after) => [
    ...limit(`min${noun}`, inclusive(of(before)[0]), inclusive(of(after)[0]), 0),
    ...limit(`max${noun}`, inclusive(of(before)[1]), inclusive(of(after)[1]), Infinity),
  ]

/** For keywords whose values all apply. `implies(a, b)`: whatever meets `a` meets `b`. */
function conditions<T>(keyword: string, of: (shape: Shape) => T[], implies: (a: T, b: T) => boolean = Object.is): Rule {
  return (before, after) => {
    const [a, b] = [of(before), of(after)]
    const dropped = (from: T[], to: T[]): boolean => from.some((one) => !to.some((other) => implies(other, one)))
    const effect = effectOf(dropped(a, b), dropped(b, a))
    const code = keyword === 'format' ? 'format-changed' : 'constraint-changed'
    return effect === 'none'
      ? []
      : [[code, effect, moved(keyword, a.join(', ') || undefined, b.join(', ') || undefined)]]
  }
}

const formatLadders = [
  ['int8', 'int16', 'int32', 'int64'],
  ['uint8', 'uint16', 'uint32', 'uint64'],
  ['float', 'double'],
  ['uri', 'uri-reference'],
]

const anyFormat = conditions(
  'format',
  (shape) => shape.formats.filter((name) => name !== 'password'),
  (a, b) => a === b || formatLadders.some((ladder) => ladder.includes(a) && ladder.indexOf(a) < ladder.indexOf(b)),
)

/** Bytes are a Blob to the client, so they are no narrower a kind of string. */
const format: Rule = (before, after) =>
  anyFormat(before, after).map(([code, effect, message]) => {
    return [code, before.formats.includes('binary') === after.formats.includes('binary') ? effect : 'both', message]
  })

/** These two hold any number that JavaScript does, so stating one of them narrows nothing. */
const numberFormat: Rule = (before, after) =>
  [...before.formats, ...after.formats].every((name) => name === 'int64' || name === 'double')
    ? []
    : format(before, after)

const isWhole = (shape: Shape): boolean => !allowsType(shape.types, 'number')

const wholeness: Rule = (before, after) => {
  if (isWhole(before) === isWhole(after)) return []
  return isWhole(after)
    ? [['type-changed', 'narrower', 'type went from number to integer']]
    : [['type-changed', 'wider', 'type went from integer to number']]
}

const bounds: Rule = (before, after) => {
  const whole = isWhole(before) && isWhole(after)
  const ends = (shape: Shape): [Bound, Bound] => {
    const [min, max] = integerRange(shape)
    return whole ? [inclusive(min), inclusive(max)] : [shape.lower, shape.upper]
  }
  const [a, b] = [ends(before), ends(after)]
  return [...limit('minimum', a[0], b[0], -Infinity), ...limit('maximum', a[1], b[1], Infinity)]
}

const uniqueness: Rule = (before, after) => {
  if (before.uniqueItems === after.uniqueItems) return []
  return after.uniqueItems
    ? [['constraint-changed', 'narrower', 'items must now be unique']]
    : [['constraint-changed', 'wider', 'items may now repeat']]
}

const enumeration: Rule = (before, after) => {
  const [a, b] = [before, after].map((shape) => shape.enum && new Set(shape.enum.map(canonical)))
  if (!a) return b ? [['enum-changed', 'narrower', `is now limited to ${listed([...b])}`]] : []
  if (!b) return [['enum-changed', 'wider', `is no longer limited to ${listed([...a])}`]]
  const gained = [...b].filter((value) => !a.has(value))
  const lost = [...a].filter((value) => !b.has(value))
  const differences: Difference[] = []
  if (lost.length > 0) differences.push(['enum-value-removed', 'narrower', `can no longer be ${listed(lost)}`])
  if (gained.length > 0) differences.push(['enum-value-added', 'wider', `can now be ${listed(gained)}`])
  return differences
}

const rules: Record<Family, Rule[]> = {
  null: [],
  boolean: [],
  string: [format, conditions('pattern', (shape) => shape.patterns), range('Length', (shape) => shape.length)],
  number: [wholeness, numberFormat, bounds, conditions('multipleOf', (shape) => shape.multiples, isMultiple)],
  array: [range('Items', (shape) => shape.size), uniqueness],
  object: [range('Properties', (shape) => shape.propertyCount)],
}

/** How many items may match each `contains`. */
function matchCounts({ parts }: Variant): Range[] {
  return parts
    .filter((part) => part.contains)
    .map(({ minContains = 1, maxContains = Infinity }) => [minContains, maxContains])
}

function compareMatchCounts(before: Variant, after: Variant): Difference[] {
  const [old, current] = [matchCounts(before), matchCounts(after)]
  return old.slice(0, current.length).flatMap(([min, max], index) => {
    const [newMin = 1, newMax = Infinity] = current[index] ?? []
    return [
      ...limit('minContains', inclusive(min), inclusive(newMin), Number.NaN),
      ...limit('maxContains', inclusive(max), inclusive(newMax), Infinity),
    ]
  })
}

/** Compares what two variants ask of the value itself, leaving its members aside. */
export function compareConstraints(before: Variant, after: Variant, direction: Direction): Finding[] {
  const { family, shape: a } = before
  const { shape: b } = after
  // Where both list their values, what a limit does shows in the lists. Only a format's effect is not known.
  const isListed = Boolean(a.enum && b.enum)
  const isIdle = (rule: Rule): boolean => isListed && rule !== enumeration && rule !== format
  const differences = [enumeration, ...rules[family]]
    .filter((rule) => !isListed || rule !== wholeness)
    .flatMap((rule) =>
      rule(a, b).map(([code, effect, text]): Difference => [code, isIdle(rule) ? 'none' : effect, text]),
    )
  return [...differences, ...(family === 'array' ? compareMatchCounts(before, after) : [])].map(
    ([code, effect, message]) => finding(code, breaks(effect, direction), message),
  )
}
