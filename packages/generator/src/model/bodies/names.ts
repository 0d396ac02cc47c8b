import type { Schema, Schemas } from '../../normalize/schema.ts'
import { facets } from '../../normalize/schema-lookup.ts'
import { convertCase, countOf } from '../case.ts'
import { createKeys, nodesOf } from './walk.ts'

/** Unions of unions can combine in very many ways. Past this many, a name that clashes anywhere stays everywhere. */
const mostPlaces = 200_000

/** Only words are respelt. `@type`, `+1` and `odata.nextLink` stay, and so do the underscores that start a name. */
function camel(name: string): string {
  const [, start = '', words] = /^(_*)(\p{L}[\p{L}\p{M}\p{N}_ -]*)$/u.exec(name) ?? []
  return words && !name.endsWith('__') ? start + convertCase(words, 'camel') : name
}

/** The properties that a schema's own keywords name. */
export function namesIn({ properties = {}, required = [], dependentRequired = {} }: Schema): string[] {
  return [...new Set([...Object.keys(properties), ...required, ...Object.entries(dependentRequired).flat(2)])]
}

/** Those that would become another of them, or the same as another. */
function clashing(names: Set<string>): Set<string> {
  const spellings = (name: string): string[] => [...new Set([name, camel(name)])]
  const counts = countOf([...names].flatMap(spellings))
  return new Set([...names].filter((name) => spellings(name).some((each) => counts.get(each) !== 1)))
}

/** Every schema that may speak of the value itself. */
function describing(place: Schema[], schemas: Schemas): Schema[] {
  const found = new Set(place.flatMap((schema) => facets(schema, schemas)))
  for (const { if: condition, then, else: otherwise, not } of found) {
    for (const each of [condition, then, otherwise, not])
      for (const facet of each ? facets(each, schemas) : []) found.add(facet)
  }
  return [...found]
}

/** The schemas for each member of a value. */
function placesBelow(nodes: Schema[]): Schema[][] {
  const byName = new Map<string, Schema[]>()
  for (const [name, property] of nodes.flatMap(({ properties = {} }) => Object.entries(properties)))
    byName.set(name, [...(byName.get(name) ?? []), property])
  const items = nodes.flatMap((node) => [node.items || [], node.prefixItems ?? [], node.contains ?? []].flat())
  const others = nodes.flatMap((node) =>
    [node.additionalProperties || [], Object.values(node.patternProperties ?? {})].flat(),
  )
  return [...byName.values(), items, others]
}

/** Each set of objects' schemas that may describe one value. Undefined where there are too many. */
function meetingsOf(nodes: Schema[], schemas: Schemas): Schema[][] | undefined {
  const keyOf = createKeys()
  const meetings = new Map<string, Schema[]>()
  const places = nodes.map((node) => [node])
  for (const place of places) {
    const found = describing(place, schemas).filter(({ $ref }) => $ref === undefined)
    const key = keyOf(found)
    if (meetings.has(key)) continue
    if (meetings.set(key, found).size > nodes.length + mostPlaces) return undefined
    for (const below of placesBelow(found)) if (below.length > 1) places.push(below)
  }
  return [...meetings.values()]
}

/** Gives the app's name for a property of a schema. Names that would become one in any value both keep their spelling. */
export function decideNames(roots: Schema[], schemas: Schemas): (schema: Schema, name: string) => string {
  const nodes = [...roots, ...schemas.values()].flatMap(nodesOf)
  const contested = clashing(new Set(nodes.flatMap(namesIn)))
  const meetings = contested.size > 0 ? meetingsOf(nodes, schemas) : []
  if (!meetings) return (_, name) => (contested.has(name) ? name : camel(name))

  const kept = new Map(nodes.map((node) => [node, new Set<string>()]))
  const groups = meetings.map((meeting) =>
    meeting.flatMap((node) =>
      namesIn(node).flatMap((name) => (contested.has(name) ? { name, own: kept.get(node) ?? new Set<string>() } : [])),
    ),
  )
  // A name that one part keeps has to stay in each part that it meets.
  for (let isSettled = false; !isSettled; ) {
    isSettled = true
    for (const group of groups) {
      const staying = clashing(new Set(group.map(({ name }) => name)))
      for (const { name, own } of group) if (own.has(name)) staying.add(name)
      for (const { name, own } of group.filter(({ name, own }) => staying.has(name) && !own.has(name))) {
        own.add(name)
        isSettled = false
      }
    }
  }
  return (schema, name) => (kept.get(schema)?.has(name) ? name : camel(name))
}
