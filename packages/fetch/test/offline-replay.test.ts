import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../../../test/support/server.ts'
import { createApi } from '../src/index.ts'
import { auth, offlineQueue, QueuedError, retry, timeout } from '../src/middleware.ts'
import { memoryStore } from './fixtures/memory-store.ts'
import { after, offline, outcome, scripted, settle } from './fixtures/servers.ts'
import { shop } from './fixtures/shop.ts'

afterEach(() => void vi.useRealTimers())

/** One run of an app. `arrange` puts the queue among other middleware. */
function start(store, fetch, { arrange = (queue) => [queue], client = {}, ...options } = {}) {
  const problems = []
  const queue = offlineQueue({ store, retryDelay: 600_000, onProblem: (entry) => problems.push(entry), ...options })
  onTestFinished(queue.close)
  const api = createApi({
    baseUrl: 'https://shop.test',
    routes: shop.routes,
    fetch,
    middleware: arrange(queue),
    ...client,
  })
  const put = (id: number, init = {}) => outcome(api.put('putOrder', { params: { id }, ...init }))
  return { api, queue, problems, put }
}

/** Queues one write in a run that then ends, and replays it in the next. */
async function restarted(write, options = {}) {
  const [store, first, second] = [memoryStore(), scripted(offline), scripted(200)]
  const before = start(store, first, options)
  await before.queue.flush()
  expect(await outcome(write(before.api))).toBeInstanceOf(QueuedError)
  before.queue.close()
  const stored = [...store.entries.values()].join()
  const run = start(store, second, options)
  await run.queue.flush()
  const wire = ({ url, method, headers, body }) => ({ url, method, headers, body })
  return { ...run, stored, first: first.calls.map(wire), replayed: () => second.calls.map(wire) }
}

const tenant = (request, next) =>
  next({ ...request, headers: { ...request.headers, tenant: request.context.tenant ?? 'main' } })

