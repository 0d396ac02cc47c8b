import { Keyv } from 'keyv'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import type { Middleware } from '../src/index.ts'
import { auth, cache, dedupe, resilient, retry } from '../src/middleware.ts'
import { offline, outcome, scripted } from './fixtures/servers.ts'
import { shopApi } from './fixtures/shop.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

const tick = (ms: number) => vi.setSystemTime(Date.now() + ms)
const answer =
  (body: unknown, headers = {}) =>
  () =>
    Response.json(body, { headers })
const order = async (api, id = 1, init = {}) => (await api.get('getOrder', { params: { id }, ...init })).data
const gate = () => {
  let open = (_: Response) => {}
  const opened = new Promise<Response>((resolve) => {
    open = resolve
  })
  return { open, wait: () => opened }
}

describe('dedupe', () => {
  test('identical reads in flight share one request, and each gets its own body', async () => {
    const api = shopApi(scripted(200), dedupe())
    const [a, b, other, alone] = await Promise.all([
      order(api),
      order(api),
      order(api, 2),
      order(api, 1, { context: { dedupe: false } }),
    ])
    expect(a).toEqual(b)
    expect(a).not.toBe(b)
    expect(new Set([a.call, other.call, alone.call, (await order(api)).call]).size).toBe(4)
  })

  test('one caller can abort alone, and the request ends when all have', async () => {
    const fetch = scripted('hang')
    const api = shopApi(fetch, dedupe())
    const controllers = [new AbortController(), new AbortController()]
    const calls = controllers.map(({ signal }) => outcome(order(api, 1, { signal })))
    await vi.waitFor(() => expect(fetch.calls).toHaveLength(1))
    controllers[0].abort('first')
    expect([await calls[0], fetch.calls[0].signal.aborted]).toEqual(['first', false])
    controllers[1].abort('second')
    expect([await calls[1], fetch.calls[0].signal.aborted]).toEqual(['second', true])
  })

  test('writes, streams and answers that set a cookie are not shared', async () => {
    const fetch = scripted(200, 200, () => new Response('', { headers: { 'content-type': 'text/event-stream' } }))
    const api = shopApi(fetch, dedupe())
    await Promise.all([api.post('createOrder'), api.post('createOrder')])
    await Promise.all([api.get('events'), api.get('events')])
    expect(fetch.calls).toHaveLength(4)
    const sessions = scripted(answer(1, { 'set-cookie': 'a=1' }), answer(2, { 'set-cookie': 'a=2' }))
    const guests = shopApi(sessions, dedupe())
    expect(await Promise.all([order(guests), order(guests)])).toEqual([1, 2])
  })

  test('a read after a write does not join one from before it', async () => {
    const slow = gate()
    const fetch = scripted(slow.wait, 200, answer('new'))
    const api = shopApi(fetch, dedupe())
    const before = order(api)
    await vi.waitFor(() => expect(fetch.calls).toHaveLength(1))
    await api.put('putOrder', { params: { id: 1 } })
    expect(await order(api)).toBe('new')
    slow.open(Response.json('old'))
    expect(await before).toBe('old')
  })
})

