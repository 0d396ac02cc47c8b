import { AsyncLocalStorage } from 'node:async_hooks'
import { createHash } from 'node:crypto'
import express from 'express'
import fc from 'fast-check'
import { Keyv } from 'keyv'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { listen } from '../../../test/support/server.ts'
import { sha256 } from '../src/bytes/sha256.ts'
import { auth, cache, clientCredentials, dedupe, rateLimit, resilient, timeout } from '../src/middleware.ts'
import { after, offline, outcome, scripted, settle } from './fixtures/servers.ts'
import { shopApi } from './fixtures/shop.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const order = async (api, id = 1, init = {}) => (await api.get('getOrder', { params: { id }, ...init })).data
const withHeader = (name: string, value) => (request, next) =>
  next(value(request) ? { ...request, headers: { ...request.headers, [name]: value(request) } } : request)
const traced = withHeader('x-app', () => 'shop')
const tenants = () => scripted((_, { headers }) => Response.json(headers['x-tenant'] ?? 'main'))

describe.each([
  ['cache', () => cache({ ttl: 1000 })],
  ['dedupe', dedupe],
])('%s', (_, layer) => {
  const current = new AsyncLocalStorage<string>()
  const tenant = withHeader('x-tenant', () => current.getStore() !== 'main' && current.getStore())

  test.each([
    ['further in', (shared) => [[shared, resilient(), tenant]]],
    ["among a call's own", (shared) => [[shared], [tenant]]],
    ['in one function with it', (shared) => [[(request, next) => shared(request, (passed) => tenant(passed, next))]]],
  ])('keeps tenants apart whose header comes from middleware %s, except for the first', async (_, arrange) => {
    const [listed, middleware] = arrange(layer())
    const fetch = tenants()
    const api = shopApi(fetch, ...listed)
    const ask = (name: string) => current.run(name, () => order(api, 1, { middleware }))
    await ask('main')
    const names = ['main', 'acme', 'main', 'acme', 'zeta']
    expect(await Promise.all(names.map(ask))).toEqual(names)
    expect(fetch.calls.length).toBeLessThan(6)
  })

  test('keeps apart two requests that one call sends at once', async () => {
    const both = async (request, next) => {
      const users = ['ann', 'bob'].map(async (user) => (await next({ ...request, context: { user } })).json())
      return Response.json(await Promise.all(users))
    }
    const fetch = scripted((_, { headers }) => Response.json(headers.authorization.slice(7)))
    const api = shopApi(fetch, both, layer(), auth({ bearer: { token: ({ request }) => request.context.user } }))
    expect([await order(api), await order(api)].flat()).toEqual(['ann', 'bob', 'ann', 'bob'])
  })
})

describe("with the manual's order and middleware of the app's own inside it", () => {
  beforeEach(() => void vi.useFakeTimers())

  test('a token is renewed once it has expired', async () => {
    let issued = 0
    const fetch = scripted((url, { headers }) =>
      Response.json(url.endsWith('/token') ? { access_token: `t${++issued}`, expires_in: 60 } : headers.authorization),
    )
    const bearer = clientCredentials({ tokenUrl: 'https://id.test/token', clientId: 'a', clientSecret: 'b' })
    const api = shopApi(fetch, cache({ ttl: 1000 }), dedupe(), resilient(), auth({ bearer }), traced)
    expect(await order(api)).toBe('Bearer t1')
    vi.advanceTimersByTime(61_000)
    expect(await order(api)).toBe('Bearer t2')
  })

  test('a stale answer stands in after all retries, for a timeout and for an open breaker, and passes that middleware', async () => {
    const wrap = async (request, next) => Response.json([await (await next(request)).json()])
    const fetch = scripted(200, 'hang')
    const guard = resilient({ timeout: 100, retry: { retries: 1 }, circuitBreaker: { failureThreshold: 1 } })
    const api = shopApi(fetch, cache({ staleIfError: 60_000 }), dedupe(), guard, wrap)
    for (const requests of [1, 3, 3]) {
      expect([await settle(order(api)), fetch.calls.length]).toEqual([[{ call: 1 }], requests])
    }
    expect(guard.state()).toBe('open')
  })

  test('a kept answer neither waits for the rate limit, nor is refused by the breaker, nor closes it', async () => {
    const guard = resilient({ retry: false, circuitBreaker: { failureThreshold: 1, resetTimeout: 10 } })
    const api = shopApi(scripted(200, 500), cache({ ttl: 60_000 }), guard, rateLimit({ requests: 2 }), traced)
    await order(api)
    await order(api, 2)
    expect(await api.get('getOrder', { params: { id: 1 } })).toMatchObject({ data: { call: 1 }, stale: false })
    vi.advanceTimersByTime(10)
    await order(api)
    expect(guard.state()).toBe('half-open')
  })
})

