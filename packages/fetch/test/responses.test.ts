import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { listen } from '../../../test/support/server.ts'
import { createApi, HttpError, NetworkError, ParseError, unwrap } from '../src/index.ts'
import { cache, dedupe, observe, resilient } from '../src/middleware.ts'
import { binary, content, empty, integer, json, object, paths, string } from './fixtures/document.ts'
import { outcome, scripted } from './fixtures/servers.ts'

const pet = object({ id: integer })
const gives = (responses: object) => ({ responses })
const { routes } = await generateProject({
  paths: paths({
    'get /pet pet': gives({ 200: json(pet), 404: json(pet) }),
    'head /pet hasPet': gives({ 200: json(pet) }),
    'post /pet addPet': { requestBody: json(pet) },
    'get /text text': gives({ 200: content({ 'text/plain': string }), 404: json(pet) }),
    'get /image image': gives({ 200: content({ 'image/png': binary }) }),
    'get /name name': gives({ 200: json(string) }),
    'get /same same': gives({ 200: content({ 'text/plain': pet, 'application/json': pet, 'application/xml': pet }) }),
    'get /report report': gives({
      200: content({ 'application/json': pet, 'text/csv': string, 'application/pdf': binary }),
    }),
    'get /job job': gives({ 200: json(pet), 202: empty, '4XX': content({ 'text/plain': string }), 409: json(pet) }),
    'get /speech speech': gives({ 200: content({ 'text/event-stream': pet, 'audio/mpeg': binary }) }),
    'get /linked linked': gives({
      200: content({ 'application/json': pet, 'application/ld+json': object({ '@id': string }) }),
    }),
    'get /vague vague': gives({ 200: empty }),
  }),
})

// The query says what to answer. Bodies are chunked, so none has a Content-Length.
const baseUrl = await listen((request, response) => {
  const { status = 200, type, body = '', cut } = Object.fromEntries(new URL(`${request.url}`, 'http://x').searchParams)
  response.writeHead(Number(status), { ...(type && { 'content-type': type }), 'x-accept': `${request.headers.accept}` })
  response.write(body, () => (cut ? response.destroy() : response.end()))
})
const api = createApi({ baseUrl, routes })
const get = (name: string, status: number, type: string, body: string, init = {}) =>
  api.get(name, { query: { status, type, body }, ...init })
const asked = async (name: string) => (await api.get(name)).response.headers.get('x-accept')

test('a success has data and no error, and a failure the reverse', async () => {
  expect(await get('pet', 200, 'application/json', '{"id":1}')).toMatchObject({
    ok: true,
    status: 200,
    data: { id: 1 },
    error: undefined,
  })
  const failure = await get('pet', 404, 'application/problem+json', '{"detail":"No such pet"}')
  expect(failure).toMatchObject({ ok: false, status: 404, data: undefined, operation: 'pet' })
  expect(failure.error).toStrictEqual({ message: 'No such pet', status: 404, body: { detail: 'No such pet' } })
})

test.each([200, 202, 204])('an empty %i is a success with no data', async (status) => {
  expect(await get('pet', status, 'application/json', '')).toMatchObject({ ok: true, status, data: undefined })
})

test('HEAD has no data', async () => {
  expect(await api.head('hasPet', { query: { type: 'application/json', body: '{}' } })).toMatchObject({
    ok: true,
    data: undefined,
  })
})

test('text is a string and an image a Blob, with no options', async () => {
  expect((await get('text', 200, 'text/plain; charset=utf-8', '123')).data).toBe('123')
  const { data } = await get('image', 200, 'image/jpeg', 'abc')
  expect([data.type, await data.text()]).toEqual(['image/jpeg', 'abc'])
})

test('of several declared types, the real one decides', async () => {
  expect((await get('report', 200, 'application/json', '{"id":1}')).data).toEqual({ id: 1 })
  expect((await get('report', 200, 'Text/CSV', '1')).data).toBe('1')
  expect((await get('report', 200, 'application/pdf', '1')).data).toBeInstanceOf(Blob)
})

test('Accept prefers JSON, and leaves out other spellings of the same schema', async () => {
  expect(await asked('speech')).toBe('audio/mpeg, text/event-stream;q=0.9, */*;q=0.1')
  expect(await asked('same')).toBe('application/json')
  expect(await asked('text')).toBe('text/plain, application/json;q=0.5, */*;q=0.1')
  expect(await asked('report')).toBe('application/json, text/csv;q=0.9, application/pdf;q=0.9')
})

test('accept asks for one type, and another is then a ParseError', async () => {
  const { data, response } = await get('report', 200, 'text/csv', 'a,b', { accept: 'text/csv' })
  expect([data, response.headers.get('x-accept')]).toEqual(['a,b', 'text/csv'])
  await expect(get('report', 200, 'application/json', '{}', { accept: 'text/csv' })).rejects.toThrow(ParseError)
})

test('a request for one dialect of JSON may be answered under the plain label', async () => {
  const { data } = await get('linked', 200, 'application/json', '{"@id":"/1"}', { accept: 'application/ld+json' })
  expect(data).toEqual({ '@id': '/1' })
})

test.each(['Hello World!', '123456', 'true', '<b>bold</b>', ' ', ''])(
  'a declared string that NestJS sends bare as HTML stays %j',
  async (text) => expect((await get('name', 200, 'text/html; charset=utf-8', text)).data).toBe(text),
)

test('a status is read by its own entry, then by its range', async () => {
  expect((await get('job', 202, 'text/plain', 'Accepted')).data).toBeUndefined()
  expect((await get('job', 409, 'application/json', '{"id":1}')).error?.body).toEqual({ id: 1 })
  expect((await get('job', 400, 'text/plain', 'Too big')).error).toEqual({
    status: 400,
    message: 'Too big',
    body: 'Too big',
  })
  expect((await get('job', 400, 'application/json', '{"id":1}')).error?.body).toBeUndefined()
})

