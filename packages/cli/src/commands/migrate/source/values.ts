import type { NodePath } from '@babel/traverse'
import { bindingOf, type Graph } from './graph.ts'
import {
  calleeName,
  child,
  children,
  is,
  isCall,
  isFunction,
  isMember,
  isNothing,
  nameOf,
  propertyValue,
  stringOf,
} from './syntax.ts'

/** Deeper than this, a function calls itself. */
const deepest = 12

function returnsOf(fn: NodePath): NodePath[] {
  const body = child(fn, 'body')
  if (!is(body, 'BlockStatement')) return body ? [body] : []
  const returned: NodePath[] = []
  body?.traverse({
    ReturnStatement(statement) {
      const value = child(statement, 'argument')
      if (value && statement.getFunctionParent() === fn) returned.push(value)
    },
  })
  return returned
}

function branchesOf(path: NodePath, graph: Graph, depth: number): (NodePath | undefined)[] | undefined {
  if (is(path, 'ConditionalExpression')) return [child(path, 'consequent'), child(path, 'alternate')]
  if (path.node.type === 'LogicalExpression')
    return [path.node.operator === '&&' ? undefined : child(path, 'left'), child(path, 'right')]
  if (isMember(path)) {
    const members = membersOf(child(path, 'object'), graph, depth + 1)
    const values = named(members, nameOf(path) ?? '').map(propertyValue)
    return members.opaque || values.length === 0 ? undefined : values
  }
  if (!isCall(path)) return undefined
  const callee = /^use(Memo|Callback)$/.test(calleeName(path)) ? children(path, 'arguments')[0] : child(path, 'callee')
  const fn = callee && graph.declaredAs(callee)
  if (calleeName(path) === 'useCallback') return [fn]
  const inner = fn && isCall(fn) && calleeName(fn) === 'useCallback' ? children(fn, 'arguments')[0] : fn
  return inner && isFunction(inner) ? returnsOf(inner) : undefined
}

/**
 * The expressions that a value may come from, looking back through constants, conditions and the project's functions.
 * Those that stand for no value are left out.
 */
export function sourcesOf(given: NodePath | undefined, graph: Graph, depth = 0): NodePath[] {
  if (!given) return []
  const path = graph.declaredAs(given)
  if (isNothing(path) || (bindingOf(path) && nameOf(path) === 'skipToken')) return []
  const branches = depth < deepest ? branchesOf(path, graph, depth) : undefined
  return branches ? branches.flatMap((branch) => sourcesOf(branch, graph, depth + 1)) : [path]
}

/** Each string that a value may be. Undefined where that is not known. */
export function stringsOf(path: NodePath | undefined, graph: Graph): string[] | undefined {
  const strings = sourcesOf(path, graph).map(stringOf)
  return strings.length > 0 && strings.every((each) => each !== undefined) ? strings : undefined
}

export interface Members {
  properties: NodePath[]
  /** The first part of the value whose members are not known. */
  opaque?: NodePath
}

/** The properties that an object may have, those of its spreads included. */
export function membersOf(path: NodePath | undefined, graph: Graph, depth = 0): Members {
  const parts = sourcesOf(path, graph, depth).flatMap((source): Members[] => {
    if (!is(source, 'ObjectExpression') || depth > deepest) return [{ properties: [], opaque: source }]
    return children(source, 'properties').map((member) => {
      if (is(member, 'SpreadElement')) return membersOf(child(member, 'argument'), graph, depth + 1)
      return nameOf(member) === undefined ? { properties: [], opaque: member } : { properties: [member] }
    })
  })
  return { properties: parts.flatMap((part) => part.properties), opaque: parts.find((part) => part.opaque)?.opaque }
}

export const named = ({ properties }: Members, name: string): NodePath[] =>
  properties.filter((property) => nameOf(property) === name)
