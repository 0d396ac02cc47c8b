import type { RouteIndex } from '@specwire/generator'
import { mentionPattern } from './mention.ts'

export const scriptPattern: RegExp = /\.[cm]?[jt]sx?$/
/** Files that another plugin compiles to JavaScript. */
export const componentPattern: RegExp = /\.(?:vue|svelte|astro|marko|mdx)$/
export const dependencyPattern: RegExp = /[\\/]node_modules[\\/]/
/** Queries that turn a source file into something other than code. */
export const assetQueryPattern: RegExp = /[?&](?:type=style|raw|url|inline)(?:&|$)/

// Every quote is tried as an opening one. That needs no lexer, so an apostrophe in JSX text or a quote in a regular
// expression cannot hide a literal, whatever the language. A name in a comment counts too, which only costs bytes.
const quoted = /(["'`])(?=((?:\\.|(?!\1)[^\\\n]){1,500})\1)/g

const escapeSequence = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gi
const controls: Record<string, string> = { n: '\n', r: '\r', t: '\t' }

export function unescaped(text: string): string {
  return text.replace(escapeSequence, (_, point, unit, byte, char) =>
    char ? (controls[char] ?? char) : String.fromCodePoint(Number.parseInt(point ?? unit ?? byte, 16)),
  )
}

/** The string literals of `code` that are an operation's name or path, sorted. */
export function namedOperations(code: string, index: RouteIndex): string[] {
  // Most modules name nothing, and this tells so sooner.
  if (!mentionPattern(index).test(code)) return []
  const named = new Set<string>()
  for (const [, quote, text = ''] of code.matchAll(quoted)) {
    const literal = text.includes('\\') ? unescaped(text) : text
    // A needless escape is not followed, because `mentionPattern` would miss it in a build.
    if (index.has(literal) && (literal === text || mentionPattern(index).test(quote + text + quote))) named.add(literal)
  }
  return [...named].sort()
}
