/** Lines and columns count from 1. */
export interface Place {
  /** Relative to the root, or a URL without its query and credentials. */
  file: string
  line?: number
  column?: number
}

/** A flaw in a document that leaves the rest of it usable. */
export interface Problem {
  /** The kind of flaw, such as `'dead-reference'`. Warnings are grouped by it. */
  code: string
  /** What is wrong and what to do. */
  message: string
  place?: Place
}

/** Reports a flaw in `node`, an object of the document or the model, or in its member `key`. */
export type Warn = (code: string, message: string, node?: object, key?: string) => void

const shownOfEachKind = 3
/** `lint` judges the document alone, so it does not know what an option makes of it. */
const causedByOptions = ['ambiguous-conversion', 'zod-keyword']

/** Makes a document's text safe for a terminal: control and direction characters are shown, not obeyed. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** One line: `openapi.yaml:41:15  What is wrong.` */
export function formatProblem({ message, place }: Pick<Problem, 'message' | 'place'>): string {
  if (!place) return printable(message)
  const position = place.line === undefined ? '' : `:${place.line}:${place.column ?? 1}`
  return printable(`${place.file}${position}  ${message}`)
}

/** The lines to print: the first few warnings of each kind, then a count of the rest. */
export function formatWarnings(warnings: readonly Problem[]): string[] {
  const kinds = new Map<string, Problem[]>()
  for (const warning of warnings) {
    const kind = kinds.get(warning.code)
    if (kind) kind.push(warning)
    else kinds.set(warning.code, [warning])
  }
  return [...kinds].flatMap(([code, kind]) => {
    const lines = kind.slice(0, shownOfEachKind).map(formatProblem)
    const rest = kind.length - lines.length
    const command = causedByOptions.includes(code) ? 'generate --json' : 'lint'
    return rest > 0
      ? [...lines, `and ${rest} more of this kind (${code}). \`specwire ${command}\` lists them all.`]
      : lines
  })
}

export type ErrorCode = 'bad-options' | 'no-document' | 'unreachable' | 'bad-document' | 'limit' | 'cannot-write'

/** Input that nothing can be generated from. `message` is ready to print, and starts with the place. */
export class SpecwireError extends Error {
  override name = 'SpecwireError'
  readonly code: ErrorCode
  readonly place: Place | undefined

  constructor(code: ErrorCode, message: string, place?: Place) {
    super(formatProblem({ message, place }))
    this.code = code
    this.place = place
  }
}
