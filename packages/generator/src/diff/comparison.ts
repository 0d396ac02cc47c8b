import type { Direction, Schema } from '../normalize/schema.ts'
import type { Finding } from './change.ts'
import type { Reader } from './variants.ts'

/** An old schema beside a new one. Comparisons refer to each other as the schemas do, cycles included. */
export interface Comparison {
  /** Set where both are the same named schema. */
  name?: string
  /** Each with the step from here to what it is about, such as `.id`. */
  findings: [step: string, finding: Finding][]
  children: [step: string, comparison: Comparison][]
  doubts: Doubt[]
  /** It, or something below it, has a finding. */
  differs: boolean
}

/** A finding that stands, unless one of the witnesses turns out to hold nothing that `matters`. */
export interface Doubt {
  finding: Finding
  witnesses: Comparison[]
  matters(finding: Finding): boolean
  /** What is left to say where it does not stand. */
  otherwise?: Finding
}

/** What filling in one comparison needs. */
export interface Context {
  readers: [before: Reader, after: Reader]
  direction: Direction
  /** The comparison of two schemas. It may not be filled in yet. */
  compare(before: Schema, after: Schema): Comparison
}

export const emptyComparison = (name?: string): Comparison => ({
  name,
  findings: [],
  children: [],
  doubts: [],
  differs: false,
})

function isCleared({ witnesses, matters }: Doubt, asked: Set<Doubt>): boolean {
  return witnesses.some((witness) => {
    const reached = new Set([witness])
    for (const { findings, doubts, children } of reached) {
      if (findings.some(([, found]) => matters(found))) return false
      for (const doubt of doubts) {
        if (doubt.otherwise && matters(doubt.otherwise) && matters(doubt.finding)) return false
        // A doubt that is met again within its own witnesses is no evidence against itself.
        if (matters(doubt.finding) && !asked.has(doubt) && !isCleared(doubt, asked.add(doubt))) return false
      }
      for (const [, child] of children) reached.add(child)
    }
    return true
  })
}

/** Once all comparisons are filled in: settles the doubts, and marks each comparison that leads to a finding. */
export function settle(all: Comparison[]): void {
  const parents = new Map<Comparison, Comparison[]>()
  const differing = new Set<Comparison>()
  for (const comparison of all) {
    for (const doubt of comparison.doubts) {
      const found = isCleared(doubt, new Set([doubt])) ? doubt.otherwise : doubt.finding
      if (found) comparison.findings.push(['', found])
    }
    comparison.doubts = []
    if (comparison.findings.length > 0) differing.add(comparison)
    for (const [, child] of comparison.children) {
      const list = parents.get(child)
      if (list) list.push(comparison)
      else parents.set(child, [comparison])
    }
  }
  for (const comparison of differing) {
    comparison.differs = true
    for (const parent of parents.get(comparison) ?? []) differing.add(parent)
  }
}

/** Each finding below `root`, once, with its shortest path from `where` or from the nearest named schema. */
export function* findingsOf(root: Comparison, where: string): Generator<[where: string, finding: Finding]> {
  const reached = new Map([[root, root.name ?? where]])
  for (const [comparison, path] of reached) {
    for (const [step, found] of comparison.findings) yield [path + step, found]
    for (const [step, child] of comparison.children) {
      if (child.differs && !reached.has(child)) reached.set(child, child.name ?? path + step)
    }
  }
}
