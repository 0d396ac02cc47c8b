import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, createServer, resolveConfig } from 'vite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startNode } from '../../../test/support/process.ts'
import { writeFiles } from '../../../test/support/scratch.ts'
import { unplugin } from '../src/index.ts'
import { documentOf, patience } from './documents.ts'
import { printed, project } from './project.ts'

const document = documentOf({ inWorker: '/worker', getIt: '/it' })
const configFor = (root: string) => ({ root, configFile: false, logLevel: 'silent', plugins: [unplugin.vite()] })

/** Installed, not linked: Vite treats the two differently on a server. */
function withClientInstalled(dir: string) {
  for (const entry of ['dist', 'package.json']) {
    cpSync(
      fileURLToPath(new URL(`../../fetch/${entry}`, import.meta.url)),
      join(dir, 'node_modules/@specwire/fetch', entry),
      { recursive: true },
    )
  }
  return dir
}

async function serve(config) {
  const server = await createServer({
    ...config,
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  })
  onTestFinished(() => server.close())
  return server
}

test('a worker is built with its routes', async () => {
  const dir = project({
    'openapi.json': document,
    'index.html': `<script type="module">new Worker(new URL('./src/worker.js', import.meta.url), { type: 'module' })</script>`,
    'src/worker.js': "import { call } from './call.js'\ncall('inWorker').then(console.log)",
  })
  await build(configFor(dir))
  const worker = readdirSync(join(dir, 'dist/assets')).find((name) => name.startsWith('worker'))
  expect(await printed(dir, `dist/assets/${worker}`)).toEqual(['/worker'])
})

test('server-side rendering follows a late document, its edits, the config file and a restart', async () => {
  const dir = withClientInstalled(
    project({
      'src/main.js':
        "import { call } from './call.js'\nexport default () => Promise.all([call('getIt'), call(['getOt', 'er'].join('h'))])",
    }),
  )
  const server = await serve(configFor(dir))
  const gives = (...expected: string[]) =>
    vi.waitFor(
      async () =>
        expect(await (await server.ssrLoadModule('/src/main.js')).default()).toEqual(
          expected.map((text) => expect.stringContaining(text)),
        ),
      patience,
    )

  await gives('Nothing has been generated', 'Nothing has been generated')
  writeFiles(dir, { 'openapi.json': documentOf({ getIt: '/first', getOther: '/other' }) })
  await gives('/first', "bundle: 'all'")
  writeFiles(dir, { 'specwire.config.json': { bundle: 'all' } })
  await gives('/first', '/other')
  await server.restart()
  writeFiles(dir, { 'openapi.json': documentOf({ getIt: '/second', getOther: '/other' }) })
  await gives('/second', '/other')
})

test('a closed dev server has stopped watching, also after a restart', async () => {
  const dir = project({ 'openapi.json': documentOf({ getIt: '/first' }) })
  const server = await serve(configFor(dir))
  await server.restart()
  await server.close()
  writeFiles(dir, { 'openapi.json': documentOf({ getIt: '/second' }) })
  await new Promise((resolve) => setTimeout(resolve, 500))
  expect(readFileSync(join(dir, 'df/routes.mjs'), 'utf8')).toContain('/first')
})

test('a server that is made without configureServer, as React Router makes one, gets its routes', async () => {
  const dir = project({
    'openapi.json': document,
    'src/main.js': "import { call } from './call.js'\nexport default await call('getIt')",
  })
  const server = await serve({ ...configFor(dir), plugins: [{ ...unplugin.vite(), configureServer: undefined }] })
  expect((await server.ssrLoadModule('/src/main.js')).default).toBe('/it')
})

test('a tool that only reads the config generates nothing', async () => {
  const dir = project({ 'openapi.json': document })
  await resolveConfig(configFor(dir), 'build')
  expect(readdirSync(dir)).not.toContain('df')
})

test("a user's Vitest gets the routes, and fails on a bad document", async () => {
  const dir = withClientInstalled(
    project({
      'openapi.json': document,
      'vitest.config.js':
        "import { unplugin } from '@specwire/unplugin'\nexport default { plugins: [unplugin.vite()], test: { globals: true } }",
      'src/it.test.js':
        "import { call } from './call.js'\ntest('it', async () => expect(await call('getIt')).toBe('/it'))",
    }),
  )
  const run = () =>
    startNode(dir, [fileURLToPath(new URL('../../../node_modules/vitest/vitest.mjs', import.meta.url)), 'run']).exited
  expect(await run()).toEqual({ code: 0, output: expect.stringContaining('1 passed') })
  writeFiles(dir, { 'openapi.json': '{ oops' })
  expect(await run()).toEqual({ code: 1, output: expect.stringContaining('openapi.json:1:3') })
})
