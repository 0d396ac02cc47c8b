import { afterEach, expect, test, vi } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createApi, type Middleware } from '../src/index.ts'
import { array, content, integer, object, parameter, paths, string } from './fixtures/document.ts'
import { scripted } from './fixtures/servers.ts'

const methods = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'query'] as const
const first = paths(Object.fromEntries(methods.map((method) => [`${method} /thing ${method}Thing`, {}])))
Object.assign(first['/thing'], { additionalOperations: { PURGE: { operationId: 'purgeThing' } } })
const second = {
  openapi: '3.1.0',
  info: { title: 'Second', version: '2.5' },
  components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Shop' } } },
  paths: paths({
    'get /other other': {
      tags: ['things'],
      parameters: [
        parameter('query', 'after', { type: 'string', format: 'date-time' }),
        parameter('query', 'page_token'),
        ...['X-Tenant', 'X-Shop', 'X-Auth-Token'].map((name) => parameter('header', name)),
      ],
    },
    'post /other find': {
      requestBody: content({ 'application/json': object({ offset: integer, ids: array(string) }) }),
    },
  }),
}
const { routes } = await generateProject({ openapi: '3.2.0', paths: first }, {}, { 'openapi2.json': second })
const baseUrl = 'https://api.test'

afterEach(() => vi.unstubAllGlobals())

test.each(methods)('%s calls by name and by path', async (method) => {
  const fetch = scripted(200)
  const api = createApi({ baseUrl, routes, fetch })
  await api[method](`${method}Thing`)
  await api[method]('/thing')
  const sent = { url: 'https://api.test/thing', method: method.toUpperCase() }
  expect(fetch.calls).toMatchObject([sent, sent])
})

test('request calls any other method', async () => {
  const fetch = scripted(200)
  await createApi({ baseUrl, routes, fetch }).request('purge', 'purgeThing')
  expect(fetch.calls[0].method).toBe('PURGE')
})

test('a method may be in upper case', async () => {
  const fetch = scripted(200)
  await createApi({ baseUrl, routes, fetch }).request('GET', 'getThing')
  expect(fetch.calls).toMatchObject([{ url: `${baseUrl}/thing`, method: 'GET' }])
})

test.each([
  '/?rest_route=/wp/v2',
  '/?rest_route=',
  '/index.php?/api',
  '/index.php?r=api',
  '/?url=https%3A%2F%2Fa.test',
])('a baseUrl that ends in %s carries the path in its query', async (end) => {
  const fetch = scripted(200)
  await createApi({ baseUrl: baseUrl + end, routes, fetch, query: { a: 1 } }).get('getThing')
  expect(fetch.calls[0].url).toBe(`${baseUrl}${end}/thing&a=1`)
})

test('serverName picks the document, and the client tells its name and version', () => {
  expect(createApi({ routes })).toMatchObject({ serverName: 'openapi.json', version: '1' })
  expect(createApi({ routes, serverName: 'openapi2.json' })).toMatchObject({
    serverName: 'openapi2.json',
    version: '2.5',
  })
})

test('route describes an operation without sending it', () => {
  const api = createApi({ routes, serverName: 'openapi2.json' })
  const facts = {
    name: 'other',
    path: '/other',
    tags: ['things'],
    paging: ['query', 'pageToken'],
    headers: ['x-tenant'],
  }
  expect(api.route('get', '/other')).toMatchObject(facts)
  expect(api.route('post', 'find').paging).toEqual(['body', 'offset'])
})

test.each([
  ['get', 'other', undefined],
  ['post', 'getThing', undefined],
  ['get', 'constructor', undefined],
  ['get', '__proto__', undefined],
  ['get', 'getThing', 'typo.json'],
])('%s %s on server %s rejects and sends nothing', async (method, name, serverName) => {
  const fetch = scripted(200)
  const call = createApi({ baseUrl, routes, fetch, serverName }).request(method, name)
  await expect(call).rejects.toThrow(`No route for ${method} ${name} in ${serverName ?? 'openapi.json'}`)
  expect(fetch.calls).toEqual([])
})

test('with no table, even a call by path rejects, and says how to set up', async () => {
  await expect(createApi({ baseUrl, fetch: scripted(200) }).get('/thing')).rejects.toThrow(/plugin.*df\/routes\.mjs/)
})

