import { describe, expect, test } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { compile } from '../../../test/support/typescript.ts'
import { taskBoard } from '../../mock/test/documents.ts'
import { astro, bundlers, nuxt } from '../src/commands/init/bundlers.ts'
import { editConfig } from '../src/commands/init/edit-config.ts'
import { manifest, read, snapshot } from './app.ts'
import { run } from './run.ts'

const viteApp = (files) =>
  scratchDir({
    'package.json': manifest('vite'),
    'pnpm-lock.yaml': '',
    'openapi.json': taskBoard,
    'src/main.ts': '',
    'vite.config.ts':
      "import { defineConfig } from 'vite'\n\nexport default defineConfig({\n  plugins: [react()],\n})\n",
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }] },
    'tsconfig.node.json': { include: ['vite.config.ts'] },
    'tsconfig.app.json': '{\n  /* Checks */\n  "compilerOptions": {},\n  "include": ["src"] // the app\n}\n',
    ...files,
  })

test('it edits both configs, generates, prints a first call that compiles, and does nothing the second time', async () => {
  const dir = viteApp()
  const { code, stdout } = await run(dir, 'init')
  expect(code).toBe(0)
  expect(stdout).toContain('Found Vite, pnpm, openapi.json (13 operations).')
  expect(stdout).toContain('pnpm add -D @specwire/vite-plugin')
  expect(read(dir, 'vite.config.ts')).toContain('plugins: [react(), specwire()]')
  expect(read(dir, 'tsconfig.app.json')).toBe(
    '{\n  /* Checks */\n  "compilerOptions": {},\n  "include": ["src", "df/**/*.d.ts"] // the app\n}\n',
  )

  const before = snapshot(dir)
  expect((await run(dir, 'init')).stdout).toContain('Nothing needs to change.')
  expect(snapshot(dir)).toEqual(before)

  const call = stdout.split('Your first call:')[1]
  expect(call).toContain("await api.get('listTasks')")
  const types = Object.entries(before).filter(([name]) => name.endsWith('api.d.ts'))
  expect(await compile(scratchDir({ ...Object.fromEntries(types), 'call.ts': call }))).toEqual([])
})

test.each([
  ["Vitest on Vite's config", 'vitest run', {}, false],
  ['Vitest on a config of its own', 'vitest run', { 'vitest.config.ts': 'export default {}' }, true],
  ["Vitest on a config that builds on Vite's", 'vitest', { 'vitest.config.ts': "import './vite.config'" }, false],
  ['Vitest with the plugin', 'vitest', { 'vitest.config.mts': "import '@specwire/vite-plugin'" }, false],
  ["Node's runner", 'node --test', {}, true],
])('tests that run no plugin generate first: %s', async (_, command, files, generates) => {
  const dir = viteApp({ 'package.json': { ...manifest('vite'), scripts: { test: command } }, ...files })
  await run(dir, 'init')
  expect(JSON.parse(read(dir, 'package.json')).scripts.test).toBe((generates ? 'specwire generate && ' : '') + command)
})

test("Vitest does not run another bundler's plugin", async () => {
  const scripts = { test: 'vitest run' }
  const dir = scratchDir({ 'package.json': { ...manifest('webpack'), scripts }, 'openapi.json': taskBoard })
  await run(dir, 'init')
  expect(JSON.parse(read(dir, 'package.json')).scripts.test).toBe('specwire generate && vitest run')
})

test("a document outside the app's folder is named as an input of the build", async () => {
  const dir = scratchDir({ 'web/package.json': manifest('vite'), 'server/openapi.json': taskBoard })
  const { code, stdout } = await run(`${dir}/web`, 'init', '../server/openapi.json')
  expect([code, stdout]).toEqual([0, expect.stringContaining('Each build now reads ../server/openapi.json')])
  expect((await run(viteApp(), 'init')).stdout).not.toContain('Each build')
})

test('an app that has a client is not shown how to make one', async () => {
  const dir = viteApp({ 'src/api.ts': "import { createApi } from '@specwire/fetch'\nexport const api = createApi()" })
  expect(await run(dir, 'init')).toMatchObject({ code: 0, stdout: expect.not.stringContaining('createApi') })
})

