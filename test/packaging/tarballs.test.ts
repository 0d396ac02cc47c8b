import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { beforeAll, expect, test } from 'vitest'
import { checkout, publicPackages } from '../../scripts/public-packages.mjs'
import { startNode } from '../support/process.ts'
import { scratchDir } from '../support/scratch.ts'

const dir = scratchDir()

beforeAll(async () => {
  const { code, output } = await startNode(checkout, ['scripts/tarballs.mjs', dir]).exited
  expect(code, output).toBe(0)
})

test.each(publicPackages())(
  'the tarball of $folder is complete, and clean for publint and attw',
  async ({ folder, manifest }) => {
    const bytes = new Uint8Array(readFileSync(join(dir, `specwire-${folder}-${manifest.version}.tgz`)))
    const unpacked = createPackageFromTarballData(bytes)
    const read = (file: string) => unpacked.readFile(`/node_modules/${manifest.name}/${file}`)
    expect(read('LICENSE')).toContain('MIT')
    expect(read('README.md')).toBe(readFileSync(join(checkout, 'packages', folder, 'README.md'), 'utf8'))
    expect(read('package.json')).not.toMatch(/specwire-source|workspace:/)
    const { peerDependencies = {}, peerDependenciesMeta = {} } = JSON.parse(read('package.json'))
    expect(
      Object.keys(peerDependencies).filter(
        (name) => !name.startsWith('@specwire/') && !peerDependenciesMeta[name]?.optional,
      ),
    ).toEqual([])

    expect((await publint({ pack: { tarball: bytes.buffer }, level: 'warning' })).messages).toEqual([])

    // attw's esm-only profile: the packages are ES modules, which Node 20.19 can also require.
    const { types, problems } = await checkPackage(unpacked)
    expect(types).toBeTruthy()
    expect(
      problems.filter(
        ({ resolutionKind, resolutionOption }) =>
          ![resolutionKind, resolutionOption].some((kind) => kind === 'node10' || kind === 'node16-cjs'),
      ),
    ).toEqual([])
  },
)

test("the root manifest has every package's exports and dependencies, for installs from git", async () => {
  expect(await startNode(checkout, ['scripts/umbrella.mjs', '--check']).exited).toEqual({ code: 0, output: '' })
})