describe.each([
  ['only built-in middleware', []],
  ["middleware of the app's own", [traced]],
])('callers of a flight with %s inside', (_, own) => {
  beforeEach(() => void vi.useFakeTimers())
  const hasty = { context: { timeout: 100, retry: false } }

  test.each([
    [hasty, {}],
    [{}, hasty],
    [{ middleware: [timeout(100)], context: { retry: false } }, { context: { retry: false } }],
  ])('each have their own limits', async (...inits) => {
    const api = shopApi(scripted(after(300, 'late')), dedupe(), resilient(), ...own)
    const answers = await settle(Promise.all(inits.map((init) => outcome(order(api, 1, init)))))
    const hastyOne = inits.findIndex((init) => init === hasty || init.middleware)
    expect([answers[hastyOne].name, answers[1 - hastyOne]]).toEqual(['TimeoutError', 'late'])
  })

  test('do not run out of time with the first, where they came later', async () => {
    const api = shopApi(scripted(after(120, 'ok'), after(10, 'ok')), dedupe(), timeout(100), ...own)
    const first = outcome(order(api))
    await vi.advanceTimersByTimeAsync(80)
    expect([await settle(order(api)), (await first).name]).toEqual(['ok', 'TimeoutError'])
  })

  test('do not retry into the flight that hangs', async () => {
    const api = shopApi(
      scripted('hang', 200),
      dedupe(),
      resilient({ timeout: 100, retry: { retries: 1, baseDelay: 0 } }),
      ...own,
    )
    const first = order(api)
    await vi.advanceTimersByTimeAsync(50)
    const answers = await settle(Promise.all([first, order(api)]))
    expect(answers.map(({ call }) => call > 1)).toEqual([true, true])
  })
})

test('callers with the same limits share the retries too', async () => {
  const fetch = scripted(503, 200)
  const api = shopApi(fetch, cache(), dedupe(), resilient({ retry: { baseDelay: 1 } }), auth({ bearer: 't' }))
  expect(await Promise.all([order(api), order(api), order(api)])).toEqual(Array(3).fill({ call: 2 }))
})

describe.each([
  ['cache, dedupe', (layer) => [layer, dedupe()]],
  ['dedupe, cache', (layer) => [dedupe(), layer]],
  ['dedupe, cache and own middleware', (layer) => [dedupe(), layer, traced]],
])('in the order %s, a read in flight is outdated by', (_, arrange) => {
  beforeEach(() => void vi.useFakeTimers())

  test.each([
    ['clear()', (mine) => void mine.layer.clear()],
    ['invalidate()', (mine) => void mine.layer.invalidate('/orders/*')],
    ["another client's clear()", (_, other) => other.layer.clear()],
    ["another client's invalidate()", (_, other) => other.layer.invalidate('/orders/*')],
    ["another client's write", (_, other) => other.api.put('putOrder', { params: { id: 1 } })],
  ])('%s', async (_, outdate) => {
    const store = new Map()
    const [mine, other] = [scripted(after(100, 'old'), after(10, 'new')), scripted(200)].map((fetch) => {
      const layer = cache({ ttl: 60_000, store, scope: 'all' })
      return { layer, api: shopApi(fetch, ...arrange(layer)) }
    })
    const before = order(mine.api)
    await vi.advanceTimersByTimeAsync(1)
    await outdate(mine, other)
    expect(await settle(Promise.all([before, order(mine.api)]))).toEqual(['old', 'new'])
    expect(await settle(order(mine.api))).toBe('new')
  })
})

