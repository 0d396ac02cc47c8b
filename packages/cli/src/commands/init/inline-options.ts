import type { Node, Program } from '@babel/types'
import type { Bundler } from './bundlers.ts'
import { configObject, descendants, innermost, isNamed, Unsafe, valueAt } from './config-syntax.ts'

/** The options that the plugin is given in a bundler's config, where the `specwire` command does not see them. */
export interface InlineOptions {
  /** Those that are plain data. */
  values: Record<string, unknown>
  /** The names of the others. */
  computed: string[]
  /** Even the names cannot be told without running the config. */
  isOpaque?: boolean
}

export const noInlineOptions: InlineOptions = { values: {}, computed: [] }

export function namesPlugin(root: Node, { optionsKey }: Bundler): boolean {
  const ours = optionsKey ? /^@?specwire\/nuxt$/ : /^@?specwire\/(\w+-plugin|unplugin)$/
  return descendants(root).some((node) => node.type === 'StringLiteral' && ours.test(node.value))
}

function optionsNode(program: Program, bundler: Bundler): Node | undefined {
  if (bundler.optionsKey) return valueAt(configObject(program), bundler.optionsKey, program)
  const locals = descendants(program)
    .filter((node) => /^(ImportDeclaration|VariableDeclarator)$/.test(node.type) && namesPlugin(node, bundler))
    .flatMap((node) => descendants(node.type === 'VariableDeclarator' ? node.id : node))
    .flatMap((node) => (node.type === 'Identifier' ? node.name : []))
  const isPlugin = (callee: Node): boolean =>
    callee.type === 'MemberExpression' ? isPlugin(callee.object) : locals.some((name) => isNamed(callee, name))
  const [argument] = descendants(program).flatMap((node) =>
    (node.type === 'CallExpression' || node.type === 'NewExpression') && isPlugin(node.callee)
      ? node.arguments.slice(bundler.entry ? 0 : 1)
      : [],
  )
  return argument && innermost(argument, program)
}

function membersOf(node: Node): [string, Node][] {
  if (node.type !== 'ObjectExpression') throw new Unsafe('it is no plain object')
  return node.properties.map((member) => {
    if (member.type === 'SpreadElement' || member.computed) throw new Unsafe('its keys are computed')
    const key = member.key.type === 'Identifier' ? member.key.name : String(dataOf(member.key))
    return [key, member.type === 'ObjectProperty' ? member.value : member]
  })
}

function dataOf(node: Node): unknown {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral' || node.type === 'BooleanLiteral')
    return node.value
  if (node.type === 'ArrayExpression') return node.elements.map((element) => element && dataOf(element))
  return Object.fromEntries(membersOf(node).map(([key, value]) => [key, dataOf(value)]))
}

export function unlessUnsafe<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof Unsafe) return undefined
    throw error
  }
}

export function inlineOptionsOf(program: Program, bundler: Bundler): InlineOptions {
  const members = unlessUnsafe(() => {
    const node = optionsNode(program, bundler)
    return node ? membersOf(node) : []
  })
  if (!members) return { ...noInlineOptions, isOpaque: true }
  const options: InlineOptions = { values: {}, computed: [] }
  for (const [name, node] of members) {
    const value = unlessUnsafe(() => dataOf(innermost(node, program)))
    if (value === undefined) options.computed.push(name)
    else options.values[name] = value
  }
  return options
}

/** Whether it cannot be told where the document or the output is. */
export function hidesPaths({ computed, isOpaque = false }: InlineOptions): boolean {
  return isOpaque || computed.includes('openapiFile') || computed.includes('tempDir')
}

export function optionsThatShapeOutput({ values, computed }: InlineOptions): string[] {
  return [...Object.keys(values), ...computed].filter((name) => !['bundle', 'mock', 'lint'].includes(name))
}
