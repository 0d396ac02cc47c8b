import type { Direction } from '../normalize/schema.ts'
import { canonical } from '../validation/shape.ts'
import { breaks, effectOf, type Finding, finding } from './change.ts'
import { areRivals, type Reader, type Variant } from './variants.ts'

function shareNoValue(a: Variant, b: Variant): boolean {
  if (a.family !== b.family) return true
  const values = a.shape.enum && new Set(a.shape.enum.map(canonical))
  return Boolean(values && b.shape.enum?.every((value) => !values.has(canonical(value))))
}

/** Whether no value can meet both, as a tag shows. `false` only means that this is not evident. */
function areApart(a: Variant, b: Variant, reader: Reader): boolean {
  const valuesOf = ({ shape }: Variant, name: string): Variant[] =>
    reader.variantsOf(reader.allOf(shape.properties.get(name) ?? (shape.closed ? [nothing] : [])))
  const required = a.family === 'object' ? [...a.shape.required, ...b.shape.required] : []
  return (
    shareNoValue(a, b) ||
    required.some((name) => valuesOf(a, name).every((x) => valuesOf(b, name).every((y) => shareNoValue(x, y))))
  )
}

const nothing = { not: {} }

/** `oneOf` and `anyOf` differ only in a value that meets two members. */
export function compareExclusivity(
  pairs: [Variant, Variant][],
  readers: [Reader, Reader],
  direction: Direction,
): Finding[] {
  let [gained, lost] = [false, false]
  for (const [index, [a, b]] of pairs.entries()) {
    for (const [c, d] of pairs.slice(index + 1)) {
      const [was, is] = [areRivals(a, c), areRivals(b, d)]
      if (was && !is) gained ||= !areApart(b, d, readers[1])
      if (is && !was) lost ||= !areApart(a, c, readers[0])
    }
  }
  if (!gained && !lost) return []
  const message = lost ? 'may no longer match two members of its union' : 'may now match two members of its union'
  return [finding('constraint-changed', breaks(effectOf(gained, lost), direction), message)]
}
