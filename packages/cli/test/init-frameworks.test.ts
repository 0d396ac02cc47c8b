import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { checkProject } from '../../../test/support/typescript.ts'
import { taskBoard } from '../../mock/test/documents.ts'
import { manifest, read, snapshot } from './app.ts'
import { run } from './run.ts'

const app = (dependencies, scripts, files = {}) =>
  scratchDir({ 'package.json': { ...manifest(...dependencies), scripts }, 'openapi.json': taskBoard, ...files })

/** Runs `init` twice, and gives what the first run did. */
async function init(dir) {
  const before = snapshot(dir)
  const result = await run(dir, 'init')
  const after = snapshot(dir)
  expect([(await run(dir, 'init')).code, snapshot(dir)]).toEqual([result.code, after])
  const changed = Object.keys(after).filter((name) => after[name] !== before[name] && !/^(df|node_modules)/.test(name))
  const installs = result.stdout.match(/npm i .*/g)
  return { ...result, changed: changed.sort(), installs, scripts: JSON.parse(after['package.json']).scripts }
}

const vite = { 'vite.config.ts': 'export default { plugins: [] }\n' }
// It compiles only once the generated types are in the program.
const needsTypes = "export type Server = SpecwireServers['openapi.json']\n"
const compilerOptions = { noEmit: true, types: [], skipDefaultLibCheck: true }

test('Nuxt gains the module, and nothing else changes', async () => {
  const dir = app(
    ['nuxt', 'vite'],
    { build: 'nuxt build', typecheck: 'nuxt typecheck' },
    {
      ...vite,
      'nuxt.config.ts': 'export default defineNuxtConfig({})\n',
      'tsconfig.json': { files: [], references: [{ path: './.nuxt/tsconfig.app.json' }] },
      '.nuxt/tsconfig.app.json': { include: ['../app/**/*'] },
      'app/app.vue': '',
    },
  )
  expect(await init(dir)).toMatchObject({
    code: 0,
    changed: ['nuxt.config.ts'],
    installs: ['npm i @specwire/fetch', 'npm i -D @specwire/nuxt'],
  })
  expect(read(dir, 'nuxt.config.ts')).toBe("export default defineNuxtConfig({ modules: ['@specwire/nuxt'] })\n")
})

test("Astro gains the plugin among Vite's, and its check generates first", async () => {
  const dir = app(
    ['astro'],
    { dev: 'astro dev', build: 'astro build', check: 'astro check' },
    {
      'astro.config.mjs': 'export default defineConfig({})\n',
      'tsconfig.json': { extends: 'astro/tsconfigs/strict', include: ['.astro/types.d.ts', '**/*'], exclude: ['dist'] },
    },
  )
  expect(await init(dir)).toMatchObject({
    code: 0,
    changed: ['astro.config.mjs', 'package.json'],
    installs: ['npm i @specwire/fetch', 'npm i -D @specwire/vite-plugin @specwire/cli'],
    scripts: { dev: 'astro dev', build: 'astro build', check: 'specwire generate && astro check' },
  })
  expect(read(dir, 'astro.config.mjs')).toContain('vite: { plugins: [specwire()] }')
})

test.each([
  ['before', false],
  ['after', true],
])("%s its first sync, SvelteKit gets the types and keeps Kit's list", async (_, isSynced) => {
  const synced = { '.svelte-kit/tsconfig.json': { compilerOptions, include: ['ambient.d.ts', '../src/**/*.ts'] } }
  const dir = app(
    ['@sveltejs/kit', 'vite'],
    { check: 'svelte-kit sync && svelte-check' },
    {
      ...vite,
      ...(isSynced && synced),
      'tsconfig.json': { extends: './.svelte-kit/tsconfig.json' },
      'src/a.ts': needsTypes,
    },
  )
  expect(await init(dir)).toMatchObject({
    code: 0,
    changed: ['package.json', 'src/specwire.d.ts', 'vite.config.ts'],
    scripts: { check: 'specwire generate && svelte-kit sync && svelte-check' },
  })
  writeFiles(dir, synced)
  expect(await checkProject(dir)).toEqual([])
  expect((await run(dir, 'generate', '--check')).code).toBe(0)
})

test.each([
  ['React Router', '@react-router/dev'],
  ['TanStack Start', '@tanstack/react-start'],
])('%s gains the Vite plugin, and needs the command only where a script calls it', async (name, dependency) => {
  const dir = app([dependency, 'vite'], { build: 'vite build' }, { ...vite, 'tsconfig.json': { include: ['**/*'] } })
  expect(await init(dir)).toMatchObject({
    stdout: expect.stringContaining(`Found ${name},`),
    changed: ['vite.config.ts'],
    installs: ['npm i @specwire/fetch', 'npm i -D @specwire/vite-plugin'],
  })
})

