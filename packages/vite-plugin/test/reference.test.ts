import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, createServer, preview } from 'vite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { browserTest, launchBrowser } from '../../../test/support/browser.ts'
import { freePort, startNode } from '../../../test/support/process.ts'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import specwire from '../src/index.ts'

const patience = { timeout: 30_000, interval: 50 }
const own = (path) => realpathSync(fileURLToPath(new URL(`../${path}`, import.meta.url)))
const install = (dir, name, from = `node_modules/${name}`) =>
  symlinkSync(own(from), join(dir, 'node_modules', name), 'junction')

function documentOf(summary, more = {}) {
  const responses = { 204: { description: 'Done' } }
  const paths = { '/pets': { get: { operationId: 'listPets', summary, responses } } }
  return { openapi: '3.1.0', info: { title: 'Pets', version: '1' }, paths, ...more }
}

function app(files) {
  const root = scratchDir({ 'index.html': '<p>The app</p>', ...files })
  install(root, 'swagger-ui-dist')
  return root
}

const configOf = (root, options) => ({ root, configFile: false, logLevel: 'silent', plugins: [specwire(options)] })

async function serve(root, options = {}, config = {}) {
  const port = await freePort()
  const server = await createServer({ ...configOf(root, options), server: { host: '127.0.0.1', port }, ...config })
  onTestFinished(() => server.close())
  await server.listen()
  const url = `${server.resolvedUrls.local[0]}__specwire/`
  const json = async (file) => (await fetch(url + file)).json()
  return { server, url, json }
}

async function open(url) {
  const page = await (await launchBrowser()).newPage()
  onTestFinished(() => page.close())
  await page.goto(url)
  return page
}

test('vite prints the address below its base, and the page says what to install until it is there', async () => {
  const root = scratchDir({
    'openapi.json': documentOf('List'),
    'vite.config.mjs':
      "import specwire from '@specwire/vite-plugin'\nexport default { base: '/shop/', plugins: [specwire()] }",
  })
  mkdirSync(join(root, 'node_modules/@specwire'))
  install(root, '@specwire/vite-plugin', '.')
  const port = await freePort()
  const vite = startNode(root, [own('node_modules/vite/bin/vite.js'), '--host', '127.0.0.1', '--port', `${port}`])
  const url = `http://127.0.0.1:${port}/shop/__specwire/`
  await vi.waitFor(() => expect(vite.output()).toContain(`API reference: ${url}\n`), patience)

  expect(await (await fetch(url.slice(0, -1))).text()).toContain('npm install --save-dev swagger-ui-dist')
  expect((await fetch(`${url}document.json?name=openapi.json`)).status).toBe(404)
  expect(vite.output()).not.toContain('swagger')

  install(root, 'swagger-ui-dist')
  expect(await (await fetch(url)).text()).toContain('swagger-ui-bundle.js')
  expect((await fetch(`${url}document.json?name=openapi.json`)).status).toBe(200)
  await vite.stop()
})

test("it is behind Vite's host check, and serves no other file", async () => {
  const { url } = await serve(app({ 'openapi.json': documentOf('List') }))
  const statusOf = (file, headers = {}) =>
    new Promise((resolve) => get(url + file, { headers }, (response) => resolve(response.resume().statusCode)))
  for (const file of ['', 'state.json', 'document.json?name=openapi.json']) {
    expect([await statusOf(file), await statusOf(file, { host: 'other.test' })]).toEqual([200, 403])
  }
  expect([await statusOf('package.json'), await statusOf('document.json?name=index.html')]).toEqual([404, 404])
})

test('a document from a URL is not fetched again, and what it was fetched with is not served', async () => {
  // Each file can be fetched only once.
  const fetched = new Set()
  const origin = await listen((request, response) => {
    if (fetched.has(request.url)) return void response.writeHead(503).end()
    fetched.add(request.url)
    const isPart = request.url.startsWith('/part')
    const components = { schemas: { Pet: { $ref: 'part.json?key=secret' } } }
    response.end(JSON.stringify(isPart ? { type: 'string' } : documentOf('Remote', { components })))
  })
  const path = `${origin.replace('//', '//user:secret@')}/openapi.json?token=secret`
  const { json } = await serve(app({}), { openapiFile: { path, headers: { 'x-key': 'secret' } } })
  const state = await json('state.json')
  const document = await json(`document.json?name=${state.names[0]}`)

  expect(state.names).toEqual([`${origin}/openapi.json`])
  expect(document.paths['/pets'].get.summary).toBe('Remote')
  expect(JSON.stringify([state, document])).not.toContain('secret')
  expect(Object.values(document['x-specwire-files'])).toEqual([{ type: 'string' }])
})

test('a document is made only when asked for, from the last good save, after transform', async () => {
  const root = app({ 'openapi.json': documentOf('Good') })
  const transform = vi.fn((document) => ({ ...document, info: { title: 'Mended' } }))
  const { json } = await serve(root, { transform })
  writeFiles(root, { 'openapi.json': '{ "openapi": ' })
  await vi.waitFor(async () => expect((await json('state.json')).error).toContain('openapi.json:1'), patience)
  const byRuns = transform.mock.calls.length

  for (const _ of [1, 2]) {
    expect(await json('document.json?name=openapi.json')).toEqual(documentOf('Good', { info: { title: 'Mended' } }))
  }
  expect(transform).toHaveBeenCalledTimes(byRuns + 1)
})

