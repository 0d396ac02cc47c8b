import { createApi } from '@specwire/fetch'
import { describe, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createMock } from '../src/index.ts'
import { bodyOf, documentOf, integer, json, list, mockOf, object, string, taskBoard } from './documents.ts'

const done = { 204: { description: '' } }
const post = (type, body) => ({ method: 'POST', headers: { 'content-type': type }, body })

async function connected(document) {
  const [mock, { routes }] = await Promise.all([createMock({ document }), generateProject(document)])
  return { mock, api: createApi({ baseUrl: 'http://127.0.0.1', routes, fetch: mock.fetch }) }
}

test('each style that the client sends is read back, with its types', async () => {
  const values = [
    [integer, 7],
    [list(string), ['a b', 'c']],
    [object({ R: integer, on: { type: 'boolean' } }), { R: 100, on: false }],
  ]
  const styles = {
    path: ['simple', 'label', 'matrix'],
    header: ['simple'],
    cookie: ['form'],
    query: ['form', 'pipeDelimited', 'deepObject'],
  }
  const sections = { path: 'params', header: 'headers', cookie: 'cookies', query: 'query' }
  const cases = Object.entries(styles).flatMap(([place, names]) =>
    names.flatMap((style) =>
      [true, false].flatMap((explode) => values.map(([schema, value]) => ({ place, style, explode, schema, value }))),
    ),
  )
  const paths = cases.map(({ place, style, explode, schema }, n) => {
    const parameters = [{ name: 'color', in: place, required: true, style, explode, schema }]
    return [
      `/p${n}${place === 'path' ? '/{color}' : ''}`,
      { get: { operationId: `op${n}`, parameters, responses: done } },
    ]
  })
  const { api, mock } = await connected(documentOf({ paths: Object.fromEntries(paths) }))
  for (const [n, { place, style, explode, value }] of cases.entries()) {
    const { error } = await api.get(`op${n}`, { [sections[place]]: { color: value } })
    const read = mock.calls.at(-1)[sections[place]].color
    expect({ place, style, explode, error, read }).toEqual({ place, style, explode, error: undefined, read: value })
  }
})

test('nested brackets, JSON parameters, forms and files are read back', async () => {
  const filter = object({ tags: list(integer), owner: object({ id: string }) })
  const fields = object(
    { n: integer, tags: list(string), meta: object({ id: integer }), file: { ...string, format: 'binary' } },
    { required: ['n'] },
  )
  const parameters = [
    { name: 'filter', in: 'query', style: 'deepObject', schema: filter },
    { name: 'raw_filter', in: 'query', ...json(filter) },
  ]
  const content = { 'multipart/form-data': { schema: fields }, 'application/x-www-form-urlencoded': { schema: fields } }
  const { api, mock } = await connected(
    documentOf({ paths: { '/a': { post: { parameters, requestBody: { content }, responses: done } } } }),
  )
  const value = { tags: [1, 2], owner: { id: '3' } }
  const body = { n: 1, tags: ['2'], meta: { id: 3 } }
  for (const contentType of Object.keys(content)) {
    expect(
      (await api.post('/a', { query: { filter: value, rawFilter: value }, body, contentType })).error,
    ).toBeUndefined()
    expect([mock.calls.at(-1).query, mock.calls.at(-1).body]).toEqual([{ filter: value, rawFilter: value }, body])
  }
  await api.post('/a', { body: { n: 1, file: new File(['abc'], 'a.txt') }, contentType: 'multipart/form-data' })
  expect(await mock.calls.at(-1).body.file.text()).toBe('abc')
})

test('a required object or list that is empty leaves no trace in a query, and is taken where its schema allows that', async () => {
  const get = (schema, style) => ({
    get: { parameters: [{ name: 'filter', in: 'query', required: true, style, schema }], responses: done },
  })
  const optional = object({ a: string }, { required: [] })
  const paths = {
    '/form': get(optional),
    '/deep': get(optional, 'deepObject'),
    '/list': get(list(string)),
    '/member': get(object({ a: string })),
    '/item': get(list(string, { minItems: 1 })),
  }
  const { api, mock } = await connected(documentOf({ paths }))
  for (const path of Object.keys(paths)) await api.get(path, { query: { filter: /list|item/.test(path) ? [] : {} } })
  expect(mock.calls.map(({ status, query }) => [status, query.filter])).toEqual([
    [204, {}],
    [204, {}],
    [204, []],
    [400, undefined],
    [400, undefined],
  ])
})

