import { unwrapLoneMember } from '../keywords/unwrap.ts'
import type { Schema } from '../schema.ts'
import { subschemas } from '../schema-lookup.ts'
import { basesFirst, cutRemainingCycles, inheritWithoutUnion, joinInheritanceCycles } from './cycles.ts'
import { tagMembers } from './discriminator.ts'
import type { Graph } from './graph.ts'
import { separateKin, tagHeirs } from './heirs.ts'
import { mergeAllOf } from './merge-all-of.ts'
import { settleOwnType } from './own-type.ts'
import { spreadRequired } from './spread-required.ts'

/** The schemas that have a composition, each after those inside it. It does not look inside the `skipped` ones. */
function compositions(roots: Schema[], skipped?: ReadonlySet<Schema>): Schema[] {
  const found = new Set<Schema>()
  const visit = (schema: Schema): void => {
    if (found.has(schema)) return
    if (!skipped?.has(schema)) for (const child of subschemas(schema)) visit(child)
    if (schema.allOf || schema.oneOf || schema.anyOf) found.add(schema)
  }
  for (const root of roots) visit(root)
  return [...found]
}

/** Settles what only shows across references: cycles, discriminators and the parts of an `allOf`. */
export function normalizeCompositions(graph: Graph): void {
  let groups = basesFirst(graph)
  const hasCycles = groups.some(({ cyclic }) => cyclic)
  if (hasCycles) joinInheritanceCycles(graph)
  const families = tagHeirs(graph, () => compositions([...graph.schemas.values(), ...graph.inline]))
  if (hasCycles) {
    inheritWithoutUnion(graph)
    cutRemainingCycles(graph)
    groups = basesFirst(graph)
  }
  const named = new Set(groups.flatMap(({ nodes }) => nodes).map((name) => graph.schemas.get(name) ?? {}))
  const sites = compositions([...named, ...graph.inline], graph.settled)
  for (const site of sites) separateKin(site, families, graph)
  for (const site of sites) tagMembers(site, graph)
  for (const site of sites) {
    // A tagged member is a new composition.
    for (const each of site.discriminator ? (site.oneOf ?? site.anyOf ?? []) : []) mergeAllOf(each, graph, false)
    spreadRequired(site, graph)
    mergeAllOf(site, graph, named.has(site))
    settleOwnType(site, graph)
    unwrapLoneMember(site)
  }
}