test('where no body is described, whatever comes is read by its type', async () => {
  expect((await get('vague', 200, 'application/json', '[1]')).data).toEqual([1])
  expect((await get('vague', 200, 'text/html', 'Hello')).data).toBe('Hello')
  expect((await get('vague', 200, 'application/zip', 'x')).data).toBeInstanceOf(Blob)
})

test('mislabelled JSON is taken, and so is a declared string that comes as plain text', async () => {
  expect((await get('pet', 200, 'text/plain', '{"id":1}')).data).toEqual({ id: 1 })
  expect((await get('name', 200, 'text/plain', 'Rex')).data).toBe('Rex')
  expect((await get('name', 200, 'application/json', '"Rex"')).data).toBe('Rex')
})

test.each(['pet', 'text', 'image', 'report', 'name'])('an HTML page in place of %s is a ParseError', async (name) => {
  const page = `<html>${'x'.repeat(500)}`
  const error = await outcome(get(name, 200, 'text/html', page))
  expect(error).toBeInstanceOf(ParseError)
  expect(error).toMatchObject({ operation: name, status: 200, body: page.slice(0, 200) })
  expect(error.message).toMatch(new RegExp(`^${name} .*200.*<html>`))
})

test.each([
  [503, '', '', 'HTTP 503 Service Unavailable'],
  [500, 'text/html', '<h1>Oops</h1>', 'HTTP 500 Internal Server Error'],
  [404, 'application/json', '{"id":', 'HTTP 404 Not Found'],
  [404, 'text/plain', '404 page not found\n', '404 page not found'],
])('a %i of type "%s" has a readable message and no body', async (status, type, body, message) => {
  expect((await get('pet', status, type, body)).error).toStrictEqual({ message, status, body: undefined })
})

test('a gateway error over HTTP/2 still has its phrase', async () => {
  const fetch = scripted(new Response(null, { status: 502 }))
  expect((await api.get('pet', { fetch })).error?.message).toBe('HTTP 502 Bad Gateway')
})

test('parseAs overrides how a success is read, but not a failure', async () => {
  const read = async (parseAs: string) => (await get('pet', 200, 'application/json', '[1]', { parseAs })).data
  expect(await read('text')).toBe('[1]')
  expect(await (await read('blob')).text()).toBe('[1]')
  expect((await read('arrayBuffer')).byteLength).toBe(3)
  expect(await new Response(await read('stream')).text()).toBe('[1]')
  expect((await get('text', 200, 'text/plain', '[1]', { parseAs: 'json' })).data).toEqual([1])
  expect((await get('pet', 404, 'application/json', '{"id":1}', { parseAs: 'blob' })).error?.body).toEqual({ id: 1 })
})

test('a replacement JSON codec carries integers that are too large for a number', async () => {
  const json = {
    parse: (text: string) => ({ id: BigInt(/\d+/.exec(text)?.[0] ?? 0) }),
    stringify: ({ id }) => `{"id":${id}}`,
  }
  const fetch = scripted((_, { body }) => new Response(body))
  const { data } = await api.with({ json, fetch }).post('addPet', { body: { id: 9007199254740993n } })
  expect([fetch.calls[0].body, data.id]).toEqual(['{"id":9007199254740993}', 9007199254740993n])
})

test('an answer that only acts like a Response works, in middleware too', async () => {
  const fetch = async () => {
    const real = Response.json({ id: 1 })
    const { ok, status, statusText, headers, url } = real
    return { ok, status, statusText, headers, url, text: () => real.text(), arrayBuffer: () => real.arrayBuffer() }
  }
  for (const middleware of [[], [observe({})], [resilient()], [dedupe()], [cache({ ttl: 1000 })]]) {
    expect((await api.with({ fetch, middleware }).get('pet')).data).toEqual({ id: 1 })
  }
})

test('a connection that breaks in the body is a NetworkError', async () => {
  const error = await outcome(api.get('pet', { query: { body: '{"id"', cut: 1 } }))
  expect(error).toBeInstanceOf(NetworkError)
  expect(error.operation).toBe('pet')
})

test("an abort rejects with the signal's own reason", async () => {
  const controller = new AbortController()
  const call = outcome(api.get('pet', { signal: controller.signal }))
  controller.abort('enough')
  expect(await call).toBe('enough')
})

test('unwrap gives the data, or throws an HttpError with the status, the body and the response', async () => {
  expect(unwrap(await get('pet', 200, '', '1'))).toBe(1)
  const error = await outcome(get('pet', 404, 'application/json', '{"message":"Gone"}').then(unwrap))
  expect(error).toBeInstanceOf(HttpError)
  expect(error).toMatchObject({ message: 'Gone', operation: 'pet', status: 404, body: { message: 'Gone' } })
  expect(error.response.status).toBe(404)
})

test('a logged error shows no credential', async () => {
  const secret = api.with({ query: { key: 'hunter2' }, headers: { authorization: 'Bearer hunter2' } })
  const errors = await Promise.all([
    outcome(secret.get('pet', { query: { status: 500 } }).then(unwrap)),
    outcome(secret.get('pet', { query: { body: '<' } })),
    outcome(secret.get('pet', { baseUrl: '/relative' })),
    outcome(secret.get('pet', { fetch: (url) => Promise.reject(new TypeError(`No connection to ${url}`)) })),
  ])
  expect(errors.map(({ name }) => name)).toEqual(['HttpError', 'ParseError', 'TypeError', 'NetworkError'])
  expect(inspect(errors, { depth: 9 })).not.toContain('hunter2')
})
