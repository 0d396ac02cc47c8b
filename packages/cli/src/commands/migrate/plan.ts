import type { NodePath } from '@babel/traverse'
import type { Spot } from './source/flow.ts'
import { type Module, moduleOf } from './source/module.ts'
import { endOf, startOf } from './source/syntax.ts'

export interface Edit {
  module: Module
  start: number
  end: number
  text: string
  /** Tells apart two brackets that close at one place. */
  opensAt?: number
}

/** Something that is left for a person to do. */
export interface Finding {
  module: Pick<Module, 'path' | 'text'>
  offset: number
  /** What is there, and what to do. */
  message: string
}

/** A name that an edit brings into a file. */
export interface Import {
  /** A package, or a file's absolute path. */
  from: string
  name: string
  isType?: boolean
  /** A module of the app, whose code may count on what the file's other imports have set up. */
  isOwn?: boolean
}

export interface Plan {
  edits: Edit[]
  imports: (Import & { module: Module; local: string })[]
  findings: Finding[]
  /** Each call, hook and `mutate` that was met, and whether it needs no more work. */
  calls: Map<NodePath, boolean>
}

/** Thrown by a rule that cannot rewrite something safely. Its message is the finding's. */
export class Refusal extends Error {}

export const createPlan = (): Plan => ({ edits: [], imports: [], findings: [], calls: new Map() })

export function report(plan: Plan, at: Spot, message: string): void {
  plan.findings.push({ ...('offset' in at ? at : { module: moduleOf(at), offset: startOf(at) }), message })
}

/** Keeps all of a rule's edits, or none where it refuses. Gives whether nothing is left to do. */
export function attempt(plan: Plan, at: NodePath, rule: (part: Plan) => void): boolean {
  const part = { ...createPlan(), calls: plan.calls }
  try {
    rule(part)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    report(plan, at, error.message)
    return false
  }
  for (const edit of part.edits) plan.edits.push(edit)
  plan.imports.push(...part.imports)
  plan.findings.push(...part.findings)
  return part.findings.length === 0
}

export function attemptCall(plan: Plan, call: NodePath, rule: (part: Plan) => void): void {
  plan.calls.set(call, attempt(plan, call, rule) && (plan.calls.get(call) ?? true))
}

/** Replaces a range of the file that `within` is in. */
export function splice(plan: Plan, within: NodePath, start: number, end: number, text: string): void {
  plan.edits.push({ module: moduleOf(within), start, end, text })
}

export function replace(plan: Plan, path: NodePath, text: string): void {
  splice(plan, path, startOf(path), endOf(path), text)
}

export function surround(plan: Plan, first: NodePath, before: string, after: string, last: NodePath = first): void {
  const [module, start, end] = [moduleOf(first), startOf(first), endOf(last)]
  plan.edits.push({ module, start, end: start, text: before }, { module, start: end, end, text: after, opensAt: start })
}

export function isReplaced({ edits }: Plan, path: NodePath): boolean {
  const own = moduleOf(path)
  return edits.some(({ module, start, end }) => module === own && start <= startOf(path) && end >= endOf(path))
}

/** An edit that was planned twice is made once, and removals may overlap. */
export function applyEdits(text: string, edits: Omit<Edit, 'module'>[]): string {
  const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.opensAt} ${edit.text}`, edit]))
  const inOrder = [...distinct.values()].sort(
    (a, b) => a.start - b.start || a.end - b.end || (b.opensAt ?? -1) - (a.opensAt ?? -1),
  )
  let [result, at] = ['', 0]
  for (const edit of inOrder) {
    result += text.slice(at, Math.max(at, edit.start)) + edit.text
    at = Math.max(at, edit.end)
  }
  return result + text.slice(at)
}
