import { describe, expect, test, vi } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createApi, ValidationError } from '../src/index.ts'
import { retry, validate } from '../src/middleware.ts'
import { object, paths } from './fixtures/document.ts'

const string = { type: 'string' }
const integer = { type: 'integer' }
const note = {
  type: 'object',
  required: ['text'],
  properties: { text: string, due: { ...string, format: 'date-time' } },
}
const content = (type, schema, key = 'schema') => ({ content: { [type]: { [key]: schema } } })
const json = (schema) => content('application/json', schema)
const upload = {
  type: 'object',
  required: ['file'],
  properties: { file: { ...string, format: 'binary' }, day: { ...string, format: 'date' }, copies: integer },
}

const document = {
  openapi: '3.2.0',
  paths: {
    '/notes/{note_id}': {
      parameters: [{ name: 'note_id', in: 'path', required: true, schema: { ...integer, minimum: 1 } }],
      get: {
        operationId: 'getNote',
        parameters: [
          { name: 'page_size', in: 'query', schema: { ...integer, maximum: 50 } },
          { name: 'since', in: 'query', schema: { ...string, format: 'date' } },
          { name: 'X-Tenant', in: 'header', required: true, schema: integer },
        ],
        responses: { 200: json(note), 404: json({ type: 'object', required: ['title'] }) },
      },
      put: { operationId: 'putNote', requestBody: { required: true, ...json(note) }, responses: { 204: {} } },
    },
    '/files': {
      post: { operationId: 'upload', requestBody: content('multipart/form-data', upload), responses: { 204: {} } },
    },
    '/feed': { get: { operationId: 'feed', responses: { 200: content('application/x-ndjson', note, 'itemSchema') } } },
    '/events': { get: { operationId: 'events', responses: { 200: content('text/event-stream', note) } } },
  },
}

const { routes } = await generateProject(document, { validation: true })

function client(answer = () => new Response(null, { status: 204 }), options = {}, more = {}) {
  const fetch = vi.fn(async () => answer())
  const settings = {
    baseUrl: 'http://127.0.0.1',
    routes,
    fetch,
    headers: { 'X-Tenant': 1 },
    middleware: [validate(options)],
  }
  return { fetch, api: createApi({ ...settings, ...more }) }
}

const typed = (type, text) => () => new Response(text, { headers: { 'content-type': type } })
const failure = (call) =>
  call.then(
    () => undefined,
    (error) => error,
  )
const pathsOf = async (call) => (await failure(call))?.issues.map(({ path }) => path.join('.')) ?? []
const params = { noteId: 1 }

describe('a request', () => {
  test('that breaks the document is not sent, and the error lists each path, what was expected and what came', async () => {
    const { api, fetch } = client()
    const error = await failure(
      api.get('getNote', { params: { noteId: 0 }, query: { pageSize: 51 }, headers: { 'X-Tenant': null } }),
    )
    expect(error).toBeInstanceOf(ValidationError)
    expect(error).toMatchObject({ operation: 'getNote', direction: 'request', status: undefined })
    expect(error.message.split('\n')).toEqual([
      'getNote: the request breaks the document',
      '  params.noteId: expected a number >= 1, got 0',
      '  query.pageSize: expected a number <= 50, got 51',
      '  headers.x-tenant: expected a value, got nothing',
    ])
    expect(fetch).not.toHaveBeenCalled()
  })

  test("counts the client's own values, headers given as text, Dates and nulls", async () => {
    const { api } = client(undefined, {}, { headers: new Headers({ 'x-tenant': '7' }), query: { page_size: 99 } })
    expect(await pathsOf(api.get('getNote', { params }))).toEqual(['query.pageSize'])
    expect(await pathsOf(api.get('getNote', { params, query: { pageSize: null, since: new Date() } }))).toEqual([])
    expect(await pathsOf(api.get('getNote', { params, query: { pageSize: 1 }, headers: { 'X-Tenant': 'a' } }))).toEqual(
      ['headers.x-tenant'],
    )
  })

  test('has its JSON checked as it goes out', async () => {
    const { api } = client()
    expect(await pathsOf(api.put('putNote', { params, body: { text: 'a', due: new Date() } }))).toEqual([])
    expect(await pathsOf(api.put('putNote', { params, body: { text: undefined, due: 'soon' } }))).toEqual([
      'body.text',
      'body.due',
    ])
    expect(await pathsOf(api.put('putNote', { params }))).toEqual(['body'])
  })

  test('has the fields of its form checked', async () => {
    const { api } = client()
    expect(await pathsOf(api.post('upload', { body: { file: new Blob(['a']), day: new Date() } }))).toEqual([])
    expect(await pathsOf(api.post('upload', { body: { copies: 1.5 } }))).toEqual(['body.file', 'body.copies'])
    const form = new FormData()
    form.set('copies', '2')
    expect(await pathsOf(api.post('upload', { body: form }))).toEqual(['body.file'])
  })
})

