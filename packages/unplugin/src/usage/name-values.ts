import type { Node } from '@babel/types'
import { escapeRegExp } from '../routes/one-of.ts'
import { bare, textOf } from './syntax.ts'

/** The values of the constants whose names nothing else in the file binds. */
export function constantsOf(nodes: Node[]): Map<string, Node> {
  const constants = new Map<string, Node>()
  const bound = new Set<string>()
  const rebound = new Set<string>()
  for (const node of nodes) {
    if (node.type === 'VariableDeclaration' && node.kind === 'const')
      for (const { id, init } of node.declarations) if (id.type === 'Identifier' && init) constants.set(id.name, init)
    for (const name of namesBoundBy(node)) (bound.has(name) ? rebound : bound).add(name)
  }
  for (const name of rebound) constants.delete(name)
  return constants
}

function namesBoundBy(node: Node): string[] {
  const { id, params = [], local, left, argument, elements = [], properties = [] } = Object(node)
  const inPattern = [left, argument, ...elements, ...properties.map((property: Node) => Object(property).value)]
  const targets: (Node | undefined)[] = /Pattern$|^RestElement$/.test(node.type) ? inPattern : [id, local, ...params]
  return targets.flatMap((target) => (target?.type === 'Identifier' ? target.name : []))
}

/** Whether every value that it can have is a literal of this file, which the scan finds. */
export function isSpeltOut(expression: Node, constants: Map<string, Node>): boolean {
  const node = bare(expression)
  if (node.type === 'ConditionalExpression')
    return isSpeltOut(node.consequent, constants) && isSpeltOut(node.alternate, constants)
  const value = node.type === 'Identifier' ? constants.get(node.name) : undefined
  return value ? isSpeltOut(value, new Map()) : textOf(node) !== undefined
}

/** The fixed texts of a name, with undefined for each part that is computed. */
function partsOf(expression: Node): (string | undefined)[] {
  const node = bare(expression)
  if (node.type === 'TemplateLiteral')
    return node.quasis.flatMap(({ value, tail }) => (tail ? [value.cooked] : [value.cooked, undefined]))
  if (node.type === 'BinaryExpression' && node.operator === '+') return [...partsOf(node.left), ...partsOf(node.right)]
  return [textOf(node)]
}

export function patternOf(name: Node): RegExp {
  const parts = partsOf(name).filter((part) => part !== '')
  const pieces = parts.map((part, at) => (part ? escapeRegExp(part) : at > 0 && !parts[at - 1] ? '' : '.*'))
  return new RegExp(`^${pieces.join('')}$`, 's')
}
