import { expect } from 'vitest'
import { browserTest, launchBrowser } from '../../../test/support/browser.ts'
import { listen } from '../../../test/support/server.ts'
import { createMock } from '../src/index.ts'
import { routeWith } from '../src/playwright.ts'
import { taskBoard } from './documents.ts'

browserTest("routeWith answers a page's calls on any origin, and leaves the rest to the server", async () => {
  const seen = []
  const answer = (request, response) => {
    if (request.url !== '/favicon.ico') seen.push(request.url)
    response.setHeader('content-type', 'text/html').end('From the server')
  }
  const [origin, api] = [await listen(answer), await listen(answer)]
  const mock = await createMock({ document: taskBoard, state: true, faults: { operation: 'listUsers', reset: true } })
  const page = await (await launchBrowser()).newPage()
  const stop = await routeWith(page, mock)
  await page.goto(`${origin}/tasks`)

  const outcomes = await page.evaluate(async (api) => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, credentials: 'include' }
    const made = await fetch(`${api}/tasks`, { ...init, body: '{"title":"Café"}' })
    const task = await (await fetch(made.headers.get('location'))).json()
    return [task.title, await fetch('/users').catch(({ name }) => name), await (await fetch('/other')).text()]
  }, api)
  expect(outcomes).toEqual(['Café', 'TypeError', 'From the server'])
  await stop()
  await page.evaluate(() => fetch('/tasks/1').then(({ ok }) => ok))
  expect(seen).toEqual(['/tasks', '/other', '/tasks/1'])
})
