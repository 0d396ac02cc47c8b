import { type Documented, docComment } from '../syntax/doc-comment.ts'
import { typeKey } from '../syntax/literal.ts'
import type { PathsFlags } from './flags.ts'

/** One property of an object type. */
export interface Member {
  name: string
  type: string
  optional?: boolean
  readonly?: boolean
  about?: Documented
}

/** The one key that every empty object has, with no name in it that a document's schema could hide. */
export const emptyObject = '{ [key: string]: never }'

export const deeper = (indent: string): string => `${indent}  `

/** A status is a number to `keyof`, which openapi-fetch relies on. */
const keyOf = (name: string): string => (/^(?:0|[1-9]\d{0,14})$/.test(name) ? name : typeKey(name))

export function memberLine(
  { name, type, optional, readonly, about }: Member,
  indent: string,
  flags: PathsFlags,
): string {
  const modifier = readonly || flags.immutable ? 'readonly ' : ''
  return `${about ? docComment(about, indent) : ''}${indent}${modifier}${keyOf(name)}${optional ? '?' : ''}: ${type}\n`
}

export function indexLine(key: string, type: string, indent: string, flags: PathsFlags): string {
  return `${indent}${flags.immutable ? 'readonly ' : ''}[${key}]: ${type}\n`
}

export const braces = (lines: string[], indent: string): string => `{\n${lines.join('')}${indent}}`

export function objectOf(members: Member[], indent: string, flags: PathsFlags): string {
  const inner = deeper(indent)
  return braces(
    members.map((member) => memberLine(member, inner, flags)),
    indent,
  )
}

let collator: Intl.Collator | undefined

/** In the document's order, or by name under `alphabetize`. */
export function ordered<Value>(entries: Iterable<[string, Value]>, flags: PathsFlags): [string, Value][] {
  if (!flags.alphabetize) return [...entries]
  collator ??= new Intl.Collator('en-US', { numeric: true })
  const { compare } = collator
  return [...entries].sort(([a], [b]) => compare(a, b))
}
