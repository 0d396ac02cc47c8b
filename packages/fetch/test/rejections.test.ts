import { describe, expect, test } from 'vitest'
import { listen } from '../../../test/support/server.ts'
import { NetworkError } from '../src/index.ts'
import { cache, dedupe, offlineQueue, resilient } from '../src/middleware.ts'
import { memoryStore } from './fixtures/memory-store.ts'
import { outcome, scripted } from './fixtures/servers.ts'
import { shopApi } from './fixtures/shop.ts'

const error = (message: string, members = {}) => Object.assign(new Error(message), members)
const rejecting = (thrown: unknown) => () => Promise.reject(thrown)

describe.each([
  ["Next's dynamic usage", error('Dynamic server usage: Route /network', { digest: 'DYNAMIC_SERVER_USAGE' })],
  ["Next's ended prerender", error('During prerendering, fetch() rejects', { digest: 'HANGING_PROMISE_REJECTION' })],
  ["Next's bail-out", error('Route / with `dynamic = "error"`', { code: 'NEXT_STATIC_GEN_BAILOUT' })],
  ["Next's redirect", error('NEXT_REDIRECT', { digest: 'NEXT_REDIRECT;replace;/login;307;' })],
  ["Next's refusal of an option", error('Invalid revalidate value "-1" on "/"')],
  ["React's postpone", error('Route / needs to bail out', { $$typeof: Symbol.for('react.postpone') })],
  ['a Response', Response.redirect('https://shop.test/login')],
  ["SvelteKit's redirect", { status: 303, location: '/login' }],
  ['an object with no prototype', Object.create(null)],
  ['a symbol', Symbol('suspend')],
  ['undefined', undefined],
])('%s, thrown through fetch', (_, thrown) => {
  test('passes untouched, and is not retried, counted, queued or answered from the cache', async () => {
    const fetch = scripted(200, rejecting(thrown))
    const guard = resilient({ circuitBreaker: { failureThreshold: 1 } })
    const queue = offlineQueue({ store: memoryStore() })
    const api = shopApi(fetch, queue, cache({ staleIfError: 60_000 }), dedupe(), guard)
    await api.get('listOrders')
    await expect(api.get('listOrders')).rejects.toBe(thrown)
    await expect(api.put('putOrder', { params: { id: 1 } })).rejects.toBe(thrown)
    expect([fetch.calls.length, guard.state(), await queue.list()]).toEqual([3, 'closed', []])
  })

  test('reaches only the caller who sent a shared request', async () => {
    const api = shopApi(scripted(rejecting(thrown), 200), dedupe())
    const [first, second] = await Promise.all([outcome(api.get('listOrders')), api.get('listOrders')])
    expect(first).toBe(thrown)
    expect(second.ok).toBe(true)
  })
})

test.each([
  ['Chromium', new TypeError('Failed to fetch')],
  ['Safari', new TypeError('Load failed')],
  ['React Native', new TypeError('Network request failed')],
  ['Expo', error('fetch failed: The Internet connection appears to be offline.')],
  ['node-fetch', error('request failed, reason: socket hang up', { name: 'FetchError', type: 'system' })],
  ['Bun', error('Unable to connect. Is the computer able to access the url?', { code: 'ConnectionRefused' })],
  ["Node's sockets", error('read ECONNRESET', { code: 'ECONNRESET' })],
  ['Workers', error('Network connection lost.')],
  ["a fetch's own time limit", new DOMException('The operation timed out', 'TimeoutError')],
])('a failure of the network in %s is a NetworkError, also with a relative URL', async (_, cause) => {
  for (const baseUrl of ['https://shop.test', '/api']) {
    const failure = await outcome(shopApi(rejecting(cause)).get('listOrders', { baseUrl }))
    expect(failure).toBeInstanceOf(NetworkError)
    expect(failure.cause).toBe(cause)
  }
})

test.each([
  ['a relative URL in Node', { baseUrl: '/api' }],
  ['a bad option', { redirect: 'sometimes' }],
  ['a GET with a body', { body: 'a' }],
])('%s is a TypeError, and no outage', async (_, init) => {
  const baseUrl = await listen((_request, response) => response.end())
  const guard = resilient({ circuitBreaker: { failureThreshold: 1 } })
  const failure = await outcome(
    shopApi(undefined, guard).get('listOrders', { baseUrl, query: { code: 'hunter2' }, ...init }),
  )
  expect([failure.name, guard.state()]).toEqual(['TypeError', 'closed'])
  expect(failure.message).toMatch(/^listOrders: /)
  expect(failure.message).not.toContain('hunter2')
})

test('a stream that was sent in part before the connection broke is a NetworkError', async () => {
  const baseUrl = await listen((request) => request.socket.destroy())
  const call = shopApi(undefined).put('putFile', { baseUrl, body: new Blob(['a']).stream() })
  await expect(call).rejects.toThrow(NetworkError)
})