describe.each([
  ['memory', () => undefined],
  ['Keyv', () => new Keyv()],
])('cache in %s', (_, store) => {
  const cached = (fetch, options = {}, ...inner: Middleware[]) =>
    shopApi(fetch, cache({ ttl: 1000, store: store(), ...options }), ...inner)

  test('answers from the cache until the TTL is over, unless the call says otherwise', async () => {
    const api = cached(scripted(200))
    await order(api)
    tick(999)
    expect(await api.get('getOrder', { params: { id: 1 } })).toMatchObject({ data: { call: 1 }, stale: false })
    expect(await order(api, 1, { context: { cache: false } })).toEqual({ call: 2 })
    tick(1)
    expect(await order(api)).toEqual({ call: 3 })
    expect(await order(api, 1, { context: { cache: { ttl: 0 } } })).toEqual({ call: 4 })
  })

  test('with no TTL it goes by max-age, less the Age', async () => {
    const api = cached(scripted(answer('a', { 'cache-control': 's-maxage=99, max-age=5', age: '2' }), answer('b')), {
      ttl: undefined,
    })
    await order(api)
    tick(2999)
    expect(await order(api)).toBe('a')
    tick(1)
    expect(await order(api)).toBe('b')
  })

  test.each([
    ['etag', '"v1"', 'if-none-match'],
    ['last-modified', 'Sun, 06 Nov 1994 08:49:37 GMT', 'if-modified-since'],
  ])('revalidates by %s, and a 304 renews the entry', async (name, value, condition) => {
    const fetch = scripted(answer('é', { [name]: value }), () => new Response(null, { status: 304 }))
    const api = cached(fetch)
    await order(api)
    tick(5000)
    expect(await api.get('getOrder', { params: { id: 1 } })).toMatchObject({ status: 200, data: 'é' })
    await order(api)
    expect(fetch.calls.map(({ headers }) => headers[condition])).toEqual([undefined, value])
  })

  test.each([
    [{ 'cache-control': 'private, no-store' }],
    [{ 'cache-control': 'no-cache' }],
    [{ vary: '*' }],
    [{ vary: 'Accept, X-Request-Id' }],
    [{ 'set-cookie': 'a=1' }],
    [{ 'content-type': 'text/html' }],
  ])('asks again after an answer with %j', async (headers) => {
    const api = cached(scripted(answer('a', headers), answer('b')))
    expect([await order(api), await order(api)]).toEqual(['a', 'b'])
  })

  test('keeps variants apart by their headers, but not by tracing headers', async () => {
    const api = cached(scripted(answer('de', { vary: 'Accept-Language' }), answer('fr')))
    const speak = (language: string, traceparent: string) =>
      order(api, 1, { headers: { 'accept-language': language, traceparent } })
    expect([await speak('de', '1'), await speak('fr', '2'), await speak('de', '3')]).toEqual(['de', 'fr', 'de'])
  })

  test('stands in for an outage, a 5xx and an open breaker, marked stale, but not for a 404 or for ever', async () => {
    const guard = resilient({ retry: false, circuitBreaker: { failureThreshold: 2 } })
    const api = cached(scripted(answer('a'), 404, offline, 503), { staleIfError: 1000 }, guard)
    const get = () => outcome(api.get('listOrders'))
    await get()
    tick(1500)
    expect(await get()).toMatchObject({ status: 404, stale: false })
    for (const _ of ['outage', '503', 'open']) expect(await get()).toMatchObject({ ok: true, data: 'a', stale: true })
    tick(500)
    expect(await get()).toMatchObject({ name: 'CircuitOpenError' })
  })

  test("a successful write drops its URL for every user and query, and a refused one doesn't", async () => {
    const api = cached(scripted(200, 200, 422, 201, 200))
    const list = async () =>
      (await api.get('listOrders', { query: { pageSize: 5 }, headers: { authorization: 'ann' } })).data.call
    await list()
    await order(api)
    await api.post('createOrder')
    expect(await list()).toBe(1)
    await api.post('createOrder', { headers: { authorization: 'bob' } })
    expect([await list(), (await order(api)).call]).toEqual([5, 2])
  })

  test('an answer that was on its way during a write is not used after it', async () => {
    const slow = gate()
    const fetch = scripted(slow.wait, 200, answer('new'))
    const api = cached(fetch)
    const before = order(api)
    await vi.waitFor(() => expect(fetch.calls).toHaveLength(1))
    await api.put('putOrder', { params: { id: 1 } })
    slow.open(Response.json('old'))
    expect([await before, await order(api)]).toEqual(['old', 'new'])
  })

  test('clear forgets everything, also an answer that is on its way', async () => {
    const slow = gate()
    const layer = cache({ ttl: 1000, store: store() })
    const fetch = scripted(200, slow.wait, 200)
    const api = shopApi(fetch, layer)
    await order(api)
    const late = order(api, 2)
    await vi.waitFor(() => expect(fetch.calls).toHaveLength(2))
    layer.clear()
    slow.open(Response.json('old'))
    await late
    expect([await order(api), await order(api, 2)]).toEqual([{ call: 3 }, { call: 4 }])
  })
})

test('past maxEntries the least recently used answer goes', async () => {
  const api = shopApi(scripted(200), cache({ ttl: 1000, maxEntries: 2 }))
  const seen: number[] = []
  for (const id of [1, 2, 1, 3, 1, 2]) seen.push((await order(api, id)).call)
  expect(seen).toEqual([1, 2, 1, 3, 1, 4])
})

test('two servers share one store, and a write through one is seen by the other', async () => {
  const store = new Keyv()
  const [a, b] = [scripted(answer('a')), scripted(answer('b'))].map((fetch) =>
    shopApi(fetch, cache({ ttl: 1000, store, scope: 'fleet' })),
  )
  expect([await order(a), await order(b)]).toEqual(['a', 'a'])
  await a.put('putOrder', { params: { id: 1 } })
  expect(await order(b)).toBe('b')
})

