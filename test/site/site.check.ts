// Looks at what `npm run docs:build` has built.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { checkout } from '../../scripts/public-packages.mjs'
import { browserTest, launchBrowser } from '../support/browser.ts'
import { freePort, startNode } from '../support/process.ts'
import { listen } from '../support/server.ts'

const docs = join(checkout, 'docs')
const dist = join(docs, '.vitepress/dist')
const pages = readdirSync(docs).flatMap((name) => (name.endsWith('.md') ? name.slice(0, -'.md'.length) : []))
const patience = { timeout: 60_000 }
const mediaTypes = { html: 'text/html', js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' }
let origin: string

beforeAll(async () => {
  const files = new Set(readdirSync(dist, { recursive: true }))
  origin = await listen(({ url }, response) => {
    const file = url.split('?')[0].slice(1) || 'index.html'
    if (!files.has(file)) return response.writeHead(404).end()
    response.setHeader('Content-Type', mediaTypes[file.split('.').at(-1)] ?? 'application/octet-stream')
    response.end(readFileSync(join(dist, file)))
  })
})

async function openTab(width) {
  const tab = await (await launchBrowser()).newPage({ viewport: { width, height: 900 } })
  onTestFinished(() => tab.close())
  return tab
}

browserTest.each([
  ['retry', '/middleware.html#retry'],
  ['Nuxt', '/frameworks.html#nuxt'],
])('the search finds "%s", and leads to its section', async (word, target) => {
  const tab = await openTab(1440)
  await tab.goto(origin, { waitUntil: 'networkidle' })
  await tab.getByRole('button', { name: 'Search' }).click()
  await tab.locator('#localsearch-input').fill(word)
  const firstResults = () => tab.$$eval('a.result', (all) => all.slice(0, 3).map((each) => each.getAttribute('href')))
  await expect.poll(firstResults, patience).toContain(target)
  await tab.locator(`a.result[href="${target}"]`).click()
  await expect.poll(() => tab.url(), patience).toBe(origin + target)
})

browserTest('each page fits a phone, logs no error and asks no other host', async () => {
  const tab = await openTab(390)
  const faults = []
  tab.on('request', (request) => request.url().startsWith(origin) || faults.push(`asks for ${request.url()}`))
  tab.on('console', (message) => message.type() === 'error' && faults.push(`${tab.url()}: ${message.text()}`))
  tab.on('pageerror', (error) => faults.push(`${tab.url()}: ${error}`))
  for (const page of pages) {
    await tab.goto(`${origin}/${page}.html`, { waitUntil: 'networkidle' })
    if (await tab.evaluate(() => document.documentElement.scrollWidth > innerWidth)) faults.push(`${page} is too wide`)
  }
  expect(faults).toEqual([])
})

test("each link to a heading works on the site, with GitHub's spelling of it", () => {
  const dead = pages.flatMap((page) =>
    [...readFileSync(join(docs, `${page}.md`), 'utf8').matchAll(/\]\((?:([\w-]+)\.md)?#([^)]+)\)/g)]
      .filter(([, to = page, anchor]) => !readFileSync(join(dist, `${to}.html`), 'utf8').includes(` id="${anchor}"`))
      .map(([link]) => `${page}: ${link}`),
  )
  expect(dead).toEqual([])
})

test('llms.txt lists each page, and its Markdown is served', async () => {
  const listed = [...readFileSync(join(dist, 'llms.txt'), 'utf8').matchAll(/\]\(\/([\w-]+)\.md\)/g)].map(([, to]) => to)
  expect(listed.sort()).toEqual(pages.filter((page) => page !== 'index').sort())
  expect(await (await fetch(`${origin}/getting-started.md`)).text()).toContain('npm install <clone>/tarballs/*.tgz')
})

browserTest('the dev server shows a page', async () => {
  const port = await freePort()
  const server = startNode(docs, ['node_modules/vitepress/bin/vitepress.js', '--host', '127.0.0.1', `--port=${port}`])
  onTestFinished(server.stop)
  const url = `http://127.0.0.1:${port}/getting-started.html`
  await vi.waitFor(() => fetch(url), patience)
  const tab = await openTab(1440)
  await tab.goto(url, { waitUntil: 'commit' })
  await expect.poll(() => tab.textContent('h1').catch(String), patience).toContain('Getting started')
})
