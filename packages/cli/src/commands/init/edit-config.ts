import { parse } from '@babel/parser'
import type { Node, Program } from '@babel/types'
import { type Bundler, type CodeStyle, importLine, listPath, localName, memberAt } from './bundlers.ts'
import { descendants, exportedNode, findList, otherRoot, spanOf, Unsafe } from './config-syntax.ts'
import { type InlineOptions, inlineOptionsOf, namesPlugin, unlessUnsafe } from './inline-options.ts'
import { append, insert, lineBreakOf } from './splice.ts'

export type ConfigEdit =
  | { outcome: 'edited'; text: string }
  | { outcome: 'present'; inline: InlineOptions; root?: string }
  | { outcome: 'unsafe'; reason: string; commonJs: boolean; root?: string }

function parseProgram(text: string): Program {
  try {
    const options = { createParenthesizedExpressions: true, attachComment: false, allowAwaitOutsideFunction: true }
    return parse(text, { ...options, sourceType: 'unambiguous', plugins: ['typescript'] }).program
  } catch (error) {
    throw new Unsafe(`it does not parse: ${error instanceof Error ? error.message : error}`)
  }
}

const isRequire = (node: Node): boolean =>
  node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require'

/** The statements that import, at the top of the file. */
function leadingImports({ body }: Program): Node[] {
  const imports = (node: Node): boolean =>
    node.type === 'ImportDeclaration' ||
    (node.type === 'VariableDeclaration' &&
      descendants(node).length < 40 &&
      descendants(node, (one) => one.type !== 'ObjectExpression').some(isRequire))
  const end = body.findIndex((node) => !imports(node))
  return end < 0 ? body : body.slice(0, end)
}

function styleOf(text: string, program: Program): CodeStyle {
  const literal = descendants(program).find((node) => node.type === 'StringLiteral')
  return {
    commonJs: program.sourceType === 'script',
    quote: literal ? text.charAt(spanOf(literal).start) : "'",
    semicolon: program.body.some((node) => text[spanOf(node).end - 1] === ';') ? ';' : '',
  }
}

function withPlugin(text: string, program: Program, bundler: Bundler, local: string): string {
  if (bundler.entry) {
    const { node, missing } = findList(program, listPath(bundler))
    const members = node.type === 'ArrayExpression' ? node.elements : node.properties
    const member = missing.length > 0 ? memberAt(missing, bundler.entry(local)) : bundler.entry(local)
    return append(
      text,
      spanOf(node),
      members.flatMap((one) => (one ? spanOf(one) : [])),
      member,
      true,
    )
  }
  const exported = exportedNode(program)
  // A named function may be used elsewhere in the file, and wrapping it would take its name away.
  if (exported.type === 'FunctionDeclaration' && exported.id) throw new Unsafe('it exports a function declaration')
  const { start, end } = spanOf(exported)
  return insert(insert(text, end, ')'), start, `${local}(`)
}

/** After the last import. Without one it goes first, but below a shebang, directives and pragmas such as `@ts-check`. */
function withImport(text: string, program: Program, line: string): string {
  const lineBreak = lineBreakOf(text)
  const last = leadingImports(program).at(-1) ?? program.directives.at(-1)
  if (last) {
    const { end } = spanOf(last)
    return insert(text, end + (/^[ \t]*(\/\/.*)?(?=\r?\n)/.exec(text.slice(end))?.[0].length ?? 0), lineBreak + line)
  }
  const preamble = /^\ufeff?(?:(?:#!|\/\/).*\r?\n)*/.exec(text)?.[0] ?? ''
  return insert(text, preamble.length, line + lineBreak + (/^\r?\n/.test(text.slice(preamble.length)) ? '' : lineBreak))
}

function withImportedPlugin(text: string, program: Program, bundler: Bundler, specifier: string): string {
  const names = new Set(descendants(program).flatMap((node) => (node.type === 'Identifier' ? node.name : [])))
  let local = localName(bundler)
  while (names.has(local)) local = `${local}Plugin`
  const line = importLine(bundler, specifier, local, styleOf(text, program))
  // The plugin goes in below the imports, so their positions still hold.
  return withImport(withPlugin(text, program, bundler, local), program, line)
}

/** Adds the plugin to a bundler's config. It only ever inserts, so comments and formatting stay. */
export function editConfig(text: string, bundler: Bundler, specifier: string): ConfigEdit {
  try {
    const program = parseProgram(text)
    const root = bundler.entry && unlessUnsafe(() => otherRoot(program))
    if (namesPlugin(program, bundler)) return { outcome: 'present', inline: inlineOptionsOf(program, bundler), root }
    if (root) {
      const reason = "it sets another root, from which the plugin's openapiFile and tempDir start"
      return { outcome: 'unsafe', reason, commonJs: program.sourceType === 'script', root }
    }
    const { quote } = styleOf(text, program)
    const edited = bundler.optionsKey
      ? withPlugin(text, program, bundler, quote + specifier + quote)
      : withImportedPlugin(text, program, bundler, specifier)
    parseProgram(edited)
    return { outcome: 'edited', text: edited }
  } catch (error) {
    if (!(error instanceof Unsafe)) throw error
    return { outcome: 'unsafe', reason: error.message, commonJs: /\bmodule\.exports\b/.test(text) }
  }
}
