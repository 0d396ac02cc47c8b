import { createRequire } from 'node:module'
import type { ParserOptions } from '@babel/parser'
import type { File } from '@babel/types'

/** Undefined for code that does not parse. The file's name tells the language. */
export function parse(code: string, file: string): File | undefined {
  // Few builds get this far, and the others never load the parser.
  const babel: typeof import('@babel/parser') = createRequire(import.meta.url)('@babel/parser')
  const plugins: ParserOptions['plugins'] = ['decorators-legacy', 'decoratorAutoAccessors']
  if (/\.[cm]?tsx?$/.test(file)) plugins.push('typescript')
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx')
  try {
    const lenient = { errorRecovery: true, allowReturnOutsideFunction: true }
    return babel.parse(code, { ...lenient, sourceType: 'unambiguous', attachComment: false, plugins })
  } catch {
    return undefined
  }
}
