import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { browserTest, launchBrowser } from '../../../test/support/browser.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { fileStore } from '../src/file-store.ts'
import { NetworkError } from '../src/index.ts'
import { auth, offlineQueue, QueuedError } from '../src/middleware.ts'
import { bundle } from './fixtures/bundle.ts'
import { offline, outcome, scripted } from './fixtures/servers.ts'
import { shop, shopApi } from './fixtures/shop.ts'

const queues: { close(): void }[] = []
afterEach(() => {
  for (const queue of queues.splice(0)) queue.close()
  vi.unstubAllGlobals()
})

const patiently = { timeout: 30_000 }

/** A client as one run of an app has it. It replays only when told to, unless `retryDelay` is given. */
function start(folder: string, fetch, options = {}, token = 'hunter2') {
  const problems = []
  const queue = offlineQueue({
    store: fileStore(folder),
    retryDelay: 600_000,
    onProblem: (entry) => problems.push(entry),
    ...options,
  })
  queues.push(queue)
  const api = shopApi(fetch, auth({ bearer: token }), queue)
  return {
    api,
    queue,
    problems,
    write: (body: unknown, init = {}) => outcome(api.post('createOrder', { body, ...init })),
  }
}

/** A folder in which an earlier run has left these writes. */
async function queued(...bodies: unknown[]) {
  const folder = scratchDir()
  const { write, queue } = start(folder, scripted(offline))
  for (const body of bodies) expect(await write(body)).toBeInstanceOf(QueuedError)
  queue.close()
  await queue.flush()
  return folder
}

const stored = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.entry'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
const bodies = (fetch) => fetch.calls.map(({ body }) => body)

test('online, a write is simply sent, and a read is never queued', async () => {
  const { write, api, queue } = start(scratchDir(), scripted(500, offline))
  expect(await write(1)).toMatchObject({ status: 500 })
  await expect(api.get('listOrders')).rejects.toThrow(NetworkError)
  expect(await queue.list()).toEqual([])
})

test('writes outlive their run, and go in order with their first key and fresh credentials', async () => {
  const folder = scratchDir()
  const down = scripted(offline)
  const first = start(folder, down)
  const errors = await Promise.all([1, 2, 3].map((body) => first.write(body)))
  first.queue.close()
  await first.queue.flush()
  expect(await first.queue.list()).toMatchObject(
    errors.map(({ id }, index) => ({ id, state: 'pending', operation: 'createOrder', body: `${index + 1}` })),
  )
  expect(stored(folder).join()).not.toContain('hunter2')

  const up = scripted(200)
  const onSent = vi.fn()
  start(folder, up, { onSent }, 'fresh')
  await vi.waitFor(() => expect(onSent).toHaveBeenCalledTimes(3), patiently)
  expect(up.calls).toMatchObject(
    ['1', '2', '3'].map((body) => ({
      body,
      headers: { authorization: 'Bearer fresh', 'content-type': 'application/json' },
    })),
  )
  for (const { body, headers } of down.calls)
    expect(up.calls[body - 1].headers['idempotency-key']).toBe(headers['idempotency-key'])
  expect(stored(folder)).toEqual([])
})

test('a new write does not overtake those that wait, even after the clock is set back', async () => {
  const folder = await queued(1, 2)
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 3_600_000)
  let up = false
  const fetch = scripted(() => (up ? new Response() : Promise.reject(offline)))
  const { write, queue } = start(folder, fetch)
  expect(await write(3)).toBeInstanceOf(QueuedError)
  vi.restoreAllMocks()
  await queue.flush()
  up = true
  await queue.flush()
  expect(bodies(fetch).slice(-3)).toEqual(['1', '2', '3'])
})

test('it tries again by itself', async () => {
  const { write, queue } = start(scratchDir(), scripted(offline, 503, offline, 200), { retryDelay: 1 })
  await write(1)
  await vi.waitFor(async () => expect(await queue.list()).toEqual([]), patiently)
})

