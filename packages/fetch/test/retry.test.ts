import { getEventListeners } from 'node:events'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { NetworkError, TimeoutError } from '../src/index.ts'
import { retry, timeout } from '../src/middleware.ts'
import { offline, outcome, scripted, settle, stalled } from './fixtures/servers.ts'
import { shopApi } from './fixtures/shop.ts'

beforeEach(() => {
  vi.useFakeTimers()
  vi.spyOn(Math, 'random').mockReturnValue(0.5)
})
afterEach(() => {
  expect(vi.getTimerCount()).toBe(0)
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const times = (fetch) => fetch.calls.map(({ at }) => at - fetch.calls[0].at)
const waitFor = (value: string, more = {}) =>
  new Response(null, { status: 429, headers: { 'retry-after': value, ...more } })

describe('timeout', () => {
  test('aborts a request that hangs, with a TimeoutError that names the operation', async () => {
    const fetch = scripted('hang')
    const error = await settle(shopApi(fetch, timeout(100)).get('listOrders'))
    expect(error).toBeInstanceOf(TimeoutError)
    expect([error.message, fetch.calls[0].signal.aborted]).toEqual(['listOrders timed out after 100 ms', true])
  })

  test('covers a body that stalls, even where fetch ignores its signal', async () => {
    const call = shopApi(scripted(stalled('{').response), timeout(100)).get('listOrders')
    expect(await settle(call)).toBeInstanceOf(TimeoutError)
  })

  test('lets a stream go on once it has started, and stops listening when it ends', async () => {
    const { signal } = new AbortController()
    const stream = stalled('', { headers: { 'content-type': 'text/event-stream' } })
    const { data } = await settle(shopApi(scripted(stream.response), timeout(100)).get('events', { signal }))
    stream.push('data: late\n\n')
    stream.end()
    expect((await data.next()).value.data).toBe('late')
    expect((await data.next()).done).toBe(true)
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  test('is tuned or switched off for one call', async () => {
    const slow = () => new Promise<Response>((resolve) => setTimeout(() => resolve(new Response()), 200))
    const api = shopApi(scripted(slow), timeout(100))
    expect(await settle(api.get('listOrders', { context: { timeout: 300 } }))).toMatchObject({ ok: true })
    expect(await settle(api.get('listOrders', { context: { timeout: false } }))).toMatchObject({ ok: true })
  })

  test('has a deadline that spans the attempts and the waits between them', async () => {
    const fetch = scripted('hang')
    const start = performance.now()
    const api = shopApi(fetch, retry({ retries: 9, baseDelay: 20 }), timeout({ attempt: 100, deadline: 250 }))
    expect(await settle(api.get('listOrders'))).toMatchObject({ name: 'TimeoutError', timeout: 250 })
    expect([times(fetch), performance.now() - start]).toEqual([[0, 110, 230], 250])
    const patient = shopApi(scripted(waitFor('1')), retry(), timeout({ deadline: 500 }))
    expect(await patient.get('listOrders')).toMatchObject({ status: 429 })
  })

  test('refuses a limit that is not a number', () => {
    expect(() => timeout(Number(undefined))).toThrow('timeout: attempt must be a number of at least 0, but is NaN')
  })
})

describe('retry', () => {
  test('makes three more attempts, with waits that double, and returns the last answer', async () => {
    const fetch = scripted(503)
    const onRetry = vi.fn()
    const result = await settle(shopApi(fetch, retry({ baseDelay: 100, maxDelay: 300, onRetry })).get('listOrders'))
    expect(result.error.body).toEqual({ call: 4 })
    expect(times(fetch)).toEqual([0, 50, 150, 300])
    expect(onRetry.mock.calls[1]).toEqual([{ operation: 'listOrders', attempt: 2, delay: 100, status: 503 }])
  })

  test.each([408, 429, 500, 502, 503, 504, offline, 'hang' as const])('retries after %s', async (fault) => {
    expect(await settle(shopApi(scripted(fault, 200), retry(), timeout(50)).get('listOrders'))).toMatchObject({
      ok: true,
    })
  })

  test.each([400, 401, 404, 409, 501])('returns a %i at once', async (status) => {
    expect(await shopApi(scripted(status, 200), retry()).get('listOrders')).toMatchObject({ status })
  })

  test('retries a body that breaks off, and rejects once the attempts are used up', async () => {
    const cut = () => new Response(new ReadableStream({ pull: (controller) => controller.error(offline) }))
    expect(await settle(shopApi(scripted(cut, 200), retry()).get('listOrders'))).toMatchObject({ ok: true })
    expect(await settle(shopApi(scripted(offline), retry()).get('listOrders'))).toBeInstanceOf(NetworkError)
  })

  test("honours Retry-After in seconds, or as a date by the server's clock", async () => {
    const dated = waitFor('Sun, 06 Nov 1994 08:49:40 GMT', { date: 'Sun, 06 Nov 1994 08:49:37 GMT' })
    const fetch = scripted(waitFor('2'), dated, waitFor('-1'), 200)
    await settle(shopApi(fetch, retry({ baseDelay: 10 })).get('listOrders'))
    expect(times(fetch)).toEqual([0, 2000, 5000, 5020])
  })

  test('waits as long as the server asks, also where that is less than the backoff', async () => {
    const fetch = scripted(waitFor('0'), waitFor('1'), 200)
    await settle(shopApi(fetch, retry({ baseDelay: 20_000 })).get('listOrders'))
    expect(times(fetch)).toEqual([0, 0, 1000])
  })

  test('shouldRetry decides about a failure, can read its body, and leaves the rest to the statuses', async () => {
    const shouldRetry = vi.fn(async ({ response }) => (await response?.json())?.again)
    const says = (status: number, again: boolean) => Response.json({ again }, { status })
    const api = shopApi(scripted(says(404, true), offline, 502, says(503, false)), retry({ retries: 9, shouldRetry }))
    expect(await settle(api.get('listOrders'))).toMatchObject({ status: 503, error: { body: { again: false } } })
    expect(shouldRetry.mock.calls.flat()).toMatchObject([
      { operation: 'listOrders', attempt: 1, status: 404 },
      { attempt: 2, error: { name: 'NetworkError' } },
      { status: 502 },
      { status: 503 },
    ])
  })

  test('shouldRetry repeats no success and no unsafe write, and adds no attempts', async () => {
    const fetch = scripted(200, 400)
    const api = shopApi(fetch, retry({ retries: 1, shouldRetry: () => true }))
    await api.get('listOrders')
    await api.post('createOrder')
    await settle(api.get('listOrders'))
    expect(fetch.calls.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET', 'GET'])
  })

  test('a 409 to the repeat of a key is tried again, as its first request may still run', async () => {
    const api = shopApi(scripted(offline, 409, 200, 409, 200), retry({ idempotencyKey: true }))
    expect([await settle(api.post('createOrder')), await api.post('createOrder')]).toMatchObject([
      { status: 200 },
      { status: 409 },
    ])
  })

  test('does not repeat a redirect that Node has refused', async () => {
    const fetch = scripted(new TypeError('fetch failed', { cause: new Error('unexpected redirect') }))
    expect([(await settle(shopApi(fetch, retry()).get('listOrders'))).name, fetch.calls.length]).toEqual([
      'NetworkError',
      1,
    ])
  })

  test('returns an answer whose Retry-After is longer than maxDelay', async () => {
    expect(await shopApi(scripted(waitFor('6'), 200), retry({ maxDelay: 5000 })).get('listOrders')).toMatchObject({
      status: 429,
    })
  })

  test('never repeats a POST or a PATCH that has no key, but does a PUT', async () => {
    const fetch = scripted(503)
    const api = shopApi(fetch, retry({ retries: 1 }))
    await settle(api.post('createOrder', { body: 1 }))
    await settle(api.patch('patchOrder', { params: { id: 1 }, body: 1 }))
    await settle(api.put('putOrder', { params: { id: 1 }, body: 1 }))
    expect(fetch.calls.map(({ method }) => method)).toEqual(['POST', 'PATCH', 'PUT', 'PUT'])
  })

  test('sends the same key and body on each attempt, and another key for another call', async () => {
    const fetch = scripted(offline, 200, 503, 200)
    const api = shopApi(fetch, retry({ idempotencyKey: true }))
    await settle(api.post('createOrder', { body: 1 }))
    await settle(api.post('createOrder', { body: 2 }))
    const [a, , b] = fetch.calls.map(({ headers }) => headers['idempotency-key'])
    expect(fetch.calls.map(({ headers, body }) => [headers['idempotency-key'], body])).toEqual([
      [a, '1'],
      [a, '1'],
      [b, '2'],
      [b, '2'],
    ])
    expect(a).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
    expect(b).not.toBe(a)
  })

  test("retries a POST with the caller's own key, or one that the call declares safe", async () => {
    for (const init of [{ headers: { 'Idempotency-Key': 'k' } }, { context: { retry: { methods: ['post'] } } }]) {
      expect(await settle(shopApi(scripted(503, 200), retry()).post('createOrder', init))).toMatchObject({ ok: true })
    }
  })

  test('never repeats a one-shot stream, nor a call with retry: false', async () => {
    const fetch = scripted(503)
    await shopApi(fetch, retry()).put('putFile', { body: new Blob(['x']).stream() })
    await shopApi(fetch, retry()).get('listOrders', { context: { retry: false } })
    expect(fetch.calls).toHaveLength(2)
  })

  test('cancels the body of an answer that it discards', async () => {
    const first = stalled('x', { status: 503 })
    await settle(shopApi(scripted(first.response, 200), retry()).get('listOrders'))
    expect(first.cancelled).toBe(true)
  })

  test("gives each repeat a signal, which is what gets it past Next's memoized fetch", async () => {
    const fetch = scripted(503, 200)
    await settle(shopApi(fetch, retry()).get('listOrders'))
    expect(fetch.calls.map(({ signal }) => signal instanceof AbortSignal)).toEqual([false, true])
  })

  test.each([503, 'hang' as const])(
    'an abort after %s ends the call at once, and leaves no listener',
    async (fault) => {
      const controller = new AbortController()
      const fetch = scripted(fault)
      const call = outcome(shopApi(fetch, retry(), timeout(1000)).get('listOrders', { signal: controller.signal }))
      await vi.advanceTimersByTimeAsync(10)
      controller.abort('enough')
      expect([await call, fetch.calls.length]).toEqual(['enough', 1])
      expect(getEventListeners(controller.signal, 'abort')).toEqual([])
    },
  )

  test('a call that ends well leaves no listener on a long-lived signal', async () => {
    const { signal } = new AbortController()
    await settle(shopApi(scripted(503, 'hang', 200), retry(), timeout(100)).get('listOrders', { signal }))
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })
})
