import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import type { ResolvedOptions } from '@specwire/generator'

// Every module that the plugins add is a generated file under a query, edited by a loader. A real file needs no
// virtual modules, which Turbopack lacks; each bundler watches and caches it; and its relative imports just work.

/** The scoped packages, and the umbrella package of a git install. */
const families = ['@specwire', 'specwire']

/** The client, as an app imports it. */
export const clientSpecifiers: string[] = families.map((family) => `${family}/fetch`)

/** What the client imports for its table. */
export const stubSpecifiers: string[] = clientSpecifiers.map((client) => `${client}/routes`)
export const stubPattern: RegExp = new RegExp(`^(?:${stubSpecifiers.join('|')})$`)

/** Packages that a server build must bundle: left to Node, they would import the stub as it is. */
export const bundledPackages: string[] = [
  ...['fetch', 'query', 'react-query', 'swr'].map((name) => `@specwire/${name}`),
  'specwire',
]

/** Asks for the table with no routes in it. */
export const tableQuery = '?specwire=table'
/** Asks for the lazy chunk's own copy of a generated module. */
export const restQuery = '?specwire=rest'
export const restPattern: RegExp = /\.mjs\?(?:.*&)?specwire=rest(?:&|$)/
export const tablePattern: RegExp = /routes\.mjs\?specwire=table$/
export const queryPattern: RegExp = /[?&]specwire=([\w-]+)/
export const slicePattern: RegExp = /\.mjs\?(?:.*&)?specwire=/

/**
 * webpack tells modules apart by their spelling, and on Windows `c:` and `C:` meet in one build. So that there is
 * one table, routes reach it as the client does: through an alias of the stand-in.
 */
export const tableAlias = 'specwire-route-table'

/** Keeps a dev server's URLs far below what Node accepts in a request's head. */
const longestBatch = 1000

export function routesFileOf({ tempDir }: ResolvedOptions): string {
  return join(tempDir, 'routes.mjs')
}

/** The queries that ask for the routes which `literals` name. Base64 survives each bundler's URL handling. */
export function registerQueries(literals: string[]): string[] {
  const batches: string[][] = []
  let length = Infinity
  for (const literal of literals) {
    length += literal.length + 3
    if (length <= longestBatch) batches.at(-1)?.push(literal)
    else {
      batches.push([literal])
      length = literal.length
    }
  }
  return batches.map((batch) => `?specwire=${Buffer.from(JSON.stringify(batch)).toString('base64url')}`)
}

/** The literals in the query of `id`, or undefined where it asks for the table. */
export function literalsIn(id: string): string[] | undefined {
  const value = queryPattern.exec(id)?.[1] ?? 'table'
  return value === 'table' ? undefined : JSON.parse(Buffer.from(value, 'base64url').toString())
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/s, '')
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/')
}

/** How the file `importer` imports the file `target`. */
export function specifierFor(target: string, importer: string): string {
  const path = relative(dirname(importer), target)
  // Between two Windows drives there is no relative path.
  return withSlashes(isAbsolute(path) || path.startsWith(`..${sep}`) ? path : `./${path}`)
}
