import type { Binding, NodePath } from '@babel/traverse'
import { type Flow, type Follower, itemHolder, memberHolder } from './flow.ts'
import { bindingOf, type Graph } from './graph.ts'
import { calleeName, child, is, isCall, nameOf } from './syntax.ts'

const contexts = new WeakMap<Flow, Flow>()

/** A context that holds a value, which `useContext` gives back. */
function contextHolder(inner: Flow): Flow {
  const flow = contexts.get(inner) ?? { holds: { how: 'context', inner } }
  contexts.set(inner, flow)
  return flow
}

const held = (how: string, { holds }: Flow): Flow | undefined => (holds?.how === how ? holds.inner : undefined)

/** What each of React's functions gives for its first argument. */
const results: Record<string, (flow: Flow) => Flow | undefined> = {
  useMemo: (flow) => held('result', flow),
  useCallback: (flow) => flow,
  useRef: (flow) => memberHolder('current', flow),
  useState: (flow) => itemHolder(held('result', flow) ?? flow, 0),
  createContext: contextHolder,
  useContext: (flow) => held('context', flow),
  use: (flow) => held('context', flow),
  renderHook: (flow) => memberHolder('result', memberHolder('current', held('result', flow) ?? flow)),
}

/** The constant of `ref.current`, where `useRef` made it. */
export function refOf(member: NodePath): Binding | undefined {
  const binding = nameOf(member) === 'current' ? bindingOf(child(member, 'object')) : undefined
  const value = binding?.constant ? child(binding.path, 'init') : undefined
  return value && isCall(value) && calleeName(value) === 'useRef' ? binding : undefined
}

/** Follows a value through React's own functions, or into a component. False where this use is neither. */
export function throughReact(path: NodePath, flow: Flow, follower: Follower, graph: Graph): boolean {
  const parent = path.parentPath
  if (parent && isCall(parent)) {
    const name = calleeName(parent)
    const result = path.key === 0 && Object.hasOwn(results, name) ? results[name]?.(flow) : undefined
    follower.follow(parent, result)
    return result !== undefined
  }
  const attribute = is(parent, 'JSXSpreadAttribute') ? parent : parent?.parentPath
  if (!attribute || !is(attribute, 'JSXAttribute', 'JSXSpreadAttribute')) return false
  const tag = child(attribute.parentPath ?? undefined, 'name')
  const name = nameOf(child(attribute, 'name'))
  const declared = tag && graph.declaredAs(child(tag, 'object') ?? tag)
  if (name !== 'value' || !declared || !isCall(declared) || calleeName(declared) !== 'createContext')
    return follower.pass(tag, 0, name === undefined ? flow : memberHolder(name, flow))
  follower.follow(declared, contextHolder(flow))
  return true
}
