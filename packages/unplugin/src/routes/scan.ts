import { mentionPattern, type Names } from './mention.ts'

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

export interface Mention {
  literal: string
  /** The offset of its opening quote. */
  at: number
}

/** Each string literal of `code` that is an operation's name or path. */
export function mentionsIn(code: string, index: Names): Mention[] {
  // Most modules name nothing, and this tells so sooner.
  if (!mentionPattern(index).test(code)) return []
  const mentions: Mention[] = []
  for (const { 1: quote, 2: text = '', index: at } of code.matchAll(quoted)) {
    const literal = text.includes('\\') ? unescaped(text) : text
    // A needless escape is not followed, because `mentionPattern` would miss it in a build.
    if (index.has(literal) && (literal === text || mentionPattern(index).test(quote + text + quote)))
      mentions.push({ literal, at })
  }
  return mentions
}

/** The distinct literals of those mentions, sorted. */
export function namedOperations(code: string, index: Names): string[] {
  return [...new Set(mentionsIn(code, index).map(({ literal }) => literal))].sort()
}
