import type { RouteIndex } from '@specwire/generator'
import { escapeRegExp, oneOf } from './one-of.ts'

/** The literals that a scan looks for. */
export type Names = Pick<RouteIndex, 'has' | 'literals'>

const quotes = ['"', "'", '`']
/** A character that a compiler or an author may write as an escape. */
const escapable = /[^ -~]|["'`\\]/
/** A longer literal is known by its start. That keeps the pattern of a large API small, and so quick to compile. */
const telling = 12

/** The ways in which a literal's source can begin, after the quote. Each ends where the spellings part. */
function startsOf(literal: string): string[] {
  const start = literal.slice(0, telling)
  const at = start.search(escapable)
  if (at < 0) return start === literal ? quotes.map((quote) => start + quote) : [start]
  const [head, char = ''] = [start.slice(0, at), ...literal.slice(at)]
  return [char, ...(char > '~' ? ['\\u', '\\x'] : ['\\'])].map((spelling) => head + spelling)
}

/** It asks for a quote before the start. */
const nothing = /"^/

const patterns = new WeakMap<Names, RegExp>()

/** Matches all code in which `namedOperations` finds something. Bundlers run it natively, and skip us on a miss. */
export function mentionPattern(index: Names | undefined): RegExp {
  if (!index) return nothing
  const known = patterns.get(index)
  if (known) return known
  const starts = [...new Set(index.literals().flatMap(startsOf))].sort()
  // A trie would split a surrogate pair, which Rust cannot hold.
  const isPaired = (start: string): boolean => /[\ud800-\udfff]/.test(start)
  const plain = starts.filter((start) => !isPaired(start))
  const alternatives = [...(plain.length > 0 ? [oneOf(plain)] : []), ...starts.filter(isPaired).map(escapeRegExp)]
  const pattern = starts.length > 0 ? new RegExp(`[${quotes.join('')}](?:${alternatives.join('|')})`) : nothing
  patterns.set(index, pattern)
  return pattern
}
