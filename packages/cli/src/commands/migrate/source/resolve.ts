import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { createPathsMatcher, parseTsconfig } from 'get-tsconfig'
import { parse } from 'jsonc-parser'

/** From an import's specifier to one of the project's files. */
export type Resolve = (specifier: string, importer: string) => string | undefined

type Matcher = (specifier: string) => string[]

const endings = ['.ts', '.tsx', '.d.ts', '.mts', '.js', '.jsx', '.mjs', '.cts', '.cjs']

function matchersIn(folder: string): Matcher[] {
  return readdirSync(folder)
    .filter((name) => /^[jt]sconfig.*\.json$/.test(name))
    .flatMap((name) => {
      const path = join(folder, name)
      try {
        return createPathsMatcher({ path, config: parseTsconfig(path) }) ?? []
      } catch {
        // It extends a file that a framework has yet to generate.
        return []
      }
    })
}

const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn)

/** Relative paths, a tsconfig's `paths`, the aliases that frameworks set, and the packages of a workspace. */
export function createResolver(root: string, files: string[]): Resolve {
  const known = new Set(files)
  const manifests = files
    .filter((path) => basename(path) === 'package.json')
    .map((path) => ({ folder: dirname(path), ...parse(readFileSync(path, 'utf8')) }))
  const matchers = new Map<string, Matcher[]>()

  function matchersFor(folder: string): Matcher[] {
    const found = matchers.get(folder) ?? [
      ...matchersIn(folder),
      ...(folder.length > root.length ? matchersFor(dirname(folder)) : []),
    ]
    matchers.set(folder, found)
    return found
  }

  function candidates(specifier: string, importer: string): string[] {
    if (specifier.startsWith('.')) return [resolve(dirname(importer), specifier)]
    const home: string = manifests.findLast(({ folder }) => importer.startsWith(join(folder, '/')))?.folder ?? root
    const [, alias, rest = ''] = /^(\$lib|[@~#]{1,2})(?:\/(.*))?$/.exec(specifier) ?? []
    const aliased = alias ? (alias === '$lib' ? ['src/lib'] : ['src', 'app', '']) : []
    const packaged = manifests.flatMap(({ name, folder, exports, main }) => {
      if (!`${specifier}/`.startsWith(`${name}/`)) return []
      const subpath = `.${specifier.slice(name.length)}`
      const entries = stringsIn(exports?.[subpath] ?? (subpath === '.' ? [exports, main] : []))
      return [...entries, `src/${subpath}`, subpath].map((entry) => resolve(folder, entry))
    })
    return [
      ...matchersFor(dirname(importer)).flatMap((matcher) => matcher(specifier).map((path) => resolve(path))),
      ...aliased.map((folder) => join(home, folder, rest)),
      ...packaged,
    ]
  }

  return (specifier, importer) => {
    const paths = candidates(specifier, importer).flatMap((path) => {
      const stem = path.replace(/\.[cm]?jsx?$/, '')
      return [path, ...endings.map((end) => stem + end), ...endings.map((end) => join(path, `index${end}`))]
    })
    // A generated file of types is often one that git ignores.
    return paths.find((path) => known.has(path)) ?? paths.find((path) => path.endsWith('.ts') && existsSync(path))
  }
}
