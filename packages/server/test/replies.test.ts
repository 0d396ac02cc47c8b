import { unwrap } from '@specwire/fetch'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createHandler } from '../src/index.ts'
import { content, file, integer, json, list, object, ok, ref, serve, string } from './serve.ts'

const get = (operationId, responses) => ({ get: { operationId, responses } })
const secret = { ...string, writeOnly: true }
const schemas = {
  Secret: secret,
  Pet: object({ kind: string }, { discriminator: { propertyName: 'kind' } }),
  Cat: { allOf: [ref('Pet'), object({ lives: integer, chip: secret })] },
  Dog: { allOf: [ref('Pet'), object({ bark: string })] },
  User: object({ name: string, password: secret, pin: ref('Secret'), friend: ref('User') }, { required: ['name'] }),
}
const user = { name: 'a', password: 'hidden', pin: 'hidden', hash: 'hidden' }

class Row {
  toJSON() {
    return user
  }
}

class Entity {
  get name() {
    return 'a'
  }
  get password() {
    return 'hidden'
  }
}

test.each([
  ["a class's getters", ref('User'), new Entity(), { name: 'a' }],
  ['a list of secrets', object({ codes: list(ref('Secret')) }), { codes: ['hidden'] }, { codes: [] }],
  ['an object', ref('User'), { ...user, friend: user }, { name: 'a', friend: { name: 'a' } }],
  [
    'an heir, where its base stands',
    ref('Pet'),
    { kind: 'Cat', lives: 9, chip: '', hash: 1 },
    { kind: 'Cat', lives: 9 },
  ],
  ['an heir', ref('Cat'), { kind: 'Cat', lives: 9, bark: '' }, { kind: 'Cat', lives: 9 }],
  ['what toJSON gives', list(ref('User')), [new Row()], [{ name: 'a' }]],
  ['a map', { type: 'object', additionalProperties: ref('User') }, { x: user }, { x: { name: 'a' } }],
  ['a tuple', { type: 'array', prefixItems: [string, ref('User')] }, ['x', user], ['x', { name: 'a' }]],
  ['allOf', { allOf: [ref('User'), object({ age: integer })] }, { ...user, age: 1 }, { name: 'a', age: 1 }],
  [
    'a union with a free-form member',
    { anyOf: [ref('User'), { type: 'object' }] },
    { ...user, hash: 1 },
    { name: 'a', hash: 1 },
  ],
  [
    'an open object',
    { allOf: [ref('User')], additionalProperties: true },
    { ...user, hash: 1 },
    { name: 'a', hash: 1 },
  ],
  [
    'a condition',
    JSON.parse('{"properties":{"name":{}},"if":{},"then":{"properties":{"pin":{"writeOnly":true},"age":{}}}}'),
    { ...user, age: 1 },
    { name: 'a', age: 1 },
  ],
])('nothing writeOnly or undeclared goes out of %s', async (_, schema, body, sent) => {
  const before = structuredClone(user)
  const document = {
    paths: { '/': get('one', { ...ok(json(schema)), 409: { description: '', ...json(schema) } }) },
    components: { schemas },
  }
  const { call } = await serve(document, { one: ({ headers }) => ({ status: Number(headers.status), body }) })
  for (const status of [200, 409]) expect(await (await call('/', { headers: { status } })).json()).toEqual(sent)
  expect(user).toEqual(before)
})

