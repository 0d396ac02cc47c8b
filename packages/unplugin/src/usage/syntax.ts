import type { CallExpression, Node, OptionalCallExpression } from '@babel/types'
import { parse } from '../routes/parse.ts'
import { scriptPattern } from '../routes/scan.ts'
import type { AppSource } from './app-sources.ts'

export type Call = CallExpression | OptionalCallExpression

/** What could be parsed of a file. Offsets count in the whole file. */
export interface Syntax {
  nodes: Node[]
  comments: { start?: number; end?: number }[]
  /** The file with all that was parsed blanked out: a component's markup, or code with a syntax error. */
  unparsed: string
}

/** A component's script elements, and Astro's front matter. */
const scriptBlock = /(<script\b(?:"[^"]*"|'[^']*'|[^'">])*>)(.*?)<\/script>|^(\s*---)(.*?)\n---/gs

function scriptsOf({ file, code }: AppSource): { start: number; text: string; name: string }[] {
  if (scriptPattern.test(file)) return [{ start: 0, text: code, name: file }]
  return Array.from(code.matchAll(scriptBlock), ({ 1: tag, 2: script, 3: fence = '', 4: matter = '', index }) => ({
    start: index + (tag ?? fence).length,
    text: script ?? matter,
    name: /lang=["']?[jt]sx/.test(tag ?? '') ? 'script.tsx' : 'script.ts',
  }))
}

function nodesBelow(root: Node): Node[] {
  const nodes = [root]
  for (const node of nodes) {
    for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') nodes.push(child)
  }
  return nodes
}

export function syntaxOf(source: AppSource): Syntax {
  const syntax: Syntax = { nodes: [], comments: [], unparsed: source.code }
  for (const { start, text, name } of scriptsOf(source)) {
    const parsed = parse(' '.repeat(start) + text, name)
    if (!parsed) continue
    const { nodes, comments, unparsed } = syntax
    syntax.nodes = nodes.concat(nodesBelow(parsed.program))
    syntax.comments = comments.concat(parsed.comments ?? [])
    syntax.unparsed = unparsed.slice(0, start) + ' '.repeat(text.length) + unparsed.slice(start + text.length)
  }
  return syntax
}

export function isCall(node: Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression'
}

/** An expression without its casts. */
export function bare(node: Node): Node {
  return /^TS(?:As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(node.type)
    ? bare(Object(node).expression)
    : node
}

/** The text of a string, or of a template with nothing in it to fill. */
export function textOf(node: Node | undefined): string | undefined {
  const value = node && bare(node)
  if (value?.type === 'StringLiteral') return value.value
  return value?.type === 'TemplateLiteral' && value.quasis.length === 1 ? value.quasis[0]?.value.cooked : undefined
}

/** The last word of `api` or `this.api`. Undefined for `api[key]`. */
export function lastName(expression: Node): string | undefined {
  const node = bare(expression)
  if (node.type === 'Identifier') return node.name
  if (node.type === 'PrivateName') return node.id.name
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined
  return node.computed ? textOf(node.property) : lastName(node.property)
}

/** What a method is called on. */
export function receiverOf({ callee }: Call): Node | undefined {
  const node = bare(callee)
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression' ? bare(node.object) : undefined
}