test.each([
  ['throws', () => Promise.reject(new Error('down'))],
  ['hangs', () => new Promise(() => {})],
  ['holds rubbish', () => '{"status":"x"'],
])('a store that %s never fails a call', async (_, fault) => {
  const onStoreError = vi.fn()
  const api = shopApi(
    scripted(200),
    cache({ ttl: 1000, store: { get: fault, set: fault, delete: fault }, storeTimeout: 20, onStoreError }),
  )
  expect([await order(api), (await api.post('createOrder')).ok]).toEqual([{ call: 1 }, true])
  expect(onStoreError).toHaveBeenCalled()
})

test('a store holds no credential, even where the answer repeats one', async () => {
  const store = new Map()
  const credentials = auth({ headerKey: 'hunter2h', queryKey: 'hunter2q', cookieKey: 'hunter2c', bearer: 'hunter2b' })
  const fetch = scripted(answer('plain'), answer(1, { link: '</keyed?code=hunter2q>' }), answer({ token: 'hunter2b' }))
  const api = shopApi(fetch, cache({ ttl: 1000, store }), credentials)
  for (const name of ['all', 'keyed', 'listOrders']) await api.get(name)
  expect(JSON.stringify([...store])).not.toContain('hunter2')
  const answers = [...store].filter(([key]) => key.startsWith('specwire:1:answer:'))
  expect(answers.map(([, text]) => atob(JSON.parse(text).body))).toEqual(['"plain"'])
})

