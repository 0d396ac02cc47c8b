import { anyValue } from '../../normalize/composition/spread-required.ts'
import type { Schema, Schemas, SchemaType } from '../../normalize/schema.ts'
import { alternatives, conjuncts, facets, possibleTypes } from '../../normalize/schema-lookup.ts'
import { namesIn } from './names.ts'
import type { Aspect } from './rewrite.ts'
import { isAlwaysThere, mapValuesOf, plainValues, wireName } from './traits.ts'
import { createConversionTest, createKeys } from './walk.ts'

/** Two descriptions of one value that would convert it differently. */
export interface Ambiguity {
  holder: Schema
  aspect: Aspect
  /** How far below the holder the value stands. */
  depth: number
}

/** Schemas that all describe one value. */
type Parts = Schema[]

interface Property {
  name: string
  parts: Parts
  isRequired: boolean
}

/** The members of a union are `either`. The parts of an `allOf` are `both`, and one may leave to the other what it does not say. */
type Relation = 'either' | 'both'

const withoutParts = ({ allOf, oneOf, anyOf, then, else: _, ...own }: Schema): Schema => own

/** Finds the schemas, among `holders`, whose parts disagree on a value that nothing tells apart. */
export function findAmbiguities(holders: Iterable<Schema>, schemas: Schemas): Ambiguity[] {
  const converts = createConversionTest(schemas)
  const keyOf = createKeys()
  const bare = new Map<Schema, Schema>()
  const ownPart = (schema: Schema): Schema =>
    bare.get(schema) ?? (bare.set(schema, withoutParts(schema)).get(schema) as Schema)

  /** Each way in which a value can meet the parts, with one member of a union at a time. */
  function casesOf(parts: Parts): Parts[] {
    const all = parts.flatMap((part) => conjuncts(part, schemas)).filter(({ $ref }) => $ref === undefined)
    const [own, members] = [all.map(ownPart), all.flatMap(alternatives)]
    return members.length > 0 ? members.flatMap((member) => casesOf([member]).map((each) => [...own, ...each])) : [own]
  }

  function propertiesIn(parts: Parts): Map<string, Property> {
    const found = new Map<string, Property>()
    for (const part of parts) {
      for (const name of namesIn(part)) {
        const property = found.get(wireName(part, name)) ?? { name, parts: [], isRequired: false }
        if (part.properties?.[name]) property.parts.push(part.properties[name])
        property.isRequired ||= isAlwaysThere(part, name, schemas)
        found.set(wireName(part, name), property)
      }
    }
    return found
  }

  /** The schemas for the keys that an object does not declare. Undefined for one that is no map, and not free-form. */
  function othersIn(parts: Parts): Parts | undefined {
    const others = parts.flatMap((part) =>
      [mapValuesOf(part) ?? [], Object.values(part.patternProperties ?? {})].flat(),
    )
    const isFree = parts.every((part) => namesIn(part).length === 0 && part.additionalProperties !== false)
    return others.length > 0 || isFree ? others : undefined
  }

  function differInTag(a: Map<string, Property>, b: Map<string, Property>): boolean {
    return [...a].some(([wire, one]) => {
      const other = b.get(wire)
      if (!other || !(one.isRequired || other.isRequired)) return false
      const [own, others] = [one, other].map(({ parts }) => plainValues({ allOf: parts }, schemas))
      return !!own && !!others && !own.some((value) => others.includes(value))
    })
  }

  /** Whether a member of a union is known by a property that the other does not declare, or by being listed. */
  function standsOut(member: Schema, other: Schema): boolean {
    const theirs = facets(other, schemas)
    if (plainValues(member, schemas)) return true
    if (
      casesOf([other]).some(
        (parts) => othersIn(parts) && (possibleTypes({ allOf: parts }, schemas)?.has('object') ?? true),
      )
    )
      return false
    const [own, known] = [propertiesIn(conjuncts(member, schemas)), propertiesIn(theirs)]
    const isObject = [...(possibleTypes(member, schemas) ?? anyValue)].every(
      (type) => type === 'object' || type === 'null',
    )
    return isObject && [...own].some(([wire, { isRequired }]) => isRequired && !known.has(wire))
  }

  /** The shallowest disagreement of two descriptions. */
  function compare(
    first: Parts,
    second: Parts,
    relation: Relation,
    seen: Set<string>,
  ): Omit<Ambiguity, 'holder'> | undefined {
    const pairs: [Parts, Parts, number][] = [[first, second, 0]]

    function typesOf(parts: Parts): ReadonlySet<SchemaType> {
      const types = possibleTypes({ allOf: parts }, schemas)
      const isOpen = !types || types.size === anyValue.length
      return isOpen ? new Set(relation === 'either' ? anyValue : (['object', 'array'] as const)) : types
    }

    function compareObjects(a: Parts, b: Parts, depth: number): Aspect | undefined {
      const sides = [a, b].map((parts) => ({ declared: propertiesIn(parts), others: othersIn(parts) }))
      const [one, two] = sides as [(typeof sides)[0], (typeof sides)[0]]
      if (differInTag(one.declared, two.declared)) return undefined
      for (const [own, other] of [
        [one, two],
        [two, one],
      ] as const) {
        for (const [wire, { name, parts }] of own.declared) {
          const asKey = relation === 'either' && other.others ? { name: wire, parts: other.others } : undefined
          const counterpart = other.declared.get(wire) ?? asKey
          if (counterpart && counterpart.name !== name) return 'case'
          if (counterpart) pairs.push([parts, counterpart.parts, depth + 1])
        }
      }
      if (one.others && two.others) pairs.push([one.others, two.others, depth + 1])
      return undefined
    }

    function compareCases(a: Parts, b: Parts, depth: number): Aspect | undefined {
      const [ownTypes, otherTypes] = [typesOf(a), typesOf(b)]
      const shares = (type: SchemaType): boolean => ownTypes.has(type) && otherTypes.has(type)
      for (const type of (['string', 'number'] as const).filter(shares)) {
        const [own, other] = [a, b].map(
          (parts) =>
            parts.find(({ converted }) => converted && (type === 'string' || converted === 'bigint'))?.converted,
        )
        if (own !== other) return (own ?? other) === 'Date' ? 'dates' : 'bigint'
      }
      const longest = Math.max(0, ...[...a, ...b].map(({ prefixItems = [] }) => prefixItems.length))
      for (let index = 0; index <= longest && shares('array'); index++) {
        const itemsIn = (parts: Parts): Parts =>
          parts.flatMap(({ prefixItems, items }) => prefixItems?.[index] ?? (items || []))
        pairs.push([itemsIn(a), itemsIn(b), depth + 1])
      }
      return shares('object') ? compareObjects(a, b, depth) : undefined
    }

    for (const [a, b, depth] of pairs) {
      if (!a.some(converts) && !b.some(converts)) continue
      const keys = [a, b].map((parts) =>
        keyOf(parts.flatMap((part) => conjuncts(part, schemas)).filter(({ $ref }) => $ref === undefined)),
      )
      const key = `${relation} ${keys.sort().join(' ')}`
      if (keys[0] === keys[1] || seen.has(key)) continue
      seen.add(key)
      for (const own of casesOf(a)) {
        for (const other of casesOf(b)) {
          const aspect = compareCases(own, other, depth)
          if (aspect) return { aspect, depth }
        }
      }
    }
    return undefined
  }

  const pairsOf = <Item>(items: Item[]): [Item, Item][] =>
    items.flatMap((item, index) => items.slice(index + 1).map((other): [Item, Item] => [item, other]))

  return [...holders].filter(converts).flatMap((holder) => {
    const unions = [holder.oneOf ?? [], holder.anyOf ?? []].filter((members) => members.length > 0)
    const beside = [ownPart(holder), ...(holder.allOf ?? [])]
    const pieces = [...beside, ...unions.map((anyOf) => ({ anyOf })), ...[holder.then ?? [], holder.else ?? []].flat()]
    const alike = unions.flatMap(pairsOf).filter(([a, b]) => !standsOut(a, b) && !standsOut(b, a))
    const seen = new Set<string>()
    const found = [
      ...alike.map(([a, b]) => compare([...beside, a], [...beside, b], 'either', seen)),
      ...pairsOf(pieces).map(([a, b]) => compare([a], [b], 'both', seen)),
    ]
    return found.flatMap((each) => (each ? { holder, ...each } : []))
  })
}
