import type { Api, Operation } from '@specwire/generator/model'

export interface Match {
  operation: Operation
  /** Each path parameter's text, still percent-encoded, by the document's name. */
  values: Map<string, string>
}

/** The operations at a URL, whatever their method, the most specific first. */
export type Router = (url: URL) => Match[]

interface Entry {
  operation: Operation
  /** It tells a reserved character of the path from an encoded one, which is part of a value. */
  pattern: RegExp
  /** For a client that encodes those of the path too. */
  lenient: RegExp
  names: string[]
  /** What the document's path fixes of the query, as in `/items?action=list`. */
  query: URLSearchParams
  /** One digit for each segment: 0 for plain text, 1 for text with a parameter, 2 for a parameter alone, 3 for the rest. */
  looseness: string
}

const placeholder = /\{[^}]+\}/g

export const basePathOf = (url: string): string =>
  url
    .replace(/^(\w+:)?\/\/[^/]*/, '')
    .replace(/^\.?\/?/, '/')
    .replace(/\/+$/, '')

/** A percent sign that starts no valid code stays as it is. */
export function decoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (codes) => {
    try {
      return decodeURIComponent(codes)
    } catch {
      return codes
    }
  })
}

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

function entryOf(operation: Operation): Entry {
  const [, whole = '', query = ''] = /^((?:\{[^}]*\}|[^?#])*)(?:\?([^#]*))?/.exec(operation.path) ?? []
  const path = whole.replace(/\/$/, '')
  const templateOf = (slot: string): string => {
    const parameter = operation.parameters.find((one) => one.in === 'path' && `{${one.name}}` === slot)
    return (!parameter?.media && parameter?.segments) || '*'
  }
  // A slash at the end belongs to a wildcard's value, unless the document's path ends in one.
  const rest = path === whole ? '.+' : '.+?'
  const slots = path.match(placeholder) ?? []
  const spans = slots.map((slot) => `(${spanOf(templateOf(slot), rest)})`)
  const patternOf = (spell: (text: string) => string): RegExp => {
    const pieces = path.split(placeholder).map((text, index) => spell(text) + (spans[index] ?? ''))
    return new RegExp(`^${pieces.join('')}/?$`)
  }
  const loose = (segment: string): number =>
    segment === '**' ? 3 : segment === '*' ? 2 : segment.includes('*') ? 1 : 0
  return {
    operation,
    pattern: patternOf(exactLiteral),
    lenient: patternOf(literal),
    names: slots.map((slot) => slot.slice(1, -1)),
    query: new URLSearchParams(query),
    looseness: path.replace(placeholder, templateOf).split('/').map(loose).join(''),
  }
}

/**
 * A URL's path may start with the base path of `baseUrl`, or of a server of the document, or with none.
 * With `anyPrefix`, also with one that the document never mentions, such as a dev proxy's `/api`.
 */
export function createRouter(api: Api, baseUrl: string | undefined, anyPrefix: boolean): Router {
  const entries = api.operations
    .map(entryOf)
    .sort(
      (a, b) =>
        a.looseness.localeCompare(b.looseness) ||
        b.query.size - a.query.size ||
        b.lenient.source.length - a.lenient.source.length,
    )
  const servers =
    baseUrl === undefined ? [api.baseUrl, ...api.operations.flatMap((one) => one.baseUrl ?? []), ''] : [baseUrl]
  const bases = [...new Set(servers.map(basePathOf))].sort((a, b) => b.length - a.length)
  const roots = new Set(api.operations.map(({ path }) => path.split('/')[1]))

  function matches(path: string, { searchParams }: URL, candidates: Entry[]): Match[] {
    const fitting = candidates.filter(({ lenient }) => lenient.test(path))
    const ranked = new Set([...fitting.filter(({ pattern }) => pattern.test(path)), ...fitting])
    const found = [...ranked].flatMap(({ operation, pattern, lenient, names, query }) => {
      const texts = pattern.exec(path) ?? lenient.exec(path)
      const fixed = [...query].every(
        ([key, value]) => searchParams.has(key) && (!value || /\{/.test(value) || searchParams.get(key) === value),
      )
      if (!texts || !fixed) return []
      const values = new Map(names.map((name, index) => [name, texts[index + 1] ?? '']))
      for (const [key, value] of query) {
        if (/^\{.*\}$/.test(value)) values.set(value.slice(1, -1), encodeURIComponent(searchParams.get(key) ?? ''))
      }
      return { operation, values }
    })
    // A document may have both `/pets` and `/pets/`.
    const exact = found.filter(({ operation }) => operation.path.endsWith('/') === path.endsWith('/'))
    return found.some(({ operation }) => operation.path.endsWith('/')) ? [...new Set([...exact, ...found])] : found
  }

  return (url) => {
    const { pathname } = url
    for (const base of bases) {
      const found = `${pathname}/`.startsWith(`${base}/`) ? matches(pathname.slice(base.length), url, entries) : []
      if (found.length > 0) return found
    }
    if (!anyPrefix || baseUrl !== undefined) return []
    // The prefix ends where a path of the document starts, so `/users/1/tasks` is never taken for `/tasks`.
    const segments = pathname.split('/')
    const start = segments.findIndex((segment, index) => index > 0 && segment !== '' && roots.has(segment))
    const anchored = entries.filter(({ looseness }) => looseness[1] === '0')
    return start < 0 ? [] : matches(`/${segments.slice(start).join('/')}`, url, anchored)
  }
}
