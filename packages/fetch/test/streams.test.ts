import { once } from 'node:events'
import { createParser } from 'eventsource-parser'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { listen } from '../../../test/support/server.ts'
import { createApi, NetworkError, ParseError } from '../src/index.ts'
import { cache, dedupe, resilient } from '../src/middleware.ts'
import { content, integer, json, object, paths, string } from './fixtures/document.ts'
import { outcome, scripted, stalled } from './fixtures/servers.ts'

const item = object({ n: integer })
const types = {
  text: 'text/event-stream',
  json: 'text/event-stream',
  lines: 'application/x-ndjson',
  sequence: 'application/json-seq',
}
const { routes } = await generateProject({
  paths: paths({
    ...Object.fromEntries(
      Object.entries(types).map(([name, type]) => [
        `get /${name} ${name}`,
        { responses: { 200: content({ [type]: name === 'text' ? string : item }), 400: json(item) } },
      ]),
    ),
    'get /chat chat': { responses: { 200: content({ 'application/json': item, 'text/event-stream': item }) } },
  }),
})
const api = createApi({ baseUrl: 'https://api.test', routes })
const headers = { 'content-type': 'text/event-stream' }

async function collect(data: AsyncIterable<unknown>) {
  const items = []
  for await (const each of data) items.push(each)
  return items
}

/** The items of a stream whose bytes arrive cut at these offsets. */
async function read(name: keyof typeof types, text: string, cuts: number[] = [], init = {}) {
  const bytes = new TextEncoder().encode(text)
  const ends = [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length]
  const body = ReadableStream.from(ends.map((end, index) => bytes.slice(ends[index - 1] ?? 0, end)))
  const fetch = scripted(new Response(body, { headers: { 'content-type': types[name] } }))
  return collect((await api.get(name, { fetch, ...init })).data)
}

test("events follow the HTML standard's rules", async () => {
  const text =
    '\ufeff: comment\ndata: a\ndata:  b\nid: 1\n\nevent: add\rdata\r\rid\nretry: 5x\nretry: 7\r\ndata:c\r\n\r\nevent: lost\n\ndata: cut off\n'
  expect(await read('text', text)).toEqual([
    { event: 'message', data: 'a\n b', id: '1' },
    { event: 'add', data: '', id: '1' },
    { event: 'message', data: 'c', retry: 7 },
  ])
})

test('JSON events are parsed, and [DONE] ends them', async () => {
  expect(await read('json', 'data: {"n":1}\n\ndata:\n\ndata: [DONE]\n\ndata: x\n\n')).toEqual([
    { event: 'message', data: { n: 1 } },
  ])
})

test('JSON lines may be blank, end in CRLF or lack the last line break', async () => {
  expect(await read('lines', '{"n":1}\r\n\r\nnull\n{"n":2}')).toEqual([{ n: 1 }, null, { n: 2 }])
})

test('a record of a JSON text sequence may span lines', async () => {
  expect(await read('sequence', '\x1e{\n  "n": 1\n}\n\x1e2\n\x1e{"n":\n 3}\n\x1e{"n":\n 4}\n')).toEqual([
    { n: 1 },
    2,
    { n: 3 },
    { n: 4 },
  ])
  await expect(read('sequence', '\x1e{"n":\n\x1e2\n')).rejects.toThrow(ParseError)
})

const cuts = fc.array(fc.nat(), { maxLength: 30 })

test('events are those that eventsource-parser finds, however the bytes are split', async () => {
  const piece = fc.constantFrom(
    'data',
    'data:',
    'data: ',
    'event: ',
    ':',
    ' ',
    'é',
    '日本',
    '😀',
    '\n',
    '\n',
    '\r',
    '\r\n',
    '\n\n',
  )
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 40, size: 'max' }), cuts, async (pieces, at) => {
    const text = `${pieces.join('')}\n`
    const expected: object[] = []
    createParser({ onEvent: ({ event, data }) => expected.push({ event: event || 'message', data }) }).feed(text)
    expect(await read('text', text, at)).toEqual(expected)
  })
  await fc.assert(property, { seed: 7, numRuns: 300 })
})

