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

async function newPage() {
  const page = await (await launchBrowser()).newPage()
  page.setDefaultTimeout(patience.timeout)
  onTestFinished(() => page.close())
  return page
}

async function open(url) {
  const page = await newPage()
  await page.goto(url)
  return page
}

browserTest('with no backend the demo is a working task board, which outlives a save', slow, async () => {
  const app = await mocked('vite')
  const { url } = await serve(app, 'vite/bin/vite.js --mode mock')
  const page = await open(url)
  const [list, details] = [page.getByRole('region', { name: 'Tasks' }), page.getByRole('complementary')]
  const add = () => list.getByRole('button', { name: 'Add', exact: true }).click()
  await list.getByText('8 of 12').waitFor()
  await add()
  await expect
    .poll(() => list.getByRole('alert').allTextContents(), patience)
    .toEqual(['The title needs at least 1 character.'])
  await page.getByLabel('New task').fill('Made here')
  await add()
  await list.getByRole('button', { name: 'Made here' }).click()
  await details
    .getByLabel('Attach a file')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') })
  await details.getByText('a.txt').waitFor()

  app.document.components.schemas.Task.properties.color = { type: 'string' }
  const reloaded = page.waitForEvent('load')
  app.save(app.document)
  await reloaded
  await expect.poll(() => readFileSync(join(app.dir, 'df/api.d.ts'), 'utf8'), patience).toContain('color')

  // One save may reload a page more than once, which would undo a click. This page does not hear of that.
  const later = await newPage()
  await later.routeWebSocket(/./, () => {})
  await later.goto(url)
  await later.getByRole('button', { name: 'Load more' }).click()
  await later.getByText('13 of 13').waitFor()
  await later.getByRole('button', { name: 'Made here' }).click()
  await later.getByRole('complementary').getByRole('button', { name: 'Delete' }).click()
  await later.getByText('12 of 12').waitFor()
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
