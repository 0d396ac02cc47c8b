import { once } from 'node:events'
import { afterEach, expect, test, vi } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { listen } from '../../../test/support/server.ts'
import { createApi, subscribe } from '../src/index.ts'
import { cache, dedupe, resilient } from '../src/middleware.ts'
import { content, integer, object, paths } from './fixtures/document.ts'
import { offline, scripted, settle } from './fixtures/servers.ts'

const { routes } = await generateProject({
  paths: paths({
    'get /live live': { responses: { 200: content({ 'text/event-stream': object({ n: integer }) }) } },
    'get /vague vague': {},
  }),
})
const api = createApi({ baseUrl: 'https://api.test', routes })
const headers = { 'content-type': 'text/event-stream' }
const stream = (text: string) => () => new Response(text, { headers })
const over = () => new Response(null, { status: 204 })

afterEach(() => void vi.useRealTimers())

/** Runs a subscription to its end on a fake clock. */
async function follow(answers, init = {}, options = {}, name = 'live') {
  vi.useFakeTimers()
  const fetch = scripted(...answers)
  const data = []
  const loop = async () => {
    for await (const event of subscribe(api, 'get', name, { fetch, ...init }, options)) data.push(event.data)
  }
  const error = await settle(loop())
  const waits = fetch.calls.slice(1).map(({ at }, index) => at - fetch.calls[index].at)
  return { data, error, waits, ids: fetch.calls.map((call) => call.headers['last-event-id']) }
}

test.each(['live', 'vague'])(
  "%s resumes from the last whole event after the server's retry, and ends at 204",
  async (name) => {
    const answers = [
      stream('id: 1\ndata: {"n":1}\n\nid: 2\ndata: {"n"'),
      stream('data: {"n":2}\n\nid: é\n\nretry: 70\n'),
      stream('id\ndata: {"n":3}\n\n'),
      over,
    ]
    expect(await follow(answers, { headers: { 'Last-Event-ID': '0' } }, {}, name)).toEqual({
      data: [{ n: 1 }, { n: 2 }, { n: 3 }],
      error: undefined,
      waits: [1000, 70, 70],
      ids: ['0', '1', 'Ã©', undefined],
    })
  },
)

test('waits longer after each failure in a row, up to a limit, and afresh after an event', async () => {
  const answers = [offline, 503, stream(''), offline, offline, stream('data: {}\n\n'), over]
  const { waits } = await follow(
    answers,
    { middleware: [resilient({ circuitBreaker: false })] },
    { baseDelay: 100, maxDelay: 1500 },
  )
  for (const [index, least] of [100, 200, 400, 800].entries()) {
    expect(waits[index]).toBeGreaterThanOrEqual(least)
    expect(waits[index]).toBeLessThanOrEqual(least * 1.5)
  }
  expect(waits.slice(4)).toEqual([1500, 100])
})

test('backs off even from retry: 0, and heeds Retry-After', async () => {
  const busy = new Response(null, { status: 503, headers: { 'retry-after': '9' } })
  const { waits } = await follow([stream('retry: 0\n\n'), offline, busy, over])
  expect(waits[1]).toBeGreaterThanOrEqual(100)
  expect(waits[2]).toBe(9000)
})

test.each([
  ['a 4xx', [stream('data: {}\n\n'), 403], { name: 'HttpError', status: 403 }],
  ['a page', [new Response('<html>', { headers: { 'content-type': 'text/html' } })], { name: 'ParseError' }],
  ['data that does not parse', [stream('data: {\n\n')], { name: 'ParseError' }],
])('%s is thrown, and not tried again', async (_, answers, expected) => {
  const { error, ids } = await follow(answers)
  expect(error).toMatchObject(expected)
  expect(ids).toHaveLength(answers.length)
})

test('ends at [DONE], and gives up after the given retries', async () => {
  expect(await follow([stream('data: {}\n\ndata: [DONE]\n\n')])).toMatchObject({ data: [{}], waits: [] })
  const { error, waits } = await follow([offline], {}, { retries: 2 })
  expect([error.name, waits.length]).toEqual(['NetworkError', 2])
})

test('an abort ends the wait, and leaves no timer', async () => {
  const controller = new AbortController()
  const onRetry = vi.fn(() => void setTimeout(() => controller.abort(), 10))
  expect(await follow([offline], { signal: controller.signal }, { onRetry })).toMatchObject({
    error: undefined,
    waits: [],
  })
  expect(onRetry).toHaveBeenCalledWith({ error: expect.objectContaining({ name: 'NetworkError' }), delay: 1000 })
})

test("outlives a broken connection, and closes the next when the loop is left or the client's signal aborts", async () => {
  let closed: Promise<unknown> | undefined
  const baseUrl = await listen((request, response) => {
    const n = Number(request.headers['last-event-id'] ?? 0) + 1
    closed = once(response, 'close')
    response.writeHead(200, headers).write(`retry: 1\nid: ${n}\ndata: {"n":${n}}\n\n`)
    cut = () => response.destroy()
  })
  let cut = () => {}
  for (const aborts of [false, true]) {
    const controller = new AbortController()
    const client = api.with({
      baseUrl,
      signal: controller.signal,
      middleware: [dedupe(), cache({ ttl: 9999 }), resilient()],
    })
    const onOpen = vi.fn()
    const seen = []
    for await (const { data } of subscribe(client, 'get', 'live', undefined, { onOpen })) {
      if (seen.push(data.n) === 1) cut()
      else if (aborts) setTimeout(() => controller.abort())
      else break
    }
    expect([seen, onOpen.mock.calls.length]).toEqual([[1, 2], 2])
    await closed
  }
})