test('--dry-run shows the changes, and writes nothing', async () => {
  const dir = viteApp()
  const before = snapshot(dir)
  expect((await run(dir, 'init', '--dry-run')).stdout).toContain(
    "Would change vite.config.ts\n  + import specwire from '@specwire/vite-plugin'\n  -   plugins: [react()],\n  +   plugins: [react(), specwire()],\n",
  )
  expect(snapshot(dir)).toEqual(before)
})

test('a broken document, or none, stops it before anything changes', async () => {
  for (const dir of [viteApp({ 'openapi.json': '<html>' }), scratchDir({ 'package.json': manifest('vite') })]) {
    const before = snapshot(dir)
    expect([(await run(dir, 'init')).code, snapshot(dir)]).toEqual([2, before])
  }
})

test('a config that cannot be edited safely is left alone, with the lines to paste', async () => {
  const config = 'export default merge(base, {})\n'
  const dir = viteApp({ 'vite.config.ts': config })
  const { code, stdout } = await run(dir, 'init')
  expect([code, stdout]).toEqual([1, expect.stringContaining('The set-up is not finished.')])
  expect(stdout).toContain("Add these lines:\n  import specwire from '@specwire/vite-plugin'\n  plugins: [specwire()]")
  expect(read(dir, 'vite.config.ts')).toBe(config)
})

test('it edits the config that the scripts name, and makes none that would be ignored', async () => {
  const app = (scripts, ...names) =>
    scratchDir({
      'package.json': { ...manifest(...names), scripts },
      'openapi.json': taskBoard,
      'conf/a.js': 'module.exports = {}',
      'conf/b.js': 'module.exports = {}',
    })
  const [a, b] = ['webpack serve --config conf/a.js', 'webpack -c conf/b.js']
  expect((await run(app({ a }, 'webpack'), 'init')).stdout).toContain('Changed conf/a.js')
  expect((await run(app({ a, b }, 'webpack'), 'init')).stdout).toContain('several configs (conf/a.js, conf/b.js)')
  expect((await run(app({}, 'gatsby', 'vite'), 'init')).stdout).toContain("import routes from './df/routes.mjs'")
})

test('it makes the configs that are missing, and uses the names of a git install', async () => {
  const dir = scratchDir({ 'package.json': manifest('vite', 'specwire'), 'docs/api/swagger.json': taskBoard })
  expect((await run(dir, 'init')).stdout).not.toContain('Install')
  expect(JSON.parse(read(dir, 'specwire.config.json'))).toEqual({ openapiFile: 'docs/api/swagger.json' })
  expect(read(dir, 'vite.config.mjs')).toBe(
    "import specwire from 'specwire/vite-plugin'\n\nexport default {\n  plugins: [specwire()],\n}\n",
  )
})

test.each([
  ['one that already takes in every file', '{ "include": ["**/*.ts"] }', '{ "include": ["**/*.ts"] }'],
  [
    'tabs and CRLF',
    '\ufeff{\r\n\t"include": [\r\n\t\t"src" // a, b\r\n\t]\r\n}',
    '\ufeff{\r\n\t"include": [\r\n\t\t"src", // a, b\r\n\t\t"df/**/*.d.ts"\r\n\t]\r\n}',
  ],
  [
    'an inherited include',
    '{ "extends": "./conf/base.json" }',
    '{ "extends": "./conf/base.json", "include": ["src", "df/**/*.d.ts"] }',
  ],
  ['only files', '{ "files": ["src/main.ts"] }', '{ "files": ["src/main.ts"], "include": ["df/**/*.d.ts"] }'],
])('a tsconfig keeps its layout and its files: %s', async (_, before, after) => {
  const dir = scratchDir({
    'package.json': {},
    'openapi.json': taskBoard,
    'src/main.ts': '',
    'conf/base.json': { include: ['../src'] },
  })
  writeFiles(dir, { 'tsconfig.json': before })
  await run(dir, 'init')
  expect(read(dir, 'tsconfig.json').replace('conf/../src', 'src')).toBe(after)
})

