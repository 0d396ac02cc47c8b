import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished } from 'vitest'
import { browserTest, chromiumPath, launchBrowser } from '../../../test/support/browser.ts'
import { copyApp, patience } from '../../../test/support/playground.ts'

let app: Awaited<ReturnType<typeof copyApp>>
let url: string

beforeAll(async () => {
  if (!chromiumPath) return
  app = await copyApp('vite')
  await app.build('vite/bin/vite.js build')
  url = (await app.serve('vite/bin/vite.js preview')).url
})

async function open() {
  const page = await (await launchBrowser()).newPage()
  onTestFinished(() => {
    app.api.intercept = undefined
    return page.close()
  })
  await page.goto(url)
  const list = page.getByRole('region', { name: 'Tasks' })
  return {
    page,
    list,
    details: page.getByRole('complementary'),
    task: (name: string) => list.getByRole('button', { name }),
  }
}

/** Holds back the requests of one method until the function that it gives is called. */
function hold(method: string) {
  let release = () => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  app.api.intercept = (request) => request.method === method && released
  return release
}

browserTest('the React Compiler has compiled the components', async () => {
  const script = /src="([^"]+\.js)"/.exec(readFileSync(join(app.dir, 'dist/index.html'), 'utf8'))[1]
  const code = readFileSync(join(app.dir, 'dist', script), 'utf8')
  // Only compiled code keeps a call's arguments in a numbered slot of the memo cache.
  expect(/limit:8\}.{0,80}\[\d+\]=.{0,80}\.useInfiniteQuery\(/.test(code)).toBe(true)
})

browserTest('the list shows that it is loading, then pages and filters', async () => {
  const release = hold('GET')
  const { list } = await open()
  await list.getByLabel('Loading tasks').waitFor()
  release()
  await list.getByText('8 of 12').waitFor()
  await list.getByText('Load more').click()
  await list.getByText('12 of 12').waitFor()
  await list.getByRole('button', { name: 'Doing', exact: true }).click()
  await expect.poll(() => list.getByRole('listitem').count(), patience).toBe(3)
})

browserTest('a failure shows its message, and can be retried', async () => {
  const fail = (_, response) => response.writeHead(503, { 'Access-Control-Allow-Origin': '*' }).end()
  app.api.intercept = fail
  const { list, task } = await open()
  expect(await list.getByRole('alert').textContent()).toContain('503')
  // A reconnected event stream would refresh the list, and take the button away before the click.
  app.api.intercept = (request, response) => request.url === '/events' && fail(request, response)
  await task('Try again').click()
  await task('Write the release notes').waitFor()
})

browserTest("a task's assignee is fetched once the task has come", async () => {
  const { details, task } = await open()
  await task('Write the release notes').click()
  await details.getByText('Design team').waitFor()
  expect(app.api.requests.slice(-2)).toEqual(['GET /tasks/12', 'GET /users/design'])
})

browserTest('an edit shows before the server answers, and rolls back when it is refused', async () => {
  const { details, task } = await open()
  await task('Freeze the release branch').click()
  await details.getByLabel('Title').fill('Thaw it')
  const refuse = hold('PATCH')
  await details.getByLabel('Title').press('Enter')
  await task('Thaw it').waitFor()
  refuse()
  // With reads held back, only the rollback can bring the title back.
  const release = hold('GET')
  await task('Freeze the release branch').waitFor()
  expect(await details.getByRole('alert').textContent()).toContain('This task is locked')
  expect(await details.getByLabel('Title').inputValue()).toBe('Freeze the release branch')
  release()
})

browserTest("the server's word on a field stands at that field, until it is put right", async () => {
  const { details, task } = await open()
  await task('Upload attachments').click()
  const title = details.getByLabel('Title')
  await title.fill(' ')
  await title.press('Enter')
  await expect.poll(() => details.getByRole('alert').allTextContents(), patience).toEqual(['Must not be empty.'])
  expect(await title.getAttribute('aria-invalid')).toBe('true')
  expect(await details.getByLabel('Notes').getAttribute('aria-invalid')).toBe('false')
  await expect.poll(() => title.inputValue(), patience).toBe('Upload attachments')
  await title.fill('Upload files')
  await title.press('Enter')
  await details.getByRole('alert').waitFor({ state: 'detached' })
})