describe('with no plugin', () => {
  const watching = (command) => `specwire generate --watch --run ${command}`

  test('Angular gets a client with the routes, in its own style, and a watcher beside the dev server', async () => {
    const dir = app(
      ['@angular/core', 'vite'],
      { ng: 'ng', start: 'ng serve', build: 'ng build', watch: 'ng build --watch', test: 'ng test' },
      {
        ...vite,
        'tsconfig.json': { include: ['src'] },
        'src/main.ts': 'import { a } from "a";\n',
        'src/api/index.ts': '',
      },
    )
    expect(await init(dir)).toMatchObject({
      code: 0,
      changed: ['package.json', 'src/api-client.ts', 'tsconfig.json'],
      installs: ['npm i @specwire/fetch', 'npm i -D @specwire/cli'],
      scripts: {
        ng: 'ng',
        start: watching('ng serve'),
        build: 'specwire generate && ng build',
        watch: watching('ng build --watch'),
        test: 'specwire generate && ng test',
      },
    })
    expect(read(dir, 'src/api-client.ts')).toMatch(
      /^import routes from "..\/df\/routes.mjs";$.*createApi\({ routes }\);/ms,
    )
  })

  test('Expo watches in each of its start scripts', async () => {
    const dir = app(['expo'], { ios: 'EXPO_A="b c" expo start --ios', lint: 'expo lint' }, { 'tsconfig.json': {} })
    expect(await init(dir)).toMatchObject({
      changed: ['api.ts', 'package.json'],
      scripts: { ios: `EXPO_A="b c" ${watching('expo start --ios')}`, lint: 'expo lint' },
    })
  })

  test("a library's client exports the types", async () => {
    const dir = app([], {}, { 'package.json': { exports: './src/index.ts' }, 'tsconfig.json': {}, 'src/index.ts': '' })
    await init(dir)
    expect(read(dir, 'src/api.ts')).toContain("export type * from '../df/api.js'")
  })

  test('a client that lacks the routes is no success', async () => {
    expect(await init(app([], {}, { 'src/a.js': "require('@specwire/fetch').createApi()" }))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("client in src/a.js:\n  import routes from '../df/routes.mjs'"),
    })
  })

  test('a Nuxt that is too old for the module passes the routes, also before its first prepare', async () => {
    const dir = app(
      [],
      {},
      {
        'package.json': { dependencies: { nuxt: '^3.17.0' }, scripts: { dev: 'nuxt dev' } },
        'tsconfig.json': { extends: './.nuxt/tsconfig.json' },
      },
    )
    expect(await init(dir)).toMatchObject({ code: 0, changed: ['api.ts', 'package.json'] })
  })

  test('a script of several commands is not wrapped, production needs no command, and a client is not doubled', async () => {
    const scripts = { dev: 'cd src && nodemon', start: 'node src/main.js' }
    const result = await init(app([], scripts, { 'src/main.js': "require('@specwire/fetch').createApi({ routes })" }))
    expect([result.code, result.changed]).toEqual([0, ['package.json']])
    expect(result.scripts).toEqual({
      dev: 'specwire generate && cd src && nodemon',
      start: 'node src/main.js',
      'generate:watch': 'specwire generate --watch',
    })
  })
})

describe('scripts', () => {
  test.each([
    ['tsc -b && vite build', true],
    ['vue-tsc --build', true],
    ['react-router typegen && tsc', true],
    ['./node_modules/.bin/tsc', true],
    ['vite build', false],
    ['npm run check:tsc', false],
    ['tsc-alias -p tsconfig.json', false],
    ['npx specwire generate api.yaml && tsc', false],
    ['pnpm types && tsc', false],
    ['specwire generate --check && tsc', false],
  ])('%s gains a generate step: %s', async (build, gains) => {
    const { scripts } = await init(app(['vite'], { build, types: 'specwire generate' }, vite))
    expect(scripts.build).toBe(gains ? `specwire generate && ${build}` : build)
  })

  test('package.json keeps its layout', async () => {
    const text = (prefix) => `\ufeff{\r\n\t"files": ["a"],\r\n\t"scripts": { "b": "${prefix}tsc -p \\"a b\\"" }\r\n}`
    const dir = app([], {}, { ...vite, 'package.json': text('') })
    await run(dir, 'init')
    expect(read(dir, 'package.json')).toBe(text('specwire generate && '))
  })
})

