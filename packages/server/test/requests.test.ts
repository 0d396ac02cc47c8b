import { fieldErrors } from '@specwire/fetch'
import { describe, expect, test } from 'vitest'
import { createHandler } from '../src/index.ts'
import { content, file, integer, json, list, object, ok, recorder, ref, serve, string } from './serve.ts'

const get = (operationId, ...parameters) => ({ get: { operationId, parameters, responses: ok() } })
const post = (operationId, media) => ({
  post: { operationId, requestBody: { required: true, ...media }, responses: ok() },
})
const inPath = (name, schema = string) => ({ name, in: 'path', required: true, schema })

async function refusal(answer) {
  const response = await answer
  expect(response.headers.get('content-type')).toBe('application/problem+json')
  const body = await response.json()
  expect(body.status).toBe(response.status)
  return body
}

describe('routing', async () => {
  const paths = {
    '/users/{id}': get('user', inPath('id')),
    '/users/me': get('me'),
    '/files/{name}-{size}.{kind}.json': get('named', inPath('name'), inPath('size'), inPath('kind')),
    '/slash/': get('slash'),
    '/constructor': get('toString'),
  }
  const reached = []
  const note =
    (name) =>
    ({ params }) =>
      reached.push([name, params]) && { status: 200 }
  const handlers = Object.fromEntries(['user', 'me', 'named', 'slash'].map((name) => [name, note(name)]))
  const { call, contract } = await serve({ servers: [{ url: 'https://api.example.com/v1' }], paths }, handlers)

  test.each([
    ['/users/me', 'me', {}],
    ['/v1/users/a%2Fb', 'user', { id: 'a/b' }],
    ['/files/a-b-12.tar.json', 'named', { name: 'a-b', size: '12', kind: 'tar' }],
    ['/slash/', 'slash', {}],
  ])('%s reaches %s', async (path, name, params) => {
    expect([(await call(path)).status, reached.pop()]).toEqual([200, [name, params]])
  })

  // Middleware that guards a path would not know the first three as spellings of it.
  test.each(['/users/me/', '/%75sers/me', '//users/me', '/slash', '/users', `/files/${'-.'.repeat(8000)}`])(
    'another path is a 404 (%#)',
    async (path) => expect((await refusal(call(path))).status).toBe(404),
  )

  test('a wrong method is a 405, HEAD is a GET with no body, and an operation with no handler is a 501', async () => {
    const wrong = await call('/users/me', { method: 'DELETE' })
    expect([wrong.status, wrong.headers.get('allow')]).toEqual([405, 'GET'])
    const head = await call('/nowhere', { method: 'HEAD' })
    expect([(await call('/users/me', { method: 'HEAD' })).status, head.status, head.body]).toEqual([200, 404, null])
    expect((await refusal(call('/constructor'))).status).toBe(501)
  })

  test('basePath is then the only base', async () => {
    const handle = createHandler(contract, handlers, { basePath: '/api/' })
    const statuses = ['/api', '/v1', '', '/apix'].map(
      async (base) => (await handle(new Request(`http://127.0.0.1${base}/users/me`))).status,
    )
    expect(await Promise.all(statuses)).toEqual([200, 404, 404, 404])
  })

  test('a wrong contract, option or limit is named', () => {
    expect(() => createHandler({}, {})).toThrow('Set `server: true`')
    expect(() => createHandler({ ...contract, format: 2 }, {})).toThrow('another release')
    expect(() => createHandler(contract, {}, { basepath: '/' })).toThrow('no option basepath')
    expect(() => createHandler(contract, {}, { limits: { depth: '3' } })).toThrow('limits.depth must be a number')
  })
})

test('parameters arrive typed, under the names that the caller writes, with their valid defaults', async () => {
  const handler = recorder()
  const parameters = [
    inPath('org_id', integer),
    { name: 'page_size', in: 'query', schema: { ...integer, default: 20 } },
    { name: 'search', in: 'query', schema: { ...string, default: null } },
    { name: 'tags', in: 'query', schema: list(string, { default: ['a'] }) },
    { name: 'filter', in: 'query', style: 'deepObject', schema: object({ done: { type: 'boolean' } }) },
    { name: 'X-Count', in: 'header', required: true, schema: integer },
    { name: 'theme', in: 'cookie', required: true, schema: string },
  ]
  const { api } = await serve({ paths: { '/{org_id}': get('list', ...parameters) } }, { list: handler })
  const init = {
    params: { orgId: 7 },
    query: { filter: { done: true } },
    headers: { 'X-Count': 3 },
    cookies: { theme: 'a b' },
  }
  await api.get('list', init)
  expect(handler.inputs[0]).toMatchObject({ ...init, headers: { 'X-Count': 3, 'x-count': '3' } })
  handler.inputs[0].query.tags.push('changed')
  await api.get('list', init)
  expect(handler.inputs[1].query).toEqual({ pageSize: 20, tags: ['a'], filter: { done: true } })

  const wrong = await api.get('list', { ...init, query: { pageSize: 'x' }, cookies: {} })
  expect([wrong.status, handler.inputs.length]).toEqual([400, 2])
  expect(wrong.error.body.errors).toEqual([
    { pointer: '#/query/page_size', detail: 'Expected an integer, got "x"' },
    { pointer: '#/cookie/theme', detail: 'Expected a value, got nothing' },
  ])
})