describe('after a restart', () => {
  test.each([
    ['names that only look secret', { query: { key: 'photo.jpg', token: 'a' }, headers: { 'x-session': 's' } }, {}],
    ['a key under a name that looks secret', {}, { idempotencyKey: 'X-Auth-Token', secrets: ['x-auth-token'] }],
    [
      "retry's key under another name",
      {},
      { arrange: (queue) => [queue, retry({ retries: 0, idempotencyKey: 'X-Once' })] },
    ],
    ['the key of a retry further out', {}, { arrange: (queue) => [retry({ idempotencyKey: 'X-Once' }), queue] }],
    ["the client's Accept", {}, { client: { headers: { accept: 'application/vnd.shop+json' } } }],
    [
      "none of the client's values that it removed",
      { headers: { a: null }, query: { b: null } },
      { client: { headers: { a: 1 }, query: { b: 1 } } },
    ],
    [
      'no credential where it wanted none',
      { context: { auth: false } },
      { arrange: (queue) => [queue, auth({ bearer: 't' })] },
    ],
    [
      'a context that may be stored',
      { context: { tenant: 'acme' } },
      { storeContext: ['tenant'], arrange: (queue) => [tenant, queue] },
    ],
  ])('a write goes as it first did, with %s', async (_, init, options) => {
    const { first, replayed } = await restarted((api) => api.post('createOrder', { body: 1, ...init }), options)
    expect(replayed()).toEqual(first)
  })

  test("a write keeps the values that its client had, and gets the new client's secrets", async () => {
    const [store, fetch] = [memoryStore(), scripted(200)]
    const before = start(store, scripted(offline), {
      client: { headers: { 'x-tenant': 'acme', 'x-csrf-token': 'hunter2' }, query: { ws: 1, token: 'hunter2' } },
    })
    expect(await before.put(1)).toBeInstanceOf(QueuedError)
    before.queue.close()
    expect([...store.entries.values()].join()).not.toContain('hunter2')
    const client = { headers: { 'x-region': 'eu', 'x-csrf-token': 'new' }, query: { ws: 2, lang: 'en', token: 'new' } }
    await start(store, fetch, { client }).queue.flush()
    const [{ url, headers }] = fetch.calls
    expect(new URL(url).search).toBe('?ws=1&token=new')
    expect([headers['x-tenant'], headers['x-region'], headers['x-csrf-token']]).toEqual(['acme', undefined, 'new'])
  })

  test('a key that middleware makes up on each pass stays the first', async () => {
    const keyed = (request, next) =>
      next({ ...request, headers: { ...request.headers, 'Idempotency-Key': `${Math.random()}` } })
    const { first, replayed } = await restarted((api) => api.post('createOrder'), {
      arrange: (queue) => [queue, keyed],
    })
    expect(replayed()).toEqual(first)
  })

  test.each([
    ['context tenant', { context: { tenant: 'hunter2' } }],
    ['middleware', { middleware: [tenant] }],
    ['fetch', { fetch: scripted(offline) }],
    ['query code', { query: { code: 'hunter2' } }],
    ['header x-shop', { headers: { 'X-Shop': 'hunter2' } }],
    ['header x-pin', { headers: { 'X-Pin': 'hunter2' } }],
  ])('a write is not sent without its %s, unless by force', async (part, init) => {
    const { queue, problems, replayed, stored } = await restarted((api) => api.post('createOrder', init), {
      secrets: ['X-Pin'],
    })
    await queue.retry(problems[0].id)
    expect(await queue.list()).toMatchObject([
      { state: 'refused', error: { message: expect.stringContaining(`Missing: ${part}.`) } },
    ])
    expect([replayed(), stored.includes('hunter2')]).toEqual([[], false])
    await queue.retry(problems[0].id, { force: true })
    expect(replayed()).toHaveLength(1)
  })

  test("retry sends a write with the client's credential in place of its own", async () => {
    const write = (api) => api.post('createOrder', { headers: { authorization: 'Bearer mine' } })
    const { queue, problems, replayed } = await restarted(write, { arrange: (queue) => [queue, auth({ bearer: 't' })] })
    await queue.retry(problems[0].id)
    expect(replayed()).toMatchObject([{ headers: { authorization: 'Bearer t' } }])
  })
})

test("in the same run, a replay has the call's own context, middleware and cookie", async () => {
  const fetch = scripted(offline, 200)
  const { put, queue } = start(memoryStore(), fetch, { client: { cookies: { sid: 'ann', lang: 'en' } } })
  await put(1, { context: { tenant: 'acme' }, middleware: [tenant], cookies: { sid: 'bob' } })
  await queue.flush()
  expect(fetch.calls.map(({ headers }) => [headers.tenant, headers.cookie])).toEqual(
    Array(2).fill(['acme', 'sid=bob; lang=en']),
  )
})

test('writes are stored as they were at the call, though the caller reuses its object at once', async () => {
  const { api, queue } = start(memoryStore(), scripted(offline), { arrange: (queue) => [auth({ bearer: 't' }), queue] })
  const params = { id: 0 }
  await Promise.all([1, 2].map((id) => outcome(api.put('putOrder', { params: Object.assign(params, { id }) }))))
  expect((await queue.list()).map(({ url }) => url.at(-1))).toEqual(['1', '2'])
})

