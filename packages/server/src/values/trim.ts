import { isHidden } from '@specwire/generator/internal/runtime'
import type { Direction, Schema, Schemas } from '@specwire/generator/model'
import { createDescriber, isFreeForm } from './describing.ts'
import { setMember } from './members.ts'

/** A copy of a value with only what its type has in one direction. */
export type Trim = (value: unknown, schema: Schema) => unknown

/** What may stand at one place of a value, whichever member of a union that is. Undefined is for what is left out. */
interface Place {
  property(name: string): Place | undefined
  item(index: number): Place | undefined
  /** The declared properties. */
  names: string[]
}

const anywhere: Place = { property: () => anywhere, item: () => anywhere, names: [] }

/** The getters of a class meet a type as own properties do, so the declared ones count too. */
function keysOf(value: Record<string, unknown>, { names }: Place): string[] {
  const own = Object.keys(value)
  if (Object.getPrototypeOf(value) === Object.prototype) return own
  const isInherited = (name: string): boolean =>
    name in value && !(name in Object.prototype) && !Object.hasOwn(value, name) && typeof value[name] !== 'function'
  return [...own, ...names.filter(isInherited)]
}

/**
 * Drops the properties that are `readOnly` in a request or `writeOnly` in a response, and those that the schema neither
 * declares nor allows in so many words. An object of which no property is declared stays whole.
 */
export function createTrim(schemas: Schemas, direction: Direction): Trim {
  const describing = createDescriber(schemas)
  const ids = new Map<Schema, number>()
  const places = new Map<string, Place>()
  const roots = new WeakMap<Schema, Place>()

  /** One place for each set of schemas, so that a recursive schema has an end. */
  function placeOf(candidates: Schema[]): Place {
    if (candidates.length === 0) return anywhere
    const distinct = [...new Set(candidates)]
    for (const schema of distinct) if (!ids.has(schema)) ids.set(schema, ids.size)
    const key = distinct
      .map((schema) => ids.get(schema))
      .sort()
      .join()
    const place = places.get(key) ?? createPlace(distinct)
    places.set(key, place)
    return place
  }

  /** A secret stays in if any member of a union says so. An input is lost only if all of them do. */
  function isLeftOut(declared: Schema[]): boolean {
    const hides = (property: Schema): boolean => isHidden(property, direction, schemas)
    return direction === 'response' ? declared.some(hides) : declared.every(hides)
  }

  function createPlace(candidates: Schema[]): Place {
    const parts = describing(candidates)
    const declared = new Map<string, Schema[]>()
    for (const [name, property] of parts.flatMap(({ properties = {} }) => Object.entries(properties)))
      declared.set(name, [...(declared.get(name) ?? []), property])
    const required = new Set(parts.flatMap((part) => part.required ?? []))
    const others = parts.flatMap(({ additionalProperties, unevaluatedProperties, patternProperties = {} }) =>
      [additionalProperties || [], unevaluatedProperties || [], Object.values(patternProperties)].flat(),
    )
    const isOpen = others.length > 0 ? !isLeftOut(others) : candidates.some((schema) => isFreeForm(schema, schemas))
    const tupleLength = Math.max(...parts.map(({ prefixItems = [] }) => prefixItems.length))
    const known = new Map<string | number, Place | undefined>()
    let rest: Place | undefined

    return {
      names: [...declared.keys()],
      property(name) {
        const own = declared.get(name)
        if (!own) {
          rest ??= placeOf(others)
          return isOpen || required.has(name) ? rest : undefined
        }
        if (!known.has(name)) known.set(name, isLeftOut(own) ? undefined : placeOf(own))
        return known.get(name)
      },
      item(index) {
        const at = Math.min(index, tupleLength)
        const itemOf = ({ prefixItems, items, unevaluatedItems }: Schema): Schema | [] =>
          prefixItems?.[at] ?? (items || unevaluatedItems || [])
        if (!known.has(at)) {
          const items = parts.flatMap(itemOf)
          // A tuple cannot lose an item and keep the others in their places.
          const isSecret = direction === 'response' && at === tupleLength && isLeftOut(items)
          known.set(at, isSecret ? undefined : placeOf(items))
        }
        return known.get(at)
      },
    }
  }

  function trimmed(given: unknown, place: Place): unknown {
    if (typeof given !== 'object' || given === null || place === anywhere || given instanceof Blob) return given
    // JSON would call it too, and what it gives may hold a secret.
    const value = typeof Object(given).toJSON === 'function' ? Object(given).toJSON() : given
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) {
      const items: unknown[] = []
      for (let index = 0; index < value.length; index++) {
        const inner = place.item(index)
        if (inner) items.push(trimmed(value[index], inner))
      }
      return items
    }
    const copy: Record<string, unknown> = {}
    for (const name of keysOf(value, place)) {
      const inner = place.property(name)
      if (inner) setMember(copy, name, trimmed(value[name], inner))
    }
    return copy
  }

  return (value, schema) => {
    if (!roots.has(schema)) roots.set(schema, placeOf([schema]))
    return trimmed(value, roots.get(schema) ?? anywhere)
  }
}
