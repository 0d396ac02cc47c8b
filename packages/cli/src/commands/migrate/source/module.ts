import { readFileSync, writeFileSync } from 'node:fs'
import { parse } from '@babel/parser'
import babelTraverse, { type NodePath } from '@babel/traverse'
import type { Node, Program } from '@babel/types'
import { readText, writeText } from '../../init/text-file.ts'

/** A source file, parsed. */
export interface Module {
  /** Absolute. */
  path: string
  text: string
  program: NodePath<Program>
  /** Of a component: all but its scripts, which are blanked. Else empty. */
  markup: string
  /** The nodes of the kinds that rules start from, in the order of the source. */
  nodes: NodePath[]
  /** All that it declares or refers to, in any scope. */
  names: Set<string>
}

// Node gives a CommonJS module's exports as the default, and a bundler gives its default export.
const traverse = babelTraverse.default ?? babelTraverse

const startingPoints = new Set([
  'ArrayExpression',
  'CallExpression',
  'OptionalCallExpression',
  'NewExpression',
  'MemberExpression',
  'OptionalMemberExpression',
  'ObjectProperty',
  'BinaryExpression',
  'SwitchCase',
])

const modules = new WeakMap<Node, Module>()

export const moduleOf = (path: NodePath): Module => modules.get(path.scope.getProgramParent().block) as Module

/** Bytes that are neither UTF-8 nor UTF-16 are read one to a character, which writes them back unchanged. */
export const readSource = (path: string): string => readText(path) ?? readFileSync(path, 'latin1')

export function writeSource(path: string, text: string, isNew: boolean): void {
  if (isNew || readText(path) !== undefined) writeText(path, text)
  else writeFileSync(path, text, 'latin1')
}

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/** A component's scripts and its markup, each with the other blanked, so that every offset stays. */
function split(path: string, text: string): { code: string; markup: string; hasJsx: boolean } {
  if (!/\.(vue|svelte|astro)$/.test(path)) return { code: text, markup: '', hasJsx: !/\.[cm]?ts$/.test(path) }
  const blocks =
    /<!--.*?-->|(?<open><script\b(?:"[^"]*"|'[^']*'|[^>"'])*(?<!\/)>|^\uFEFF?---(?=\r?\n))(?<body>.*?)(?:<\/script\s*>|(?<=\n)---(?=\r?\n|$)(?<=^\uFEFF?---.*))/gs
  let [code, markup, hasJsx] = ['', '', false]
  for (const { index, groups: { open, body = '' } = {} } of text.matchAll(blocks)) {
    if (open === undefined || /\btype=["'](?!module|text\/(java|type)script)/.test(open)) continue
    const between = text.slice(code.length, index + open.length)
    // The semicolon keeps one script's last statement from running into the next script.
    code += blank(between).replace(' ', code === '' ? ' ' : ';') + body
    markup += between + blank(body)
    hasJsx ||= /\blang=["'][jt]sx/.test(open)
  }
  return { code, markup: markup + text.slice(code.length), hasJsx }
}

/** Throws the parser's error where the file does not parse. */
export function parseModule(path: string, text: string): Module {
  const { code, markup, hasJsx } = split(path, text)
  const file = parse(code, {
    sourceType: 'module',
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    // A component's two scripts are two scopes, and a declaration file breaks rules of its own.
    errorRecovery: true,
    plugins: [
      ['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }],
      'decorators-legacy',
      ...(hasJsx ? ['jsx' as const] : []),
    ],
  })
  const [fault] = (file.errors ?? []).filter(({ reasonCode }) => /^(Missing|Unexpected|Unterminated)/.test(reasonCode))
  if (fault) throw fault
  const nodes: NodePath[] = []
  const names = new Set<string>()
  let program: NodePath<Program> | undefined
  traverse(file, {
    enter(each) {
      if (each.isProgram()) program = each
      else if (startingPoints.has(each.type)) nodes.push(each)
      else if (each.node.type === 'Identifier' && !/^(key|property|imported)$/.test(String(each.key))) {
        names.add(each.node.name)
        // Babel leaves out the references in annotations.
        const isType =
          /^(typeName|exprName)$/.test(String(each.key)) ||
          (each.key === 'left' && each.parent.type === 'TSQualifiedName')
        if (isType) each.scope.getBinding(each.node.name)?.reference(each)
      }
    },
  })
  const module: Module = { path, text, markup, nodes, names, program: program as NodePath<Program> }
  modules.set(file.program, module)
  return module
}
