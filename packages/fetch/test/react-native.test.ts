import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import * as polyfill from 'whatwg-fetch'
import { createApi, NetworkError } from '../src/index.ts'
import { cache, dedupe, offlineQueue, retry, timeout } from '../src/middleware.ts'
import { memoryStore } from './fixtures/memory-store.ts'
import { offline, scripted, stalled } from './fixtures/servers.ts'
import { shopApi } from './fixtures/shop.ts'

/** Shaped as React Native's: it has no tag and no iterator, and a file is an object with a `uri`. */
class NativeFormData {
  _parts = []
  append(name: string, value: unknown) {
    this._parts.push([name, value])
  }
  getParts() {
    return this._parts
  }
}

const StreamingResponse = Response
const photo = { uri: 'file:///photo.jpg', name: 'photo.jpg', type: 'image/jpeg' }
const events = { headers: { 'content-type': 'text/event-stream' } }

// React Native's globals, which Expo keeps. Its Response is that of whatwg-fetch.
beforeEach(() => {
  const { Response, Request, Headers } = polyfill
  const globals = { Response, Request, Headers, FormData: NativeFormData, crypto: undefined }
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
})
afterEach(() => void vi.unstubAllGlobals())

describe.each([
  ["React Native's", polyfill.Response],
  ["Expo's, which has streams", StreamingResponse],
])('text in a Response like %s', (_, Answer) => {
  test.each([
    ['timeout', timeout],
    ['retry', retry],
    ['dedupe', dedupe],
    ['cache', () => cache({ ttl: 60_000 })],
    ['cache with a store', () => cache({ ttl: 60_000, store: new Map() })],
  ])('stays the same through %s', async (_, layer) => {
    const api = shopApi(
      async () => new Answer('"Zoë 🌱"', { headers: { 'content-type': 'application/json' } }),
      layer(),
    )
    const read = async () => (await api.get('listOrders')).data
    expect([...(await Promise.all([read(), read()])), await read()]).toEqual(Array(3).fill('Zoë 🌱'))
  })
})

test('bytes are handed on in the Response that brought them', async () => {
  const response = new Response(new Uint8Array([0, 255]).buffer)
  const api = shopApi(scripted(response), cache({ ttl: 60_000 }), dedupe(), retry(), timeout())
  expect([...new Uint8Array((await api.get('listOrders', { parseAs: 'arrayBuffer' })).data)]).toEqual([0, 255])
})

test('a FormData is passed on, with a route and without, and is not queued', async () => {
  const fetch = scripted(offline)
  const body = new FormData()
  body.append('file', photo)
  const api = shopApi(fetch, offlineQueue({ store: memoryStore() }))
  await expect(api.post('postForm', { body })).rejects.toThrow(NetworkError)
  await expect(createApi({ routes: false, fetch }).post('/form', { body })).rejects.toThrow(NetworkError)
  expect(fetch.calls.map((call) => [call.body === body, call.headers['content-type']])).toEqual(
    Array(2).fill([true, undefined]),
  )
})

test('a file in an object goes in a FormData', async () => {
  const fetch = scripted(new Response('{}'))
  await shopApi(fetch).post('postForm', { body: { file: photo, more: [photo], count: 2 } })
  expect(Object.fromEntries(fetch.calls[0].body.getParts())).toEqual({ file: photo, more: photo, count: '2' })
})

test('a write is queued and replayed', async () => {
  const fetch = scripted(offline, new Response('{}'))
  const queue = offlineQueue({ store: memoryStore() })
  await expect(shopApi(fetch, queue).post('createOrder', { body: 'ë' })).rejects.toThrow('is queued')
  await queue.flush()
  expect([fetch.calls[1].body, await queue.list()]).toEqual(['"ë"', []])
})

test('events are read whole where there is no stream, and asking for the stream says so', async () => {
  const api = shopApi(async () => new Response('data: ë\n\ndata: b\n\n', events), timeout())
  const seen: string[] = []
  for await (const { data } of (await api.get('events')).data) seen.push(data)
  expect(seen).toEqual(['ë', 'b'])
  await expect(api.get('events', { parseAs: 'stream' })).rejects.toThrow('events: this fetch has no streams')
})

test("Expo's stream passes timeout and dedupe, though the global Response could not hold it", async () => {
  vi.stubGlobal('Response', StreamingResponse)
  const { response } = stalled('data: a\n\n', events)
  vi.stubGlobal('Response', polyfill.Response)
  const { data } = await shopApi(scripted(response), dedupe(), timeout()).get('events', {
    signal: new AbortController().signal,
  })
  expect((await data.next()).value.data).toBe('a')
})

test('a timeout is a TimeoutError, also where a signal keeps no reason', async () => {
  vi.spyOn(AbortSignal.prototype, 'reason', 'get').mockReturnValue(undefined)
  await expect(shopApi(scripted('hang'), timeout(0)).get('listOrders')).rejects.toThrow('timed out')
  vi.restoreAllMocks()
})
