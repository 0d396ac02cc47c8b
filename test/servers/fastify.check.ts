import { expect, test } from 'vitest'
import type { ApiObject } from '../../packages/fetch/src/index.ts'
import { createApi, fieldErrors, fileName, paginate, unwrap } from '../../packages/fetch/src/index.ts'
import { cookieJar } from './support/cookie-jar.ts'
import { npmInstall, startServer } from './support/server.ts'
import { collect, oddPath, oddText, password } from './support/values.ts'

const { baseUrl, routes, lint, verify } = await startServer({
  app: 'fastify',
  prepare: [npmInstall],
  start: 'node server.js',
  document: '/documentation/json',
})
const api = createApi({ baseUrl, routes })

test('a shared schema has the name of its $id, beside its number', async () => {
  const book: ApiObject['Book'] & ApiObject['def-0'] = unwrap(await api.get('/books/{id}', { params: { id: 1 } }))
  expect(book.title).toBe('Book 1')
  // @ts-expect-error: an id is a number
  expect((await api.get('/books/{id}', { params: { id: 'one' } })).error?.status).toBe(400)
})

test('filters arrive with their types and their odd characters', async () => {
  for (const query of [{ tags: [oddText, 'b'], inStock: false }, { tags: ['one'] }])
    expect(unwrap(await api.get('/search', { query }))).toEqual(query)
})

test('an object in a query arrives with deepObject. Lint names the route that lacks it', async () => {
  const query = { filter: { author: oddText, year: { gte: 1990 } }, sort: 'title' }
  expect(unwrap(await api.get('/filter', { query }))).toEqual(query)
  expect(unwrap(await api.get('/filter-unstyled', { query: { filter: query.filter } }))).not.toHaveProperty('filter')
  expect(await lint('unstyled-query-object', 'wildcard-path')).toEqual([
    expect.stringMatching(/^GET \/filter-unstyled: filter is an object/),
  ])
})

test('a wildcard path arrives whole', async () => {
  expect(unwrap(await api.get('/files/{*}', { params: { '*': oddPath } }))).toEqual({ path: oddPath })
})

test('an upload has its name, its type and its bytes', async () => {
  const cover = new File([new Uint8Array([0, 13, 10, 255])], 'bücher.png', { type: 'image/png' })
  expect(unwrap(await api.post('/covers', { body: { cover } }))).toEqual({
    name: 'bücher.png',
    type: 'image/png',
    bytes: [0, 13, 10, 255],
  })
})

test('null clears a field, and one that is absent stays', async () => {
  const params = { id: 1 }
  expect(unwrap(await api.patch('/books/{id}', { params, body: { subtitle: null } })).subtitle).toBeNull()
  expect(unwrap(await api.patch('/books/{id}', { params, body: { title: 'New' } })).subtitle).toBe('A novel')
})

test('a client-wide Content-Type does not go with a DELETE that has no body', async () => {
  const client = createApi({ baseUrl, routes, headers: { 'Content-Type': 'application/json' } })
  expect((await client.delete('/books/{id}', { params: { id: 1 } })).response.status).toBe(204)
})

test('a download has its text and its name', async () => {
  const result = await api.get('/export')
  expect([unwrap(result), fileName(result)]).toEqual(['id,title\n1,Bücher\n', 'bücher.csv'])
})

test('a write that is redirected with 303 gives what it leads to', async () => {
  expect(unwrap(await api.post('/orders', { body: { lines: [{ qty: 1 }] } }))).toMatchObject({ title: 'Book 1' })
})

test("an error has the server's message, and a field has its own", async () => {
  const missing = await api.get('/books/{id}', { params: { id: 9 } })
  expect(() => unwrap(missing)).toThrow(/^Book 9 was not found$/)
  expect(fieldErrors(await api.post('/orders', { body: { lines: [{ qty: 1 }, { qty: 0 }] } }))).toEqual({
    'lines.1.qty': [expect.stringContaining('must be >= 1')],
  })
})

test('events of plain text have their names and their lines', async () => {
  const events = await collect(unwrap(await api.get('/events')))
  expect(events.map(({ event, data }) => [event, data.split('\n')])).toEqual([
    ['sold', ['Book 1']],
    ['message', ['one', 'two']],
  ])
})

test("a form logs in, and the session's write needs its CSRF token", async () => {
  const browser = createApi({ baseUrl, routes, fetch: cookieJar().fetch })
  const refused = await browser.post('/login', { body: { username: 'ann', password: 'wrong' } })
  expect(refused.error?.message).toBe('Wrong password')
  const { csrfToken } = unwrap(await browser.post('/login', { body: { username: 'ann', password } }))
  const body = { nickname: 'A' }
  expect((await browser.put('/nickname', { body })).error?.status).toBe(403)
  const headers = { 'x-csrf-token': csrfToken }
  expect(unwrap(await browser.put('/nickname', { body, headers }))).toEqual({ user: 'ann', nickname: 'A' })
})

test("a signed cookie that a server passes on is still the user's", async () => {
  const { cookies, fetch } = cookieJar()
  unwrap(await api.post('/login', { body: { username: 'ann', password }, fetch }))
  expect(unwrap(await api.get('/me', { cookies }))).toEqual({ user: 'ann' })
})

test('pages are followed by their Link header', async () => {
  const pages = await collect(paginate(api, 'get', '/books', {}))
  expect(pages.map((page) => page.map(({ id }) => id))).toEqual([[1, 2], [3, 4], [5]])
})

test('verify uploads a file, and sees a secured route refuse', async () => {
  expect(await verify('--unsafe', '--check-auth')).toMatchObject({
    postCovers: { outcome: 'passed', status: 200 },
    getBooksById: { outcome: 'passed', status: 200 },
    getMe: { anonymous: { verdict: 'refused' } },
  })
})
