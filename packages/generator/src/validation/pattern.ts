import { regExp } from './checks.ts'

const classes: Record<string, string> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-\\/:-@\\[-`\\{-~',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9a-fA-F',
}

const anchors: Record<string, string> = { '\\A': '^', '\\Z': '$', '\\z': '$' }
const token = /\\[pPxu]\{[^}]*\}|\\[pP][A-Z]|\\.|\[:\w+:\]|\(\?P<|\{\d+(?:,\d*)?\}|./gsu

/** One piece of a pattern from another language, or from JavaScript's loose mode, as Unicode mode spells it. */
function respell(piece: string, inClass: boolean, neighbours: (string | undefined)[]): string {
  const posix = classes[/^\[:(\w+):\]$/.exec(piece)?.[1] ?? '']
  if (posix && inClass) return posix
  const javaClass = classes[/^\\p\{(\w+)\}$/.exec(piece)?.[1]?.toLowerCase() ?? '']
  if (javaClass) return inClass ? javaClass : `[${javaClass}]`
  if (/^\\[pP][A-Z]$/.test(piece)) return `${piece.slice(0, 2)}{${piece.slice(2)}}`
  if (piece.startsWith('\\x{')) return `\\u${piece.slice(2)}`
  if (piece === '(?P<' && !inClass) return '(?<'
  if (piece === '\\-') return inClass ? piece : '-'
  // Only a character that has a meaning may be escaped.
  if (/^\\[^a-zA-Z\d^$\\.*+?()[\]{}|/]$/su.test(piece)) return piece.slice(1)
  if (inClass) return piece === '-' && neighbours.some((other) => /^\\[wdsp]/i.test(other ?? '')) ? '\\-' : piece
  return anchors[piece] ?? (/^[{}\]]$/.test(piece) ? `\\${piece}` : piece)
}

function compiles(pattern: string, needsUnicode: boolean): boolean {
  try {
    return regExp(pattern).unicode || !needsUnicode
  } catch {
    return false
  }
}

/** A pattern that `regExp` compiles to what its author meant, or undefined where there is none. */
export function javaScriptPattern(pattern: string): string | undefined {
  if (!pattern.includes('[:') && compiles(pattern, true)) return pattern
  const pieces = pattern.match(token) ?? []
  let inClass = false
  const respelt = pieces.map((piece, index) => {
    const closes = inClass && piece === ']'
    const text = closes ? piece : respell(piece, inClass, [pieces[index - 1], pieces[index + 1]])
    inClass = inClass ? !closes : piece === '['
    return text
  })
  const result = respelt.join('')
  // Loose mode takes an escape that it does not know for a plain letter, which would be a wrong check.
  const foreign = respelt.some((piece) => /^\\([^\dbBcdDfknrsStuvwWx\W]|u\{)/.test(piece))
  return compiles(result, foreign) ? result : undefined
}
