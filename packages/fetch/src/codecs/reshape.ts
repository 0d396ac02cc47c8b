import { itemOf, type Layout, layoutAt, type Place, propertyOf } from './layout.ts'
import { jsonTypeOf, type Plan, type Side } from './plan.ts'
import { tagOf } from './values.ts'

export type Path = (string | number)[]

/** One pass over a value. */
export interface Walk {
  from: Side
  /** Where the walk is. It stays there when `convert` throws. */
  path: Path
  /** Converts a value whose plan has `as`. */
  convert(value: unknown, plan: Plan): unknown
}

function reshapeMember(value: unknown, step: string | number, place: Place, walk: Walk): unknown {
  if (value == null || place.refs.length === 0) return value
  walk.path.push(step)
  const reshaped = reshape(value, place, walk)
  walk.path.pop()
  return reshaped
}

function reshapeObject(value: Record<string, unknown>, layout: Layout, walk: Walk): object {
  const copy: Record<string, unknown> = {}
  let place = layout.start
  for (const key in value) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: engines make this very loop faster than one over Object.keys
    if (!Object.prototype.hasOwnProperty.call(value, key)) continue
    place = propertyOf(layout, key, place)
    const member = reshapeMember(value[key], key, place, walk)
    if (place.name !== '__proto__') copy[place.name] = member
    else
      Object.defineProperty(copy, place.name, { value: member, enumerable: true, writable: true, configurable: true })
  }
  return copy
}

/** The value as the other side has it. What changes is copied. */
export function reshape(given: unknown, place: Place, walk: Walk): unknown {
  const mayHaveJson = walk.from === 'app' && jsonTypeOf(given) === 'object'
  const value = mayHaveJson && typeof Object(given).toJSON === 'function' ? Object(given).toJSON() : given
  if (value == null) return value
  const layout = place.layout ?? layoutAt(place, value, walk.from)
  if (layout.plans.length === 0) return value
  if (layout.converted) return layout.listed.includes(value) ? value : walk.convert(value, layout.converted)
  if (Array.isArray(value)) return value.map((item, index) => reshapeMember(item, index, itemOf(layout, index), walk))
  const isPlain = value.constructor === Object || tagOf(value) === 'Object'
  return isPlain ? reshapeObject(value, layout, walk) : value
}
