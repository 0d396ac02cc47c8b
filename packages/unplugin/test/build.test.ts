import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { writeFiles } from '../../../test/support/scratch.ts'
import { documentOf, patience } from './documents.ts'
import { buildAndRun, printed, project, startBundler } from './project.ts'

const document = documentOf({
  getUsed: '/used',
  byPath: '/by-path',
  me: '/short',
  inEnum: '/enum',
  inLegacy: '/legacy',
  neverNamed: '/never-named',
})
const computed = "console.log(await call(['never', 'Named'].join(process.argv[2] ?? '')))"
const main = (...lines: string[]) => ["import { call } from './call.js'", ...lines].join('\n')
const used = { options: { bundle: 'used' } }
const missing = expect.stringContaining("bundle: 'all'")

describe.each(['Rollup', 'Rolldown', 'Rspack', 'esbuild', 'webpack', 'Vite'])('%s', (name) => {
  test("with bundle: 'used', ships the routes that the source names, and registers them before its first line runs", async () => {
    // Without further plugins, Rollup reads neither TypeScript nor CommonJS, and webpack no TypeScript.
    // Rolldown and esbuild drop an enum's module here, which the manual lists as a limit.
    const enums = ['Rspack', 'Vite'].includes(name) ? 'enum.ts' : 'enum.js'
    const legacy = name === 'Rollup' ? 'legacy.js' : 'legacy.cjs'
    const dir = project({
      'openapi.json': document,
      'sdk/index.js': `export * from './names.js'\nexport * from './${enums}'`,
      'sdk/names.js': "export const short = 'me'",
      'sdk/enum.ts': "export const enum Name { Used = 'inEnum' }",
      'sdk/enum.js': "export const Name = { Used: 'inEnum' }",
      'src/legacy.cjs':
        "// It is strict.\n'use strict'\nexports.name = (function () { return this ? 'sloppy' : 'inLegacy' })()",
      'src/legacy.js': "export default { name: 'inLegacy' }",
      'src/main.js': main(
        `import { Name, short } from 'sdk'; import legacy from './${legacy}'`,
        "for (const name of ['getUsed', `/by-path`, short, Name.Used, legacy.name]) console.log(await call(name))",
        computed,
        "console.log(new Error().stack.split('\\n')[1])",
      ),
    })
    expect(await buildAndRun(name, dir, used)).toEqual([
      '/used',
      '/by-path',
      '/short',
      '/enum',
      '/legacy',
      missing,
      expect.stringContaining('src/main.js:5:'),
    ])
    expect(readFileSync(join(dir, 'out/main.js'), 'utf8')).not.toContain('/never-named')
  })

  test("with bundle: 'all', a name may be built at run time", async () => {
    const dir = project({ 'openapi.json': document, 'src/main.js': main(computed) })
    expect(await buildAndRun(name, dir, { options: { bundle: 'all' } })).toEqual(['/never-named'])
  })

  test('finds names in any script, written out or escaped', async () => {
    const dir = project({
      'openapi.json': documentOf({ 用户列表: '/users', 𠮷田: '/yoshida', größe: '/size' }),
      'src/a.js': "export default '用户列表'",
      'src/b.js': "export default '𠮷田'",
      'src/c.js': "export default 'gr\\xf6\\u00dfe'",
      'src/main.js': main(
        ...['a', 'b', 'c'].map((file) => `import ${file} from './${file}.js'; console.log(await call(${file}))`),
      ),
    })
    expect(await buildAndRun(name, dir, used)).toEqual(['/users', '/yoshida', '/size'])
  })

  test('a build warns once of a tsconfig that leaves the types out', async () => {
    const dir = project({
      'openapi.json': document,
      'tsconfig.json': { include: ['src'] },
      'src/main.js': main(computed),
    })
    const { code, output } = await startBundler(name, dir).exited
    expect(code).toBe(0)
    expect(output.match(/Add "df\/\*\*\/\*\.d\.ts" to "include"/g)).toHaveLength(1)
  })

  test('a bad document fails the build, with its place', async () => {
    const dir = project({ 'openapi.json': '{\n  "openapi": oops\n}', 'src/main.js': main(computed) })
    expect(await startBundler(name, dir).exited).toEqual({
      code: 1,
      output: expect.stringContaining('openapi.json:2:14'),
    })
  })
})

test.each(['Rollup', 'Rolldown', 'esbuild', 'Vite'])(
  '%s in watch mode recovers from a bad document, follows edits and closes',
  async (name) => {
    const dir = project({
      'openapi.json': '{ oops',
      'src/main.js': main("console.log(await call('getUsed'), await call('getLater'))"),
    })
    const bundler = startBundler(name, dir, { ...used, watch: true })
    const prints = (line: string) =>
      expect.poll(async () => (await printed(dir))[0], { ...patience, interval: 200 }).toContain(line)
    await expect.poll(bundler.output, patience).toContain('openapi.json:1:3')
    writeFiles(dir, { 'openapi.json': documentOf({ getUsed: '/used' }) })
    await prints('/used No route')
    writeFiles(dir, { 'openapi.json': documentOf({ getUsed: '/moved', getLater: '/later' }) })
    await prints('/moved /later')
    process.kill(bundler.pid, 'SIGUSR2')
    expect((await bundler.exited).code).toBe(0)
  },
)

test("esbuild's watch misses no save that comes in the middle of a build", async () => {
  const dir = project({
    'openapi.json': documentOf({ getUsed: '/used' }),
    'src/next.json': documentOf({ getUsed: '/moved' }),
    'src/main.js': main("console.log(await call('getUsed'))"),
  })
  const bundler = startBundler('esbuild', dir, {
    watch: true,
    saveDuringBuild: 'src/next.json',
    options: { openapiFile: 'openapi.json' },
  })
  await expect.poll(async () => (await printed(dir))[0], { ...patience, interval: 200 }).toBe('/moved')
  process.kill(bundler.pid, 'SIGUSR2')
  expect((await bundler.exited).code).toBe(0)
})

test.each(['webpack', 'Rspack'])(
  "%s's persistent cache misses no change to the document, the source or the options",
  async (name) => {
    const dir = project({
      'openapi.json': documentOf({ getUsed: '/used' }),
      'src/name.js': "export const name = 'nothing at all'",
      'src/main.js': main(
        "import { name } from './name.js'",
        "console.log(await call('getLater'))",
        'console.log(await call(name))',
        computed,
      ),
    })
    const rebuilt = (options = used.options) => buildAndRun(name, dir, { options, cache: true })
    expect(await rebuilt()).toEqual([missing, missing, missing])
    writeFiles(dir, { 'openapi.json': documentOf({ getUsed: '/used', getLater: '/later', neverNamed: '/never' }) })
    expect(await rebuilt()).toEqual(['/later', missing, missing])
    writeFiles(dir, { 'src/name.js': "export const name = 'getUsed'" })
    expect(await rebuilt()).toEqual(['/later', '/used', missing])
    expect(await rebuilt({ bundle: 'all' })).toEqual(['/later', '/used', '/never'])
  },
)