describe('options that stand inline', () => {
  const config = (options) => ({
    'vite.config.ts': `import api from '@specwire/vite-plugin'\nexport default { plugins: [api(${options})] }`,
    'tsconfig.json': { include: ['src'] },
  })

  test('are followed where they are plain data', async () => {
    const dir = app(['vite'], {}, config("{ tempDir: 'gen', mock: isDev }"))
    expect((await init(dir)).code).toBe(0)
    expect(JSON.parse(read(dir, 'tsconfig.json')).include).toEqual(['src', 'gen/**/*.d.ts'])
  })

  test.each([
    ["{ convertCase: 'snake' }", 'Move convertCase to specwire.config.ts'],
    ['{ tempDir: folder() }', 'with computed options'],
    ['shared', 'with computed options'],
  ])('keep a script from generating other output: %s', async (options, message) => {
    expect(await init(app(['vite'], { build: 'tsc' }, config(options)))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(message),
      scripts: { build: 'tsc' },
    })
  })
})

describe('the types', () => {
  const project = (tsconfig) => app(['vite'], {}, { ...vite, 'tsconfig.json': tsconfig, 'src/a.ts': needsTypes })
  const text = (include) => JSON.stringify({ compilerOptions, include })

  test('reach a UTF-16 tsconfig, which stays UTF-16', async () => {
    const utf16 = (include) => Buffer.from(`\ufeff${text(include).replace('","', '", "')}`, 'utf16le')
    const dir = project(utf16(['src']))
    expect((await init(dir)).code).toBe(0)
    expect(readFileSync(join(dir, 'tsconfig.json'))).toEqual(utf16(['src', 'df/**/*.d.ts']))
    expect(await checkProject(dir)).toEqual([])
  })

  test.each([
    ['an exclude', { compilerOptions, exclude: ['df', 'vite.config.ts'] }],
    ['an exclude that beats the include', { compilerOptions, include: ['src', 'df'], exclude: ['df'] }],
    ['a legacy code page', Buffer.from(`// Grüße\n${text(['src'])}`, 'latin1')],
  ])('arrive past %s, with the tsconfig left alone', async (_, tsconfig) => {
    const dir = project(tsconfig)
    expect(await init(dir)).toMatchObject({ code: 0, changed: ['src/specwire.d.ts', 'vite.config.ts'] })
    expect(await checkProject(dir)).toEqual([])
  })

  test('arrive past an exclude while the base is yet to be written', async () => {
    const dir = project({ extends: '$app/tsconfig', include: ['src'], exclude: ['df'] })
    expect((await init(dir)).changed).toEqual(['src/specwire.d.ts', 'vite.config.ts'])
  })

  test("reach the tests' own config too, as in create-vue, but not the bundler's", async () => {
    const lists = { app: 'src/**/*', vitest: 'src/**/__tests__/*', node: 'vite.config.*' }
    const dir = project({
      files: [],
      references: Object.keys(lists).map((name) => ({ path: `./tsconfig.${name}.json` })),
    })
    for (const [name, pattern] of Object.entries(lists))
      writeFiles(dir, { [`tsconfig.${name}.json`]: { include: [pattern] } })
    expect((await init(dir)).changed).toEqual(['tsconfig.app.json', 'tsconfig.vitest.json', 'vite.config.ts'])
  })

  test('that cannot arrive are no success', async () => {
    expect(await init(project({ include: ['src/a.ts'], exclude: ['df'] }))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Calls are still untyped: tsconfig.json keeps them out with "exclude"'),
    })
  })

  test('reach a JavaScript project through a new jsconfig.json', async () => {
    const dir = app(['vite'], {}, vite)
    expect(await init(dir)).toMatchObject({ code: 0, changed: ['jsconfig.json', 'vite.config.ts'] })
    expect((await run(dir, 'generate', '--check')).code).toBe(0)
  })
})

test("Prettier is told to leave the output alone, but not a folder that holds the user's code", async () => {
  const dir = app(['vite', 'prettier'], {}, { '.prettierignore': 'a\r\nb' })
  await init(dir)
  expect(read(dir, '.prettierignore')).toBe('a\r\nb\r\n/df/\r\n')
  const shared = app(['vite', 'prettier'], {}, { 'specwire.config.json': { tempDir: 'src' }, 'src/main.ts': 'a' })
  expect((await init(shared)).changed).not.toContain('.prettierignore')
})
