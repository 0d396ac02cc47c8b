import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { load } from 'js-yaml'
import { describe, expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { entry, harOf } from './har.ts'
import { run, runJson } from './run.ts'

const uuid = '3f2b8c1e-9a4d-4e7b-8c55-0d1e2f3a4b5c'
const string = { type: 'string' }
const integer = { type: 'integer' }
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

/** The document of some files, which has to pass `lint --strict`. */
async function inferred(files, ...args) {
  const dir = scratchDir(files)
  const result = await run(dir, 'infer', ...Object.keys(files), ...args, '-o', 'out.json')
  expect(result).toMatchObject({ code: 0 })
  expect(await run(dir, 'lint', 'out.json', '--strict')).toMatchObject({ code: 0 })
  const text = readFileSync(join(dir, 'out.json'), 'utf8')
  const document = JSON.parse(text)
  return { ...result, ...document, text, schemas: document.components.schemas }
}

const ofCalls = (...entries) => inferred({ 'a.har': harOf(...entries) })
const ofAnswers = (...answers) =>
  inferred(Object.fromEntries(answers.map((one, at) => [`${at}.json`, one])), '--operation', 'GET /users/{id}')
const answerOf = (operation) => operation.responses[200].content['application/json'].schema

describe('schemas', () => {
  test('absent is optional, null is nullable, and a conflict is a union', async () => {
    const { schemas, paths } = await ofAnswers(
      { id: 1, nick: 'a', age: 1, code: 1, boss: { level: 1 }, tags: [], gone: null, extra: true },
      { id: 2, nick: null, age: 1.5, code: 'x', boss: null, tags: ['a'], gone: null },
    )
    expect(paths['/users/{id}'].get).toMatchObject({ operationId: 'getUser', parameters: [{ schema: integer }] })
    expect(schemas.User).toEqual({
      type: 'object',
      properties: {
        id: integer,
        nick: { type: ['string', 'null'] },
        age: { type: 'number' },
        code: { type: ['string', 'integer'] },
        boss: { anyOf: [ref('Boss'), { type: 'null' }] },
        tags: { type: 'array', items: string },
        gone: { description: 'Only null was seen.' },
        extra: { type: 'boolean' },
      },
      required: ['id', 'nick', 'age', 'code', 'boss', 'tags', 'gone'],
    })
  })

  test('a format holds only where every string has it, and 10.0 is no integer', async () => {
    const common = { id: uuid, born: '2024-02-29', seen: '2024-01-01T10:00:00Z', mail: 'a@example.com' }
    const { schemas } = await ofAnswers(
      { ...common, day: '2024-01-01', local: '2024-01-01T10:00:00' },
      JSON.stringify({ ...common, day: '2023-02-29' }).replace('}', ',"price":10.0}'),
    )
    expect(schemas.User.properties).toEqual({
      id: { ...string, format: 'uuid' },
      born: { ...string, format: 'date' },
      seen: { ...string, format: 'date-time' },
      mail: { ...string, format: 'email' },
      day: string,
      local: string,
      price: { type: 'number' },
    })
  })

  test('a float is known behind a string with millions of escapes', async () => {
    const { schemas } = await ofAnswers(`{"text":"${'\\"'.repeat(4_000_001)}","price":-1.0}`)
    expect(schemas.User.properties).toEqual({ text: string, price: { type: 'number' } })
  })

  test('nested, repeated and recursive shapes have one name each, and ids make a map', async () => {
    const place = { street: 'a', line2: 'b' }
    const { schemas } = await ofAnswers({
      billingAddress: place,
      shippingAddress: place,
      orders: { [uuid]: { total: 1 }, 17: { total: 2 } },
      categories: [{ label: 'a', children: [{ label: 'b', children: [] }] }],
    })
    expect(Object.keys(schemas)).toEqual(['Address', 'Category', 'Order', 'User'])
    expect(schemas.User.properties).toMatchObject({
      billingAddress: ref('Address'),
      shippingAddress: ref('Address'),
      orders: { type: 'object', additionalProperties: ref('Order') },
    })
    expect(schemas.Address.required).toEqual(['street', 'line2'])
    expect(schemas.Category.properties.children.items).toEqual(ref('Category'))
  })

  test('a list and its items share a schema, which neither a request nor another list weakens', async () => {
    const task = { id: 1, title: 'a', done: true }
    const { schemas, paths } = await ofCalls(
      entry('GET /v1/tasks', { items: [task], total: 1 }),
      entry('GET /v1/users', { items: [{ id: 1, mail: 'b' }], total: 1 }),
      entry('GET /v1/teams', { items: [], total: 0 }),
      entry('GET /v1/tasks/1', { ...task, notes: 'c' }),
      entry('PATCH /v1/tasks/1', task, { body: { title: 'a', done: true } }),
    )
    expect(Object.keys(schemas)).toEqual(['Task', 'TaskList', 'TeamList', 'UpdateTaskRequest', 'User', 'UserList'])
    expect(schemas.TaskList.properties.items.items).toEqual(ref('Task'))
    expect(answerOf(paths['/v1/tasks/{taskId}'].get)).toEqual(ref('Task'))
    expect(schemas.Task.required).toEqual(['id', 'title', 'done'])
  })

  test('keys that mean something to JavaScript or to a schema are plain properties, and depth is no trouble', async () => {
    const deep = `${'['.repeat(390)}${']'.repeat(390)}`
    const { schemas } = await ofAnswers(`{"__proto__":1,"constructor":1,"$ref":"x","名前":1,"deep":${deep}}`)
    expect(Object.keys(schemas.User.properties)).toEqual(['__proto__', 'constructor', '$ref', '名前', 'deep'])
  })
})

describe('a HAR', () => {
  test.each([
    ['/users/42/posts/7', '/users/{userId}/posts/{postId}'],
    [`/api/v2/categories/${uuid}/`, '/api/v2/categories/{categoryId}/'],
    ['/users/alice/avatar', '/users/{userId}/avatar'],
    ['/users/me', '/users/me'],
    ['/tasks/bulk-delete', '/tasks/bulk-delete'],
    ['/tasks/7/complete', '/tasks/{taskId}/complete'],
    ['/settings/privacy', '/settings/privacy'],
    ['/oauth2/.well-known/jwks.json', '/oauth2/.well-known/jwks.json'],
    ['/repos/octocat/hello/issues', '/repos/{repoId}/{id}/issues'],
    ['/7/8', '/{id}/{id2}'],
    ['/', '/'],
  ])('%s is %s', async (path, template) => {
    expect(Object.keys((await ofCalls(entry(`GET ${path}`, { a: 1 }))).paths)).toEqual([template])
  })

  test('--operation settles a path', async () => {
    const files = { 'a.har': harOf(entry('GET /reports/daily', {}), entry('GET /w/x', {}), entry('PUT /w/y', {})) }
    const { paths } = await inferred(files, '--operation', 'GET /reports/daily', '--operation', 'GET /w/{name}')
    expect(Object.keys(paths)).toEqual(['/reports/daily', '/w/{name}'])
    const { stderr } = await run(scratchDir(files), 'infer', 'a.har', '--operation', 'GET /none')
    expect(stderr).toContain("No recorded call fits --operation 'GET /none'")
  })

  test('queries, forms, lines, failures and credentials are described', async () => {
    const headers = { Authorization: 'Bearer abc' }
    const part = (name, more = '') => `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\nx\r\n`
    const multipart = `${part('caption')}${part('file', '; filename="a.txt"')}--b--\r\n`
    const { paths, schemas, components, stderr } = await ofCalls(
      entry('GET /tasks?limit=5&tag=a&tag=b&zip=007&api_key=k', [], { headers }),
      entry('GET /tasks?limit=6&filter[done]=true', { message: 'No' }, { status: 401 }),
      entry('POST /files', '', { status: 204, body: multipart, bodyType: 'multipart/form-data; boundary=b' }),
      entry('POST /login', {}, { body: 'user=a&remember=1', bodyType: 'application/x-www-form-urlencoded' }),
      entry('GET /logs', '{"at":1}\n{"at":2}\n', { type: 'application/x-ndjson' }),
      entry('GET /gone', { message: 'No' }, { status: 404 }),
      entry('GET /unsaved', undefined),
      entry('GET /empty', '', { type: 'x-unknown' }),
    )
    const { parameters, security, responses } = paths['/tasks'].get
    expect(parameters).toEqual([
      { name: 'limit', in: 'query', required: true, schema: integer },
      { name: 'tag', in: 'query', schema: { type: 'array', items: string } },
      { name: 'zip', in: 'query', schema: string },
      { name: 'filter[done]', in: 'query', schema: { type: 'boolean' } },
    ])
    expect(security).toEqual([{ apiKeyQuery: [], bearerAuth: [] }])
    expect(components.securitySchemes.bearerAuth).toEqual({ type: 'http', scheme: 'bearer' })
    expect(responses[401].content['application/json'].schema).toEqual(ref('Problem'))
    expect(schemas.CreateFileRequest.properties).toEqual({ caption: string, file: { ...string, format: 'binary' } })
    expect(schemas.PostLoginRequest.required).toEqual(['user', 'remember'])
    expect(JSON.stringify(paths['/logs'])).toMatch(/"application\/x-ndjson":\{"schema":\{"\$ref":"[^"]+\/Log"/)
    expect(stderr).toContain('GET /gone has no sample of a success')
    expect(stderr).toContain('GET /unsaved has no readable sample of its answer')
  })

  test('pages, assets, preflights, redirects and unanswered requests are left out', async () => {
    const encoded = entry('GET /tasks', btoa('[{"id":1}]'), { status: 304 })
    encoded.response.content.encoding = 'base64'
    const { paths, stdout, schemas } = await ofCalls(
      encoded,
      entry('GET https://app.example.com/', '<p>', { type: 'text/html' }),
      entry('GET https://cdn.example.com/a', '', { type: 'text/javascript; charset=utf-8' }),
      entry('GET /logo', '', { type: 'image/png', _resourceType: 'fetch' }),
      entry('GET /favicon.ico', 'No', { type: 'text/plain', status: 404 }),
      entry('GET /a.js.map', {}),
      entry('POST /beacon', {}, { _resourceType: 'ping' }),
      entry('OPTIONS /tasks', '', { status: 204, headers: { 'Access-Control-Request-Method': 'GET' } }),
      entry('GET /old', '', { status: 301 }),
      entry('GET /cut', '', { status: 0 }),
      entry('GET data:application/json,1', 1),
      null,
    )
    expect(Object.keys(paths)).toEqual(['/tasks'])
    expect(schemas.Task.required).toEqual(['id'])
    expect(stdout).toContain('with 1 operation. Left out: 11 requests')
  })

  test('several origins need a choice', async () => {
    const files = { 'a.har': harOf(entry('GET /a', {}), entry('GET /b', {}), entry('GET https://ads.test/c', {})) }
    expect(await run(scratchDir(files), 'infer', 'a.har')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('https://api.example.com (2), https://ads.test (1). Choose'),
    })
    const { paths, servers } = await inferred(files, '--origin', 'https://ads.test/')
    expect([Object.keys(paths), servers]).toEqual([['/c'], [{ url: 'https://ads.test' }]])
    expect((await run(scratchDir(files), 'infer', 'a.har', '--origin', 'other.test')).code).toBe(2)
  })
})

describe('no value reaches the output', () => {
  const user = { id: 'zebra', name: 'Quokka' }
  const basic = { authorization: `Basic ${btoa('zebra:quokkaquokka')}` }
  test.each([
    ['a body', entry('POST /a', { b: ['zebra'], c: 9731 }, { body: { d: 'quokka' } })],
    ['a path', entry('GET /users/zebra/files/quokka.pdf', {})],
    ['a path, as an address', entry('GET /x/zebra%40example.com', {})],
    ['a path, as a tenant', entry('GET /zebra/tasks', { tenant: 'zebra' })],
    ['a path, as a name', entry('GET /repos/a/quokka', user)],
    ['a path, as a token', entry('GET /x/qXzebraKpLwRtZvB', {})],
    ['a path, as a session', entry('GET /x;jsessionid=zebra', {})],
    ['a query', entry('GET /x?q=zebra&quokka&9731=1&zebra@example.com=1#quokka', {})],
    ["a query's brackets", entry('GET /x?role[zebra]=1&seen[9731]=1', user)],
    ['keys that are ids', entry('GET /x', { 'zebra@example.com': 1, 9731: 2, quokka_12345: 3, total: 4 })],
    ['keys that are words', entry('GET /x', { 'Zebra Smith': 1, 'quokka.example.com': 2, a: 1, b: 1, c: 1 })],
    ['keys that their values repeat', entry('GET /x', { zebra: { login: 'zebra' }, total: 1, page: 1 })],
    ['keys that are values elsewhere', entry('GET /x', { user, votes: { zebra: 1, Quokka: 2 } })],
    ['keys of like entries', entry('GET /x', { zebra: { a: 1 }, quokka: { a: 2 }, other: { a: 3 } })],
    ['keys of a named map', entry('GET /x', { countsByUser: { zebra: 1 } })],
    ['numbered keys', entry('GET /x', { zebra1: true, quokka2: false })],
    ["a form's names", entry('POST /x', {}, { body: 'zebra%40a.b=1', bodyType: 'application/x-www-form-urlencoded' })],
    ['userinfo', entry('GET https://zebra:quokka@example.com/x', {})],
    ['a host, as a tenant', entry('GET https://zebra.example.com/x', user)],
    ['a host, as an id', entry('GET https://pr-9731.example.com/x', {})],
    ['headers', entry('GET /x', {}, { headers: { authorization: 'zebra quokka', cookie: 'zebra=1', 'x-zebra': '1' } })],
    [
      'a credential that is used again',
      entry('GET /zebra/quokkaquokka', { quokkaquokka: 1, a: 1 }, { headers: basic }),
    ],
    ['a media type', entry('GET /x', {}, { type: 'application/vnd.9731+json; owner=zebra' })],
  ])('from %s', async (_, call) => {
    const { text, stdout, stderr } = await ofCalls(call)
    expect(text + stdout + stderr).not.toMatch(/zebra|quokka|9731/i)
  })
})

describe('the command', () => {
  const operation = ['--operation', 'GET /users/{id}']

  test('it fetches a URL with the headers given, and takes the server from it', async () => {
    const url = await listen((request, response) =>
      response.writeHead(request.headers['x-api-key'] === 'zebra' ? 200 : 401).end('{"id":"7"}'),
    )
    const [dir, sample] = [scratchDir(), `${url}/v1/users/7?token=quokka`]
    const { stdout } = await run(dir, 'infer', sample, ...operation, '-H', 'X-Api-Key: zebra')
    expect(JSON.parse(stdout)).toMatchObject({
      servers: [{ url: `${url}/v1` }],
      paths: { '/users/{id}': { get: { parameters: [{ schema: string }, {}], security: [{ xApiKeyHeader: [] }] } } },
    })
    const { stderr } = await run(dir, 'infer', sample, ...operation)
    expect(stderr).toContain('The sample could not be fetched: the server answered 401. Check the URL and --header.')
    expect(stdout + stderr).not.toMatch(/zebra|quokka/)
  })

  test('it replaces a file only with --force, and never a sample', async () => {
    const dir = scratchDir({ 'a.json': { id: 1 }, 'openapi.yaml': 'mine' })
    const infer = (...args) => run(dir, 'infer', 'a.json', ...operation, '-o', ...args)
    const output = () => readFileSync(join(dir, 'openapi.yaml'), 'utf8')
    expect(await infer('openapi.yaml')).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') })
    expect(output()).toBe('mine')
    expect((await infer('a.json', '--force')).stderr).toContain('one of the samples')
    expect((await infer('openapi.yaml', '--force')).code).toBe(0)
    expect(output()).toMatch(/^openapi: 3.1.0\n/)
    expect(load(output())).toEqual(JSON.parse((await run(dir, 'infer', 'a.json', ...operation)).stdout))
    expect((await runJson(dir, 'generate')).code).toBe(0)
  })

  test.each([
    ['with a byte-order mark', (text) => `\ufeff${text}`],
    ['as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['with a point in each number', (text) => text.replace('200', '200.0')],
    ['with comments', (text) => `// Saved\r\n${text}`],
  ])('it reads a sample that was saved %s', async (_, save) => {
    const { schemas } = await inferred({ a: save(JSON.stringify(harOf(entry('GET /tasks', [{ größe: 1 }])))) })
    expect(schemas.Task.required).toEqual(['größe'])
  })

  test.each([
    ['', operation, 'a.json  The file is empty. Save the sample in it.'],
    ['{\n"a": }', operation, 'a.json:2:6  Invalid JSON'],
    ['Error: not found', operation, 'a.json  This is not JSON'],
    ['<!doctype html>', operation, 'a.json  This is an HTML page'],
    [{ openapi: '3.1.0', paths: {} }, operation, 'an OpenAPI document already'],
    [{}, [], 'a.json  This is JSON, and not a HAR file. Say what it answers with one --operation'],
    [{}, ['--operation', 'GET /users/:id\x1b'], "'GET /users/:id\\u001b' is not a method and a path"],
    [harOf(), [], 'a.json  No API call with an answer was recorded'],
  ])('%j with %j is refused', async (content, args, message) => {
    const dir = scratchDir({ 'a.json': content })
    const result = await run(dir, 'infer', 'a.json', ...args, '-o', 'out.json')
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) })
    expect(existsSync(join(dir, 'out.json'))).toBe(false)
  })
})
