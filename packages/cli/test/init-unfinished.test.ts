import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createGenerator, resolveOptions } from '@specwire/generator'
import { expect, test } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { run } from './run.ts'

const app = (bundler, build, files) =>
  scratchDir({
    'package.json': { scripts: { build }, devDependencies: { [bundler]: '*' } },
    'openapi.json': readFileSync(new URL('../../../openapi.json', import.meta.url)),
    'tsconfig.json': { include: ['src'] },
    'src/main.ts': '',
    ...files,
  })

test("a build's own tsconfig gets the types too", async () => {
  const dir = app('vite', 'tsc -p tsconfig.build.json && vite build', {
    'tsconfig.build.json': { extends: './tsconfig.json', include: ['src/**/*.ts'] },
  })
  expect((await run(dir, 'init')).code).toBe(0)
  expect(JSON.parse(readFileSync(join(dir, 'tsconfig.build.json'), 'utf8')).include).toContain('df/**/*.d.ts')
})

test('a config that a script runs beside the usual one is named, unless it builds on that', async () => {
  const files = { 'webpack.config.js': 'module.exports = {}', 'webpack.prod.js': 'module.exports = {}' }
  const dir = app('webpack', 'webpack --config webpack.prod.js', files)
  expect(await run(dir, 'init')).toMatchObject({ code: 1, stdout: expect.stringContaining('under webpack.prod.js') })
  writeFiles(dir, { 'webpack.prod.js': "module.exports = require('./webpack.config.js')" })
  expect((await run(dir, 'init')).code).toBe(0)
})

test('under another root, the options to paste lead to the same output, and a later run vouches for nothing', async () => {
  const dir = app('vite', 'vite build', { 'vite.config.mjs': "export default { root: 'src' }" })
  const { code, stdout } = await run(dir, 'init')
  const options = JSON.parse(/\{"openapiFile".*/.exec(stdout)[0])
  expect([code, (await createGenerator(await resolveOptions(options, join(dir, 'src'))).check()).stale]).toEqual([
    1,
    [],
  ])
  writeFiles(dir, {
    'vite.config.mjs':
      "import specwire from '@specwire/vite-plugin'\nexport default { root: 'src', plugins: [specwire()] }",
  })
  expect(await run(dir, 'init')).toMatchObject({ code: 1, stdout: expect.stringContaining('start at src') })
})