describe('a value that a style makes hard to tell apart', async () => {
  const map = (additionalProperties) => ({ type: 'object', additionalProperties })
  const cases = [
    ['path', { allowReserved: true, explode: true }, list(string), ['a,b', 'c']],
    ['path', {}, map(list(integer)), { a: [1, 2] }],
    ['path', { style: 'label', explode: true }, list(string), ['a.b'], 'holds the delimiter "."'],
    ['path', { name: 'v+' }, list(string), ['a/b', '']],
    ['path', { name: 'v+' }, list(string), ['', 'a'], 'its first segment is empty'],
    ['query', {}, list(list(integer)), [[]]],
    ['query', {}, map(string), { v: '1', 'a[b]': '2' }],
    ['query', {}, { type: ['string', 'null'] }, 'null'],
    ['query', { explode: false }, list(string), ['']],
    ['query', { style: 'deepObject' }, list(list(integer)), [[], [1]], 'an item is empty'],
    ['header', {}, map(string), { 'a=b': 'c' }],
    ['header', { explode: true }, map(string), { 'a=b': 'c' }, 'holds the delimiter "="'],
    ['header', {}, list(string), [''], 'an empty item'],
    ['header', { style: 'spaceDelimited' }, list(string), ['a+b', 'c%20d']],
    ['cookie', { style: 'cookie' }, string, ' 100%;日本 '],
  ].map(([place, style, schema, value, reason], n) => ({ place, name: 'v', ...style, schema, value, reason, n }))
  const paths = cases.map(({ place, value, reason, n, ...rest }) => [
    place === 'path' ? `/p${n}/{${rest.name}}` : `/p${n}`,
    { get: { operationId: `op${n}`, parameters: [{ in: place, required: true, ...rest }], responses: done } },
  ])
  const { api, mock } = await connected(documentOf({ openapi: '3.2.0', paths: Object.fromEntries(paths) }))

  test.each(cases)('$value in the $place is read back or refused', async ({ place, value, reason, n }) => {
    const section = { path: 'params', header: 'headers', cookie: 'cookies' }[place] ?? place
    const call = api.get(`op${n}`, { [section]: { v: value } })
    if (reason) await expect(call).rejects.toThrow(reason)
    else expect([(await call).status, mock.calls.at(-1)[section].v]).toEqual([204, value])
  })
})

test("a header's own example is sent where it is valid, or asked for by name", async () => {
  const headers = {
    'X-Left': { schema: { ...integer, example: 1 }, example: -42 },
    'X-Text': { schema: integer, example: '-7' },
    'X-Plan': { schema: string, examples: { wrong: { value: 1 }, free: { value: 'free' }, paid: { value: 'paid' } } },
    'X-Pair': { schema: object({ a: integer }), explode: true, example: { a: -1 } },
    'X-Json': json(list(integer), { example: [-1, -2] }),
  }
  const mock = await mockOf({ 200: { headers, ...json(string, { examples: { paid: { value: 'a' } } }) } })
  async function ask(prefer) {
    const response = await mock.fetch('/a', { headers: { prefer } })
    return Object.keys(headers).map((name) => response.headers.get(name))
  }
  expect(await ask('')).toEqual(['-42', '-7', 'free', 'a=-1', '[-1,-2]'])
  expect(await ask('example=paid')).toContain('paid')
  expect(await ask('dynamic=true')).not.toContain('-42')
})

describe('a wrong request', async () => {
  const mock = await createMock({ document: taskBoard })
  test.each([
    ['a wrong type', '/tasks?limit=many', {}, 400, 'query.limit: expected an integer, got "many"'],
    ['a value outside an enum', '/tasks?status=late', {}, 400, 'expected "todo" or "doing" or "done", got "late"'],
    ['a missing field', '/tasks', post('application/json', '{}'), 400, 'body.title: expected a value, got nothing'],
    ['no body', '/tasks', { method: 'POST' }, 400, 'body: expected a body, got nothing'],
    ['broken JSON', '/tasks', post('application/json', '{'), 400, 'expected a body that parses as application/json'],
    ['another media type', '/tasks', post('text/csv', 'a'), 400, 'expected application/json, got text/csv'],
    ['an unknown path', '/task', {}, 404, 'has no path /task. Did you mean /tasks?'],
    ['a known path below another', '/users/1/tasks', {}, 404, 'has no path'],
    ['a wrong method', '/tasks', { method: 'DELETE' }, 405, '/tasks takes GET, POST, not DELETE.'],
  ])('with %s is refused, with the reason', async (_, url, init, status, reason) => {
    const response = await mock.fetch(url, init)
    expect([response.status, response.headers.get('allow')]).toEqual([status, status === 405 ? 'GET, POST' : null])
    expect((await response.json()).detail).toContain(reason)
  })
})

