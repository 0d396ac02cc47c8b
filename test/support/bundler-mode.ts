import { appendFileSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { extname, join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, onTestFailed, onTestFinished } from 'vitest'
import { documentOf, filler } from '../../packages/unplugin/test/documents.ts'
import { browserTest, launchBrowser } from './browser.ts'
import { copyApp, patience } from './playground.ts'
import { writeFiles } from './scratch.ts'
import { listen } from './server.ts'

export interface BundlerMode {
  /** The folder in playground/. */
  app: string
  /** A module that runs in the browser, in a folder one below the app's. */
  entry: string
  dev: string
  build: string
  /** Serves the build. Default: `output` is served as it is. */
  start?: string
  /** The folder of the browser's scripts. */
  output: string
  /** Turns on source maps: a file, a text in it, and what replaces that. */
  config?: [string, string, string]
  /** The text of the bundler's error overlay, or `''` where none is open. */
  overlay(page: Page): Promise<string>
  /** The dev server can run CommonJS source. Default: true. */
  commonJs?: boolean
  /** More checks, run against the dev server and again against the build. */
  also?(page: Page, url: string, app: App, built: boolean): Promise<void>
}

type App = Awaited<ReturnType<typeof copyApp>>

/** Each probe reaches its route in another way, and no other module of the app names that operation. */
const probes = (commonJs: boolean) => ({
  'my apps/app/probe/index.js': `import { createApi } from '@specwire/fetch'
import { named, viaPackage } from 'board-sdk'
${commonJs ? "import legacy from './legacy.cjs'" : 'const legacy = {}'}
const api = createApi()
const wrapper = (operation) => api.get(operation, { headers: { authorization: 'Bearer demo' } })
export function install() {
  globalThis.probe = {
    wrapper: () => wrapper('getCurrentUser'),
    package: () => viaPackage(api),
    constant: () => api.get(named, { params: { exportId: 'none' } }),
    commonJs: () => legacy.call(api),
    lazy: () => import('./lazy.js').then((lazy) => lazy.call(api)),
    later: () => api.get('listPeople'),
    computed: () => api.delete(['remove', 'Export'].join(location.hash), { params: { exportId: '1' } }),
    position: () => reportError('a position to look up'),
    unloaded() { try { api.route('delete', ['remove', 'Export'].join(location.hash)) } catch (error) { return error.message } },
  }
}`,
  'my apps/app/probe/lazy.js': "export const call = (api) => api.get('getLazily')",
  'my apps/app/probe/legacy.cjs': `'use strict'
exports.call = (api) => api.get('/legacy') || reportError('a position in CommonJS')`,
  'sdk/package.json': { name: 'board-sdk', type: 'module', exports: './index.js', sideEffects: false },
  'sdk/index.js': "export * from './calls.js'\nexport * from './names.js'",
  'sdk/calls.js': "export const viaPackage = (api) => api.post('createExport')",
  'sdk/names.js': "export const named = 'job'",
})

const operation = (operationId: string) => ({ operationId, responses: { 200: { description: 'Fine.' } } })

async function prepare(mode: BundlerMode, commonJs: boolean) {
  const app = await copyApp(mode.app)
  const { paths } = app.document
  // Short enough for every bundler that inlines constants.
  paths['/exports/{export_id}'].get.operationId = 'job'
  paths['/exports/{export_id}/all'] = {
    parameters: paths['/exports/{export_id}'].get.parameters,
    delete: operation('removeExport'),
  }
  paths['/lazy-only'] = { get: operation('getLazily') }
  paths['/legacy'] = { get: operation('getLegacy') }
  Object.assign(paths, documentOf(filler).paths)
  app.save(app.document)

  const manifest = JSON.parse(readFileSync(join(app.dir, 'package.json'), 'utf8'))
  writeFiles(app.workspace, probes(commonJs))
  writeFiles(app.dir, { 'package.json': { ...manifest, sideEffects: ['*.css'] } })
  if (mode.config) {
    const [file, from, to] = mode.config
    writeFiles(app.dir, { [file]: readFileSync(join(app.dir, file), 'utf8').replace(from, to) })
  }
  symlinkSync(join(app.workspace, 'sdk'), join(app.dir, 'node_modules/board-sdk'), 'junction')
  appendFileSync(join(app.dir, mode.entry), "import { install } from '../probe/index.js'\ninstall()\n")

  const page = await (await launchBrowser()).newPage()
  page.setDefaultTimeout(patience.timeout)
  onTestFinished(() => page.close())
  return { app, page }
}

/** The path that a probe has called, or its error. A page that is reloading gives an error too. */
function probe(page: Page, name: string) {
  return page
    .evaluate(`probe.${name}().then(({ response }) => new URL(response.url).pathname)`)
    .catch((error) => error.message.split('\n')[0])
}

async function checkRoutes(page: Page, commonJs: boolean, wrapper = '/me') {
  await page.getByText('Write the release notes').waitFor()
  const expected = {
    wrapper,
    package: '/exports',
    constant: '/exports/none',
    lazy: '/lazy-only',
    ...(commonJs && { commonJs: '/legacy' }),
  }
  const actual = async () =>
    Object.fromEntries(await Promise.all(Object.keys(expected).map(async (name) => [name, await probe(page, name)])))
  await expect.poll(actual, patience).toEqual(expected)
}

/** The scan has found all other names, so the rest of the table has not loaded yet. */
async function checkLazyChunk(page: Page) {
  expect(await page.evaluate('probe.unloaded()')).toContain('api.loadRoute')
  expect(await probe(page, 'computed')).toBe('/exports/1/all')
}

function serveFolder(folder: string) {
  return listen((request, response) => {
    const file = join(folder, request.url === '/' ? 'index.html' : (request.url ?? ''))
    const type = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }[extname(file)]
    if (type) response.writeHead(200, { 'Content-Type': type }).end(readFileSync(file))
    else response.writeHead(404).end()
  })
}

