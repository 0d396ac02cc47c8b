import type { ArrayExpression, Node, ObjectExpression, Program } from '@babel/types'
import type { Span } from './splice.ts'

/** The config is built in a way that an edit could break, or silently miss. The message says how. */
export class Unsafe extends Error {}

export const spanOf = ({ start, end }: Node): Span => ({ start: start ?? 0, end: end ?? 0 })

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value

/** A node and all below it. With `enters`, only below the nodes that it accepts. */
export function descendants(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = [root]
  for (const node of nodes) if (node === root || enters(node)) nodes.push(...Object.values(node).flat().filter(isNode))
  return nodes
}

const isFunction = (node: Node): boolean => /Function|Method/.test(node.type)
export const isNamed = (node: Node, name: string): boolean =>
  (node.type === 'Identifier' && node.name === name) || (node.type === 'StringLiteral' && node.value === name)

/** What `export default` or `module.exports` gives. */
export function exportedNode(program: Program): Node {
  const exported = descendants(program).flatMap((node) => {
    if (node.type === 'ExportDefaultDeclaration') return node.declaration
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return []
    return isNamed(node.left.object, 'module') && isNamed(node.left.property, 'exports') ? node.right : []
  })
  if (exported.length !== 1 || !exported[0]) throw new Unsafe('it does not export one config')
  return exported[0]
}

/** The value of a variable that is declared once, and never assigned again. */
function declaredValue(name: string, program: Program): Node {
  const values = descendants(program).flatMap((node): (Node | null | undefined)[] => {
    if (node.type === 'VariableDeclarator' && isNamed(node.id, name)) return [node.init]
    if (node.type === 'FunctionDeclaration' && node.id?.name === name) return [node]
    return node.type === 'AssignmentExpression' && isNamed(node.left, name) ? [undefined] : []
  })
  if (values.length !== 1 || !values[0]) throw new Unsafe(`${name} comes from elsewhere, or changes`)
  return values[0]
}

/** One step inwards: through a cast, a variable, `defineConfig(...)`, or a function with one `return`. */
function inner(node: Node, program: Program): Node | undefined {
  if (
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'ParenthesizedExpression'
  )
    return node.expression
  if (node.type === 'Identifier') return declaredValue(node.name, program)
  if (node.type === 'CallExpression') {
    const { callee } = node
    if (isNamed(callee, 'defineConfig') || isNamed(callee, 'defineNuxtConfig')) return node.arguments[0]
    return callee.type === 'MemberExpression' && isNamed(callee.property, 'filter') ? callee.object : undefined
  }
  if (
    node.type === 'ArrowFunctionExpression' ||
    node.type === 'FunctionExpression' ||
    node.type === 'FunctionDeclaration'
  )
    return node.body
  if (node.type !== 'BlockStatement') return undefined
  const returns = descendants(node, (one) => !isFunction(one)).filter((one) => one.type === 'ReturnStatement')
  if (returns.length !== 1) throw new Unsafe('its function returns in several places')
  return returns[0]?.argument ?? undefined
}

const mostSteps = 20

export function innermost(node: Node, program: Program): Node {
  let current = node
  for (let steps = 0, next = inner(node, program); next && steps < mostSteps; steps++, next = inner(current, program))
    current = next
  return current
}

/** Vite's `root` or webpack's `context`, where it names a folder that is not the config's own. */
export function otherRoot(program: Program): string | undefined {
  const texts = configObject(program)
    .properties.flatMap((one) =>
      one.type === 'ObjectProperty' && ['root', 'context'].some((name) => isNamed(one.key, name))
        ? descendants(one.value)
        : [],
    )
    .flatMap((node) => (node.type === 'StringLiteral' && !/^(\.\/?)?$/.test(node.value) ? node.value : []))
  return texts.join('/') || undefined
}

/** The value that an object certainly has under this key. Undefined where it certainly has none. */
export function valueAt(object: ObjectExpression, key: string, program: Program): Node | undefined {
  const last = object.properties.findLast(
    (one) => one.type === 'SpreadElement' || one.computed || isNamed(one.key, key),
  )
  if (!last) return undefined
  if (last.type !== 'ObjectProperty' || last.computed) throw new Unsafe(`its "${key}" may come from another object`)
  return innermost(last.value, program)
}

export function configObject(program: Program): ObjectExpression {
  const config = innermost(exportedNode(program), program)
  if (config.type !== 'ObjectExpression') throw new Unsafe('its config is not one plain object')
  return config
}

/** The list at a path of keys, or else the last object on the way, with the keys that it lacks. */
export interface ListPlace {
  node: ArrayExpression | ObjectExpression
  missing: string[]
}

function descend(object: ObjectExpression, path: string[], program: Program): ListPlace {
  const [key = '', ...rest] = path
  const isAssigned = (node: Node): boolean =>
    node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression' && isNamed(node.left.property, key)
  if (descendants(program).some(isAssigned)) throw new Unsafe(`it sets "${key}" after the config is made`)
  const value = valueAt(object, key, program)
  if (!value) return { node: object, missing: path }
  if (rest.length === 0 && value.type === 'ArrayExpression') return { node: value, missing: [] }
  if (rest.length > 0 && value.type === 'ObjectExpression') return descend(value, rest, program)
  throw new Unsafe(`its "${key}" is not one plain ${rest.length > 0 ? 'object' : 'list'}`)
}

export function findList(program: Program, path: string[]): ListPlace {
  return descend(configObject(program), path, program)
}
