import type { Options } from '../config/options.ts'
import type { OperationHead } from '../normalize/document.ts'

type Test = (operation: OperationHead) => boolean

/** `*` stays within one segment and `**` does not. `/pets/**` takes in `/pets` itself. */
function globToRegExp(glob: string): RegExp {
  const source = glob.replace(/\/\*\*(?=\/|$)|\*\*|\*|[^\w/]/gu, (token) => {
    if (token === '/**') return '(?:/.*)?'
    if (token === '**') return '.*'
    return token === '*' ? '[^/]*' : `\\u{${token.codePointAt(0)?.toString(16)}}`
  })
  return new RegExp(`^${source}$`, 'su')
}

function compile(pattern: string): Test {
  if (pattern.startsWith('tag:')) return ({ tags }) => tags.includes(pattern.slice(4).trim())
  const [, only, glob = pattern] = /^([a-z]+)\s+(.*)$/is.exec(pattern) ?? []
  const paths = globToRegExp(glob)
  return ({ method, path }) => (only === undefined || only.toLowerCase() === method) && paths.test(path)
}

export interface Filter {
  keeps: Test
  /** The patterns that have matched no operation so far. */
  unmatched: Set<string>
}

/** Undefined where every operation is kept. */
export function createFilter({ include = [], exclude = [] }: Pick<Options, 'include' | 'exclude'>): Filter | undefined {
  const unmatched = new Set([...include, ...exclude])
  if (unmatched.size === 0) return undefined
  const tests = [...unmatched].map((pattern) => [pattern, compile(pattern)] as const)
  const keeps: Test = (operation) => {
    const matched = tests.filter(([, test]) => test(operation)).map(([pattern]) => pattern)
    for (const pattern of matched) unmatched.delete(pattern)
    const isIncluded = include.length === 0 || matched.some((pattern) => include.includes(pattern))
    return isIncluded && !matched.some((pattern) => exclude.includes(pattern))
  }
  return { keeps, unmatched }
}
