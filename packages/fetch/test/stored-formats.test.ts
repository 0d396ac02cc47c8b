import { afterEach, expect, test, vi } from 'vitest'
import { auth, cache, offlineQueue } from '../src/middleware.ts'
import { memoryStore } from './fixtures/memory-store.ts'
import { scripted } from './fixtures/servers.ts'
import { shopApi } from './fixtures/shop.ts'
// Release 0.1.0 wrote this, and it must never be written again by a later one.
import stored from './fixtures/stored-v1.json' with { type: 'json' }

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

test("the first release's cache entry is served, and revalidated once it has expired", async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2026, 11, 1) })
  const fetch = scripted(new Response(null, { status: 304 }))
  vi.stubGlobal('fetch', fetch)
  const api = shopApi(
    undefined,
    cache({ ttl: 60_000, store: new Map(Object.entries(stored.cache)) }),
    auth({ bearer: 'token' }),
  )
  const read = async () => (await api.get('getOrder', { params: { id: 1 } })).data
  expect([await read(), fetch.calls]).toEqual([{ name: 'Zoë' }, []])
  vi.setSystemTime(Date.now() + 60_000)
  expect([await read(), fetch.calls[0].headers['if-none-match']]).toEqual([{ name: 'Zoë' }, '"1"'])
})

test("the first release's queue is replayed, but for an entry that lost a parameter", async () => {
  const fetch = scripted(200)
  const onProblem = vi.fn()
  const queue = offlineQueue({ store: memoryStore(new Map(Object.entries(stored.queue))), onProblem })
  const [refused, , shortened] = await queue.list()
  shopApi(fetch, queue, auth({ bearer: 'fresh' }))
  await queue.flush()
  const keys = Object.values(stored.queue).map((text) => JSON.parse(text).headers['idempotency-key'])
  expect(fetch.calls).toMatchObject([
    { url: 'https://shop.test/orders?dry=false', body: '{"name":"Zoë"}', headers: { 'idempotency-key': keys[1] } },
    { url: 'https://shop.test/file', body: new Uint8Array([0, 255, 13]), headers: { authorization: 'Bearer fresh' } },
  ])
  expect(onProblem.mock.calls[0][0].error.message).toMatch(/^PUT https:\/\/shop.test\/orders\/2 .* Missing: .* key/)

  await queue.retry(shortened.id)
  await queue.retry(refused.id)
  expect([fetch.calls.slice(2), await queue.list()]).toMatchObject([
    [{ body: '"refused"' }],
    [{ id: shortened.id, state: 'refused' }],
  ])
  await queue.retry(shortened.id, { force: true })
  expect(fetch.calls[3].url).toBe('https://shop.test/orders/2')
})
