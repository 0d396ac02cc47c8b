import { parseWithDigits } from './exact-json.ts'
import { readInstant, writeInstant } from './instants.ts'
import { itemOf, layoutOf, placeOf, propertyOf } from './layout.ts'
import { jsonTypeOf, type Plan, type PlanRef, plansFor } from './plan.ts'
import { type Path, reshape, type Walk } from './reshape.ts'
import { tagOf } from './values.ts'

/** Makes the error for a value that cannot be converted. */
export type Refusal = (reason: string) => Error

class Unconvertible extends Error {}

function converted(value: unknown, ref: PlanRef, walk: Walk, refuse: Refusal): unknown {
  try {
    return reshape(value, placeOf([ref]), walk)
  } catch (error) {
    const isTooDeep = Object(error).name === 'RangeError'
    if (!isTooDeep && !(error instanceof Unconvertible)) throw error
    const reason = isTooDeep ? 'is nested too deeply' : Object(error).message
    const where = ['body', ...walk.path.slice(0, 50)].join('.').replace(/[\p{Cc}\p{Cf}]/gu, '\ufffd')
    throw Object.assign(refuse(`${where} ${reason}`), { path: walk.path })
  }
}

/** A parsed body in the app's shape. `text` is its JSON, which still has every digit of a large integer. */
export function toApp(body: unknown, ref: PlanRef, text: string, refuse: Refusal): unknown {
  const path: Path = []
  let digits: unknown

  function readInteger(value: unknown): bigint | undefined {
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value as number)
    if (typeof value === 'string') return /^[+-]?\d+$/.test(value) ? BigInt(value) : undefined
    if (!Number.isInteger(value)) return undefined
    digits ??= text && parseWithDigits(text)
    const spelt = path.reduce((holder, step) => Object(holder)[step], digits)
    return BigInt(/^-?\d+(?=(\.0*)?$)/.exec(`${spelt}`)?.[0] ?? (value as number))
  }

  function convert(value: unknown, { as, types }: Plan): unknown {
    const type = jsonTypeOf(value)
    const isOfOtherType = types?.includes(type) && type !== 'string' && (as === 'Date' || type !== 'number')
    // A parser of the app's own may have made a Date already.
    if (isOfOtherType || (as === 'Date' && typeof value === 'object' && tagOf(value) === 'Date')) return value
    const made = as === 'bigint' ? readInteger(value) : typeof value === 'string' ? readInstant(value) : undefined
    if (made === undefined) throw new Unconvertible(as === 'Date' ? 'is no date-time' : 'is no integer')
    return made
  }

  return converted(body, ref, { from: 'wire', path, convert }, refuse)
}

function write(value: unknown, { types }: Plan): unknown {
  if (typeof value === 'bigint') {
    if (!types?.includes('number')) return `${value}`
    return Number.isSafeInteger(Number(value)) ? Number(value) : value
  }
  if (tagOf(value) !== 'Date') return value
  const text = writeInstant(value as Date)
  if (text === undefined) throw new Unconvertible('is an invalid Date')
  return text
}

/** A body as the document spells it. Only an integer that no number holds is still a bigint. */
export function toWire(body: unknown, ref: PlanRef): unknown {
  return converted(body, ref, { from: 'app', path: [], convert: write }, (reason) => new TypeError(reason))
}

/** A path into a body that was sent, from the document's names to the app's. */
export function appPath(path: string[], ref: PlanRef, body: unknown): string[] {
  let place = placeOf([ref])
  let value = body
  return path.map((step) => {
    const isIndex = value === undefined ? /^\d+$/.test(step) : Array.isArray(value)
    const layout = layoutOf(plansFor(place.refs, value ?? (isIndex ? [] : {}), 'app'), 'wire')
    place = isIndex ? itemOf(layout, Number(step)) : propertyOf(layout, step)
    const name = isIndex ? step : place.name
    value = Object(value)[name]
    return name
  })
}
