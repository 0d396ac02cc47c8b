import { readFileSync } from 'node:fs'
import { transform } from 'esbuild'
import { expect } from 'vitest'
import { browserTest, launchBrowser } from '../../../test/support/browser.ts'
import { listen } from '../../../test/support/server.ts'
import { bundle } from './fixtures/bundle.ts'

const page = readFileSync(new URL('../../../docs/auth.md', import.meta.url), 'utf8')
const [, recipe] = /## Sessions and CSRF.*?```ts\n(.*?)```/s.exec(page)

browserTest("the manual's recipe sends the current token with each write, and only to its own origin", async () => {
  const seen = []
  let token = 'first'
  const handle = (request, response) => {
    const { method, url, headers } = request
    if (url.startsWith('/api') && method !== 'OPTIONS') seen.push([method, headers['x-csrftoken']])
    if (url === '/api/login') token = 'second='
    if (url === '/' || url === '/api/login') {
      response.setHeader('set-cookie', ['other_csrftoken=no; Path=/', `csrftoken=${encodeURIComponent(token)}; Path=/`])
    }
    response
      .writeHead(200, {
        'content-type': 'text/html',
        'access-control-allow-origin': '*',
        'access-control-allow-headers': '*',
      })
      .end()
  }
  const [own, other] = [await listen(handle), await listen(handle)]
  const tab = await (await launchBrowser()).newPage()
  await tab.goto(own)
  const { code } = await transform(`${recipe.replace('baseUrl:', 'routes: false, baseUrl:')}\nglobalThis.api = api`, {
    loader: 'ts',
  })
  await tab.evaluate(await bundle(code, { format: 'iife' }))
  await tab.evaluate(async (baseUrl) => {
    const { api } = globalThis
    await api.get('/me')
    await api.post('/login')
    await api.delete('/notes/1')
    await api.post('/notes', { baseUrl })
  }, `${other}/api`)
  expect(seen).toEqual([
    ['GET', undefined],
    ['POST', 'first'],
    ['DELETE', 'second='],
    ['POST', undefined],
  ])
})
