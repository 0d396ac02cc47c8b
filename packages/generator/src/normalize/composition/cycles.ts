import { type Component, components } from '../../cycles.ts'
import { absorb, takeConstraints } from '../keywords/annotations.ts'
import type { Schema } from '../schema.ts'
import { alternatives } from '../schema-lookup.ts'
import type { Graph } from './graph.ts'

type Parts = (schema: Schema) => Schema[]

const bases: Parts = (schema) => schema.allOf ?? []

/** The children that describe the value itself, and not something inside it. */
const sameValue: Parts = (schema) => [
  ...bases(schema),
  ...alternatives(schema),
  ...[schema.not, schema.if, schema.then, schema.else].filter((part) => part !== undefined),
]

function within(schema: Schema, parts: Parts): Schema[] {
  const all = new Set([schema])
  for (const next of all) for (const part of parts(next)) all.add(part)
  return [...all]
}

function grouped({ schemas }: Graph, parts: Parts): Component<string>[] {
  return components(schemas.keys(), (name) => within(schemas.get(name) ?? {}, parts).flatMap(({ $ref }) => $ref ?? []))
}

/** Drops the references that close a cycle: within one, a schema keeps only those to schemas found after it. */
function cut(graph: Graph, parts: Parts): void {
  for (const { nodes } of grouped(graph, parts).filter(({ cyclic }) => cyclic)) {
    const inCycle = new Set(nodes)
    const passed = new Set<string | undefined>()
    for (const name of nodes) {
      passed.add(name)
      for (const schema of within(graph.schemas.get(name) ?? {}, parts)) {
        for (const key of parts === bases ? [] : (['oneOf', 'anyOf'] as const)) {
          const kept = schema[key]?.filter(({ $ref }) => !passed.has($ref))
          if (kept?.length) schema[key] = kept
        }
        if (passed.has(schema.$ref) && inCycle.has(schema.$ref ?? '')) delete schema.$ref
      }
    }
    const names = nodes.slice(0, 5).join(', ') + (nodes.length > 5 ? ' and more' : '')
    const subject =
      nodes.length > 1 ? `The schemas ${names} are defined by each other` : `The schema ${names} is defined by itself`
    const message = `${subject}, so the reference that closes the circle is ignored. Remove it.`
    graph.warn('circular-schema', message, graph.schemas.get(nodes[0] ?? ''))
  }
}

/** A is `allOf` B, and B is `allOf` A. */
export function cutInheritanceCycles(graph: Graph): void {
  cut(graph, bases)
}

/** Pet is `oneOf` Cat, and Cat is `allOf` Pet: Cat inherits what Pet says apart from that union. */
export function inheritWithoutUnion(graph: Graph): void {
  const { schemas } = graph
  for (const { nodes } of grouped(graph, sameValue).filter(({ cyclic }) => cyclic)) {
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
  const { oneOf, anyOf, discriminator, allOf, ...rest } = takeConstraints({ ...schema })
  // References are shared and not copied, as they may be replaced in turn.
  return allOf ? { ...rest, allOf: allOf.map((part) => (part.$ref === undefined ? withoutUnion(part) : part)) } : rest
}

/** Whatever else is defined by itself, with no property or item in between. */
export function cutRemainingCycles(graph: Graph): void {
  cut(graph, sameValue)
}

/** The names, each after those that it is composed of. */
export function basesFirst(graph: Graph): string[] {
  return grouped(graph, sameValue).flatMap(({ nodes }) => nodes)
}
