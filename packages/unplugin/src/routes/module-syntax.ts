import type { Node, Program } from '@babel/types'
import { parse } from './parse.ts'

export interface Span {
  start: number
  end: number
}

/** Where a module can take one more dependency. */
export interface Opening {
  format: 'esm' | 'commonjs'
  /** Behind the directives. */
  firstStatement?: Span
  firstImport?: Span
}

function isImportOrExport(node: Node): boolean {
  const isType = Object(node).importKind === 'type' || Object(node).exportKind === 'type'
  return /^(?:Import|Export\w+)Declaration$/.test(node.type) && !isType
}

const isNamed = (node: Node, name: string): boolean => node.type === 'Identifier' && node.name === name

/** The parts of a statement that are evaluated whenever it is. UMD and AMD use `require` only in other places. */
function certainParts(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case 'ExpressionStatement':
      return [node.expression]
    case 'VariableDeclaration':
      return node.declarations.map(({ init }) => init)
    case 'SequenceExpression':
      return node.expressions
    case 'AssignmentExpression':
      return [node.left, node.right]
    case 'MemberExpression':
      return [node.object]
    case 'CallExpression':
      return [node.callee, ...node.arguments]
    default:
      return []
  }
}

function needsCommonJs(node: Node): boolean {
  if (node.type === 'TSExportAssignment' || isNamed(node, 'exports')) return true
  if (node.type === 'MemberExpression' && isNamed(node.object, 'module')) return isNamed(node.property, 'exports')
  if (node.type === 'CallExpression' && isNamed(node.callee, 'require'))
    return node.arguments[0]?.type === 'StringLiteral'
  return certainParts(node).some((part) => part && needsCommonJs(part))
}

/** A script may have its own `require`, `module` or `exports`. */
function declaresCommonJsName(node: Node): boolean {
  const ids = node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : [Object(node).id]
  return ids.some((id) => id && ['require', 'module', 'exports'].some((name) => isNamed(id, name)))
}

const spanOf = (node: Node | undefined): Span | undefined => node && { start: node.start ?? 0, end: node.end ?? 0 }

function formatOf({ body, sourceType }: Program, file: string): Opening['format'] | undefined {
  if (body.some(isImportOrExport)) return 'esm'
  if (file.endsWith('.cjs') || body.some(needsCommonJs)) return 'commonjs'
  return sourceType === 'module' || /\.m[jt]s$/.test(file) ? 'esm' : undefined
}

function parseOpening(code: string, file: string): Opening | undefined {
  const program = parse(code, file)?.program
  const format = program && formatOf(program, file)
  if (!program || !format || (format === 'commonjs' && program.body.some(declaresCommonJsName))) return undefined
  const firstImport = program.body.find((node) => isImportOrExport(node) && Object(node).source)
  return { format, firstStatement: spanOf(program.body[0]), firstImport: spanOf(firstImport) }
}

/** To the end of the line on which an import seems to end. The parser decides whether it is one. */
const likelyImport = /^import (?!type )[^"']{0,2000}["'].*/m

/** Undefined for code that may run as a plain script, where an import would break it, or that cannot be told from one. */
export function openingOf(code: string, file: string): Opening | undefined {
  // A first import settles all, and most modules begin with one. Parsing the rest would take most of a scan's time.
  const likely = likelyImport.exec(code)
  const early = likely && parseOpening(code.slice(0, likely.index + likely[0].length), file)
  return early?.firstImport ? early : parseOpening(code, file)
}
