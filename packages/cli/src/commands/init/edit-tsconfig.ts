import type { Tsconfig } from '@specwire/generator/tsconfig'
import { findNodeAtLocation, type Node, type ParseError, parseTree } from 'jsonc-parser'
import { append, type Span } from './splice.ts'

const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length })

/** Adds a pattern to `include`, and keeps all that the config took in before. Undefined where that cannot be done. */
export function editTsconfig(text: string, { config }: Tsconfig, pattern: string): string | undefined {
  const errors: ParseError[] = []
  const root = parseTree(text.replace(/^\ufeff/, ' '), errors, { allowTrailingComma: true })
  if (root?.type !== 'object' || errors.length > 0) return undefined
  const add = (list: Node, member: string): string =>
    append(text, spanOf(list), (list.children ?? []).map(spanOf), member, false)

  const own = findNodeAtLocation(root, ['include'])
  if (own) {
    if (own.type !== 'array') return undefined
    return own.children?.some(({ value }) => value === pattern) ? text : add(own, JSON.stringify(pattern))
  }
  if (!config) return undefined
  // A new `include` takes the place of the inherited one, or of the default.
  const patterns = [...(config.include ?? (config.files ? [] : ['**/*'])), pattern]
  return add(root, `"include": [${patterns.map((one) => JSON.stringify(one)).join(', ')}]`)
}