describe("a bundler's config", () => {
  const edit = (name, text) =>
    editConfig(
      text,
      [...bundlers, astro, nuxt].find((one) => one.name === name),
      'P',
    )

  // What is between « and » is added.
  test.each([
    [
      'Vite',
      `import a from "a"; // why\n«import specwire from "P";\n»export default defineConfig(({ mode }) => ({ plugins: [a()«, specwire()»] }));`,
    ],
    ['Vite', "«import specwire from 'P'\n\n»export default defineConfig({« plugins: [specwire()] »})"],
    [
      'Vite',
      "import a from 'a'\r\n«import specwire from 'P'\r\n»export default {\r\n\tbase: '/'«,» // x\r\n«\tplugins: [specwire()]\r\n»} satisfies Config",
    ],
    [
      'Vite',
      "import a from 'a'\n«import specwire from 'P'\n»const plugins = [\n  a(),\n  // b(),\n«  specwire(),\n»]\nexport default async function () {\n  const f = () => { return 1 }\n  return { ...base, plugins }\n}",
    ],
    [
      'Vite',
      "import specwire from 'a'\n«import specwirePlugin from 'P'\n»export default { plugins: [«specwirePlugin()»] }",
    ],
    [
      'Rsbuild',
      "import { defineConfig } from 'r';\n«import specwire from 'P';\n»\nexport default defineConfig({\n«  plugins: [specwire()],\n»});",
    ],
    [
      'Next',
      'import type { NextConfig } from "next";\n«import specwire from "P";\n»const config: NextConfig = {};\nexport default «specwire(»withOther(config)«)»;',
    ],
    [
      'Next',
      "// @ts-check\n«const { default: specwire } = require('P')\n\n»/** @type {object} */\nconst config = {}\nmodule.exports = «specwire(»config«)»",
    ],
    [
      'webpack',
      "'use strict';\nconst path = require('path');\n«const { SpecwireWebpackPlugin } = require('P');\n»module.exports = (env) => ({ plugins: [env.a && b«, new SpecwireWebpackPlugin()»].filter(Boolean) });",
    ],
    [
      'webpack',
      "«const { SpecwireWebpackPlugin } = require('P')\n\n»const config = { plugins: [require('a')«, new SpecwireWebpackPlugin()»] }\nmodule.exports = () => {\n  if (a) config.mode = 'production'\n  return config\n}",
    ],
    [
      'Astro',
      "// @ts-check\nimport { defineConfig } from 'a';\n«import specwire from 'P';\n»\nexport default defineConfig({« vite: { plugins: [specwire()] } »});",
    ],
    ['Astro', "«import specwire from 'P'\n\n»export default { plugins: [a], vite: { plugins: [b()«, specwire()»] } }"],
    [
      'Astro',
      "«import specwire from 'P'\n\n»const vite = { base: '/'«, plugins: [specwire()]» }\nexport default { vite }",
    ],
    ['Nuxt', 'export default defineNuxtConfig({\n  modules: ["a", ["b", {}]«, "P"»],\n})'],
    ['Nuxt', "export default defineNuxtConfig({\n  devtools: { enabled: true }«,\n  modules: ['P']»\n})"],
    ['Rollup', "«import { unplugin } from 'P'\n\n»export default { input: 'a'«, plugins: [unplugin.rollup()]» }"],
  ])('for %s only gains the plugin: %#', (name, marked) => {
    expect(edit(name, marked.replace(/«[^»]*»/g, ''))).toEqual({ outcome: 'edited', text: marked.replace(/[«»]/g, '') })
  })

  test.each([
    'export default { ...base }',
    'export default { plugins: [a], ...base }',
    'export default { plugins: getPlugins() }',
    'export default [{}, {}]',
    "export default { root: 'client' }",
    "import config from './base'\nexport default config",
    'export default (env) => { if (env) return {}; return {} }',
    'const config = { plugins: [] }\nconfig.plugins = other\nexport default config',
    'let config = {}\nconfig = other\nexport default config',
    "export { default } from './base'",
    'export default {',
  ])('is not edited where it is %j', (text) => {
    expect(edit('Vite', text).outcome).toBe('unsafe')
  })
})
