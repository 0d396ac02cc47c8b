import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFailed, onTestFinished, test } from 'vitest'
import { browserTest, launchBrowser } from './support/browser.ts'
import { copyApp, patience } from './support/playground.ts'
import { writeFiles } from './support/scratch.ts'

const slow = { timeout: 300_000 }
const exampleTitle = 'Only in the document'

async function mocked(name) {
  const app = await copyApp(name)
  app.document.components.schemas.Task.examples[0].title = exampleTitle
  app.save(app.document)
  writeFiles(app.dir, { 'specwire.config.json': { mock: true } })
  return app
}

async function serve(app, command) {
  const server = await app.serve(command)
  onTestFinished(server.stop)
  onTestFailed(() => console.log(server.output()))
  return server
}

async function open(url) {
  const page = await (await launchBrowser()).newPage()
  page.setDefaultTimeout(patience.timeout)
  onTestFinished(() => page.close())
  await page.goto(url)
  return page
}

browserTest('the demo runs with no backend, shows its faults, and validates its form', slow, async () => {
  const app = await mocked('vite')
  const page = await open((await serve(app, 'vite/bin/vite.js --mode mock')).url)
  const list = page.getByRole('region', { name: 'Tasks' })
  const alert = () => list.getByRole('alert').allTextContents()
  const loaded = list.getByText(exampleTitle)
  async function outcomeOfLoad() {
    await page.reload()
    await loaded.or(list.getByRole('alert')).first().waitFor()
    return (await alert()).join() || 'loaded'
  }
  await expect.poll(outcomeOfLoad, patience).toContain('The mock answers listTasks with 503')
  await expect.poll(outcomeOfLoad, patience).toBe('loaded')

  const posts = []
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.postData()))
  await list.getByRole('button', { name: 'Add', exact: true }).click()
  await expect.poll(alert, patience).toEqual(['The title needs at least 1 character.'])
  await page.getByLabel('New task').fill('Valid')
  await list.getByRole('button', { name: 'Add', exact: true }).click()
  await expect.poll(() => posts, patience).toEqual(['{"title":"Valid"}'])
  expect(app.api.requests).toEqual([])
})

for (const [name, dev, build] of [
  ['webpack', 'webpack/bin/webpack.js serve --mode development', 'webpack/bin/webpack.js --mode production'],
  ['rsbuild', '@rsbuild/core/bin/rsbuild.js dev', '@rsbuild/core/bin/rsbuild.js build'],
]) {
  browserTest(
    `${name}: the mock answers in dev and follows the document, and a build has no trace of it`,
    slow,
    async () => {
      const app = await mocked(name)
      const page = await open((await serve(app, dev)).url)
      await page.getByText(exampleTitle).waitFor()
      app.save(JSON.stringify(app.document).replace(exampleTitle, 'Edited'))
      const reloaded = () =>
        page.reload({ waitUntil: 'networkidle' }).then(() => page.getByText('Edited').count(), String)
      await expect.poll(reloaded, patience).toBe(1)
      expect(app.api.requests).toEqual([])

      await app.build(build)
      const files = readdirSync(join(app.dir, 'dist'), { recursive: true }).filter((file) => file.endsWith('.js'))
      const code = files.map((file) => readFileSync(join(app.dir, 'dist', file), 'utf8')).join()
      expect(new Set(code.match(/http:\/\/(localhost|127\.0\.0\.1)[:\d]*/g))).toEqual(new Set([app.api.url]))
    },
  )
}

test('Next: the mock answers the server and the edge', slow, async () => {
  const app = await mocked('next')
  const { url } = await serve(app, 'next/dist/bin/next dev --hostname 127.0.0.1')
  expect(await (await fetch(url)).text()).toContain(`<li>${exampleTitle}</li>`)
  expect((await (await fetch(`${url}/edge`)).json()).title).toBe(exampleTitle)
  expect(app.api.requests).toEqual([])
})
