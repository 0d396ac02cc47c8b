import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const checkout = fileURLToPath(new URL('..', import.meta.url))

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))

const declarationOf = (path) => path.replace(/\.js$/, '.d.ts')

/** Where the types are for `moduleResolution: node10`, which `module: commonjs` implies and which reads no `exports`. */
export function typesVersionsOf(exports) {
  const modules = Object.entries(exports).filter(([, target]) => target.endsWith('.js'))
  const paths = modules.map(([subpath, target]) => [subpath.slice('./'.length), [declarationOf(target)]])
  return { '*': Object.fromEntries(paths) }
}

/** Each public package, with the manifest that its users get: no source condition and no `workspace:` range. */
export function publicPackages() {
  const all = readdirSync(join(checkout, 'packages'))
    .map((folder) => ({ folder, dir: join(checkout, 'packages', folder) }))
    .map((each) => ({ ...each, source: readJson(join(each.dir, 'package.json')) }))
    .filter(({ source }) => !source.private)
  const versions = new Map(all.map(({ source }) => [source.name, source.version]))
  const ranges = (given) =>
    given && mapValues(given, (range, name) => (range.startsWith('workspace:') ? `^${versions.get(name)}` : range))

  return all.map(({ folder, dir, source: { devDependencies: _, ...source } }) => {
    const exports = mapValues(source.exports, (target) => target.default ?? target)
    const { '.': main, ...subpaths } = exports
    const manifest = {
      ...source,
      exports,
      types: main && declarationOf(main),
      typesVersions: typesVersionsOf(subpaths),
      dependencies: ranges(source.dependencies),
      peerDependencies: ranges(source.peerDependencies),
    }
    return { folder, dir, manifest }
  })
}