test('the most specific path wins, behind any base path unless baseUrl names one', async () => {
  const at = (operationId) => ({ get: { operationId, responses: done } })
  const paths = {
    '/f/{id}': at('byId'),
    '/f/{id}.json': at('asJson'),
    '/f/mine': at('mine'),
    '/f/{id}:run': at('run'),
    '/g/{id}:run': at('onlyRun'),
    '/é': at('accent'),
  }
  const document = documentOf({ servers: [{ url: 'https://api.example/v1' }], paths })
  async function reached(url, baseUrl) {
    const mock = await createMock({ document, baseUrl })
    await mock.fetch(url)
    return mock.calls[0].operation
  }
  const urls = [
    '/v1/f/mine',
    '/f/1.json',
    '/proxy/api/f/a%2Fb',
    '/v1/f/1:run',
    '/v1/f/1%3Arun',
    '/v1/g/1%3Arun',
    'http://127.0.0.1/v1/é',
    '/v1/f/1/2',
  ]
  expect(await Promise.all(urls.map((url) => reached(url)))).toEqual([
    'mine',
    'asJson',
    'byId',
    'run',
    'byId',
    'onlyRun',
    'accent',
    undefined,
  ])
  expect([await reached('/api/f/1', '/api'), await reached('/v1/f/1', '/api')]).toEqual(['byId', undefined])
})

test('Prefer picks a status, a named example or fresh data, and says what there is where it cannot', async () => {
  const examples = (...names) => ({ examples: Object.fromEntries(names.map((name) => [name, { value: name }])) })
  const mock = await mockOf({
    200: json(string, examples('usual', 'two words')),
    404: json(string, examples('gone')),
    '5XX': json(integer),
  })
  async function ask(prefer) {
    const response = await mock.fetch('/a', { headers: { prefer } })
    return [response.status, await response.json()]
  }
  expect(await ask('respond-async')).toEqual([200, 'usual'])
  expect(await ask('example="two words"')).toEqual([200, 'two words'])
  expect(await ask('example=gone')).toEqual([404, 'gone'])
  expect(await ask('code=404, example=gone')).toEqual([404, 'gone'])
  expect(await ask('code=503')).toEqual([503, expect.any(Number)])
  expect(await ask('dynamic=true')).not.toEqual([200, 'usual'])
  expect((await ask('code=409'))[1].detail).toContain('declares 200, 404, 5XX')
  expect((await ask('example=nope'))[1].detail).toContain('has usual, two words, gone')
})

test('streams, files, text and headers come as declared', async () => {
  const item = object({ n: integer })
  const content = {
    'application/x-ndjson': { itemSchema: item },
    'text/event-stream': { schema: item },
    'image/png': {},
    'text/csv': { schema: list(item) },
    'application/xml': { schema: item },
  }
  const headers = { 'X-Left': { schema: integer }, Link: { schema: string } }
  const { api } = await connected(
    documentOf({ paths: { '/a': { get: { responses: { 200: { content, headers } } } } } }),
  )
  const data = async (accept) => (await api.get('/a', { accept })).data
  const items = []
  for await (const line of await data('application/x-ndjson')) items.push(line)
  for await (const event of await data('text/event-stream')) items.push(event.data)
  expect(items).toEqual(Array(6).fill({ n: expect.any(Number) }))
  expect((await (await data('image/png')).text()).slice(1, 4)).toBe('PNG')
  expect(await data('text/csv')).toMatch(/^n\r\n(\d+\r\n)+$/)
  expect(await data('application/xml')).toMatch(/^<response><n>\d+<\/n><\/response>$/)
  const { response } = await api.get('/a', { accept: 'text/csv' })
  expect([response.headers.get('x-left'), response.headers.get('link')]).toEqual([expect.stringMatching(/^\d+$/), null])
})

test('generated data holds what was sent, where the answer has the field', async () => {
  const pet = object({ name: string, id: { ...integer, readOnly: true } })
  const document = documentOf({ paths: { '/a': { post: { requestBody: json(pet), responses: { 201: json(pet) } } } } })
  const created = await bodyOf(await createMock({ document }), '/a', post('application/json', '{"name":"Rex"}'))
  expect(created).toEqual({ name: 'Rex', id: expect.any(Number) })
})