test('JSON lines and sequences give the values that were sent, however the bytes are split', async () => {
  const values = fc.array(fc.jsonValue({ stringUnit: 'grapheme', maxDepth: 2 }), { maxLength: 5 })
  const property = fc.asyncProperty(values, fc.constantFrom('\n', '\r\n'), cuts, async (sent, end, at) => {
    const expected = JSON.parse(JSON.stringify(sent))
    expect(await read('lines', sent.map((value) => JSON.stringify(value)).join(end), at)).toEqual(expected)
    expect(
      await read('sequence', sent.map((value) => `\x1e${JSON.stringify(value, null, 1)}${end}`).join(''), at),
    ).toEqual(expected)
  })
  await fc.assert(property, { seed: 8, numRuns: 100 })
})

test('an item that is not JSON is a ParseError', async () => {
  expect(await outcome(read('lines', '{"n":1}\n{"n"\n'))).toMatchObject({
    name: 'ParseError',
    body: '{"n"',
    operation: 'lines',
  })
})

test('one item past the size limit is refused before it ends, but a long stream is not', async () => {
  const context = { maxItemSize: 50 }
  expect(await read('text', 'data: 0123456789\n\n'.repeat(100), [], { context })).toHaveLength(100)
  for (const start of [`data: ${'x'.repeat(60)}`, 'data: 0123456789\n'.repeat(6)]) {
    const endless = stalled(start, { headers })
    const { data } = await api.get('text', { fetch: scripted(endless.response), context })
    await expect(collect(data)).rejects.toThrow(/longer than 50 .*maxItemSize/)
    expect(endless.cancelled).toBe(true)
  }
})

test('the body is read no faster than the loop takes items', async () => {
  let pulls = 0
  const body = new ReadableStream({
    pull: (controller) => controller.enqueue(new TextEncoder().encode(`${++pulls}\n`)),
  })
  const { data } = await api.get('lines', { fetch: scripted(new Response(body)) })
  for await (const n of data) if (n === 100) break
  expect(pulls).toBeLessThan(105)
})

test.each([
  ['alone', []],
  ['through middleware', [dedupe(), cache({ ttl: 1000 }), resilient()]],
])('%s, items come as they are sent, and leaving the loop or aborting closes the connection', async (_, middleware) => {
  let closed: Promise<unknown> | undefined
  const baseUrl = await listen((_, response) => {
    closed = once(response, 'close')
    response.writeHead(200, headers).write('data: one\n\n')
  })
  const live = api.with({ baseUrl, middleware })
  for await (const event of (await live.get('text', { signal: new AbortController().signal })).data) {
    expect(event.data).toBe('one')
    break
  }
  await closed

  const controller = new AbortController()
  const reading = outcome(collect((await live.get('text', { signal: controller.signal })).data))
  controller.abort('enough')
  expect(await reading).toBe('enough')
  await closed
})

test('return closes a stream that was never read, and one that is being waited on', async () => {
  for (const started of [false, true]) {
    const endless = stalled('', { headers })
    const { data } = await api.get('text', { fetch: scripted(endless.response) })
    const waiting = started ? data.next() : { done: true }
    await data.return()
    expect([endless.cancelled, (await waiting).done]).toEqual([true, true])
  }
})

test('a connection that breaks in a stream is a NetworkError', async () => {
  const baseUrl = await listen((_, response) =>
    response.writeHead(200, headers).write('data: 1\n\n', () => response.destroy()),
  )
  await expect(api.get('text', { baseUrl }).then(({ data }) => collect(data))).rejects.toThrow(NetworkError)
})

test('a stream that answers 400 goes through the same middleware to the same typed error', async () => {
  const fetch = scripted(503, Response.json({ n: 4 }, { status: 400 }))
  const { error } = await api.with({ fetch, middleware: [resilient({ retry: { baseDelay: 0 } })] }).get('json')
  expect(error).toMatchObject({ status: 400, body: { n: 4 } })
})

test('an operation that gives JSON or events goes by what comes', async () => {
  const fetch = scripted(Response.json({ n: 1 }), new Response('data: {"n":2}\n\n', { headers }))
  expect((await api.get('chat', { fetch })).data).toEqual({ n: 1 })
  expect(await collect((await api.get('chat', { fetch })).data)).toMatchObject([{ data: { n: 2 } }])
})
