import type { Operation } from '@specwire/generator/model'
import { decoded } from './decoded.ts'

/** An operation's path, as the router sees it. */
export interface PathPattern {
  operation: Operation
  /** Its segments, with `*` for a parameter and `**` for one that spans any number of them. */
  segments: string[]
  /** What the document's path fixes of the query, as in `/items?action=list`. */
  query: URLSearchParams
  /**
   * Each parameter's text, or undefined for another path. `isExact` is false where a reserved character of the document's
   * path came percent-encoded, and so may be part of a value.
   */
  match(path: string): { values: Map<string, string>; isExact: boolean } | undefined
}

const placeholder = /\{[^}]+\}/g

/** Matches each character as it is, or percent-encoded. */
function literal(text: string): string {
  return [...decoded(text)]
    .map((char) => {
      if (/[\w/]/.test(char)) return char
      const bytes = [...new TextEncoder().encode(char)].map((byte) => byte.toString(16).padStart(2, '0'))
      const encoded = bytes.map((hex) => `%${hex.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`)}`)
      return `(?:${char.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')}|${encoded.join('')})`
    })
    .join('')
}

function exactLiteral(text: string): string {
  return text
    .split(/([:@$&+,;=])/)
    .map((piece, index) => (index % 2 ? `[${piece}]` : literal(piece)))
    .join('')
}

/** The pattern for a template of segments, in which `*` is one and `**` is any number. */
function spanOf(template: string, rest: string): string {
  if (template === '**') return rest
  const parts = template.split('/').map((part) => (part === '*' ? '[^/]+' : part === '**' ? part : literal(part)))
  return parts.join('/').replaceAll('/**', `(?:/${rest}|/)?`).replace('**/', '(?:.*/)?')
}

/** With `isLenient`, a slash at the end of a URL makes no difference. */
export function patternOf(operation: Operation, isLenient: boolean): PathPattern {
  const [, whole = '', query = ''] = /^((?:\{[^}]*\}|[^?#])*)(?:\?([^#]*))?/.exec(operation.path) ?? []
  const path = whole.replace(/\/$/, '')
  const templateOf = (slot: string): string => {
    const parameter = operation.parameters.find((one) => one.in === 'path' && `{${one.name}}` === slot)
    return (!parameter?.media && parameter?.segments) || '*'
  }
  const slots = path.match(placeholder) ?? []
  const texts = path.split(placeholder)

  function expressionOf(spell: (text: string) => string): RegExp {
    const spans = slots.map((slot, index) => {
      const before = texts[index] ?? ''
      const template = templateOf(slot)
      // A second parameter in one segment starts after the last separator, or a long URL would be split in every way.
      if (index > 0 && template === '*' && !before.includes('/')) return `((?:(?!${spell(before)})[^/])*[^/])`
      // A slash at the end belongs to a wildcard's value, unless the document's path ends in one.
      return `(${spanOf(template, path === whole ? '.+' : '.+?')})`
    })
    const ending = isLenient || path === '' ? '/?' : path === whole ? '' : '/'
    return new RegExp(`^${texts.map((text, index) => spell(text) + (spans[index] ?? '')).join('')}${ending}$`)
  }

  let exact: RegExp | undefined
  let loose: RegExp | undefined
  return {
    operation,
    segments: path.replace(placeholder, templateOf).split('/'),
    query: new URLSearchParams(query),
    match(given) {
      exact ??= expressionOf(exactLiteral)
      loose ??= expressionOf(literal)
      const exactly = exact.exec(given)
      const found = exactly ?? loose.exec(given)
      if (!found) return undefined
      return {
        values: new Map(slots.map((slot, index) => [slot.slice(1, -1), found[index + 1] ?? ''])),
        isExact: !!exactly,
      }
    },
  }
}
