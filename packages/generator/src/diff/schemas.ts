import type { Direction, Schema, Schemas } from '../normalize/schema.ts'
import { allowsType } from '../validation/shape.ts'
import { breaks, effectOf, type Finding, finding } from './change.ts'
import { type Comparison, type Context, emptyComparison, settle } from './comparison.ts'
import { compareConstraints } from './constraints.ts'
import { matchVariants, variantName } from './matching.ts'
import { compareMembers } from './members.ts'
import { compareExclusivity } from './overlap.ts'
import { createUnchangedTest } from './unchanged.ts'
import { areRivals, createReader, families, type Reader, type Variant } from './variants.ts'

export interface SchemaComparer {
  readers: [Reader, Reader]
  /** Empty until `finish` has run. */
  compare(before: Schema, after: Schema, direction: Direction): Comparison
  finish(): void
}

function typeName(variants: Variant[]): string {
  if (new Set(variants.map(({ family }) => family)).size === families.length) return 'any'
  const names = variants.map(({ family, shape }) =>
    family === 'number' && !allowsType(shape.types, 'number') ? 'integer' : family,
  )
  return [...new Set(names)].join(' | ') || 'never'
}

function allowsAnything(variants: Variant[]): boolean {
  return typeName(variants) === 'any' && variants.every(({ shape }) => !shape.types && shape.properties.size === 0)
}

function compareTypes(before: Variant[], after: Variant[], direction: Direction): Finding[] {
  const only = (own: Variant[], other: Variant[]): string[] =>
    families.filter((name) => own.some(({ family }) => family === name) && !other.some(({ family }) => family === name))
  const [gained, lost] = [only(after, before), only(before, after)]
  const effect = effectOf(gained.length > 0, lost.length > 0)
  if (effect === 'none') return []
  const breaking = breaks(effect, direction)
  return [...gained, ...lost].join() === 'null'
    ? [finding('nullable-changed', breaking, effect === 'wider' ? 'can now be null' : 'can no longer be null')]
    : [finding('type-changed', breaking, `type went from ${typeName(before)} to ${typeName(after)}`)]
}

/** Each pair of schemas is compared once, from a queue, so neither cycles nor depth are a danger. */
export function createSchemaComparer(before: Schemas, after: Schemas): SchemaComparer {
  const readers: [Reader, Reader] = [createReader(before), createReader(after)]
  const unchanged = createUnchangedTest(before, after)
  const alike = emptyComparison()
  const comparisons = new Map<string, Comparison>()
  const queue: (() => void)[] = []

  function once(key: string, name: string | undefined, fill: (into: Comparison) => void): Comparison {
    const known = comparisons.get(key)
    if (known) return known
    const comparison = emptyComparison(name)
    comparisons.set(key, comparison)
    queue.push(() => fill(comparison))
    return comparison
  }

  const contextOf = (direction: Direction): Context => ({
    readers,
    direction,
    compare: (a, b) => compare(a, b, direction),
  })

  function compareVariants(a: Variant, b: Variant, direction: Direction): Comparison {
    const name =
      a.name === b.name && !a.extended && !b.extended && a.parts.length === b.parts.length ? a.name : undefined
    return once(`${direction} variants ${a.id} ${b.id}`, a.family === 'object' ? name : undefined, (into) => {
      for (const found of compareConstraints(a, b, direction)) into.findings.push(['', found])
      compareMembers(into, a, b, contextOf(direction))
    })
  }

  function compareUnions(into: Comparison, old: Variant[], current: Variant[], direction: Direction): void {
    const { pairs, added, removed } = matchVariants(old, current, readers)
    for (const [a, b] of pairs) {
      const step = old.length + current.length > 2 ? `<${variantName(b, readers[1])}>` : ''
      into.children.push([step, compareVariants(a, b, direction)])
    }
    for (const found of compareExclusivity(pairs, readers, direction)) into.findings.push(['', found])
    // A variant that another one covers adds no value to an `anyOf`. From a `oneOf` it takes the values of both.
    const doubt = (found: Finding, witnesses: Comparison[], otherwise: Finding): void => {
      into.doubts.push({ finding: found, witnesses, matters: (other) => other.breaking || !found.breaking, otherwise })
    }
    for (const [a, closest] of removed) {
      const name = variantName(a, readers[0])
      const widens = old.some((other) => areRivals(a, other))
      doubt(
        finding('variant-removed', breaks('narrower', direction), `can no longer be ${name}`),
        closest.map((b) => compareVariants(a, b, direction)),
        finding(
          'variant-removed',
          widens && breaks('wider', direction),
          `no longer lists ${name}, which another member covers`,
        ),
      )
    }
    for (const [b, closest] of added) {
      const name = variantName(b, readers[1])
      const narrows = current.some((other) => areRivals(b, other))
      doubt(
        finding('variant-added', breaks('wider', direction), `can now be ${name}`),
        closest.map((a) => compareVariants(a, b, direction)),
        finding(
          'variant-added',
          narrows && breaks('narrower', direction),
          `now also lists ${name}, which another member covers`,
        ),
      )
    }
  }

  function compare(a: Schema, b: Schema, direction: Direction): Comparison {
    if (unchanged(a, b)) return alike
    const keyOf = (schema: Schema, reader: Reader): string => JSON.stringify(schema.$ref ?? reader.idOf(schema))
    const key = `${direction} ${keyOf(a, readers[0])} ${keyOf(b, readers[1])}`
    return once(key, a.$ref === b.$ref ? a.$ref : undefined, (into) => {
      const [old, current] = [readers[0].variantsOf(a), readers[1].variantsOf(b)]
      for (const found of compareTypes(old, current, direction)) into.findings.push(['', found])
      // Beside a schema that allows anything, the other's details would repeat that finding, or contradict it.
      if (into.findings.length > 0 && [old, current].some(allowsAnything)) return
      for (const name of families) {
        const [x = [], y = []] = [old, current].map((variants) => variants.filter(({ family }) => family === name))
        if (x.length > 0 && y.length > 0) compareUnions(into, x, y, direction)
      }
    })
  }

  return {
    readers,
    compare,
    finish() {
      for (const fill of queue) fill()
      settle([...comparisons.values()])
    },
  }
}
