import type { Schema } from '../normalize/schema.ts'
import { canonical } from '../validation/shape.ts'
import type { Reader, Variant } from './variants.ts'

/** What a variant is recognised by. */
interface Traits {
  name: string | undefined
  /** Properties with one possible value. */
  tags: Map<string, string>
  features: Set<string>
}

/** Members of a union may differ only this far down, such as a list of numbers from a list of lists. */
const outlineDepth = 6
const outlines = new WeakMap<Variant, number[]>()

/** A hash of a variant's types, names and values, down to `depth`. It only guides the matching, so it may collide. */
function outlineOf(variant: Variant, depth: number, reader: Reader): number {
  const known = outlines.get(variant) ?? []
  outlines.set(variant, known)
  if (known[depth] !== undefined) return known[depth]
  const { family, shape } = variant
  const inner = (list: Schema[]): string =>
    depth === 0 || list.length === 0
      ? ''
      : reader
          .variantsOf(reader.allOf(list))
          .map((one) => outlineOf(one, depth - 1, reader))
          .sort()
          .join()
  const members =
    family === 'object' ? [...shape.properties].map(([name, list]) => `${name}:${inner(list)}`).sort() : []
  const values = shape.enum?.map(canonical).sort()
  const text = [
    family,
    shape.formats,
    values,
    members,
    inner(family === 'array' ? shape.items : shape.additional),
  ].join()
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0
  known[depth] = hash
  return hash
}

const traitsCache = new WeakMap<Variant, Traits>()

function traitsOf(variant: Variant, reader: Reader): Traits {
  const known = traitsCache.get(variant)
  if (known) return known
  const { shape } = variant
  const tags = new Map<string, string>()
  const features = new Set([...shape.formats, ...shape.patterns])
  const describe = (prefix: string, variants: Variant[]): void => {
    for (const inner of variants) {
      features.add(`${prefix}:${inner.family}`)
      for (const key of [...inner.shape.properties.keys(), ...inner.shape.formats]) features.add(`${prefix}.${key}`)
      if (inner.shape.enum) features.add(`${prefix}=${inner.shape.enum.map(canonical).sort().join()}`)
    }
  }
  for (const [name, schemas] of shape.properties) {
    const variants = reader.variantsOf(reader.allOf(schemas))
    const values = variants.length === 1 ? variants[0]?.shape.enum : undefined
    if (values?.length === 1) tags.set(name, canonical(values[0]))
    features.add(`.${name}`)
    describe(name, variants)
  }
  for (const name of shape.required) features.add(`!${name}`)
  if (variant.family === 'array') describe('[]', reader.variantsOf(reader.allOf(shape.items)))
  if (shape.additional.length > 0) describe('*', reader.variantsOf(reader.allOf(shape.additional)))
  features.add(canonical([shape.lower, shape.upper, shape.length, shape.size, shape.multiples, shape.closed]))
  if (variant.family === 'number') features.add(String(shape.types?.includes('number')))
  features.add(shape.enum ? 'enum' : 'open')
  for (const depth of [outlineDepth / 2, outlineDepth]) features.add(`${depth}#${outlineOf(variant, depth, reader)}`)
  const traits = { name: variant.name ?? variant.parts.findLast((part) => part.title)?.title, tags, features }
  traitsCache.set(variant, traits)
  return traits
}

/** Above 1 for what is surely the same variant, and 0 or less for what cannot be. */
function likeness(a: Traits, b: Traits): number {
  const sameName = a.name !== undefined && a.name === b.name
  let tagged = 0
  for (const [name, value] of a.tags) {
    const other = b.tags.get(name)
    if (other !== undefined && other !== value) return sameName ? 0.01 : 0
    if (other === value) tagged = 1
  }
  let shared = 0
  for (const feature of a.features) if (b.features.has(feature)) shared++
  const overlap = shared / (a.features.size + b.features.size - shared)
  return (overlap === 1 ? 4 : overlap) + tagged + (sameName ? 2 : 0)
}

export interface Matching {
  pairs: [Variant, Variant][]
  /** Each with the closest variants of the other side, which may cover it. */
  removed: [Variant, Variant[]][]
  added: [Variant, Variant[]][]
}

const closestCount = 3

/** Finds which member of a union became which, whatever their order and wherever they are defined. */
export function matchVariants(before: Variant[], after: Variant[], readers: [Reader, Reader]): Matching {
  const [onlyBefore, onlyAfter] = [before[0], after[0]]
  if (before.length === 1 && after.length === 1 && onlyBefore && onlyAfter)
    return { pairs: [[onlyBefore, onlyAfter]], removed: [], added: [] }

  const scored: { a: Variant; b: Variant; score: number }[] = []
  for (const a of before) {
    for (const b of after) {
      const score = likeness(traitsOf(a, readers[0]), traitsOf(b, readers[1]))
      if (score > 0) scored.push({ a, b, score })
    }
  }
  scored.sort((x, y) => y.score - x.score)
  const [freeBefore, freeAfter] = [new Set(before), new Set(after)]
  const pairs: [Variant, Variant][] = []
  for (const { a, b } of scored) {
    if (!freeBefore.has(a) || !freeAfter.has(b)) continue
    pairs.push([a, b])
    freeBefore.delete(a)
    freeAfter.delete(b)
  }
  const closest = (own: 'a' | 'b', other: 'a' | 'b', variant: Variant): [Variant, Variant[]] => [
    variant,
    scored
      .filter((entry) => entry[own] === variant)
      .slice(0, closestCount)
      .map((entry) => entry[other]),
  ]
  return {
    pairs,
    removed: [...freeBefore].map((variant) => closest('a', 'b', variant)),
    added: [...freeAfter].map((variant) => closest('b', 'a', variant)),
  }
}

/** A few words that tell a variant from its neighbours. */
export function variantName(variant: Variant, reader: Reader): string {
  const { name, tags } = traitsOf(variant, reader)
  const [tag] = tags
  if (name !== undefined && !(variant.extended && tag)) return name
  if (tag) return `${tag[0]}=${tag[1]}`
  const keys = [...(variant.shape.required.size > 0 ? variant.shape.required : variant.shape.properties.keys())]
  if (variant.family === 'object' && keys.length > 0) return `{ ${keys.slice(0, 3).join(', ')} }`
  return variant.shape.formats[0] ?? variant.family
}
