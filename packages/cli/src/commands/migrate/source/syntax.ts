import type { NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import { moduleOf } from './module.ts'

export const startOf = ({ node }: NodePath): number => node.start ?? 0
export const endOf = ({ node }: NodePath): number => node.end ?? 0
export const textOf = (path: NodePath): string => moduleOf(path).text.slice(startOf(path), endOf(path))

/** With the parentheses around it, which the parser leaves out of a node. */
export function outerStartOf(path: NodePath): number {
  const start = path.node.extra?.parenStart
  return typeof start === 'number' ? start : startOf(path)
}

export function child(path: NodePath | undefined, key: string): NodePath | undefined {
  const found = path?.node ? path.get(key) : undefined
  return [found].find((each) => !Array.isArray(each) && Object(each).node) as NodePath | undefined
}

export function children(path: NodePath | undefined, key: string): NodePath[] {
  const found = path?.node ? path.get(key) : undefined
  return Array.isArray(found) ? found : []
}

/** Whether the node is of one of these kinds. Unlike Babel's own tests, it narrows nothing. */
export const is = (path: NodePath | null | undefined, ...types: Node['type'][]): boolean =>
  types.some((type) => type === path?.node?.type)

export const isCall = (path: NodePath | null | undefined): boolean =>
  is(path, 'CallExpression', 'OptionalCallExpression')
export const isMember = (path: NodePath | null | undefined): boolean =>
  is(path, 'MemberExpression', 'OptionalMemberExpression')
export const isCast = (path: NodePath | null | undefined): boolean =>
  is(path, 'TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'TSTypeAssertion')
export const isFunction = (path: NodePath | undefined): boolean => path?.isFunction() === true

export function uncast(path: NodePath): NodePath {
  const inner = isCast(path) ? child(path, 'expression') : undefined
  return inner ? uncast(inner) : path
}

/** The text of a string that has no expression in it. */
export function stringOf(path: NodePath | undefined): string | undefined {
  const node = path?.node && uncast(path).node
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked
  return node?.type === 'StringLiteral' ? node.value : undefined
}

/** The name of an identifier, or the key of a member or a property, where it is not computed. */
export function nameOf(path: NodePath | undefined): string | undefined {
  const node = path?.node
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name
  if (node?.type === 'PrivateName') return `#${node.id.name}`
  if (!path || !node || !('property' in node || 'key' in node)) return stringOf(path)
  const key = child(path, 'property' in node ? 'property' : 'key')
  if (key?.node.type === 'NumericLiteral') return String(key.node.value)
  return 'computed' in node && node.computed ? stringOf(key) : nameOf(key)
}

/** `f` for both `f()` and `a.f()`. */
export const calleeName = (call: NodePath): string => nameOf(child(call, 'callee')) ?? ''

export const propertyOf = (object: NodePath | undefined, name: string): NodePath | undefined =>
  children(object, 'properties').findLast((property) => nameOf(property) === name)

/** A method stands for itself. */
export const propertyValue = (property: NodePath | undefined): NodePath | undefined =>
  is(property, 'ObjectMethod') ? property : child(property, 'value')

export const isShorthand = ({ node }: NodePath): boolean => node.type === 'ObjectProperty' && node.shorthand

export const isUndefined = (path: NodePath | undefined): boolean =>
  is(path, 'Identifier') && nameOf(path) === 'undefined'
export const isNothing = (path: NodePath | undefined): boolean => is(path, 'NullLiteral') || isUndefined(path)

export const typeArgumentsOf = (path: NodePath | undefined): NodePath[] =>
  children(child(path, 'typeParameters'), 'params')

/** Whether all that is asked of a value is whether it is there. */
export function isOnlyTested(path: NodePath): boolean {
  const { parentPath: parent, parent: node, key } = path
  if (!parent) return false
  if (key === 'test') return node.type !== 'SwitchCase'
  if (node.type === 'UnaryExpression') return node.operator === '!' || node.operator === 'void'
  if (node.type === 'LogicalExpression') return (key === 'left' && node.operator === '&&') || isOnlyTested(parent)
  if (node.type === 'BinaryExpression')
    return /^[!=]==?$/.test(node.operator) && isNothing(child(parent, key === 'left' ? 'right' : 'left'))
  if (node.type === 'CallExpression') return calleeName(parent) === 'Boolean'
  // The list of a hook's dependencies.
  if (node.type === 'ArrayExpression' && parent.key === 1 && parent.parentPath)
    return /^use(Callback|Memo|\w*Effect)$/.test(isCall(parent.parentPath) ? calleeName(parent.parentPath) : '')
  return node.type === 'ExpressionStatement'
}

/** The white space that starts the line of an offset. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))?.[0] ?? ''
}