test('a file upload is replayed byte for byte', async () => {
  const fetch = scripted(offline, 200)
  const { api, queue } = start(scratchDir(), fetch)
  const body = new FormData()
  body.append('file', new File([new Uint8Array([0, 255, 13])], 'a.bin'))
  await outcome(api.post('postForm', { body }))
  await queue.flush()
  const { body: bytes, headers } = fetch.calls[1]
  const file = (await new Response(bytes, { headers }).formData()).get('file') as File
  expect([file.name, [...new Uint8Array(await file.arrayBuffer())]]).toEqual(['a.bin', [0, 255, 13]])
})

test('a refused entry is kept and reported, holds up nothing, and can be retried or dropped', async () => {
  const fetch = scripted(Response.json({ message: 'No' }, { status: 422 }), 409, 200)
  const { queue, problems } = start(await queued(1, 2, 3), fetch)
  await queue.flush()
  const entries = await queue.list()
  expect(entries).toMatchObject([{ state: 'refused', error: { status: 422, message: 'No' } }, { state: 'refused' }])
  expect(problems).toEqual(entries)
  await queue.drop(entries[1].id)
  await queue.retry(entries[0].id)
  expect([bodies(fetch), await queue.list()]).toEqual([['1', '2', '3', '1'], []])
})

test('an entry that always gets 500 is refused in the end, and a portal page is no delivery', async () => {
  const portal = () => new Response('<!DOCTYPE html>', { headers: { 'content-type': 'text/html' } })
  const fetch = scripted(500, portal, 200)
  const { queue } = start(await queued(1, 2), fetch, { maxAttempts: 2 })
  await queue.flush()
  await queue.flush()
  expect([bodies(fetch), await queue.list()]).toMatchObject([['1', '1', '2'], [{ state: 'refused', body: '1' }]])
})

test('an unreadable entry is kept and reported once, and the rest is sent', async () => {
  const folder = await queued(1)
  const texts = ['{"version":1,"sta', '{"version":2}', 'null']
  for (const [index, text] of texts.entries()) writeFileSync(join(folder, `0${index}.entry`), text)
  const fetch = scripted(200)
  const { queue, problems } = start(folder, fetch)
  await queue.flush()
  await queue.flush()
  expect(problems).toMatchObject(texts.map(() => ({ state: 'unreadable' })))
  expect(problems[1].error.message).toContain('version 2')
  expect([bodies(fetch), stored(folder)]).toEqual([['1'], texts])
})

test("a call's own credential stays in memory, and after a restart the entry is not sent as someone else", async () => {
  const folder = scratchDir()
  const fetch = scripted(offline, 200, offline)
  const { write, queue } = start(folder, fetch)
  const mine = { headers: { authorization: 'Bearer hunter3' }, query: { code: 'hunter3' } }
  await write(1, mine)
  await queue.flush()
  expect(fetch.calls[1]).toMatchObject({ url: 'https://shop.test/orders?code=hunter3', headers: mine.headers })
  await write(2, mine)
  queue.close()
  expect(stored(folder).join()).not.toContain('hunter')
  const next = start(folder, scripted(200))
  await next.queue.flush()
  expect(await next.queue.list()).toMatchObject([{ state: 'refused', body: '2' }])
})

test('a password, a stream and a call that opts out are not queued', async () => {
  const { write, api } = start(scratchDir(), scripted(offline))
  expect(await write({ user: { password: 'x' } })).toBeInstanceOf(NetworkError)
  expect(await write(new URLSearchParams('password=x'))).toBeInstanceOf(NetworkError)
  expect(await write({ append: true, secret: 'x' })).toBeInstanceOf(NetworkError)
  expect(await write(1, { context: { offlineQueue: false } })).toBeInstanceOf(NetworkError)
  await expect(api.put('putFile', { body: new Blob([]).stream() })).rejects.toThrow(NetworkError)
})

test('a write that cannot be stored is not reported as queued', async () => {
  const store = { ...fileStore(scratchDir()), set: () => Promise.reject(new Error('full')) }
  expect(await start('', scripted(offline), { store }).write(1)).toBeInstanceOf(NetworkError)
})

test('watch tells of each change until it is stopped', async () => {
  const { write, queue } = start(scratchDir(), scripted(offline))
  const lengths: number[] = []
  const stop = queue.watch((entries) => lengths.push(entries.length))
  await vi.waitFor(() => expect(lengths).toEqual([0]), patiently)
  const { id } = await write(1)
  await vi.waitFor(() => expect(lengths.at(-1)).toBe(1), patiently)
  stop()
  await queue.drop(id)
  await queue.list()
  expect(lengths.at(-1)).toBe(1)
})