test('headers go in their style, and contentType picks another media type', async () => {
  const headers = { 'X-Ids': { schema: list(integer) } }
  const media = {
    content: { ...json(ref('User')).content, 'text/csv': { schema: string }, 'image/*': { schema: file } },
  }
  const replies = [
    {
      body: user,
      headers: { 'X-Ids': [1, 2], 'set-cookie': ['a=1', 'b=2'], 'last-modified': new Date(0), gone: undefined },
    },
    { body: 'a,b', contentType: 'text/csv' },
    { body: new Uint8Array([1]), contentType: 'image/png', headers: new Headers({ etag: '"1"' }) },
  ]
  const document = { paths: { '/': get('one', ok(media, { headers })) }, components: { schemas } }
  const { call } = await serve(document, { one: () => ({ status: 200, ...replies.shift() }) })
  expect([...(await call('/')).headers]).toEqual([
    ['content-type', 'application/json'],
    ['last-modified', 'Thu, 01 Jan 1970 00:00:00 GMT'],
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
    ['x-ids', '1,2'],
  ])
  expect(await (await call('/')).text()).toBe('a,b')
  expect(Object.fromEntries((await call('/')).headers)).toEqual({ 'content-type': 'image/png', etag: '"1"' })
})

describe('streams', async () => {
  const paths = {
    '/events': get('events', ok(content('text/event-stream', ref('User')))),
    '/lines': get('lines', ok(content('application/x-ndjson', ref('User')))),
  }
  let body: unknown
  const onError = vi.fn()
  const reply = () => ({ status: 200, body })
  const { api, call } = await serve({ paths, components: { schemas } }, { events: reply, lines: reply }, { onError })
  const items = async (name) => {
    const all = []
    for await (const item of unwrap(await api.get(name))) all.push(item)
    return all
  }

  test("an item loses its secrets, and an event's fields stay on their lines", async () => {
    body = [{ data: user, id: '1\ndata: x' }]
    expect(await items('events')).toEqual([{ event: 'message', id: '1 data: x', data: { name: 'a' } }])
    body = [user, user]
    expect(await items('lines')).toEqual([{ name: 'a' }, { name: 'a' }])
  })

  test('a reader that leaves ends a source that is waiting', async () => {
    const source = { next: () => new Promise(() => {}), return: vi.fn() }
    body = { [Symbol.asyncIterator]: () => source }
    const reader = (await call('/events')).body.getReader()
    await reader.read()
    await reader.cancel()
    expect(source.return).toHaveBeenCalledOnce()
  })

  test('a source that throws breaks the stream, and onError is told', async () => {
    const error = new Error('gone')
    body = (function* () {
      yield user
      throw error
    })()
    await expect(items('lines')).rejects.toThrow()
    expect(onError).toHaveBeenCalledExactlyOnceWith(error, expect.objectContaining({ operation: 'lines' }))
  })
})

describe('failures', async () => {
  const { contract } = await serve(
    { paths: { '/': get('one', { ...ok(json(string)), 204: { description: '' } }) } },
    {},
  )
  const answer = (one, onError?) => createHandler(contract, { one }, { onError })(new Request('http://127.0.0.1/'))
  const error = new Error('password=hidden')
  const fail = () => Promise.reject(error)
  const silent = { title: 'Internal Server Error', status: 500, detail: 'The server failed.' }

  test.each([
    [fail, 'password=hidden'],
    [() => undefined, 'must give { status, body }'],
    [() => Response.json('x'), 'must give { status, body }'],
    [() => ({ status: 201, body: user }), 'status 201, which the document does not declare'],
    [() => ({ status: 204, body: user }), 'a body, which the document does not declare for 204'],
  ])('an exception or an undeclared reply is a 500 that reveals nothing (%#)', async (handler, words) => {
    const onError = vi.fn()
    expect(await (await answer(handler, onError)).json()).toEqual(silent)
    expect(onError.mock.calls[0][0].message).toContain(words)
  })

  test('onError may answer or throw the error again, and without it the error is logged', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    expect((await answer(fail, () => new Response(null, { status: 503 }))).status).toBe(503)
    await expect(answer(fail, (thrown) => Promise.reject(thrown))).rejects.toBe(error)
    expect((await answer(fail, () => Promise.reject(new Error('no log')))).status).toBe(500)
    await answer(fail)
    expect(logged.mock.calls.map(([each]) => each.errors?.[0] ?? each)).toEqual([error, error])
  })
})
