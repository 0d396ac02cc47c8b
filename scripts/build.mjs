// Builds the packages named on the command line, or all of them. It needs no pnpm, so a git install can run it.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'tsdown'

const packages = fileURLToPath(new URL('../packages', import.meta.url))
// With --into, each package's dist goes below that folder.
const { positionals: named, values } = parseArgs({ allowPositionals: true, options: { into: { type: 'string' } } })

/** Each export's source is an entry, and so are a command, a worker and the codecs that the generator copies. */
function entriesOf(cwd, manifest) {
  const sources = Object.values(manifest.exports ?? {}).flatMap((target) => target['specwire-source'] ?? [])
  return [...sources, './src/bin.ts', './src/worker.ts', './src/codecs/index.ts'].filter((source) =>
    existsSync(join(cwd, source)),
  )
}

/** The small modules that the generator's entry shares with its stages. The first group also loads in a browser. */
const startChunks = [
  {
    name: 'basics',
    priority: 1,
    test: /src[\\/](problems.\w+|read.json-value|read.limits|emit.syntax.(literal|code)|emit.routes.code)\.ts$/,
  },
  { name: 'files', test: /src[\\/](read.location|read.file|write.ownership|write.atomic|write.hash)\.ts$/ },
]

for (const name of named.length > 0 ? named : readdirSync(packages)) {
  const cwd = join(packages, name)
  const manifest = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'))
  const entry = entriesOf(cwd, manifest)
  if (manifest.private || entry.length === 0) continue
  await build({
    cwd,
    entry,
    root: join(cwd, 'src'),
    outDir: join(values.into ?? packages, name, 'dist'),
    config: false,
    tsconfig: join(packages, '../tsconfig.base.json'),
    // A part of the generator loads in browsers too, so the bundler's own helpers may import nothing of Node.
    platform: ['fetch', 'generator', 'query', 'react-query', 'server', 'swr'].includes(name) ? 'neutral' : 'node',
    fixedExtension: false,
    // The client imports its route stub by package name, which is what the plugins redirect.
    deps: { neverBundle: ['@specwire/fetch/routes', /^node:/] },
    // One output file for each source file: lazy imports stay lazy, and bundlers drop whole modules.
    // The two that each build of an app loads are joined into chunks, since every file costs Node a millisecond.
    unbundle: !['generator', 'unplugin'].includes(name),
    outputOptions: name === 'generator' ? { codeSplitting: { groups: startChunks } } : undefined,
    dts: { oxc: true },
    clean: named.length === 0,
    report: false,
    logLevel: 'warn',
  })
}

// The playground's API, which the demo and many tests start, runs on its generated contract.
if (named.length === 0 && !values.into) {
  const cwd = join(packages, '../playground/api')
  execFileSync(process.execPath, [join(packages, 'cli/dist/bin.js'), 'generate'], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
  })
}
