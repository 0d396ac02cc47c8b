// The root package is an umbrella for installs from a git URL: `@specwire/x` is `specwire/x` there.
// With no arguments this builds it into dist/. --update brings the root manifest in line with the packages',
// and --check says whether it is.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { checkout, mapValues, publicPackages, readJson, typesVersionsOf } from './public-packages.mjs'

const packages = publicPackages()
const manifestPath = join(checkout, 'package.json')

/** One field of all the packages together, without the packages themselves. */
function merged(field) {
  const entries = packages.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
  return Object.fromEntries(
    entries.filter(([name]) => !name.startsWith('@specwire/')).sort(([a], [b]) => (a < b ? -1 : 1)),
  )
}

function umbrellaFields() {
  const exports = {}
  const bin = {}
  for (const { folder, manifest } of packages) {
    const inside = (path) => `./${posix.join('dist', folder, path)}`
    for (const [subpath, target] of Object.entries(manifest.exports)) {
      if (subpath !== './package.json') exports[`./${posix.join(folder, subpath)}`] = inside(target)
    }
    Object.assign(bin, mapValues(manifest.bin ?? {}, inside))
  }
  const peerDependencies = merged('peerDependencies')
  return {
    // The command depends on each of our libraries that narrows the range.
    engines: packages.find(({ folder }) => folder === 'cli').manifest.engines,
    files: ['dist'],
    bin,
    exports: { ...exports, './package.json': './package.json' },
    typesVersions: typesVersionsOf(exports),
    dependencies: merged('dependencies'),
    peerDependencies,
    peerDependenciesMeta: mapValues(peerDependencies, () => ({ optional: true })),
  }
}

function build() {
  const dist = join(checkout, 'dist')
  rmSync(dist, { recursive: true, force: true })
  execFileSync(process.execPath, [join(checkout, 'scripts/build.mjs'), '--into', dist], { stdio: 'inherit' })
  const scoped = new RegExp(`@(?=specwire/(?:${packages.map(({ folder }) => folder).join('|')})\\b)`, 'g')
  for (const file of readdirSync(dist, { recursive: true }).filter((name) => /\.(js|ts)$/.test(name))) {
    writeFileSync(join(dist, file), readFileSync(join(dist, file), 'utf8').replace(scoped, ''))
  }
  // The code reads its version from beside its dist, and bundlers look there for `sideEffects`.
  for (const {
    folder,
    manifest: { version, type, sideEffects },
  } of packages) {
    writeFileSync(join(dist, folder, 'package.json'), `${JSON.stringify({ version, type, sideEffects })}\n`)
  }
}

const [mode] = process.argv.slice(2)
const current = readJson(manifestPath)
const wanted = { ...current, ...umbrellaFields() }
if (mode === '--update') writeFileSync(manifestPath, `${JSON.stringify(wanted, null, 2)}\n`)
else if (mode !== '--check') build()
else if (!isDeepStrictEqual(current, wanted)) {
  console.error('package.json is behind the packages. Run `node scripts/umbrella.mjs --update`, then `pnpm install`.')
  process.exitCode = 1
}
