import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import {
  auth,
  CircuitOpenError,
  circuitBreaker,
  observe,
  RateLimitError,
  rateLimit,
  resilient,
  retry,
} from '../src/middleware.ts'
import { offline, outcome, scripted } from './fixtures/servers.ts'
import { shopApi } from './fixtures/shop.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  expect(vi.getTimerCount()).toBe(0)
  vi.useRealTimers()
  vi.restoreAllMocks()
})

async function calls(api, count: number, init = {}) {
  const outcomes: unknown[] = []
  while (outcomes.length < count) {
    const each = await outcome(api.get('listOrders', init))
    outcomes.push(each.status ?? each.name)
  }
  return outcomes
}

describe('circuitBreaker', () => {
  test('opens after failures in a row, then rejects without sending', async () => {
    const fetch = scripted(500, 200, 500, offline)
    const breaker = circuitBreaker({ failureThreshold: 2, resetTimeout: 1000 })
    const api = shopApi(fetch, breaker)
    expect(await calls(api, 4)).toEqual([500, 200, 500, 'NetworkError'])
    vi.advanceTimersByTime(300)
    const error = await outcome(api.get('listOrders'))
    expect(error).toBeInstanceOf(CircuitOpenError)
    expect(error).toMatchObject({ operation: 'listOrders', origin: 'https://shop.test', retryAfter: 700 })
    expect([fetch.calls.length, breaker.state()]).toEqual([4, 'open'])
  })

  test('counts neither a 4xx nor an abort', async () => {
    const breaker = circuitBreaker({ failureThreshold: 1 })
    const api = shopApi(scripted(404, 429), breaker)
    await calls(api, 2)
    await calls(api, 1, { signal: AbortSignal.abort(new DOMException('', 'TimeoutError')) })
    expect(breaker.state()).toBe('closed')
  })

  test('lets one probe through at a time, reopens if it fails, and closes after enough successes', async () => {
    const states: string[] = []
    const onStateChange = (state: string) => states.push(state)
    const breaker = circuitBreaker({ failureThreshold: 1, successThreshold: 2, resetTimeout: 100, onStateChange })
    const api = shopApi(scripted(500, 500, 200), breaker)
    await calls(api, 1)
    vi.advanceTimersByTime(100)
    expect(breaker.state()).toBe('half-open')
    expect(await calls(api, 2)).toEqual([500, 'CircuitOpenError'])
    vi.advanceTimersByTime(100)
    expect(await Promise.all([calls(api, 1), calls(api, 1)])).toEqual([[200], ['CircuitOpenError']])
    await calls(api, 1)
    expect(states).toEqual(['open', 'half-open', 'open', 'half-open', 'closed'])
  })

  test('an aborted probe makes way for the next', async () => {
    const api = shopApi(scripted(500, 200), circuitBreaker({ failureThreshold: 1, resetTimeout: 100 }))
    await calls(api, 1)
    vi.advanceTimersByTime(100)
    await calls(api, 1, { signal: AbortSignal.abort() })
    expect(await calls(api, 1)).toEqual([200])
  })

  test('a success that began before the circuit opened does not close it', async () => {
    const slow = () => new Promise<Response>((resolve) => setTimeout(() => resolve(new Response()), 50))
    const breaker = circuitBreaker({ failureThreshold: 1 })
    const api = shopApi(scripted(slow, 500), breaker)
    await Promise.all([calls(api, 1), calls(api, 1), vi.advanceTimersByTimeAsync(50)])
    expect(breaker.state()).toBe('open')
  })

  test('keeps origins apart, and one call can go past it', async () => {
    const breaker = circuitBreaker({ failureThreshold: 1 })
    const api = shopApi(scripted(500, 200), breaker)
    await calls(api, 1)
    expect(await calls(api, 1, { baseUrl: 'https://other.test' })).toEqual([200])
    expect(await calls(api, 1, { context: { circuitBreaker: false } })).toEqual([200])
    expect([breaker.state('https://shop.test/v1'), breaker.state('https://other.test')]).toEqual(['open', 'closed'])
  })
})