describe('against a real server', async () => {
  const received: string[] = []
  const baseUrl = await listen((request, response) => {
    const { url, method } = request
    if (method === 'PUT') received.push(url.at(-1))
    if (url === '/orders/1') response.writeHead(303, { location: '/login.json' })
    if (url === '/orders/2') response.writeHead(307, { location: '/login' })
    // A browser tells no more than this of a 413 with no CORS headers.
    if (url === '/orders/3') return request.socket.destroy()
    if (url === '/login') response.setHeader('content-type', 'text/html')
    response.end('{}')
  })

  test.each([
    ['is redirected to JSON', 1, {}],
    ['is redirected to a page', 2, {}],
    ['meets a redirect that it has forbidden', 1, { redirect: 'error' }],
    ['never gets an answer, though others do', 3, {}],
  ])('a write that %s is kept and reported, and the next one goes', async (_, id, init) => {
    const store = memoryStore()
    const first = start(store, scripted(offline), { client: { baseUrl } })
    await first.put(id, init)
    await first.put(9)
    first.queue.close()
    await first.queue.flush()
    received.length = 0
    const { queue, problems } = start(store, undefined, { maxAttempts: 5 })
    for (let round = 0; round < 8; round++) await queue.flush()
    expect(problems).toMatchObject([{ state: 'refused', url: `${baseUrl}/orders/${id}` }])
    expect(await queue.list()).toEqual(problems)
    expect(received.filter((each) => each !== 'n').join('')).toMatch(new RegExp(`^${id}{1,5}9$`))
  })
})

test('an outage, however long, refuses nothing', async () => {
  let up = false
  const { put, queue, problems } = start(memoryStore(), async () => (up ? new Response() : Promise.reject(offline)), {
    maxAttempts: 2,
  })
  await put(1)
  for (let round = 0; round < 30; round++) await queue.flush()
  up = true
  await queue.flush()
  expect([problems, await queue.list()]).toEqual([[], []])
})

test('a 409 while the first attempt may still run is tried again', async () => {
  const { put, queue, problems } = start(memoryStore(), scripted(offline, 409, 200))
  await queue.flush()
  await put(1)
  await queue.flush()
  await queue.flush()
  expect([problems, await queue.list()]).toEqual([[], []])
})

test('the stored reason of a failure does not quote the token', async () => {
  const store = memoryStore()
  const fetch = scripted(offline, () => Response.json({ message: 'hunter2 has expired' }, { status: 401 }))
  const { put, queue } = start(store, fetch, { arrange: (queue) => [queue, auth({ bearer: 'hunter2' })] })
  await put(1)
  await queue.flush()
  expect(await queue.list()).toMatchObject([{ error: { message: 'REDACTED has expired' } }])
})

describe('with a clock', () => {
  beforeEach(() => void vi.useFakeTimers())
  const bodies = (fetch) => fetch.calls.map(({ body }) => body).join('')

  test.each([
    ['the same order', 1, 10_000],
    ['another order', 2, 1000],
  ])('a write that fails slowly is not replayed over a later one to %s', async (_, id, ms) => {
    const fetch = scripted(after(ms, offline), 200)
    const { put } = start(memoryStore(), fetch)
    await settle(Promise.all([put(1, { body: 1 }), put(id, { body: 2 })]))
    expect(bodies(fetch)).toBe('112')
  })

  test('a retry further out keeps its place, and a timeout further out does not store the write twice', async () => {
    const fetch = scripted(503, 'hang', 200)
    const { put } = start(memoryStore(), fetch, { arrange: (queue) => [retry(), timeout(5000), queue] })
    await settle(Promise.all([put(1, { body: 1 }), put(1, { body: 2 })]))
    expect(bodies(fetch)).toBe('1112')
    expect(new Set(fetch.calls.map(({ headers }) => headers['idempotency-key'])).size).toBe(2)
  })

  test.each([[{}], [{ auth: false }]])(
    'a write that waits for a refresh does not hold that up for ever',
    async (context) => {
      const bearer = {
        token: () => 'old',
        refresh: () => api.post('postForm', { context, headers: { authorization: 'x' } }),
      }
      const { api, put } = start(memoryStore(), scripted(401, 200), { arrange: (queue) => [queue, auth({ bearer })] })
      expect(await settle(put(1))).toMatchObject({ ok: true })
    },
  )

  test("the server's Retry-After is the wait", async () => {
    const fetch = scripted(offline, new Response(null, { status: 429, headers: { 'retry-after': '2' } }), 200)
    const { put, queue } = start(memoryStore(), fetch)
    await put(1)
    await settle(queue.flush())
    expect(fetch.calls[2].at - fetch.calls[1].at).toBe(2000)
  })
})
