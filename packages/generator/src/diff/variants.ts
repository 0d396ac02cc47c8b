import type { Schema, Schemas, SchemaType } from '../normalize/schema.ts'
import { allowsType, canonical, type Shape, shapeOf, typeOfValue } from '../validation/shape.ts'
import { isWithinLimits } from './listed-values.ts'

/** The types, with `integer` counted as a kind of `number`. */
export type Family = Exclude<SchemaType, 'integer'>

export const families: Family[] = ['string', 'number', 'boolean', 'array', 'object', 'null']

/** One way to satisfy a schema: all of `parts`, with each union decided. */
interface Alternative {
  parts: Schema[]
  /** Unions that are left undecided, since multiplying them out would take too long. */
  undecided: Schema[]
  /** For each `oneOf` that it came through, the member that it took. */
  choices: [members: Schema[], index: number][]
  /** The named schema that this is, or that it builds on. */
  name?: string
  /** It adds properties to the schema `name`. */
  extended?: boolean
  inUnion?: boolean
}

/** An alternative, for values of one type. */
export interface Variant extends Alternative {
  id: number
  family: Family
  shape: Shape
  /** Values that two members of one `oneOf` list, so that it refuses them. */
  contested?: string[]
}

/** Spells out the schemas of one document, so that different spellings of one meaning look alike. */
export interface Reader {
  schemas: Schemas
  idOf(schema: Schema): number
  /** One schema for the whole list, and the same object each time. */
  allOf(list: Schema[]): Schema
  variantsOf(schema: Schema): Variant[]
}

const mostCombinations = 256
const anything: Schema = {}

const addsProperties = ({ parts }: Alternative): boolean =>
  parts.some((part) => Object.values(part.properties ?? {}).some((property) => property.enum?.length !== 1))

function join(a: Alternative, b: Alternative): Alternative {
  const [main, other] = b.name !== undefined && (a.name === undefined || b.inUnion) ? [b, a] : [a, b]
  return {
    parts: [...new Set([...a.parts, ...b.parts])],
    undecided: [...new Set([...a.undecided, ...b.undecided])],
    choices: [...a.choices, ...b.choices],
    name: main.name,
    extended: main.extended || addsProperties(other),
    inUnion: main.inUnion,
  }
}

const familyOf = (value: unknown): SchemaType => (typeof value === 'number' ? 'number' : typeOfValue(value))

/** Whether two variants come from different members of one `oneOf`, so that a value may not meet both. */
export function areRivals(a: Variant, b: Variant): boolean {
  return a.choices.some(([members, index]) => b.choices.some(([others, at]) => others === members && at !== index))
}

function contestedIn(lists: Variant[]): string[] {
  const holders = new Map<string, Variant[]>()
  for (const list of lists)
    for (const value of list.shape.enum ?? [null]) cached(holders, canonical(value), () => []).push(list)
  return [...holders].filter(([, all]) => all.some((a) => all.some((b) => areRivals(a, b)))).map(([value]) => value)
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = cache.get(key)
  if (value === undefined) {
    value = make()
    cache.set(key, value)
  }
  return value
}

export function createReader(schemas: Schemas): Reader {
  const ids = new Map<Schema, number>()
  const conjunctions = new Map<string, Schema>()
  const alternatives = new Map<Schema, Alternative[]>()
  const variants = new Map<Schema, Variant[]>()
  const split = new Map<Alternative, Variant[]>()
  let variantCount = 0
  const idOf = (schema: Schema): number => cached(ids, schema, () => ids.size)

  const alternativesOf = (schema: Schema): Alternative[] => cached(alternatives, schema, () => expand(schema))

  function expandNamed(name: string): Alternative[] {
    const target = schemas.get(name) ?? anything
    const reference = cached(conjunctions, `#${name}`, () => ({ $ref: name }))
    return cached(alternatives, reference, () =>
      alternativesOf(target).map((one, _, all) =>
        one.inUnion && all.length > 1 ? one : { ...one, name, extended: false, inUnion: false },
      ),
    )
  }

  function expand(schema: Schema): Alternative[] {
    if (schema.$ref !== undefined) return expandNamed(schema.$ref)
    let result: Alternative[] = [{ parts: [schema], undecided: [], choices: [] }]
    const multiply = (options: Alternative[], source: Schema): void => {
      const tooMany = result.length > 1 && options.length > 1 && result.length * options.length > mostCombinations
      const factors = tooMany ? [{ parts: [], undecided: [source], choices: [] }] : options
      result = result.flatMap((a) => factors.map((b) => join(a, b)))
    }
    for (const member of schema.allOf ?? []) multiply(alternativesOf(member), member)
    for (const keyword of ['oneOf', 'anyOf'] as const) {
      const members = schema[keyword]
      if (!members) continue
      const options = new Map<Alternative, Alternative>()
      for (const [index, member] of members.entries()) {
        const own: Alternative['choices'] = keyword === 'oneOf' ? [[members, index]] : []
        for (const option of alternativesOf(member))
          options.set(option, { ...option, choices: [...option.choices, ...own], inUnion: true })
      }
      multiply([...options.values()], { [keyword]: members })
    }
    return result
  }

  function splitByFamily(alternative: Alternative): Variant[] {
    const shape = shapeOf(alternative.parts)
    return families.flatMap((family) => {
      const values = shape.enum?.filter((value) => familyOf(value) === family && isWithinLimits(value, shape))
      if (values?.length === 0 || !allowsType(shape.types, family === 'number' ? 'integer' : family)) return []
      const listed = family === 'null' ? undefined : family === 'boolean' ? (values ?? [true, false]) : values
      return { ...alternative, id: variantCount++, family, shape: { ...shape, enum: listed } }
    })
  }

  /** `oneOf: [{ const: 'a' }, { const: 'b' }]` is `enum: ['a', 'b']`. */
  function mergeEnums(all: Variant[]): Variant[] {
    return families.flatMap((family) => {
      const members = all.filter((variant) => variant.family === family)
      const isList = ({ shape }: Variant): boolean => family === 'null' || shape.enum !== undefined
      const lists = members.filter(isList)
      const [first] = lists
      if (!first || lists.length === 1) return members
      const parts = [...new Set(lists.flatMap((one) => one.parts))]
      // Each value has passed the limits of its own member, and those of the first say nothing of the others.
      const base = family === 'string' || family === 'number' ? shapeOf([]) : first.shape
      const values = first.shape.enum && lists.flatMap(({ shape }) => shape.enum ?? [])
      const shape = { ...base, enum: values, formats: [...new Set(lists.flatMap((one) => one.shape.formats))] }
      const choices = lists.flatMap((one) => one.choices)
      const merged = {
        ...first,
        id: variantCount++,
        name: undefined,
        parts,
        choices,
        shape,
        contested: contestedIn(lists),
      }
      return [merged, ...members.filter((one) => !isList(one))]
    })
  }

  return {
    schemas,
    idOf,
    allOf(list) {
      const distinct = [...new Set(list)]
      if (distinct.length < 2) return distinct[0] ?? anything
      return cached(conjunctions, distinct.map(idOf).sort().join(), () => ({ allOf: distinct }))
    },
    variantsOf: (schema) =>
      cached(variants, schema, () =>
        mergeEnums(alternativesOf(schema).flatMap((one) => cached(split, one, () => splitByFamily(one)))),
      ),
  }
}
