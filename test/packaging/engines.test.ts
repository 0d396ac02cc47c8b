import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { satisfies, subset } from 'semver'
import { expect, test } from 'vitest'
import { checkout, publicPackages, readJson } from '../../scripts/public-packages.mjs'

function installed(name, from) {
  const path = join(from, 'node_modules', name)
  if (existsSync(path)) return realpathSync(path)
  if (from === dirname(from)) throw new Error(`${name} is not installed`)
  return installed(name, dirname(from))
}

/** The manifests of a package and of all that it depends on. */
function manifestsBelow(dir) {
  const dirs = new Set([dir])
  const manifests = []
  for (const each of dirs) {
    const manifest = readJson(join(each, 'package.json'))
    manifests.push(manifest)
    for (const name of Object.keys(manifest.dependencies ?? {})) dirs.add(installed(name, each))
  }
  return manifests
}

// Where `require` loads an ES module with no flag.
const requiresModules = '^20.19.0 || >=22.12.0'

test.each([...publicPackages(), { folder: 'the root', dir: checkout }])(
  '$folder admits only a Node that can require it, and that its dependencies admit',
  ({ dir }) => {
    const [{ engines }, ...dependencies] = manifestsBelow(dir)
    expect([satisfies('20.19.0', engines.node), subset(engines.node, requiresModules)]).toEqual([true, true])
    // `subset` takes `^23.5.0 || >=24` for two ranges with a gap, so versions are tried one by one.
    const versions = [20, 21, 22, 23, 24, 25, 26].flatMap((major) =>
      Array.from({ length: 30 }, (_, minor) => `${major}.${minor}.0`),
    )
    const admitted = versions.filter((version) => satisfies(version, engines.node))
    const narrower = dependencies.filter((one) =>
      admitted.some((version) => !satisfies(version, one.engines?.node ?? '*')),
    )
    expect(narrower.map(({ name }) => name)).toEqual([])
  },
)
