import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startNode } from '../../../test/support/process.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import specwire from '../src/index.ts'

const document = { openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths: {} }
const build = 'phase-production-build'

function inProject(files = {}) {
  const dir = scratchDir(files)
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(dir)
  onTestFinished(() => cwd.mockRestore())
  return dir
}

const rule = { loaders: ['mine'] }
const own = {
  basePath: '/app',
  transpilePackages: ['mine'],
  turbopack: { root: '/', resolveAlias: { a: 'b' }, rules: { '*.svg': rule, '*': rule } },
  webpack: (config, { dev }) => ({ plugins: [...config.plugins, `mine in dev: ${dev}`] }),
}

test.each([
  ['an object', own],
  ['a promise', Promise.resolve(own)],
  ['a function', async (phase, { defaultConfig }) => phase === build && defaultConfig && own],
])("the user's config is kept, as %s", async (_, given) => {
  inProject({ 'openapi.json': document })
  const config = await specwire(given)(build, { defaultConfig: {} })
  expect(config).toMatchObject({
    basePath: '/app',
    turbopack: { root: '/', resolveAlias: { a: 'b' }, rules: { '*.svg': rule } },
  })
  expect(config.turbopack.rules['*'][0]).toBe(rule)
  expect(config.transpilePackages).toEqual(expect.arrayContaining(['mine', '@specwire/fetch']))
  expect(config.webpack({ plugins: ['next'] }, { dev: false }).plugins).toEqual([
    'next',
    'mine in dev: false',
    { apply: expect.any(Function) },
  ])
})

test('before Next 16.2, whose rules cannot match a query, Turbopack gets the whole table', async () => {
  inProject({ 'openapi.json': document, 'node_modules/next/package.json': { name: 'next', version: '16.1.6' } })
  const { rules } = (await specwire()(build, {})).turbopack
  expect(Object.values(rules)).toEqual([
    { loaders: [{ loader: expect.any(String), options: expect.objectContaining({ bundle: 'all' }) }] },
  ])
})

test('no experiment is switched on', async () => {
  inProject({ 'openapi.json': document })
  const defaultConfig = { experimental: { turbopackPluginRuntimeStrategy: 'childProcesses' } }
  expect(Object.keys(await specwire()(build, { defaultConfig }))).toEqual(['transpilePackages', 'turbopack', 'webpack'])
})

test('a build needs the document, and `next start` does not', async () => {
  const dir = inProject()
  await expect(specwire(own)(build, {})).rejects.toThrow(dir)
  expect(await specwire(own)('phase-production-server', {})).toBe(own)
})

test('the root is where the config file is, and reading the dev config twice holds no process open', async () => {
  const plugin = new URL('../dist/index.js', import.meta.url)
  const dir = scratchDir({
    'apps/my (web)/openapi.json': document,
    'apps/my (web)/next.config.mjs': `import specwire from '${plugin}'\nexport default specwire()`,
  })
  const script = `const { default: config } = await import(${JSON.stringify(pathToFileURL(join(dir, 'apps/my (web)/next.config.mjs')))})
    for (const _ of [1, 2]) await config('phase-development-server', {})`
  expect((await startNode(dir, ['--input-type=module', '-e', script]).exited).code).toBe(0)
  expect(existsSync(join(dir, 'apps/my (web)/df/routes.mjs'))).toBe(true)
})
