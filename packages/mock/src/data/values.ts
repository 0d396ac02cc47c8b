import type { Direction, Schema, Schemas, SchemaType } from '@specwire/generator/model'
import { type Checker, conjuncts, possibleTypes, type Shape, shapeOf } from '@specwire/generator/validation'
import { pick, type Random } from '../random.ts'
import { fakeArray, fakeObject } from './containers.ts'
import { createDepths } from './depths.ts'
import type { Draft, Spot } from './draft.ts'
import { asResponse } from './examples.ts'
import { fakeNumber } from './numbers.ts'
import { setApart } from './overlap.ts'
import { fakeString } from './strings.ts'
import { wordsOf } from './texts.ts'

/** Makes a value for a schema. `name` says what it is, and `fresh` leaves out the document's examples. */
export type ValueMaker = (schema: Schema, random: Random, hints?: { name?: string; fresh?: boolean }) => unknown

/** After this many values, or below this depth, only what is required is made. */
const comfortableSize = 600
const comfortableDepth = 6
/** After this many, nothing is tried again. Twice as many end the value, as does this depth. */
const mostSteps = 50_000
const deepest = 64
/** How full each attempt is. Overlapping members of a `oneOf` are told apart by what is there, or by what is not. */
const attempts = [1, 1, 0, 0.5, 1, 0, 0.5, 1, 0.3, 0.7, 0, 1]

/** Such keywords are met by trying, and checking. */
const needsCheck = (part: Schema): boolean =>
  Boolean(part.oneOf ?? part.not ?? part.if ?? part.pattern ?? part.contains) || (part.anyOf?.length ?? 0) > 2

function nullChance({ name, depth, fullness }: Spot): number {
  if (depth === 0) return 0
  // A list whose every page had a next one would never end.
  return /^next\b|\bcursor$/.test(wordsOf(name)) ? 0.3 : fullness === 0 ? 0.5 : 0.1
}

function typeFor(shape: Shape, spot: Spot, draft: Draft, isEndless: boolean): SchemaType | undefined {
  if (!shape.types) {
    if (shape.required.size > 0 || shape.propertyCount[0] > 0) return 'object'
    if (shape.size[0] > 0 || shape.uniqueItems) return 'array'
    const isBounded = Number.isFinite(shape.lower.value) || Number.isFinite(shape.upper.value)
    return isBounded || shape.multiples.length > 0
      ? 'integer'
      : spot.depth === 0 && spot.name === ''
        ? 'object'
        : 'string'
  }
  const others = shape.types.filter((type) => type !== 'null')
  if (others.length === shape.types.length) return pick(draft.random, others)
  return others.length === 0 || isEndless || draft.random() < nullChance(spot) ? 'null' : pick(draft.random, others)
}

/** Follows references and `allOf`, and decides each union. */
function choose(list: Schema[], spot: Spot, draft: Draft): Schema[] {
  const { random, schemas } = draft
  const parts = new Set(list.flatMap((schema) => conjuncts(schema, schemas).reverse()))
  const take = (schema: Schema): void => {
    for (const part of conjuncts(schema, schemas).reverse()) parts.add(part)
  }
  const isNull = (schema: Schema): boolean => [...(possibleTypes(schema, schemas) ?? [])].join() === 'null'
  for (const part of parts) {
    for (const members of [part.oneOf, part.anyOf]) {
      if (!members?.length || members.some((member) => parts.has(member))) continue
      const depths = members.map(draft.depthOf)
      const least = Math.min(...depths)
      const finite = members.filter(
        (_, index) => depths[index] === least || (spot.fullness > 0 && depths[index] !== Infinity),
      )
      const solid = finite.filter((member) => !isNull(member))
      const empty = solid.length === 0 || (solid.length < finite.length && random() < nullChance(spot))
      take(pick(random, empty ? finite.filter(isNull) : solid))
    }
    const branch = part.if && (random() < 0.5 ? [part.if, part.then] : [part.else])
    for (const schema of branch ?? []) if (schema) take(schema)
  }
  return [...parts]
}

