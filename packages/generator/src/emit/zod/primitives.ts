import type { Schema } from '../../normalize/schema.ts'
import { flawsOf, listed, regExp } from '../../validation/checks.ts'
import { formatFunctions, formatPatterns, integerFormats, usualFormat } from '../../validation/formats.ts'
import { javaScriptPattern } from '../../validation/pattern.ts'
import { integerRange, type Range, type Shape } from '../../validation/shape.ts'
import { quote, valueKey } from '../syntax/literal.ts'
import { isDate, type View } from '../types/views.ts'
import { formatIdentifier } from '../validators/runtime.ts'
import type { ZodScope } from './scope.ts'

/** Any value that the app can have. */
export function valueCode(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || !value) return String(value)
  if (value instanceof Date) return `new Date(${value.getTime()})`
  if (Array.isArray(value)) return `[${value.map(valueCode).join(', ')}]`
  return `({ ${Object.entries(value)
    .map(([name, member]) => `${valueKey(name)}: ${valueCode(member)}`)
    .join(', ')} })`
}

/** A predicate, from the code of one of the validators' checks. */
export const passes = (check: string, { fromRuntime }: ZodScope): string =>
  `(value) => ${fromRuntime(flawsOf.name)}(${check}, value).length === 0`

export function enumCode(values: unknown[], scope: ZodScope): string {
  if (values.some((value) => typeof value === 'object'))
    return `z.custom(${passes(`${scope.fromRuntime(listed.name)}(${valueCode(values)})`, scope)})`
  const kind = values.every((value) => typeof value === 'string') ? 'enum' : 'literal'
  return `z.${kind}([${values.map(valueCode).join(', ')}])`
}

export const sizeCode = ([least, most]: Range): string =>
  (least > 0 ? `.min(${least})` : '') + (most < Infinity ? `.max(${most})` : '')

export function stringCode(shape: Shape, parts: Schema[], view: View, scope: ZodScope): string {
  const isRich = view.richLevels > 0
  if (isRich && view.files && shape.formats.includes('binary')) {
    const isText = parts.some(({ contentMediaType }) => contentMediaType?.startsWith('text/'))
    return isText ? 'z.union([z.instanceof(Blob), z.string()])' : 'z.instanceof(Blob)'
  }
  // The validators' own tests, so that the two agree.
  const [first, ...others] = shape.formats
    .map(usualFormat)
    .filter((format) => formatPatterns.has(format) || formatFunctions.has(format))
    .map((format) => `z.stringFormat(${quote(format)}, ${scope.fromRuntime(formatIdentifier(format))})`)
  let code = (first ?? 'z.string()') + others.map((format) => `.check(${format})`).join('') + sizeCode(shape.length)
  for (const part of parts.filter(({ pattern }) => pattern !== undefined)) {
    const usable = javaScriptPattern(part.pattern ?? '')
    if (usable === undefined) scope.skip(part, 'pattern')
    else code += `.regex(${scope.fromRuntime(regExp.name)}(${quote(usable)}))`
  }
  return isRich && parts.some(isDate) ? `z.union([${code}, z.date()])` : code
}

export function numberCode({ lower, upper, multiples, formats }: Shape, isWhole: boolean): string {
  // `int` refuses what is past 2^53, where such an id may well be.
  const whole = formats.some((format) => format.endsWith('int64')) ? 'z.number().multipleOf(1)' : 'z.int()'
  const [least, most] = formats.map((format) => integerFormats.get(format)).find(Boolean) ?? [-Infinity, Infinity]
  const checks = multiples.map((step) => `.multipleOf(${step})`)
  if (least > lower.value) checks.push(`.gte(${least})`)
  else if (lower.value > -Infinity) checks.push(`.${lower.exclusive ? 'gt' : 'gte'}(${lower.value})`)
  if (most < upper.value) checks.push(`.lte(${most})`)
  else if (upper.value < Infinity) checks.push(`.${upper.exclusive ? 'lt' : 'lte'}(${upper.value})`)
  return (isWhole ? whole : 'z.number()') + checks.join('')
}

export function bigintCode(shape: Shape): string {
  const [lower, most] = integerRange(shape)
  const least = shape.formats.includes('uint64') ? Math.max(0, lower) : lower
  const limits = [['gte', least], ['lte', most], ...shape.multiples.map((step) => ['multipleOf', step])] as [
    string,
    number,
  ][]
  return `z.bigint()${limits.map(([check, limit]) => (Number.isInteger(limit) ? `.${check}(${BigInt(limit)}n)` : '')).join('')}`
}
