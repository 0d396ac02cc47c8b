import type { Api, Operation } from '@specwire/generator'
import type { Change } from '@specwire/generator/diff'
import { type OperationPair, pairOperations, pairWebhooks } from '@specwire/generator/internal'
import type { AppSource } from './app-sources.ts'
import { type CallSite, distinctSites } from './call-site.ts'
import type { ComputedCall } from './computed-calls.ts'
import { findNamedCalls } from './named-calls.ts'
import { findHandlerKeys } from './webhook-keys.ts'

/** A change with only those of its operations that the calls reach. One to the whole API has no calls. */
export interface UsedChange extends Change {
  calls: CallSite[]
}

export interface SplitChanges {
  used: UsedChange[]
  /** No literal names them, but a computed name could. */
  unsure: UsedChange[]
  unused: Change[]
}

/** A name or a path by which source can call an operation. */
interface Spelling {
  literal: string
  method: string
}

/** Source may be written for either document. A new name hurts only the calls that use the old one. */
function spellingsOf({ before, after }: OperationPair, { code }: Change): Spelling[] {
  if (before && code === 'operation-renamed') return [{ literal: before.name, method: before.method }]
  const spell = ({ name, path, method }: Operation): Spelling[] => [name, path].map((literal) => ({ literal, method }))
  return [before, after].flatMap((operation) => (operation ? spell(operation) : []))
}

/** Sorts the changes between two documents by whether the sources call what changed. Each list keeps their order. */
export function splitByUse(
  changes: Change[],
  [before, after]: [Api, Api],
  sources: AppSource[],
  computed: ComputedCall[] = [],
): SplitChanges {
  const operations = new Map(pairOperations(before, after).map((pair) => [pair.label, pair]))
  const pairs = new Map([...operations, ...pairWebhooks(before, after).map((pair) => [pair.label, pair] as const)])
  const spellings = (label: string, change: Change): Spelling[] => spellingsOf(pairs.get(label) ?? { label }, change)
  const wanted = changes.flatMap((change) => change.operations.flatMap((label) => spellings(label, change)))
  const named = findNamedCalls(sources, new Set(wanted.map(({ literal }) => literal)))

  const isWebhook = (label: string): boolean => pairs.has(label) && !operations.has(label)
  const keys = changes.some((change) => change.operations.some(isWebhook)) ? findHandlerKeys(sources) : []

  const namedSites = ({ literal, method }: Spelling, label: string): CallSite[] => [
    // Only a path is shared by several methods.
    ...(named.get(literal) ?? []).filter((call) => !literal.startsWith('/') || (call.method ?? method) === method),
    ...(isWebhook(label) ? keys.filter(({ name }) => name === literal) : []),
  ]
  const computedSites = ({ literal, method }: Spelling, label: string): CallSite[] =>
    operations.has(label)
      ? computed.filter((call) => (call.method ?? method) === method && call.pattern.test(literal))
      : []

  function reached(change: Change, sitesOf: typeof computedSites): UsedChange | undefined {
    const sites = change.operations.map((label) => spellings(label, change).flatMap((each) => sitesOf(each, label)))
    const calls = distinctSites(sites.flat())
    if (calls.length === 0) return undefined
    return { ...change, operations: change.operations.filter((_, index) => sites[index]?.length), calls }
  }

  const split: SplitChanges = { used: [], unsure: [], unused: [] }
  for (const change of changes) {
    const used = change.operations.length === 0 ? { ...change, calls: [] } : reached(change, namedSites)
    const unsure = used ? undefined : reached(change, computedSites)
    if (used) split.used.push(used)
    else if (unsure) split.unsure.push(unsure)
    else split.unused.push(change)
  }
  return split
}
