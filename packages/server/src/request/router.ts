import type { Api, Operation } from '@specwire/generator/model'
import { type PathPattern, patternOf } from './path-pattern.ts'
import { createPathTree } from './path-tree.ts'

export interface Match {
  operation: Operation
  /** Each path parameter's text, still percent-encoded, by the document's name. */
  values: Map<string, string>
}

/** The operations at a URL, whatever their method, the most specific first. */
export type Router = (url: URL) => Match[]

export interface RouterOptions {
  /** A URL or a path, below which the operations are. Default: the path of a server of the document, or none. */
  baseUrl?: string | undefined
  /** With no `baseUrl`, also take a prefix that the document never mentions, such as a dev proxy's `/api`. */
  anyPrefix?: boolean
  /** A slash at the end makes no difference. */
  isLenient?: boolean
}

export const basePathOf = (url: string): string =>
  url
    .replace(/^(\w+:)?\/\/[^/]*/, '')
    .replace(/^\.?\/?/, '/')
    .replace(/\/+$/, '')

/** Plain text comes before text with a parameter, that before a parameter alone, and that before a wildcard. */
function bySpecificity(patterns: PathPattern[]): PathPattern[] {
  const loose = (segment: string): number =>
    segment === '**' ? 3 : segment === '*' ? 2 : segment.includes('*') ? 1 : 0
  const ranked = patterns.map((pattern) => {
    const { segments, query } = pattern
    return { pattern, looseness: segments.map(loose).join(''), fixed: query.size, length: segments.join('').length }
  })
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)
  ranked.sort((a, b) => compare(a.looseness, b.looseness) || b.fixed - a.fixed || b.length - a.length)
  return ranked.map(({ pattern }) => pattern)
}

/** Whether the URL has what the document's path fixes of the query. The parameters there go into `values`. */
function meetsQuery({ query }: PathPattern, url: URL, values: Map<string, string>): boolean {
  for (const [key, wanted] of query) {
    const given = url.searchParams.get(key)
    if (given === null || (wanted && !wanted.includes('{') && given !== wanted)) return false
    if (/^\{.*\}$/.test(wanted)) values.set(wanted.slice(1, -1), encodeURIComponent(given))
  }
  return true
}

export function createRouter(api: Api, { baseUrl, anyPrefix, isLenient = false }: RouterOptions): Router {
  const patterns = bySpecificity(api.operations.map((operation) => patternOf(operation, isLenient)))
  const candidatesFor = createPathTree(patterns.map(({ segments }) => segments))
  const servers =
    baseUrl === undefined ? [api.baseUrl, ...api.operations.flatMap((one) => one.baseUrl ?? []), ''] : [baseUrl]
  const bases = [...new Set(servers.map(basePathOf))].sort((a, b) => b.length - a.length)
  const roots = new Set(api.operations.map(({ path }) => path.split('/')[1]))

  function matches(path: string, url: URL): Match[] {
    const exact: Match[] = []
    const loose: Match[] = []
    for (const index of candidatesFor(path)) {
      const pattern = patterns[index] as PathPattern
      const { values, isExact } = pattern.match(path) ?? {}
      if (values && meetsQuery(pattern, url, values))
        (isExact ? exact : loose).push({ operation: pattern.operation, values })
    }
    const found = [...exact, ...loose]
    if (!found.some(({ operation }) => operation.path.endsWith('/'))) return found
    // A document may have both `/pets` and `/pets/`.
    return [
      ...new Set([...found.filter(({ operation }) => operation.path.endsWith('/') === path.endsWith('/')), ...found]),
    ]
  }

  return (url) => {
    const { pathname } = url
    for (const base of bases) {
      const found = `${pathname}/`.startsWith(`${base}/`) ? matches(pathname.slice(base.length), url) : []
      if (found.length > 0) return found
    }
    if (!anyPrefix || baseUrl !== undefined) return []
    // The prefix ends where a path of the document starts, so `/users/1/tasks` is never taken for `/tasks`.
    const segments = pathname.split('/')
    const start = segments.findIndex((segment, index) => index > 0 && segment !== '' && roots.has(segment))
    if (start < 0) return []
    const isAnchored = ({ operation }: Match): boolean => !operation.path.split('/')[1]?.includes('{')
    return matches(`/${segments.slice(start).join('/')}`, url).filter(isAnchored)
  }
}

/** The match for a method. A GET answers a HEAD too. */
export function matchFor(matches: Match[], method: string): Match | undefined {
  const find = (wanted: string): Match | undefined => matches.find(({ operation }) => operation.method === wanted)
  const name = method.toLowerCase()
  return find(name) ?? (name === 'head' ? find('get') : undefined)
}

/** The value of an `Allow` header. */
export function allowedBy(matches: Match[]): string {
  return [...new Set(matches.map(({ operation }) => operation.method.toUpperCase()))].join(', ').replace(/[^ -~]/g, '')
}