test("routes: false calls by path with OpenAPI's defaults", async () => {
  const fetch = scripted(
    200,
    new Response('hello'),
    new Response(new Blob(['x'], { type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' })),
  )
  const api = createApi({ baseUrl, routes: false, fetch })
  const init = { params: { a_b: [1, 2] }, query: { c_d: [3, 4], e: { f: 5 }, g: [{ h: 6 }] }, body: { i: 7 } }
  expect((await api.post('/x/{a_b}', init)).data).toEqual({ call: 1 })
  expect(fetch.calls[0]).toMatchObject({ url: `${baseUrl}/x/1,2?c_d=3&c_d=4&f=5&g=%7B%22h%22%3A6%7D`, body: '{"i":7}' })
  expect((await api.post('/x', { body: 'a', contentType: 'text/plain' })).data).toBe('hello')
  expect(fetch.calls[1].body).toBe('a')
  expect((await api.get('/x')).data).toBeInstanceOf(Blob)
  await expect(api.get('getThing')).rejects.toThrow('No route')
})

test('fetch is looked up at call time, and gets unknown init keys but none of ours', async () => {
  const api = createApi({ baseUrl, routes, credentials: 'include', cache: 'force-cache' })
  const fetch = vi.fn(async () => new Response())
  vi.stubGlobal('fetch', fetch)
  await api.get('getThing', { next: { revalidate: 5 }, cache: 'no-store', query: { a: 1 }, context: { b: 2 } })
  const init = { method: 'GET', headers: { accept: 'application/json' }, credentials: 'include', cache: 'no-store' }
  expect(fetch.mock.calls).toEqual([['https://api.test/thing?a=1', { ...init, next: { revalidate: 5 } }]])
  // A browser's fetch refuses any other receiver.
  expect(fetch.mock.contexts).toEqual([undefined])
})

test("a server's fetch replaces the global one, but not the client's", async () => {
  const [mock, own] = [scripted(200), scripted(200)]
  const api = createApi({ baseUrl, routes: { servers: [{ ...routes.servers[0], fetch: mock }] } })
  await api.with({}).get('getThing')
  await api.with({ fetch: own }).get('getThing')
  expect([mock.calls.length, own.calls.length]).toEqual([1, 1])
})

test('middleware runs as an onion, and a derived client leaves its parent alone', async () => {
  let log = ''
  const layer =
    (name: string): Middleware =>
    async (request, next) => {
      log += name
      const response = await next(request)
      log += name.toUpperCase()
      return response
    }
  const fetch = scripted(200)
  const api = createApi({ baseUrl, routes, fetch, headers: { a: 1 }, middleware: [layer('a'), layer('b')] })
  api.use(layer('c'))
  await api.with({ headers: { b: 2 }, middleware: [layer('d')] }).get('getThing')
  await api.get('getThing')
  expect(log).toBe('abcdDCBAabcCBA')
  expect(fetch.calls.map(({ headers }) => [headers.a, headers.b])).toEqual([
    ['1', '2'],
    ['1', undefined],
  ])
})

test("a call's own middleware runs inside the client's, for that call alone", async () => {
  const log: string[] = []
  const layer = (name: string) => (request, next) => log.push(name) && next(request)
  const fetch = scripted(200)
  const api = createApi({ baseUrl, routes, fetch, middleware: [layer('client')] })
  await api.get('getThing', { middleware: [layer('a'), layer('b')] })
  await api.get('getThing')
  expect(log).toEqual(['client', 'a', 'b', 'client'])
  expect(fetch.calls[0]).not.toHaveProperty('middleware')
})

test('a request is plain data that names its operation, and can be sent again', async () => {
  const fetch = scripted(500, 200)
  let seen: unknown
  const twice: Middleware = async (request, next) => {
    seen = request
    await next(request)
    return next({ ...request, headers: { ...request.headers, again: 'yes' } })
  }
  const api = createApi({ baseUrl, routes, fetch, context: { a: 1, b: 1 }, middleware: [twice] })
  expect((await api.post('/thing', { body: { x: 1 }, context: { b: 2 } })).ok).toBe(true)
  expect(seen).toMatchObject({
    operation: 'postThing',
    method: 'POST',
    context: { a: 1, b: 2 },
    input: { body: { x: 1 } },
  })
  expect(fetch.calls.map(({ body, headers }) => [body, headers.again])).toEqual([
    ['{"x":1}', undefined],
    ['{"x":1}', 'yes'],
  ])
})

test("an error that middleware throws is not taken for the network's", async () => {
  const fault = new Error('mine')
  const api = createApi({ baseUrl, routes, middleware: [() => Promise.reject(fault)] })
  await expect(api.get('getThing')).rejects.toBe(fault)
})

test('a header that middleware sets in another case replaces the one that is there', async () => {
  const fetch = scripted(200)
  const renew: Middleware = (request, next) =>
    next({ ...request, headers: { ...request.headers, Authorization: 'new' } })
  await createApi({ baseUrl, routes, fetch, headers: { Authorization: 'old' }, middleware: [renew] }).get('getThing')
  expect(new Headers(fetch.calls[0].headers).get('authorization')).toBe('new')
})

test("an option that is undefined keeps the client's", async () => {
  const fetch = scripted(200)
  const { signal } = new AbortController()
  const unset = { baseUrl: undefined, fetch: undefined, signal: undefined, credentials: undefined }
  await createApi({ baseUrl, routes, fetch, signal, credentials: 'include' }).with(unset).get('getThing', unset)
  expect(fetch.calls).toMatchObject([{ url: `${baseUrl}/thing`, credentials: 'include' }])
  expect(fetch.calls[0].signal).toBe(signal)
})

test('a password in the base URL stays out of the error', async () => {
  const api = createApi({ baseUrl: 'http://ann:hunter2@127.0.0.1:1', routes })
  const error = await api.get('getThing').catch((caught) => caught)
  expect(error.name).toBe('TypeError')
  expect(`${error} ${error.cause}`).not.toContain('hunter2')
})
