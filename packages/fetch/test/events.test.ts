import { once } from 'node:events'
import { createParser } from 'eventsource-parser'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { listen } from '../../../test/support/server.ts'
import { compile } from '../../../test/support/typescript.ts'
import { createApi, ParseError, ValidationError } from '../src/index.ts'
import { cache, dedupe, resilient, validate } from '../src/middleware.ts'
import { content, empty, integer, json, object, paths, string } from './fixtures/document.ts'
import { scripted, stalled } from './fixtures/servers.ts'

const item = object({ n: integer }, ['n'])
const named = (event: string, data: object) => object({ event: { const: event }, data, id: string }, ['event'])
const nothing = { anyOf: [{}, { not: {} }] }
const events = (...oneOf: object[]) => ({ responses: { 200: content({ 'text/event-stream': { oneOf } }) } })
const app = `import { createApi, subscribe, unwrap } from '@specwire/fetch'
const api = createApi()
for await (const { event, data } of unwrap(await api.get('orpc'))) if (event === 'message') data.n satisfies number
for await (const each of subscribe(api, 'get', 'kinds')) {
  if (each.event === 'note') each.data satisfies string
  else each.data.n satisfies number
}
for await (const { data, event } of unwrap(await api.get('typed', { parseAs: 'events' }))) {
  // @ts-expect-error
  data.n + event.length
}
for await (const each of unwrap(await api.get('kinds', { parseAs: 'events' }))) each.event satisfies 'note' | 'count'
// @ts-expect-error
unwrap(await api.get('maybe')).n`
const { routes, dir } = await generateProject(
  {
    paths: paths({
      'get /nest nest': { responses: { 200: empty } },
      'get /fastapi fastapi': { responses: { 200: json({}) } },
      'get /typed typed': { responses: { 200: json(item) } },
      'head /typed peek': { responses: { 200: json(item) } },
      'get /file file': { responses: { 200: content({ 'text/csv': string }) } },
      'get /orpc orpc': events(named('message', item), named('done', nothing), named('error', {})),
      'get /words words': events(named('message', string), named('done', nothing), named('error', {})),
      'get /kinds kinds': events(named('note', string), named('count', item)),
      'get /void void': { responses: { 200: json(nothing) } },
      'get /maybe maybe': { responses: { 200: json({ anyOf: [item, { not: {} }] }) } },
    }),
  },
  { validation: true },
  { 'app.ts': app },
)
const api = createApi({ baseUrl: 'https://api.test', routes })
const headers = { 'content-type': 'text/event-stream; charset=utf-8' }

async function read(name: string, body: BodyInit, init = {}) {
  const { data } = await api.get(name, { fetch: scripted(new Response(body, { headers })), ...init })
  const all = []
  for await (const each of data) all.push(each)
  return all
}

describe('a stream that the document does not declare', () => {
  test.each([
    ['nest', {}],
    ['fastapi', {}],
    ['typed', { parseAs: 'events' }],
  ])('comes as it is sent from %s with %j, through middleware too, until the loop is left', async (name, init) => {
    let closed: Promise<unknown> | undefined
    const baseUrl = await listen((_, response) => {
      closed = once(response, 'close')
      response.writeHead(200, headers).write('id: 1\ndata: {"n":1}\n\nevent: say\ndata: hi\n\n')
    })
    for (const middleware of [[], [validate(), dedupe(), cache({ ttl: 1000 }), resilient()]]) {
      const seen = []
      for await (const event of (await api.get(name, { baseUrl, middleware, ...init })).data)
        if (seen.push(event) > 1) break
      expect(seen).toEqual([
        { event: 'message', data: { n: 1 }, id: '1' },
        { event: 'say', data: 'hi', id: '1' },
      ])
      await closed
    }
  })

  test.each(['typed', 'file'])('in place of %s data is an error at once, which names the remedy', async (name) => {
    const endless = stalled('data: 1\n\n', { headers })
    const call = api.get(name, { fetch: scripted(endless.response), middleware: [resilient()] })
    await expect(call).rejects.toThrow("parseAs: 'events'")
    expect(endless.cancelled).toBe(true)
  })

  test('is asked for by parseAs, and JSON in its place is a ParseError', async () => {
    const fetch = scripted(200)
    await expect(api.get('typed', { parseAs: 'events', fetch })).rejects.toThrow(ParseError)
    expect(fetch.calls[0].headers.accept).toMatch(/^text\/event-stream/)
  })

  test('is no concern of a HEAD, nor of a call that asks for text', async () => {
    expect((await api.head('peek', { fetch: scripted(new Response(null, { headers })) })).ok).toBe(true)
    const fetch = scripted(new Response('data: 1\n\n', { headers }))
    expect((await api.get('typed', { fetch, parseAs: 'text' })).data).toBe('data: 1\n\n')
  })

  test('has the same limit on an item', async () => {
    await expect(read('nest', 'data: 0123456789\n'.repeat(6), { context: { maxItemSize: 50 } })).rejects.toThrow(
      ParseError,
    )
  })

  test('has the events that eventsource-parser finds, however the bytes are split', async () => {
    const piece = fc.constantFrom('data', 'data:', 'data: ', 'event: ', ':', ' ', 'é', '😀', '\n', '\r', '\r\n', '\n\n')
    const property = fc.asyncProperty(
      fc.array(piece, { maxLength: 40, size: 'max' }),
      fc.integer({ min: 1, max: 9 }),
      async (pieces, size) => {
        const text = `${pieces.join('')}\n`
        const expected: object[] = []
        createParser({ onEvent: ({ event, data }) => expected.push({ event: event || 'message', data }) }).feed(text)
        const bytes = new TextEncoder().encode(text)
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
          bytes.slice(at * size, (at + 1) * size),
        )
        expect(await read('nest', ReadableStream.from(chunks))).toEqual(expected)
      },
    )
    await fc.assert(property, { seed: 9, numRuns: 300 })
  })
})

describe('events that are declared by name', () => {
  const middleware = [validate()]

  test('are each read as their own kind', async () => {
    expect(await read('kinds', 'event: note\ndata: 1\n\nevent: count\ndata: {"n":1}\n\n', { middleware })).toEqual([
      { event: 'note', data: '1' },
      { event: 'count', data: { n: 1 } },
    ])
  })

  test("are all JSON in oRPC's streams, a string too", async () => {
    const all = await read('words', 'event: message\ndata: "hi"\n\nevent: error\ndata: {"code":"X"}\n\nevent: done\n\n')
    expect(all.map(({ data }) => data)).toEqual(['hi', { code: 'X' }])
  })

  test('are each checked against their own schema', async () => {
    await expect(read('orpc', 'event: message\ndata: {}\n\n', { middleware })).rejects.toThrow(ValidationError)
    expect(await read('orpc', 'event: done\ndata: {}\n\n', { middleware })).toHaveLength(1)
  })

  test('narrow by event', async () => expect(await compile(dir)).toEqual([]))
})

test("validate lets oRPC's empty answer pass only where the schema allows undefined", async () => {
  const call = (name: string) => api.get(name, { fetch: scripted(new Response()), middleware: [validate()] })
  expect([(await call('void')).ok, (await call('maybe')).ok]).toEqual([true, true])
  await expect(call('typed')).rejects.toThrow(ValidationError)
})
