import type { Binding, NodePath } from '@babel/traverse'
import type { Module } from './module.ts'

/** A place in the source. Markup has no nodes. */
export type Spot = NodePath | { module: Module; offset: number }

/** A value that is being followed, and what to do at each of its uses. */
export interface Flow {
  /** Sees each use first, and gives true where nothing more is to be done with it. */
  claims?(use: NodePath): boolean
  /** One of its members is read, by an expression or by a pattern's property. Gives the flow of that member. */
  member?(name: string, at: NodePath): Flow | undefined
  /** It is called. Gives the flow of the result. */
  called?(call: NodePath): Flow | undefined
  /** It is given a name. */
  bound?(binding: Binding): void
  /** It goes where it cannot be followed. */
  lost?(at: Spot): void
  /** It is followed through variables alone, and is lost where it leaves its function. */
  isLocal?: boolean
  /** How it holds another flow: as a member, as a function's result, or as an item of a list. */
  holds?: { how: string; inner: Flow }
}

/** Follows values forwards, through variables, functions, objects and modules. */
export interface Follower {
  /** Visits each use of an expression's value. */
  follow(path: NodePath, flow: Flow | undefined): void
  /** The same for a value that is given to a name or a pattern. */
  assign(target: NodePath | undefined, flow: Flow | undefined): void
  /** The same for a parameter of a function, which may be given by its name. False where that is not known. */
  pass(callee: NodePath | undefined, index: number, flow: Flow): boolean
}

const holders = new WeakMap<Flow, Map<string, Flow>>()

/** Deeper than this, a value that holds itself is being followed. */
const deepest = 5

const depthOf = (flow: Flow): number => (flow.holds ? 1 + depthOf(flow.holds.inner) : 0)

/** There is one holder of each kind for a flow, so that no use is visited twice. */
function holder(inner: Flow, how: string, parts: Flow): Flow {
  const known = holders.get(inner) ?? new Map<string, Flow>()
  const flow = known.get(how) ?? (depthOf(inner) < deepest ? { ...parts, lost: inner.lost, holds: { how, inner } } : {})
  holders.set(inner, known.set(how, flow))
  return flow
}

export const memberHolder = (name: string, inner: Flow): Flow =>
  holder(inner, `.${name}`, { member: (wanted) => (wanted === name ? inner : undefined) })

export const resultHolder = (inner: Flow): Flow => holder(inner, 'result', { called: () => inner })

/** With an index, the list is a tuple. */
export const itemHolder = (inner: Flow, index: number): Flow =>
  holder(inner, `item ${index}`, { member: (name) => (name === String(index) ? inner : undefined) })