describe('an answer', () => {
  test.each([
    ['a valid body', () => Response.json({ text: 'a', more: 1 }), []],
    ['a wrong type', () => Response.json({ text: 1 }), ['body.text']],
    [
      'an undeclared success, which is typed as the declared one',
      () => Response.json({}, { status: 201 }),
      ['body.text'],
    ],
    ['no body where one is declared', typed('application/json', ''), ['body']],
    ['a wrong error body', () => Response.json({}, { status: 404 }), ['body.title']],
    ["a proxy's page", () => new Response('<html>', { status: 404, headers: { 'content-type': 'text/html' } }), []],
    ['an undeclared error', () => Response.json(1, { status: 500 }), []],
  ])('with %s', async (_, answer, paths) => {
    expect(await pathsOf(client(answer).api.get('getNote', { params }))).toEqual(paths)
  })

  test.each([
    ['feed', typed('application/x-ndjson', '{"text":"a"}\n{"text":2}\n')],
    ['events', typed('text/event-stream', 'data: {"text":"a"}\n\ndata: {"text":2}\n\n')],
  ])('that streams, such as %s, delivers its items up to the wrong one', async (name, answer) => {
    const items = (await client(answer).api.get(name)).data[Symbol.asyncIterator]()
    expect((await items.next()).done).toBe(false)
    expect(await failure(items.next())).toMatchObject({
      status: 200,
      issues: [{ path: ['item', 'text'], received: '2' }],
    })
  })
})

const wrong = () => Response.json({ text: 1 })

test('onInvalid is told once for each call, even inside retry, and the data arrives unchanged', async () => {
  const onInvalid = vi.fn()
  const answers = [() => new Response(null, { status: 503 }), wrong]
  const { api } = client(
    () => answers.shift()(),
    {},
    { middleware: [retry({ baseDelay: 1 }), validate({ onInvalid })] },
  )
  expect((await api.get('getNote', { params: { noteId: 0 } })).data).toEqual({ text: 1 })
  expect(onInvalid.mock.calls.map(([error]) => error.direction)).toEqual(['request', 'response'])
})

test('each side can be switched off, for a client or for a call', async () => {
  const call = (options, context) =>
    pathsOf(client(wrong, options).api.get('getNote', { params: { noteId: 0 }, context }))
  expect(await call({ request: false })).toEqual(['body.text'])
  expect(await call({ request: false }, { validate: { response: false } })).toEqual([])
  expect(await call({}, { validate: false })).toEqual([])
})

test('without validators it says how to get them, even with onInvalid', async () => {
  const { api, fetch } = client(wrong, { onInvalid() {} }, { routes: (await generateProject(document)).routes })
  await expect(api.get('getNote', { params })).rejects.toThrow('Set validation: true')
  expect(fetch).not.toHaveBeenCalled()
})

test('localTimes lets a date-time have no offset, in both directions, and forgives nothing else', async () => {
  const at = { anyOf: [{ type: 'string', format: 'date-time' }, { type: 'null' }] }
  const timed = json(object({ at, code: { type: 'string', maxLength: 8 } }))
  const { routes } = await generateProject(
    { paths: paths({ 'post /notes add': { requestBody: timed, responses: { 200: timed } } }) },
    { validation: true },
  )
  const send = (body: object, localTimes?: boolean) =>
    createApi({
      routes,
      fetch: async (_, init) => new Response(init.body),
      middleware: [validate({ localTimes })],
    }).post('add', { body })
  const body = { at: '2026-01-02T03:04:05.123456', code: '03:04:05' }
  await expect(send(body)).rejects.toThrow('body.at')
  expect((await send(body, true)).data).toEqual(body)
  await expect(send({ at: '2026-02-30T03:04:05' }, true)).rejects.toThrow('body.at')
  await expect(send({ ...body, code: 1 }, true)).rejects.toMatchObject({ issues: [{ path: ['body', 'code'] }] })
})