describe.each([
  ['memory', () => undefined],
  ['Keyv', () => new Keyv()],
])('a cache in %s', (_, store) => {
  test.each([
    ['/orders/**', ['list', 1, 2]],
    ['/orders/*', [1, 2]],
    ['/orders/{id}', [1, 2]],
    ['/orders', ['list']],
    ['/v1/orders/1', [1]],
    ['/*/2', [2]],
    ['https://shop.test/v1/orders/2?a=1', [2]],
    [new URL('https://shop.test:443/v1/orders'), ['list']],
    ['https://other.test/**', []],
    ['/order.', []],
  ])('invalidates %s', async (target, dropped) => {
    const layer = cache({ ttl: 60_000, store: store() })
    const api = shopApi(scripted(200), layer).with({ baseUrl: 'https://shop.test/v1' })
    const ids = ['list', 1, 2]
    const read = async (id) =>
      id === 'list' ? (await api.get('listOrders', { query: { a: 1 } })).data : order(api, id)
    await Promise.all(ids.map(read))
    await layer.invalidate(target)
    const answers = await Promise.all(ids.map(read))
    expect(ids.filter((_, index) => answers[index].call > 3)).toEqual(dropped)
  })

  test('asks again after a write whose answer was lost, and still has the old answer for an outage', async () => {
    const api = shopApi(scripted(200, offline, offline, 200), cache({ ttl: 60_000, staleIfError: 1, store: store() }))
    await order(api)
    await outcome(api.put('putOrder', { params: { id: 1 } }))
    expect(await api.get('getOrder', { params: { id: 1 } })).toMatchObject({ data: { call: 1 }, stale: true })
    expect(await order(api)).toEqual({ call: 4 })
  })
})

test('invalidate refuses what is neither a path nor a URL', () => {
  expect(() => cache().invalidate('getOrder')).toThrow(`takes a path such as '/tasks/**' or a URL, but got "getOrder"`)
})

test('two clients that invalidate at once both have their way', async () => {
  const store = new Map()
  const layers = [1, 2].map(() => cache({ ttl: 60_000, store }))
  const api = shopApi(scripted(200), layers[0])
  await Promise.all([order(api, 1), order(api, 2)])
  await Promise.all(layers.map((layer, index) => layer.invalidate(`/orders/${index + 1}`)))
  expect([await order(api, 1), await order(api, 2)]).toEqual([{ call: 3 }, { call: 4 }])
})

test('a drop that the store missed is told, holds here at once, and is repeated for the others', async () => {
  vi.useFakeTimers()
  const kept = new Map()
  let down = false
  const store = {
    get: (key) => kept.get(key),
    set: (key, value) => !down && !!kept.set(key, value),
    delete: () => !down,
  }
  const onStoreError = vi.fn()
  const fetch = scripted(200)
  const [mine, other] = [1, 2].map(() => shopApi(fetch, cache({ ttl: 60_000, store, onStoreError })))
  await order(mine)
  down = true
  await mine.put('putOrder', { params: { id: 1 } })
  expect([onStoreError.mock.calls.length, await order(mine)]).toEqual([1, { call: 3 }])
  down = false
  await vi.advanceTimersByTimeAsync(500)
  expect([await order(other), vi.getTimerCount()]).toEqual([{ call: 4 }, 0])
})

test('a store works on a page with no crypto.subtle', async () => {
  vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) })
  const api = shopApi(scripted(200), cache({ ttl: 60_000, store: new Map() }))
  expect([await order(api), await order(api)]).toEqual([{ call: 1 }, { call: 1 }])
})

test("the hash of a store's keys is SHA-256", () => {
  const isRight = (text: string) => sha256(text) === createHash('sha256').update(text).digest('hex')
  fc.assert(fc.property(fc.string({ unit: 'binary', maxLength: 150, size: 'max' }), isRight), { seed: 1, numRuns: 500 })
})

describe('against Express', async () => {
  const statuses: number[] = []
  let latest = 0
  const app = express()
    .use((_request, response, next) => {
      response.on('finish', () => statuses.push(response.statusCode))
      next()
    })
    .get('/orders/1', (_request, response) => response.json('same'))
    .get('/orders/2', (_request, response) => response.set('cache-control', 'no-store').redirect(`/files/${++latest}`))
    .get('/files/:id', ({ params }, response) => response.set('cache-control', 'max-age=31536000').json(params.id))
  const api = shopApi(undefined, cache(), dedupe()).with({ baseUrl: await listen(app) })

  test('an expired answer gets a 304, one for all who ask at once', async () => {
    await order(api)
    expect(await Promise.all([order(api), order(api)])).toEqual(['same', 'same'])
    await vi.waitFor(() => expect(statuses).toEqual([200, 304]))
  })

  test("a redirect's target is not kept as the answer of the first URL", async () => {
    expect([await order(api, 2), await order(api, 2)]).toEqual(['1', '2'])
  })
})
