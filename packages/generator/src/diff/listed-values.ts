import { regExp } from '../validation/checks.ts'
import { javaScriptPattern } from '../validation/pattern.ts'
import { canonical, type Range, type Shape } from '../validation/shape.ts'

/** Whether `a` is a whole multiple of `b`, give or take the error of a decimal fraction. */
export function isMultiple(a: number, b: number): boolean {
  const times = Math.round(a / b)
  return Math.abs(a / b - times) < 1e-9 && (times !== 0 || a === 0)
}

const within = (count: number, [min, max]: Range): boolean => count >= min && count <= max

function matches(value: string, pattern: string): boolean {
  const source = javaScriptPattern(pattern)
  return source === undefined || regExp(source).test(value)
}

/** Whether a value of an `enum` passes the limits that stand beside the list. */
export function isWithinLimits(value: unknown, shape: Shape): boolean {
  const { lower, upper } = shape
  if (typeof value === 'string')
    return within([...value].length, shape.length) && shape.patterns.every((pattern) => matches(value, pattern))
  if (typeof value === 'number')
    return (
      (lower.exclusive ? value > lower.value : value >= lower.value) &&
      (upper.exclusive ? value < upper.value : value <= upper.value) &&
      shape.multiples.every((step) => isMultiple(value, step))
    )
  if (Array.isArray(value))
    return (
      within(value.length, shape.size) && (!shape.uniqueItems || new Set(value.map(canonical)).size === value.length)
    )
  return typeof value !== 'object' || !value || within(Object.keys(value).length, shape.propertyCount)
}
