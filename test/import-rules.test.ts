import { cpSync, readdirSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { checkout, publicPackages, readJson } from '../scripts/public-packages.mjs'
import { startNode } from './support/process.ts'
import { scratchDir } from './support/scratch.ts'

const generator = 'packages/generator/src'

/** The generator's folders, each of which may import those before it. `config/` and `problems/` serve them all. */
const stages = ['read', 'normalize', 'model', 'validation', 'infer', 'diff', 'emit', 'write', 'run']

const config = {
  linter: {
    rules: { preset: 'none', suspicious: { noImportCycles: { level: 'error', options: { ignoreTypes: false } } } },
  },
  overrides: stages.slice(0, -1).map((stage, index) => {
    const later = { group: stages.slice(index + 1).map((each) => `**/${each}/**`), message: 'That is a later stage.' }
    return {
      includes: [`${generator}/${stage}/**`],
      linter: { rules: { style: { noRestrictedImports: { level: 'error', options: { patterns: [later] } } } } },
    }
  }),
}

/** Biome runs on a folder of sources alone. In the checkout it would first index every dependency. */
async function violationsIn(dir: string) {
  const biome = join(checkout, 'node_modules/@biomejs/biome/bin/biome')
  const { code, output } = await startNode(dir, [biome, 'lint', '--reporter=github', '--max-diagnostics=none']).exited
  const found = Array.from(
    output.matchAll(/^::error title=.*?(\w+),file=([^,]+)/gm),
    ([, rule, file]) => `${rule} ${relative(dir, resolve(dir, file)).replaceAll('\\', '/')}`,
  )
  expect(code, output).toBe(found.length > 0 ? 1 : 0)
  return found.sort()
}

test('no import runs in a circle, or from a stage of the generator to a later one', async () => {
  const dir = scratchDir({ 'biome.json': config })
  for (const folder of readdirSync(join(checkout, 'packages'))) {
    cpSync(join(checkout, 'packages', folder, 'src'), join(dir, 'packages', folder, 'src'), { recursive: true })
  }
  expect(await violationsIn(dir)).toEqual([])
})

test('those rules see imports of types, and lazy imports', async () => {
  const dir = scratchDir({
    'biome.json': config,
    'a.ts': "import type { B } from './b.ts'\nexport type A = B[]",
    'b.ts': "import type { A } from './a.ts'\nexport type B = A[]",
    [`${generator}/read/typed.ts`]: "import type { Api } from '../model/api.ts'",
    [`${generator}/emit/types/lazy.ts`]: "await import('../../run/stamp.ts')",
    [`${generator}/model/fine.ts`]: "import '../read/typed.ts'",
  })
  expect(await violationsIn(dir)).toEqual([
    'noImportCycles a.ts',
    'noImportCycles b.ts',
    `noRestrictedImports ${generator}/emit/types/lazy.ts`,
    `noRestrictedImports ${generator}/read/typed.ts`,
  ])
})

test('no package depends on itself by way of others', () => {
  const needs = new Map(
    publicPackages().map(({ manifest }) => [
      manifest.name,
      Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    ]),
  )
  for (const [name, direct] of needs) {
    const reached = new Set(direct)
    for (const each of reached) for (const next of needs.get(each) ?? []) reached.add(next)
    expect(reached).not.toContain(name)
  }
})

test("each of the generator's files lies in a known folder, but for the entries of its subpaths", () => {
  const { exports } = readJson(join(checkout, generator, '../package.json'))
  const entries = Object.values(exports).flatMap((target) => target['specwire-source']?.replace('./src/', '') ?? [])
  expect(readdirSync(join(checkout, generator)).sort()).toEqual([...entries, ...stages, 'config', 'problems'].sort())
})
