import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { browserTest, launchBrowser } from '../../../test/support/browser.ts'
import { listen } from '../../../test/support/server.ts'
import { createApi } from '../src/index.ts'
import { retry, uploadProgress } from '../src/middleware.ts'
import { bundle } from './fixtures/bundle.ts'
import { scripted } from './fixtures/servers.ts'

const size = 32 * 2 ** 20
let resume = () => {}

const baseUrl = await listen(async (request, response) => {
  const { url, method, headers } = request
  if (method === 'GET') return void response.setHeader('content-type', 'text/html').end()
  if (url === '/cut') return void request.destroy()
  if (url === '/held') await new Promise<void>((resolve) => (resume = resolve))
  let bytes = 0
  try {
    for await (const chunk of request) bytes += chunk.length
  } catch {}
  if (url === '/moved') return void response.writeHead(307, { location: '/up' }).end()
  response.writeHead(url === '/no' ? 422 : 201, { 'content-type': 'application/json', 'x-seen': 'yes' })
  response.end(
    JSON.stringify({ bytes, length: headers['content-length'], type: headers['content-type'], message: 'é' }),
  )
})
const api = createApi({ baseUrl, routes: false, middleware: [uploadProgress()] })

test('without the middleware, the call is refused before anything is sent', async () => {
  const fetch = scripted(200)
  const call = createApi({ routes: false, fetch }).post('/up', { body: 1, onUploadProgress() {} })
  await expect(call).rejects.toThrow('needs the uploadProgress() middleware')
  expect(fetch.calls).toEqual([])
})

test('in Node, progress follows what the server takes, and the body keeps its length', async () => {
  const seen = []
  const call = api.post('/held', { body: new Uint8Array(size), onUploadProgress: (each) => seen.push(each) })
  await vi.waitFor(() => expect(seen.length).toBeGreaterThan(1), 10_000)
  await sleep(100)
  expect(seen.at(-1).loaded).toBeLessThan(size)
  const pump = setInterval(() => resume(), 10)
  expect((await call.finally(() => clearInterval(pump))).data).toMatchObject({ bytes: size, length: `${size}` })
  expect([seen[0], seen.at(-1)]).toEqual([0, size].map((loaded) => ({ loaded, total: size })))
})

test('in Node, each kind of body arrives whole, also after a redirect', async () => {
  const form = new FormData()
  form.append('file', new Blob(['abc']))
  for (const body of [{ a: 'é' }, form, new URLSearchParams('a=1'), new File(['abc'], 'a', { type: 'image/png' })]) {
    const onUploadProgress = vi.fn()
    const { data } = await api.post('/moved', { body, onUploadProgress })
    expect(data.type.replace(/boundary.*/, '')).toBe(
      (await api.post('/up', { body })).data.type.replace(/boundary.*/, ''),
    )
    expect(onUploadProgress).toHaveBeenLastCalledWith({ loaded: data.bytes, total: data.bytes })
  }
  const onUploadProgress = vi.fn()
  expect((await api.post('/up', { body: new Blob(['abc']).stream(), onUploadProgress })).data.bytes).toBe(3)
  expect(onUploadProgress).toHaveBeenLastCalledWith({ loaded: 3, total: 0 })
})

test("the app's own fetch is used, and a retry starts again from 0", async () => {
  const fetch = scripted(
    async (_, { body }) => new Response(await new Response(body.stream()).text(), { status: 503 }),
    200,
  )
  const seen = []
  await api.put('/up', {
    body: 123,
    fetch,
    middleware: [retry({ baseDelay: 0 })],
    onUploadProgress: ({ loaded }) => seen.push(loaded),
  })
  expect([seen, 'onUploadProgress' in fetch.calls[0]]).toEqual([[0, 3, 0, 3], false])
})

browserTest(
  'in Chromium over HTTP/1.1, progress comes in steps, and answers, failures and aborts are as ever',
  async () => {
    const page = await (await launchBrowser()).newPage()
    await page.goto(baseUrl)
    const app = `import { createApi } from '@specwire/fetch'
    import { uploadProgress } from '@specwire/fetch/middleware'
    globalThis.api = createApi({ routes: false, middleware: [uploadProgress()] })`
    await page.evaluate(await bundle(app, { format: 'iife' }))
    await page.evaluate((size) => {
      globalThis.seen = []
      globalThis.call = globalThis.api.post('/held', {
        body: new Blob([new Uint8Array(size)]),
        onUploadProgress: (each) => globalThis.seen.push(each),
      })
    }, size)
    await page.waitForFunction('seen.some(({ loaded, total }) => loaded > 0 && loaded < total)')
    const pump = setInterval(() => resume(), 10)
    const done = await page.evaluate(
      `call.then(({ status, data, response }) => [status, data.bytes, response.headers.get('x-seen'), seen.at(-1)])`,
    )
    clearInterval(pump)
    expect(done).toEqual([201, size, 'yes', { loaded: size, total: size }])

    const outcomes = await page.evaluate(() => {
      const post = (path, init) => globalThis.api.post(path, { body: { a: 1 }, onUploadProgress() {}, ...init })
      const controller = new AbortController()
      setTimeout(() => controller.abort('enough'), 20)
      return Promise.all([
        post('/no').then(({ error }) => [error.status, error.message]),
        post('/moved').then(({ response, data }) => [response.redirected, data.type]),
        post('/cut').catch(({ name }) => name),
        post('/held', { signal: controller.signal }).catch((reason) => reason),
        post('/up', { redirect: 'error' }).catch(({ message }) => message),
      ])
    })
    expect(outcomes).toEqual([
      [422, 'é'],
      [true, 'application/json'],
      'NetworkError',
      'enough',
      expect.stringContaining('redirect: "error"'),
    ])
  },
)