browserTest('an upload shows how far it has come', async () => {
  const { page, details, task } = await open()
  await task('Draw the empty states').click()
  const devTools = await page.context().newCDPSession(page)
  const limit = (uploadThroughput: number) =>
    devTools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    })
  await devTools.send('Network.enable')
  await limit(20_000)
  const file = { name: 'large.bin', mimeType: 'application/octet-stream', buffer: Buffer.alloc(4_000_000) }
  await details.getByLabel('Attach a file').setInputFiles(file)

  const bar = details.getByRole('progressbar', { name: 'Upload' })
  const share = async () => Number(await bar.getAttribute('value'))
  await expect.poll(share, patience).toBeGreaterThan(0)
  const first = await share()
  await expect.poll(share, patience).toBeGreaterThan(first)
  expect(await share()).toBeLessThan(1)

  await limit(-1)
  await details.getByText('4,000 kB').waitFor()
  await bar.waitFor({ state: 'detached' })
})

browserTest('a stream that is cut opens again, and what was missed meanwhile is fetched', async () => {
  const streams = []
  app.api.intercept = (request, response) => request.url === '/events' && streams.push(response)
  const { page, task } = await open()
  await page.getByText('Live', { exact: true }).waitFor()
  await task('Write the release notes').waitFor()

  const release = hold('GET')
  for (const stream of streams) stream.destroy()
  await page.getByText('Connecting').waitFor()
  await fetch(`${app.api.url}/tasks`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ title: 'Made meanwhile' }),
  })
  release()
  await page.getByText('Live', { exact: true }).waitFor()
  await task('Made meanwhile').waitFor()
})

browserTest('a task is added, edited, given a file and deleted, and a second page follows live', async () => {
  const [{ page, list, details, task }, watcher] = [await open(), await open()]
  await watcher.page.getByText('Live', { exact: true }).waitFor()

  await page.getByLabel('New task').fill('Ship it')
  await list.getByRole('button', { name: 'Add', exact: true }).click()
  await watcher.task('Ship it').waitFor()

  await task('Ship it').click()
  await details.getByLabel('Status').selectOption('done')
  await expect.poll(() => watcher.page.getByLabel('Done: Ship it').isChecked(), patience).toBe(true)

  const buffer = Buffer.from([0, 255, 13, 10])
  await details
    .getByLabel('Attach a file')
    .setInputFiles({ name: 'bytes.bin', mimeType: 'application/octet-stream', buffer })
  await watcher.list.getByText('1 file').waitFor()
  const [download] = await Promise.all([page.waitForEvent('download'), details.getByText('bytes.bin').click()])
  expect(readFileSync(await download.path())).toEqual(buffer)

  await details.getByText('Delete task').click()
  await watcher.task('Ship it').waitFor({ state: 'detached' })
})

browserTest('three writes made offline outlive a reload, and reach the server once each, in order', async () => {
  const { page, list, task } = await open()
  await task('Write the release notes').waitFor()
  await page.evaluate('navigator.serviceWorker.ready.then(() => {})')
  const earlier = app.api.requests.length
  const writes = () => app.api.requests.slice(earlier).filter((line) => !line.startsWith('GET'))
  const add = async (title: string) => {
    await page.getByLabel('New task').fill(title)
    await list.getByRole('button', { name: 'Add', exact: true }).click()
  }

  await page.context().setOffline(true)
  await add('First offline')
  await list.getByText('1 change is saved').waitFor()
  await page.getByLabel('Done: Write the release notes').click()
  await list.getByText('2 changes are saved').waitFor()
  await add('Second offline')
  await list.getByText('3 changes are saved').waitFor()
  await page.reload()
  await list.getByText('3 changes are saved').waitFor()
  expect(writes()).toEqual([])

  await page.context().setOffline(false)
  await list.getByText('saved here').waitFor({ state: 'detached' })
  expect(writes()).toEqual(['POST /tasks', 'PATCH /tasks/12', 'POST /tasks'])
  const { items } = await (await fetch(`${app.api.url}/tasks?search=offline`)).json()
  expect(items.map(({ title }) => title)).toEqual(['Second offline', 'First offline'])
  await task('Second offline').waitFor()
})