/** Where a built script's map says that `text` came from. */
function originOf(text: string, scripts: Map<string, string>) {
  const [file = '', code = ''] = [...scripts].find(([, each]) => each.includes(text)) ?? []
  const above = code.slice(0, code.indexOf(text) - 1).split('\n')
  const mapFile = join(file, '..', /sourceMappingURL=(\S+)\s*$/.exec(code)?.[1] ?? '')
  const entry = new SourceMap(JSON.parse(readFileSync(mapFile, 'utf8'))).findEntry(
    above.length - 1,
    above.at(-1)?.length ?? 0,
  )
  return `${entry.originalSource.split('/').at(-1)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`
}

/** What must hold in each bundler mode: one test of its dev server, and one of its build. */
export function testBundlerMode(name: string, mode: BundlerMode) {
  const timeout = 300_000

  browserTest(`${name}: the dev server follows the document with no restart`, { timeout }, async () => {
    const { commonJs = true } = mode
    const { app, page } = await prepare(mode, commonJs)
    const server = await app.serve(mode.dev)
    onTestFinished(server.stop)
    onTestFailed(() => console.log(server.output()))
    await page.goto(server.url)
    await checkRoutes(page, commonJs)
    await checkLazyChunk(page)
    await expect.poll(() => probe(page, 'later'), patience).toContain('No route for get listPeople')

    // One route moves, and one arrives that the source has named all along.
    const { '/me': me, ...paths } = app.document.paths
    const edited = { ...app.document, paths: { ...paths, '/v2/me': me, '/people': { get: operation('listPeople') } } }
    app.save(edited)
    await expect.poll(() => probe(page, 'wrapper'), patience).toBe('/v2/me')
    await expect.poll(() => probe(page, 'later'), patience).toBe('/people')
    const types = () => readFileSync(join(app.dir, 'df/api.d.ts'), 'utf8')
    expect(types()).toContain('"/v2/me"')

    const overlay = () => mode.overlay(page).catch(() => 'reloading')
    app.save('{\n  "openapi": "3.1.0",\n  "paths": oops\n}')
    await expect.poll(overlay, patience).toContain('openapi.json:3:12')
    expect(server.output()).toContain('openapi.json:3:12')
    expect(types()).toContain('"/v2/me"')

    app.save(edited)
    await expect.poll(overlay, patience).toBe('')
    await checkRoutes(page, commonJs, '/v2/me')
    await mode.also?.(page, server.url, app, false)
  })

  browserTest(
    `${name}: the build calls the API, and loads at first only the routes that it names`,
    { timeout },
    async () => {
      const { app, page } = await prepare(mode, true)
      await app.build(mode.build)
      const output = join(app.dir, mode.output)
      const server = mode.start ? await app.serve(mode.start) : undefined
      if (server) onTestFinished(server.stop)
      const url = server?.url ?? (await serveFolder(output))
      await page.goto(url)
      await checkRoutes(page, true)
      await checkLazyChunk(page)
      await mode.also?.(page, url, app, true)

      const files = readdirSync(output, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'))
      const scripts = new Map(files.map((file) => [join(output, file), readFileSync(join(output, file), 'utf8')]))
      const holding = (text: string) => [...scripts.values()].filter((code) => code.includes(text))
      expect(holding('removeExport')).toEqual(holding('filler0'))
      expect(holding('filler0').filter((code) => code.includes('No route'))).toEqual([])
      const lazy = holding('/lazy-only').filter((code) => !code.includes('filler0'))
      expect(lazy.map((code) => code.includes('getCurrentUser'))).toEqual([false])
      expect(originOf('a position to look up', scripts)).toBe('index.js:15:33')
      expect(originOf('a position in CommonJS', scripts)).toBe('legacy.cjs:2:59')
    },
  )
}
