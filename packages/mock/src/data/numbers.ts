import { integerFormats, integerRange, type Shape } from '@specwire/generator/validation'
import { between, type Random } from '../random.ts'
import { wordsOf } from './texts.ts'

type Range = Shape['length']

const year2025: Range = [1_735_689_600, 1_767_225_599]

const usualRanges: [RegExp, Range][] = [
  [/\b(at|timestamp|created|updated|modified|expires)$/, year2025],
  [/\bid$/, [1, 99_999]],
  [/\byear$/, [1990, 2025]],
  [/\bmonth$/, [1, 12]],
  [/\bday$/, [1, 28]],
  [/\bage$/, [18, 80]],
  [/\bport$/, [1024, 9999]],
  [/\b(lat|latitude)$/, [-90, 90]],
  [/\b(lng|lon|longitude)$/, [-180, 180]],
  [/\b(rating|star|page|version|priority)$/, [1, 5]],
  [/\b(width|height)$/, [100, 2000]],
  [/\b(size|byte|length)$/, [1, 50_000]],
  [/\b(price|amount|cost|balance)$/, [1, 500]],
]

/** The part of `allowed` that looks usual, or else the part of it that is closest. */
function likely([low, high]: Range, name: string): Range {
  const words = wordsOf(name)
  const [from, to] = usualRanges.find(([pattern]) => pattern.test(words))?.[1] ?? [1, 100]
  if (from < high && to > low) return [Math.max(from, low), Math.min(to, high)]
  return low >= to ? [low, Math.min(high, low + Math.max(100, low))] : [Math.max(low, Math.min(0, high - 100)), high]
}

export function fakeNumber(shape: Shape, whole: boolean, name: string, random: Random): number {
  const { lower, upper, multiples } = shape
  const allowed: Range = whole ? integerRange(shape) : [lower.value, upper.value]
  for (const [min, max] of shape.formats.map((format) => integerFormats.get(format) ?? allowed)) {
    allowed[0] = Math.max(allowed[0], min)
    allowed[1] = Math.min(allowed[1], max)
  }
  const isMultiple = (value: number, of: number): boolean => Math.abs(value / of - Math.round(value / of)) < 1e-9
  const fits = (value: number): boolean =>
    (lower.exclusive ? value > lower.value : value >= allowed[0]) &&
    (upper.exclusive ? value < upper.value : value <= allowed[1]) &&
    (!whole || Number.isInteger(value)) &&
    multiples.every((of) => isMultiple(value, of))

  const [low, high] = likely(allowed, name)
  if (multiples.length > 0) {
    const step = Math.max(...multiples)
    const start = Math.round((low + random() * (high - low)) / step)
    for (let distance = 0; distance < 1000; distance++) {
      const nearby = [start + distance, start - distance].map((count) => Number((count * step).toPrecision(15)) + 0)
      const found = nearby.find(fits)
      if (found !== undefined) return found
    }
  }
  if (whole) return between(random, low, high)
  const value = low + random() * (high - low)
  return [Number(value.toFixed(2)), value].find(fits) ?? low / 2 + high / 2
}