test('a build and its preview have nothing of it', async () => {
  const root = app({ 'openapi.json': documentOf('List') })
  await build(configOf(root))
  expect(readdirSync(join(root, 'dist'))).toEqual(['index.html'])

  const server = await preview({ ...configOf(root), preview: { host: '127.0.0.1', port: await freePort() } })
  onTestFinished(() => server.close())
  const page = await fetch(`${server.resolvedUrls.local[0]}__specwire/`)
  expect(await page.text()).toBe(readFileSync(join(root, 'dist/index.html'), 'utf8'))
})

browserTest('the page shows each document, and follows saves, a broken one and a restart with no reload', async () => {
  const operation = (field) => `get:
  summary: Split
  responses: { 200: { description: A pet, content: { application/json: { schema: { $ref: '#/x-pet' } } } } }
x-pet: { type: object, properties: { ${field}: { type: string } } }`
  const root = app({
    'openapi.yaml': 'openapi: 3.1\ninfo: { title: Pets, version: "1" }\npaths: { /pets: { $ref: parts/pets.yaml } }',
    'parts/pets.yaml': operation('nickname'),
    'openapi2.json': documentOf('From Swagger', { openapi: undefined, swagger: '2.0' }),
  })
  const { server, url } = await serve(root, {}, { base: '/shop/' })
  const page = await open(url)
  await page.getByText('Split').click()
  await page.getByText('"nickname"').waitFor()
  await page.evaluate('window.wasNotReloaded = true')

  writeFiles(root, { 'parts/pets.yaml': operation('surname') })
  await page.getByText('"surname"').waitFor()
  writeFiles(root, { 'parts/pets.yaml': 'get: [' })
  await page.getByRole('alert').getByText('parts/pets.yaml:').waitFor()
  expect(await page.getByText('"surname"').count()).toBe(1)

  await server.restart()
  writeFiles(root, { 'parts/pets.yaml': operation('petname') })
  await page.getByText('"petname"').waitFor()
  await page.getByRole('alert').waitFor({ state: 'hidden' })
  expect(await page.evaluate('window.wasNotReloaded')).toBe(true)

  await page.getByLabel('Document').selectOption('openapi2.json')
  await page.getByText('From Swagger').waitFor()
})

browserTest(
  "a dead reference's error goes once it is mended, and the filter finds a name, a path or a tag",
  async () => {
    function pets(schema) {
      const responses = { 200: { description: 'A pet', content: { 'application/json': { schema } } } }
      const get = (operationId, tag) => ({ get: { operationId, tags: [tag], responses } })
      return documentOf('', { paths: { '/pets': get('listAll', 'shop'), '/owners': get('findSome', 'people') } })
    }
    const root = app({ 'openapi.json': pets({ $ref: '#/components/schemas/Nope' }) })
    const page = await open((await serve(root)).url)
    await page.getByText('listAll').click()
    const error = page.getByText('Could not resolve reference').first()
    await error.waitFor()
    writeFiles(root, { 'openapi.json': pets({ properties: { nickname: { type: 'string' } } }) })
    await page.getByText('"nickname"').waitFor()
    await error.waitFor({ state: 'hidden' })

    const shown = () => page.locator('.opblock-summary-operation-id').allTextContents()
    for (const [phrase, name] of Object.entries({ findsome: 'findSome', '/pets': 'listAll', People: 'findSome' })) {
      await page.locator('.operation-filter-input').fill(phrase)
      await expect.poll(shown, patience).toEqual([name])
    }
  },
)

browserTest("the page reaches no other host, and a document's text does not run", async () => {
  const reached = []
  const other = await listen((request, response) => response.end(`${reached.push(request.url)}`))
  const markup = '<img src=x onerror="window.ran = true"><script>window.ran = true</script>'
  const document = documentOf(markup, {
    info: { title: markup, version: '1', description: `![logo](${other}/logo.png) ${markup}` },
    servers: [{ url: other }],
    components: {
      schemas: { Far: { $ref: `${other}/far.json` } },
      securitySchemes: { oidc: { type: 'openIdConnect', openIdConnectUrl: `${other}/discovery` } },
    },
  })
  const root = app({ 'openapi.json': document, 'plain.json': documentOf('Plain') })
  const { url } = await serve(root, { openapiFile: ['openapi.json', { path: 'plain.json', name: markup }] })
  const page = await open('about:blank')
  const [requested, refused] = [[], []]
  page.on('request', (request) => requested.push(request.url()))
  page.on('console', (message) => message.text().includes('Content Security Policy') && refused.push(message.text()))

  // The viewer asks for nothing of its own accord.
  await page.goto(`${url}?${new URLSearchParams({ document: markup })}&url=${other}/a&configUrl=${other}/b`)
  await page.getByText('Plain', { exact: true }).click()
  await page.getByText('Done').waitFor()
  expect([requested.filter((each) => !each.startsWith(url) && !each.startsWith('data:')), refused]).toEqual([[], []])
  expect(await page.getByRole('button', { name: 'Try it out' }).count()).toBe(0)
  expect(await page.locator('option').allTextContents()).toEqual(['openapi.json', markup])

  // What a document asks for is refused.
  await page.goto(url)
  await page.getByRole('button', { name: 'Far' }).click()
  for (const path of ['logo.png', 'far.json', 'discovery']) {
    await vi.waitFor(() => expect(refused.join()).toContain(`${other}/${path}`), patience)
  }
  expect(await page.locator('.info .title').textContent()).toContain(markup)
  expect([reached, await page.evaluate('window.ran')]).toEqual([[], undefined])
})