describe('bodies', async () => {
  const schemas = {
    Order: object({
      id: { ...string, readOnly: true },
      lines: list(object({ qty: { ...integer, minimum: 1 } })),
      meta: { type: 'object' },
    }),
    Tree: { type: 'array', items: ref('Tree') },
  }
  const paths = {
    '/orders': post('order', json(ref('Order'))),
    '/trees': post('tree', json(ref('Tree'))),
    '/sets': post('set', json(list(list(integer), { uniqueItems: true }))),
    '/form': post('form', content('application/x-www-form-urlencoded', { type: 'object' })),
    '/upload': post('upload', content('multipart/form-data', object({ file, note: string, count: integer }))),
    '/raw': post('raw', content('image/*', file)),
    '/text': post('text', content('text/plain', string)),
  }
  const any = recorder()
  const handlers = Object.fromEntries(Object.values(paths).map(({ post }) => [post.operationId, any]))
  const { api, call, post: send } = await serve({ paths, components: { schemas } }, handlers)
  const last = () => any.inputs.at(-1)

  test('a body loses what is readOnly or undeclared, and a free-form object stays whole', async () => {
    await send(
      '/orders',
      '{"id":"mine","admin":true,"__proto__":{"a":1},"lines":[{"qty":1,"price":0}],"meta":{"x":{"y":1}}}',
    )
    expect(last().body).toStrictEqual({ lines: [{ qty: 1 }], meta: { x: { y: 1 } } })
  })

  test("a wrong body is a 400 that fieldErrors reads, with at most 100 of the fields' reasons", async () => {
    const result = await api.post('order', { body: { lines: [{ qty: 1 }, { qty: 0 }], meta: {} } })
    expect(fieldErrors(result)).toEqual({ 'lines.1.qty': ['Expected a number >= 1, got 0'] })
    expect((await refusal(send('/trees', JSON.stringify(Array(50_000).fill(1))))).errors).toHaveLength(100)
  })

  test.each([
    ['no JSON', '/orders', '{"lines":', undefined, 400, 'parses as application/json'],
    ['no UTF-8', '/trees', new Uint8Array([34, 255, 34]), undefined, 400, 'parses as application/json'],
    ['nothing', '/orders', '', undefined, 400, 'expected a body'],
    ['another media type', '/orders', '{}', 'text/plain', 415, 'expected application/json'],
    ['65 levels', '/trees', '['.repeat(65) + ']'.repeat(65), undefined, 400, 'more than 64 levels'],
    ['more than 1 MiB', '/text', 'x'.repeat(2 ** 20 + 1), 'text/plain', 413, '1048576 bytes'],
    ['1,001 fields', '/form', 'a=1&'.repeat(1001), 'application/x-www-form-urlencoded', 400, '1000 fields'],
    ['deep brackets', '/form', `a${'[b]'.repeat(64)}=1`, 'application/x-www-form-urlencoded', 400, '64 levels'],
    ['a repeat', '/sets', '[[1,2],[3],[1,2]]', undefined, 400, 'no repeated items'],
  ])('%s is refused', async (_, path, body, type, status, words) => {
    const before = any.inputs.length
    expect(await refusal(send(path, body, type))).toMatchObject({ status, detail: expect.stringContaining(words) })
    expect(any.inputs).toHaveLength(before)
  })

  test('what is just within the limits passes', async () => {
    const answers = [
      send('/trees', '['.repeat(64) + ']'.repeat(64)),
      send('/orders', JSON.stringify({ lines: [], meta: { text: `\\"${'['.repeat(100)}` } })),
      send('/text', 'x'.repeat(2 ** 20), 'text/plain'),
      send('/sets', JSON.stringify(Array.from({ length: 100_000 }, (_, index) => [index]))),
    ]
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([200, 200, 200, 200])
  })

  test('a body with no end is read only up to the limit', async () => {
    let sent = 0
    const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(2 ** 20).fill(sent++)) })
    const answer = await call('/raw', { method: 'POST', headers: { 'content-type': 'image/png' }, body })
    expect([answer.status, sent < 14]).toEqual([413, true])
  })

  test('a file is a File, text is text, and neither passes for the other', async () => {
    const form = (fields) => {
      const data = new FormData()
      for (const [name, value] of Object.entries({ count: '2', ...fields })) data.set(name, value)
      return send('/upload', data)
    }
    const bytes = new File([new Uint8Array([255, 0])], 'a.bin')
    await form({ file: bytes, note: new Blob(['é']) })
    const { body, contentType } = last()
    expect([body.file.name, body.file.size, body.note, body.count, contentType]).toEqual([
      'a.bin',
      2,
      'é',
      2,
      'multipart/form-data',
    ])
    expect((await refusal(form({ file: 'text', note: bytes }))).errors).toEqual([
      { pointer: '#/body/file', detail: 'Expected a file, got text' },
      { pointer: '#/body/note', detail: 'Expected text, got a file' },
    ])
  })

  test('two files are not one, and a file input that was left empty is absent', async () => {
    const part = (name, rest, text) => `--b\r\ncontent-disposition: form-data; name="${name}"${rest}\r\n\r\n${text}\r\n`
    const upload = (name, text) => part('file', `; filename="${name}"\r\ncontent-type: application/octet-stream`, text)
    const errors = async (...parts) => {
      const body = `${part('count', '', 2)}${part('note', '', 'a')}${parts.join('')}--b--\r\n`
      return (await refusal(send('/upload', body, 'multipart/form-data; boundary=b'))).errors
    }
    expect(await errors(upload('a', 1), upload('b', 2))).toEqual([
      { pointer: '#/body/file', detail: 'Expected one file, got 2' },
    ])
    expect(await errors(upload('', ''))).toEqual([{ pointer: '#/body/file', detail: 'Expected a value, got nothing' }])
  })

  test('bytes keep their type, and text is read in its charset', async () => {
    await send('/raw', new Uint8Array([1, 2]), 'image/png')
    expect([last().body.type, last().body.size]).toEqual(['image/png', 2])
    await send('/text', new Uint8Array([233]), 'text/plain; charset=iso-8859-1')
    expect(last().body).toBe('é')
  })
})