function exampleIn(parts: Schema[], list: Schema[], spot: Spot, draft: Draft): unknown {
  for (const part of parts) {
    for (const example of part.examples ?? []) {
      const value = asResponse(example, { allOf: list }, draft.schemas)
      if ((value !== null || spot.depth > 0) && draft.accepts(list, value)) return value
    }
  }
  return undefined
}

function fake(parts: Schema[], spot: Spot, draft: Draft): unknown {
  const { random } = draft
  const shape = shapeOf(parts)
  if (shape.enum) {
    const solid = shape.enum.filter((value) => value !== null)
    return structuredClone(pick(random, solid.length > 0 && random() >= nullChance(spot) ? solid : shape.enum))
  }
  const type = typeFor(shape, spot, draft, spot.fullness === 0 && (shape.properties.size > 0 || shape.items.length > 0))
  if (type === 'object') return fakeObject(shape, parts, spot, draft)
  if (type === 'array') return fakeArray(shape, parts, spot, draft)
  if (type === 'integer' || type === 'number') return fakeNumber(shape, type === 'integer', spot.name, random)
  if (type === 'boolean') return random() < 0.5
  if (type !== 'string') return type && null
  const embedded = parts.find((part) => part.contentSchema)?.contentSchema
  if (embedded) return JSON.stringify(draft.make([embedded], { ...spot, depth: spot.depth + 1 }))
  if (parts.some((part) => part.contentEncoding === 'base64')) shape.formats.push('byte')
  return fakeString(shape, spot.owner, spot.name, random)
}

export function createValueMaker(schemas: Schemas, check: Checker, direction: Direction = 'response'): ValueMaker {
  let depthOf: Draft['depthOf'] | undefined
  const accepts: Draft['accepts'] = (list, value) => list.every((one) => check(one, direction, value).length === 0)

  return (schema, random, { name = '', fresh = false } = {}) => {
    depthOf ??= createDepths(schemas, direction)
    let steps = 0
    let size = 0
    const draft: Draft = { schemas, direction, random, accepts, depthOf, make }

    function make(list: Schema[], outer: Spot): unknown {
      if (outer.depth > deepest || ++steps > mostSteps * 2) return undefined
      const sizeBefore = size++
      const isCrowded = outer.depth > comfortableDepth || (outer.depth > 2 && size > comfortableSize)
      let first: unknown
      let firstParts: Schema[] | undefined
      for (const [attempt, fullness] of attempts.entries()) {
        // A later attempt may have to be fuller than its surroundings, to differ from another member of its union.
        const spot = { ...outer, fullness: attempt > 0 ? fullness : isCrowded ? 0 : outer.fullness }
        const parts = choose(list, spot, draft)
        const names = parts.flatMap((part) => part.$ref ?? []).reverse()
        const repeats = spot.above.filter((above) => names.includes(above)).length
        // No finite value meets a schema that requires itself, so there is nothing to try for.
        const isEndless = repeats > 0 && list.some((one) => draft.depthOf(one) === Infinity)
        if (isEndless) return undefined
        if (repeats > 0 && (attempt === 0 || repeats > names.length * 2)) spot.fullness = 0
        spot.above = [...spot.above, ...names]
        spot.fresh ||= attempt > 1

        const example = spot.fresh ? undefined : exampleIn(parts, list, spot, draft)
        if (example !== undefined) return example
        const value = fake(parts, spot, draft)
        const isSure = value !== undefined && attempt === 0 && outer.depth > 0 && !parts.some(needsCheck)
        if (isSure || (value !== undefined && accepts(list, value))) return value
        const fallback = spot.fresh ? exampleIn(parts, list, spot, draft) : undefined
        if (fallback !== undefined) return fallback
        if (first === undefined) [first, firstParts] = [value, parts]
        if (steps > mostSteps) break
        size = sizeBefore + 1
      }
      if (outer.optional) return undefined
      return (firstParts && setApart(first, firstParts, list, draft)) ?? first
    }

    return make([schema], { name, owner: '', depth: 0, above: [], fullness: 1, fresh, optional: false }) ?? null
  }
}
