import type { RouteIndex } from '@specwire/generator'
import { escapeRegExp, oneOf } from './one-of.ts'

export const scriptPattern: RegExp = /\.[cm]?[jt]sx?$/
/** Files that another plugin compiles to JavaScript. */
export const componentPattern: RegExp = /\.(?:vue|svelte|astro|marko|mdx)$/
export const dependencyPattern: RegExp = /[\\/]node_modules[\\/]/
/** Queries that turn a source file into something other than code. */
export const assetQueryPattern: RegExp = /[?&](?:type=style|raw|url|inline)(?:&|$)/

// Every quote is tried as an opening one. That needs no lexer, so an apostrophe in JSX text or a quote in a regular
// expression cannot hide a literal, whatever the language. A name in a comment counts too, which only costs bytes.
const quoted = /(["'`])(?=((?:\\.|(?!\1)[^\\\n]){1,500})\1)/g

const anyQuote = '["\'`]'

const escapeSequence = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gi
const controls: Record<string, string> = { n: '\n', r: '\r', t: '\t' }

/** Runs of characters that a compiler or an author may write as escapes. */
const escapable = /[^ -~]+|["'`\\]+/g

function unescaped(text: string): string {
  return text.replace(escapeSequence, (_, point, unit, byte, char) =>
    char ? (controls[char] ?? char) : String.fromCodePoint(Number.parseInt(point ?? unit ?? byte, 16)),
  )
}

/** The string literals of `code` that are an operation's name or path, sorted. */
export function namedOperations(code: string, index: RouteIndex): string[] {
  const named = new Set<string>()
  for (const [, , text = ''] of code.matchAll(quoted)) {
    const literal = text.includes('\\') ? unescaped(text) : text
    // A needless escape is not followed, because `mentionPattern` would miss it in a build.
    if (index.has(literal) && (literal === text || literal.search(escapable) >= 0)) named.add(literal)
  }
  return [...named].sort()
}

/** A longer literal is known by its start. That keeps the pattern of a large API small, and so quick to compile. */
const telling = 12

const patterns = new WeakMap<RouteIndex, RegExp>()

/** Matches all code in which `namedOperations` finds something. Bundlers run it natively, and skip us on a miss. */
export function mentionPattern(index: RouteIndex): RegExp {
  const known = patterns.get(index)
  if (known) return known
  const [whole, starts, escaped] = [new Set<string>(), new Set<string>(), new Set<string>()]
  for (const literal of index.literals()) {
    const start = literal.slice(0, telling)
    if (start.search(escapable) >= 0) escaped.add(literal.split(escapable).map(escapeRegExp).join('.+') + anyQuote)
    else (start === literal ? whole : starts).add(start)
  }
  const alternatives = [...escaped]
  if (whole.size > 0) alternatives.push(oneOf([...whole].sort()) + anyQuote)
  if (starts.size > 0) alternatives.push(oneOf([...starts].sort()))
  // With no operations, it asks for a quote before the start, and so matches nothing.
  const pattern = new RegExp(`${anyQuote}(?:${alternatives.join('|') || '^'})`)
  patterns.set(index, pattern)
  return pattern
}
