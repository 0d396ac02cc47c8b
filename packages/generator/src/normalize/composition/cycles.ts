import { absorb, takeConstraints } from '../keywords/annotations.ts'
import type { Schema } from '../schema.ts'
import { alternatives } from '../schema-lookup.ts'
import { type Component, components } from '../strongly-connected.ts'
import type { Graph } from './graph.ts'

type Parts = (schema: Schema) => Schema[]

const bases: Parts = (schema) => schema.allOf ?? []

/** The children that describe the value itself, and not something inside it. */
const sameValue: Parts = (schema) =>
  bases(schema).concat(
    alternatives(schema),
    [schema.not, schema.if, schema.then, schema.else].filter((part) => part !== undefined),
  )

function within(schema: Schema, parts: Parts): Schema[] {
  const all = new Set([schema])
  for (const next of all) for (const part of parts(next)) all.add(part)
  return [...all]
}

function grouped({ schemas }: Graph, parts: Parts): Component<string>[] {
  const referencesOf = (name: string): string[] =>
    within(schemas.get(name) ?? {}, parts)
      .map(({ $ref }) => $ref)
      .filter(($ref) => $ref !== undefined)
  return components(schemas.keys(), referencesOf)
}

function cyclesIn(graph: Graph, parts: Parts): string[][] {
  return grouped(graph, parts)
    .filter(({ cyclic }) => cyclic)
    .map(({ nodes }) => nodes)
}

function warnCircle(names: string[], { schemas, warn }: Graph): void {
  const listed = names.slice(0, 5).join(', ') + (names.length > 5 ? ' and more' : '')
  const subject =
    names.length > 1 ? `The schemas ${listed} are defined by each other` : `The schema ${listed} is defined by itself`
  warn('circular-schema', `${subject}. Remove the reference that closes the circle.`, schemas.get(names[0] ?? ''))
}

/** A is `allOf` B, and B is `allOf` A: a value of one is a value of each, so they become one schema. */
export function joinInheritanceCycles(graph: Graph): void {
  for (const names of cyclesIn(graph, bases)) {
    warnCircle(names, graph)
    const inCycle = new Set<string | undefined>(names)
    const members = names.map((name) => graph.schemas.get(name) ?? {})
    for (const part of members.flatMap((member) => within(member, bases))) if (inCycle.has(part.$ref)) delete part.$ref
    const allOf = members.map(takeConstraints)
    for (const [index, member] of members.entries()) Object.assign(member, index === 0 ? { allOf } : { $ref: names[0] })
  }
}

/** Pet is `oneOf` Cat, and Cat is `allOf` Pet: Cat inherits what Pet says apart from that union. */
export function inheritWithoutUnion(graph: Graph): void {
  const { schemas } = graph
  for (const nodes of cyclesIn(graph, sameValue)) {
    const inCycle = new Set(nodes)
    const parents = nodes.flatMap((name) => within(schemas.get(name) ?? {}, sameValue)).flatMap(bases)
    for (const reference of parents) {
      const parent = inCycle.has(reference.$ref ?? '') ? schemas.get(reference.$ref ?? '') : undefined
      if (!parent || !within(parent, bases).some((part) => alternatives(part).length > 0)) continue
      delete reference.$ref
      absorb(reference, withoutUnion(parent))
    }
  }
}

function withoutUnion(schema: Schema): Schema {
  const { oneOf, anyOf, discriminator, unevaluatedProperties, allOf, ...rest } = takeConstraints({ ...schema })
  // References are shared and not copied, as they may be replaced in turn.
  return allOf ? { ...rest, allOf: allOf.map((part) => (part.$ref === undefined ? withoutUnion(part) : part)) } : rest
}

/** Whatever else is defined by itself keeps only its references to the schemas that come later in the circle. */
export function cutRemainingCycles(graph: Graph): void {
  for (const names of cyclesIn(graph, sameValue)) {
    warnCircle(names, graph)
    const passed = new Set<string | undefined>()
    for (const name of names) {
      passed.add(name)
      for (const schema of within(graph.schemas.get(name) ?? {}, sameValue)) {
        for (const key of ['oneOf', 'anyOf'] as const) {
          const kept = schema[key]?.filter(({ $ref }) => !passed.has($ref))
          if (kept?.length) schema[key] = kept
        }
        if (passed.has(schema.$ref)) delete schema.$ref
      }
    }
  }
}

/** The names, each after those that it is composed of. Those that are defined by each other are one group. */
export function basesFirst(graph: Graph): Component<string>[] {
  return grouped(graph, sameValue)
}