test('with requestDefaultNonNullable, a default is filled in, by the member of the union that the value fits', async () => {
  const pet = (kind, sound) =>
    object({ kind: { const: kind }, sound: { ...string, default: sound } }, { required: ['kind'] })
  const add = recorder()
  const paths = { '/': post('add', json(list({ oneOf: [pet('cat', 'purr'), pet('dog', 'bark')] }))) }
  const { api } = await serve({ paths }, { add }, {}, { requestDefaultNonNullable: true })
  await api.post('add', { body: [{ kind: 'dog' }, { kind: 'cat', sound: 'hiss' }] })
  expect(add.inputs[0].body.map(({ sound }) => sound)).toEqual(['bark', 'hiss'])
})

test("with bodies, a handler has the app's shape, and no digit is lost in JSON, a form or a path", async () => {
  const long = { type: 'integer', format: 'int64' }
  const row = object({ row_id: long, made_at: { type: 'string', format: 'date-time' } })
  const takes = { content: { ...json(row).content, 'application/x-www-form-urlencoded': { schema: row } } }
  const paths = {
    '/{id}': {
      put: { operationId: 'put', parameters: [inPath('id', long)], requestBody: takes, responses: ok(json(row)) },
    },
  }
  const put = ({ params, body }) => ({
    status: 200,
    body: { rowId: body.rowId + params.id, madeAt: new Date(body.madeAt.getTime() + 1) },
  })
  const { api } = await serve({ paths }, { put }, {}, { bodies: { case: 'camel', dates: true, bigint: true } })
  const big = 9007199254740993n
  for (const contentType of Object.keys(takes.content)) {
    const { data } = await api.put('put', {
      params: { id: big },
      body: { rowId: big, madeAt: new Date(5) },
      contentType,
    })
    expect(data).toEqual({ rowId: 2n * big, madeAt: new Date(6) })
  }
})

test('a comma list is split where Next has encoded its commas, and only there', async () => {
  const ids = { name: 'ids', in: 'query', explode: false, schema: list(string) }
  const find = recorder()
  const { handle } = await serve({ paths: { '/': get('find', ids) } }, { find })
  const url = 'http://127.0.0.1/?ids=a%2Cb'
  await handle(new Request(url))
  await handle(Object.assign(new Request(url), { nextUrl: new URL(url) }))
  expect(find.inputs.map(({ query }) => query.ids)).toEqual([['a,b'], ['a', 'b']])
})