test('two queues on one folder do not both send an entry', async () => {
  const folder = await queued(1, 2, 3)
  const fetch = scripted(200)
  await Promise.all([start(folder, fetch).queue.flush(), start(folder, fetch).queue.flush()])
  expect(bodies(fetch)).toEqual(['1', '2', '3'])
})

const alias = { '@specwire/fetch/routes': join(shop.tempDir, 'routes.mjs') }

test('a process that is killed in the middle of a replay loses no entry', async () => {
  const received: [string, unknown][] = []
  let child: ReturnType<typeof spawn> | undefined
  const baseUrl = await listen(async (request, response) => {
    received.push([(await request.toArray()).join(''), request.headers['idempotency-key']])
    if (received.length === 2) child?.kill('SIGKILL')
    else response.end()
  })
  const folder = scratchDir()
  const first = start(folder, scripted(offline))
  for (const body of [1, 2, 3]) await first.write(body, { baseUrl })
  first.queue.close()
  await first.queue.flush()
  const source = `import { createApi } from '@specwire/fetch'
    import { fileStore } from '@specwire/fetch/file-store'
    import { offlineQueue } from '@specwire/fetch/middleware'
    createApi({ baseUrl: process.argv[3], middleware: [offlineQueue({ store: fileStore(process.argv[2]) })] })`
  const script = join(scratchDir({ 'app.mjs': await bundle(source, { alias, platform: 'node' }) }), 'app.mjs')
  const run = () => {
    child = spawn(process.execPath, [script, folder, baseUrl], { stdio: 'inherit' })
    return once(child, 'exit')
  }
  expect([await run(), stored(folder).length]).toEqual([[null, 'SIGKILL'], 2])
  expect([await run(), stored(folder).length]).toEqual([[0, null], 0])
  expect(received.map(([body]) => body)).toEqual(['1', '2', '2', '3'])
  expect(received[2][1]).toBe(received[1][1])
})

browserTest.each([
  ['Web Locks', ''],
  ['a lease, where Web Locks are missing', 'delete Navigator.prototype.locks;'],
])('in Chromium, two tabs share IndexedDB and send each write once, by %s', async (_, prelude) => {
  const received: string[] = []
  const baseUrl = await listen(async (request, response) => {
    if (request.method === 'POST') received.push((await request.toArray()).join(''))
    response.writeHead(200, { 'content-type': 'text/plain' }).end('1')
  })
  const source = `import { createApi } from '@specwire/fetch'
    import { offlineQueue } from '@specwire/fetch/middleware'
    const queue = offlineQueue()
    const api = createApi({ baseUrl: '', middleware: [queue] })
    queue.watch((entries) => { document.title = 'waiting ' + entries.length })
    globalThis.write = (body) => api.post('createOrder', { body }).catch((error) => error.name)`
  const code = prelude + (await bundle(source, { alias, format: 'iife' }))
  const context = await (await launchBrowser()).newContext()
  const tabs = [await context.newPage(), await context.newPage()]
  for (const tab of tabs) {
    await tab.goto(baseUrl)
    await tab.evaluate(code)
  }
  const waiting = (count: number) =>
    Promise.all(
      tabs.map((tab) => vi.waitFor(async () => expect(await tab.title()).toBe(`waiting ${count}`), patiently)),
    )
  await context.setOffline(true)
  for (const body of [1, 2, 3, 4]) expect(await tabs[body % 2].evaluate(`write(${body})`)).toBe('QueuedError')
  await waiting(4)
  await context.setOffline(false)
  await waiting(0)
  expect(received).toEqual(['1', '2', '3', '4'])
  await context.close()
})

test('a write is stored as it was at the call, though the caller then changes its object', async () => {
  const { write, queue } = start(scratchDir(), scripted(offline))
  const form = { title: 'typed' }
  const writing = write(form)
  // By now the call has passed auth and reached the queue.
  await new Promise(setImmediate)
  form.title = ''
  await writing
  expect(await queue.list()).toMatchObject([{ body: '{"title":"typed"}' }])
})