test('resilient times each attempt, and counts a call once however often it is retried', async () => {
  const fetch = scripted('hang')
  const guard = resilient({ timeout: 50, circuitBreaker: { failureThreshold: 2, resetTimeout: 60_000 } })
  const outcomes = calls(shopApi(fetch, guard), 3)
  await vi.runAllTimersAsync()
  expect(await outcomes).toEqual(['TimeoutError', 'TimeoutError', 'CircuitOpenError'])
  expect([fetch.calls.length, guard.state()]).toEqual([8, 'open'])
})

describe('rateLimit', () => {
  const started = (fetch) => fetch.calls.map(({ url, at }) => `${url.split('/').pop()}@${at - fetch.calls[0].at}`)
  const order = (api, id: string, init = {}) => outcome(api.get('getOrder', { params: { id }, ...init }))

  test('starts no more than the limit in any window, first in, first out', async () => {
    const fetch = scripted(200)
    const api = shopApi(fetch, rateLimit({ requests: 2, per: 100 }))
    await order(api, 'a')
    await vi.advanceTimersByTimeAsync(60)
    await Promise.all([...[...'bcde'].map((id) => order(api, id)), vi.runAllTimersAsync()])
    expect(started(fetch)).toEqual(['a@0', 'b@60', 'c@100', 'd@160', 'e@200'])
  })

  test('refuses a call past its queue, and an abort gives up its place and its timer', async () => {
    const fetch = scripted(200)
    const api = shopApi(fetch, rateLimit({ requests: 1, maxQueue: 1 }))
    const controller = new AbortController()
    await order(api, 'a')
    const waiting = order(api, 'b', { signal: controller.signal })
    expect(await order(api, 'c')).toBeInstanceOf(RateLimitError)
    await order(api, 'd', { context: { rateLimit: false } })
    controller.abort('enough')
    expect([await waiting, started(fetch)]).toEqual(['enough', ['a@0', 'd@0']])
  })

  test('pauses on 429 for Retry-After, or else for one window', async () => {
    const fetch = scripted(new Response(null, { status: 429, headers: { 'retry-after': '3' } }), 429, 200)
    const api = shopApi(fetch, rateLimit({ requests: 100, per: 500 }))
    for (const id of 'abc') await Promise.all([order(api, id), vi.runAllTimersAsync()])
    expect(started(fetch)).toEqual(['a@0', 'b@3000', 'c@3500'])
  })
})

describe('observe', () => {
  test('reports the operation, route, status, duration and attempt, inside retry and outside it', async () => {
    const [outer, inner] = [[], []]
    const into = (log) => observe({ onResponse: (event) => log.push(event), onError: (event) => log.push(event) })
    const slow = () => new Promise<Response>((resolve) => setTimeout(() => resolve(new Response()), 40))
    const api = shopApi(scripted(offline, slow), into(outer), retry({ baseDelay: 0 }), into(inner))
    await Promise.all([api.get('getOrder', { params: { id: 7 } }), vi.runAllTimersAsync()])
    expect(inner).toMatchObject([
      { attempt: 1, error: { name: 'NetworkError' } },
      { attempt: 2, status: 200, duration: 40 },
    ])
    expect(outer).toMatchObject([
      { operation: 'getOrder', method: 'GET', route: '/orders/{id}', status: 200, attempt: 2 },
    ])
  })

  test('redacts declared and evident credentials', async () => {
    const onRequest = vi.fn()
    const credentials = auth({ headerKey: 'hunter2', queryKey: 'hunter2', cookieKey: 'hunter2' })
    await shopApi(scripted(200), credentials, observe({ onRequest, redact: ['SSN'] })).get('all', {
      baseUrl: 'https://me:hunter2@shop.test',
      query: { access_token: 'hunter2', ssn: 'hunter2', page_token: 'p', author: 'a' },
      headers: { Authorization: 'hunter2', 'X-Api-Key': 'hunter2' },
    })
    expect(JSON.stringify(onRequest.mock.calls)).not.toContain('hunter2')
    expect(onRequest.mock.calls[0][0].url).toContain('page_token=p&author=a&code=REDACTED')
  })

  test('hands on what onRequest gave, and a listener that throws does not fail the call', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const onResponse = (_: unknown, span: string) => {
      throw new Error(span)
    }
    expect(await calls(shopApi(scripted(200), observe({ onRequest: () => 'span', onResponse })), 1)).toEqual([200])
    expect(logged).toHaveBeenCalledWith(new Error('span'))
  })
})
