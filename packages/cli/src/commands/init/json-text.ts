import { type Node, type ParseError, parseTree } from 'jsonc-parser'
import { append, type Span } from './splice.ts'

const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length })

/** The tree of a JSON object, which may have comments. Undefined for any other text. */
export function parseObject(text: string): Node | undefined {
  const errors: ParseError[] = []
  const root = parseTree(text.replace(/^\ufeff/, ' '), errors, { allowTrailingComma: true })
  return root?.type === 'object' && errors.length === 0 ? root : undefined
}

/** Adds a last member to an array or an object of that tree. */
export function appendJson(text: string, list: Node, member: string): string {
  return append(text, spanOf(list), (list.children ?? []).map(spanOf), member, false)
}