const orders = <Item>(items: Item[]): Item[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((item) => orders(items.filter((each) => each !== item)).map((rest) => [item, ...rest]))

const identities: Record<string, () => Middleware> = {
  auth: () => auth({ bearer: { token: ({ request }) => request.context.user as string } }),
  'own middleware': () => (request, next) =>
    next({ ...request, headers: { ...request.headers, Authorization: `Bearer ${request.context.user}` } }),
}

describe.each(Object.keys(identities))('with credentials from %s', (kind) => {
  test.each(orders(['cache', 'dedupe', 'credentials']))(
    'no user gets the answer of another in the order %s, %s, %s',
    async (...names) => {
      const layers = { cache: cache({ ttl: 1000 }), dedupe: dedupe(), credentials: identities[kind]() }
      const fetch = scripted((_, { headers }) => Response.json(new Headers(headers).get('authorization')?.slice(7)))
      const api = shopApi(fetch, ...names.map((name) => layers[name]))
      const ask = (users: string[]) => Promise.all(users.map((user) => order(api, 1, { context: { user } })))
      for (const users of [['ann'], ['ann', 'bob', 'cy', 'bob'], ['cy', 'ann', 'bob']])
        expect(await ask(users)).toEqual(users)
      const sent = fetch.calls.length
      await ask(['ann', 'bob', 'cy'])
      expect(fetch.calls).toHaveLength(sent)
    },
  )
})

describe.each([
  ['cache', () => cache({ ttl: 1000 })],
  ['dedupe', dedupe],
])('with its own middleware inside %s', (_, layer) => {
  const whoAsks = () => scripted((_, { headers }) => Response.json(headers.authorization ?? 'nobody'))
  const signed = (request, user) =>
    user ? { ...request, headers: { ...request.headers, authorization: user } } : request

  test('a user who is named in the context does not get the anonymous answer that came first', async () => {
    const api = shopApi(whoAsks(), layer(), (request, next) => next(signed(request, request.context.user)))
    const ask = (user?: string) => order(api, 1, { context: { user } })
    await ask()
    expect(await Promise.all([ask(), ask('ann'), ask('bob')])).toEqual(['nobody', 'ann', 'bob'])
  })

  test('a derived client that signs its requests does not get it either', async () => {
    const api = shopApi(whoAsks(), layer())
    const as = (user: string) => api.with({ middleware: [(request, next) => next(signed(request, user))] })
    await order(api)
    expect(await Promise.all([api, as('ann'), as('bob')].map((each) => order(each)))).toEqual(['nobody', 'ann', 'bob'])
  })
})

test('a client that is made for each request still gets a stale answer after a timeout', async () => {
  const shared = cache({ staleIfError: 1000 })
  const fetch = scripted(answer('a'), 'hang')
  const ask = (timeout: number) =>
    shopApi(fetch, (request, next) => next(request), shared, resilient({ timeout, retry: false })).get('listOrders', {
      context: { [`key${timeout}`]: true },
    })
  await ask(60_000)
  expect(await ask(1)).toMatchObject({ data: 'a', stale: true })
})

test('middleware further in sees each call, and one that changes nothing still gets the kept answer', async () => {
  const api = shopApi(scripted(200), cache({ ttl: 1000 }))
  const log = vi.fn((request, next) => next(request))
  await order(api)
  api.use(log)
  for (const trace of [1, 2, 3]) expect(await order(api, 1, { context: { trace } })).toEqual({ call: 1 })
  expect(log).toHaveBeenCalledTimes(3)
})

test.each([
  ['Headers', new Headers({ 'content-type': 'application/json' })],
  ['only a get', { get: (name: string) => (name === 'content-type' ? 'application/json' : null) }],
])('a stand-in for a Response with only text, and %s, passes all middleware', async (_, headers) => {
  const fetch = async () => ({ ok: true, status: 200, headers, text: async () => '"é"' })
  expect(await order(shopApi(fetch, cache({ ttl: 1000 }), dedupe(), resilient()))).toBe('é')
})

test('a Headers that middleware passes on survives a retry and a revalidation', async () => {
  const fetch = scripted(answer('a', { etag: '"1"' }), () => new Response(null, { status: 304 }))
  const own = (request, next) => next({ ...request, headers: new Headers({ ...request.headers, mine: '1' }) })
  const api = shopApi(fetch, own, cache(), resilient())
  expect([await order(api), await order(api)]).toEqual(['a', 'a'])
  expect(fetch.calls.map(({ headers }) => headers.mine)).toEqual(['1', '1'])
})

test('derived clients with their own cookies, query keys or fetch are kept apart', async () => {
  const api = shopApi(scripted(200), dedupe(), cache({ ttl: 1000 }))
  const users = [
    { cookies: { sid: 1 } },
    { cookies: { sid: 2 } },
    { query: { code: 1 } },
    { fetch: scripted(answer('a')) },
    { fetch: scripted(answer('b')) },
  ]
  const answers = await Promise.all(users.map((options) => order(api.with(options))))
  expect(new Set(answers.map((each) => JSON.stringify(each))).size).toBe(5)
})

describe("a cache with middleware of the app's own inside it", () => {
  const failOnError: Middleware = async (request, next) => {
    const response = await next(request)
    return (await response.clone().json()) === 'busy' ? new Response(null, { status: 503 }) : response
  }
  const control =
    (value: string): Middleware =>
    async (request, next) =>
      new Response((await next(request)).body, {
        headers: { 'content-type': 'application/json', 'cache-control': value },
      })

  test('keeps no answer that the middleware has turned into a failure', async () => {
    const fetch = scripted(answer('busy'), answer('busy'), answer('good'))
    const api = shopApi(fetch, cache({ ttl: 1000 }), retry({ retries: 1, baseDelay: 0 }), failOnError)
    expect([await order(api), await order(api), await order(api)]).toEqual([undefined, 'good', 'good'])
    expect(fetch.calls).toHaveLength(3)
  })

  test('asks the server where the middleware turns a kept answer down', async () => {
    let refused = ''
    const choosy: Middleware = async (request, next) => {
      const response = await next(request)
      return (await response.clone().json()) === refused ? next(request) : response
    }
    const api = shopApi(scripted(answer('old'), answer('new')), cache({ ttl: 1000 }), choosy)
    refused = await order(api)
    expect(await order(api)).toBe('new')
  })

  test.each([
    ['no-store', 'max-age=60', 2],
    ['max-age=60', 'no-store', 1],
  ])("follows its %s over the server's %s", async (mine, servers, requests) => {
    const fetch = scripted(answer(1, { 'cache-control': servers }))
    const api = shopApi(fetch, cache(), control(mine))
    expect([await order(api), await order(api), fetch.calls.length]).toEqual([1, 1, requests])
  })

  test("does not lend one answer's max-age to another request that the middleware makes", async () => {
    const fetch = scripted(answer(1, { 'cache-control': 'no-store' }))
    const withToken: Middleware = async (request, next) => {
      await next({ ...request, url: `${request.url}/token` })
      return next(request)
    }
    const api = shopApi(fetch, cache(), control('max-age=60'), withToken)
    expect([await order(api), await order(api), fetch.calls.length]).toEqual([1, 1, 4])
  })
})
