import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build as esbuild } from 'esbuild'
import { build } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { browserTest, launchBrowser } from '../../../test/support/browser.ts'
import { boardDocument, scratchBeside } from '../../../test/support/playground.ts'
import { writeFiles } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { unplugin } from '../src/index.ts'

/** The production bundle of one module. */
async function bundle(code, options) {
  const root = scratchBeside('packages/unplugin')
  writeFiles(root, { 'openapi.json': boardDocument('/'), 'main.js': code, 'node_modules/.keep': '' })
  const rolldownOptions = { input: join(root, 'main.js'), output: { entryFileNames: 'main.js' } }
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [unplugin.vite(options)],
    build: { rolldownOptions },
  })
  return readFileSync(join(root, 'dist/main.js'), 'utf8')
}

async function outcomeOf(script, headers = {}) {
  const url = await listen(({ url: path }, response) => {
    const [type, body] = {
      '/': ['text/html', '<script type="module" src="/main.js"></script>'],
      '/main.js': ['text/javascript', script],
    }[path] ?? ['application/json', '{"id":1,"name":"a","email":"nobody"}']
    response.writeHead(200, { 'content-type': type, ...headers }).end(body)
  })
  const page = await (await launchBrowser()).newPage()
  onTestFinished(() => page.close())
  await page.goto(url)
  return JSON.parse(await page.locator('output').textContent())
}

const show =
  "const show = (value) => document.body.appendChild(document.createElement('output')).append(JSON.stringify(value))"

browserTest('a page whose CSP forbids eval validates a response', async () => {
  const script = await bundle(
    `import { createApi } from '@specwire/fetch'
    import { validate } from '@specwire/fetch/middleware'
    ${show}
    const refused = await Promise.resolve().then(() => new Function('')).catch((error) => error.name)
    const error = await createApi({ middleware: [validate()] }).get('getUser', { params: { userId: '1' } }).catch((error) => error)
    show([refused, error.name, error.issues.map(({ path }) => path.join('.'))])`,
    { validation: true },
  )
  expect(await outcomeOf(script, { 'content-security-policy': "default-src 'self'" })).toEqual([
    'EvalError',
    'ValidationError',
    ['body.id', 'body.email'],
  ])
  // Only the route that is named brings its validators.
  expect(script).not.toContain('nextCursor')
})

test('an app pays only for the Standard Schemas that it imports, and the formats that they use', async () => {
  const script = await bundle("import { Attachment } from './df/schemas/response.mjs'\nglobalThis.kept = Attachment", {
    validation: true,
  })
  expect(['caption', 'nextCursor', 'assigneeId', '[0-9a-f]{8}'].filter((text) => script.includes(text))).toEqual([
    'caption',
  ])
})

test('the mock option leaves a build as it would be without it', async () => {
  const code = "import { createApi } from '@specwire/fetch'\ncreateApi().get('listUsers')"
  expect(await bundle(code, { mock: true })).toBe(await bundle(code, {}))
})

// Vite passes over an import of Node's modules, and esbuild and webpack refuse it.
test('the built mock imports nothing of Node', async () => {
  const stdin = { contents: "export * from '@specwire/mock'", resolveDir: import.meta.dirname }
  const { errors, warnings } = await esbuild({ stdin, bundle: true, format: 'esm', write: false })
  expect([...errors, ...warnings]).toEqual([])
})

browserTest('createMock runs in a browser bundle', async () => {
  const script = await bundle(
    `import { createApi } from '@specwire/fetch'
    import { createMock } from '@specwire/mock'
    import document_ from './openapi.json'
    ${show}
    const mock = await createMock({ document: document_ })
    const api = createApi({ fetch: mock.fetch })
    const [user, task] = await Promise.all([api.get('getUser', { params: { userId: 'x' } }), api.post('createTask', { body: {} })])
    show([user.data.id, task.status, await createMock().catch((error) => error.message)])`,
  )
  expect(await outcomeOf(script)).toEqual(['x', 400, expect.stringContaining('pass it as document')])
})
