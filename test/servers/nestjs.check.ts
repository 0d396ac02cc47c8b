import { expect, test } from 'vitest'
import { createApi, fieldErrors, fileName, paginateItems, subscribe, unwrap } from '../../packages/fetch/src/index.ts'
import { auth } from '../../packages/fetch/src/middleware.ts'
import { cookieJar } from './support/cookie-jar.ts'
import { npmInstall, startServer } from './support/server.ts'
import { bytesOf, collect, oddPath, oddText, password, pdfBytes } from './support/values.ts'

const { baseUrl, routes, lint, verify } = await startServer({
  app: 'nestjs',
  prepare: [npmInstall, 'node_modules/.bin/tsc'],
  start: 'node dist/main.js',
  document: '/api-json',
  options: { operationName: 'nestjs' },
})
const api = createApi({ baseUrl, routes })

test("the starter's hello world is a string, and so is a string of digits", async () => {
  const greeting: string = unwrap(await api.get('appGetHello'))
  expect([greeting, unwrap(await api.get('appGetCode'))]).toEqual(['Hello World!', '123456'])
})

test('filters arrive with their types and their odd characters', async () => {
  const bornAfter = new Date('2026-01-02T03:04:05.678Z')
  expect(unwrap(await api.get('catsSearch', { query: { tags: [oddText, 'b'], bornAfter, minAge: 0 } }))).toEqual({
    tags: [oddText, 'b'],
    bornAfter: bornAfter.toISOString(),
    minAge: 0,
  })
})

test('an object in a query arrives with deepObject, and a wildcard as a string. Lint names the routes that lack those', async () => {
  const filter = { name: oddText, breeds: ['Manx', 'Rex'] }
  expect(unwrap(await api.get('catsFilter', { query: { filter } }))).toEqual({ filter })
  expect(unwrap(await api.get('filesRead', { params: { path: oddPath } }))).toEqual({ path: oddPath })

  expect(unwrap(await api.get('catsFilterUnstyled', { query: { filter } }))).toEqual({})
  expect(unwrap(await api.get('filesSegments', { params: { path: ['a', 'b'] } }))).toEqual({ path: 'a,b' })
  expect(await lint('unstyled-query-object', 'wildcard-path')).toEqual([
    expect.stringMatching(/^GET \/cats\/filter-unstyled: filter is an object/),
    expect.stringMatching(/^GET \/segments\/\{path\}: path is a list/),
  ])
})

test('a form logs in, and its token opens a secured route', async () => {
  const { access_token } = unwrap(await api.post('authSignIn', { body: { username: 'ann', password } }))
  const signedIn = createApi({ baseUrl, routes, middleware: [auth({ bearer: access_token })] })
  expect(unwrap(await signedIn.get('authGetProfile')).nickname).toBe('ann')
  expect((await api.get('authGetProfile')).error?.status).toBe(401)
})

test('an upload has its name, its type and its bytes', async () => {
  const png = Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGPYAAAAsgCxVQroKgAAAABJRU5ErkJggg==',
    'base64',
  )
  const file = new File([png], 'cat.png', { type: 'image/png' })
  expect(unwrap(await api.post('filesUpload', { body: { file, caption: oddText } }))).toEqual({
    name: 'cat.png',
    type: 'image/png',
    size: png.length,
    caption: oddText,
  })
})

test('null clears a field, and one that is absent stays', async () => {
  const params = { id: 1 }
  expect(unwrap(await api.patch('catsUpdate', { params, body: { breed: null } })).breed).toBeNull()
  expect(unwrap(await api.patch('catsUpdate', { params, body: { age: 2, breed: undefined } })).breed).toBe('Siamese')
  expect(await api.delete('catsRemove', { params })).toMatchObject({ ok: true, data: undefined })
})

test('a download has its bytes and its name', async () => {
  const result = await api.get('filesReport')
  expect([await bytesOf(unwrap(result)), fileName(result)]).toEqual([pdfBytes, 'report 2026.pdf'])
})

test('a redirect is followed', async () => {
  expect(unwrap(await api.get('appGetFavourite'))).toMatchObject({ id: 1 })
})

test("an error has the server's message, and each field has its own", async () => {
  const missing = await api.get('catsFindOne', { params: { id: 9 } })
  expect(() => unwrap(missing)).toThrow(/^Cat 9 was not found$/)
  expect(fieldErrors(await api.post('catsCreate', { body: { name: '', age: -1, owner: { name: '' } } }))).toEqual({
    name: [expect.stringContaining('should not be empty')],
    age: [expect.stringContaining('must not be less than 0')],
    'owner.name': [expect.stringContaining('should not be empty')],
  })
  // @ts-expect-error: an age is a number
  expect((await api.post('catsCreate', { body: { name: 'Tom', age: 'old' } })).error?.status).toBe(400)
})

test('events that the document does not declare are read, and a subscription resumes', async () => {
  const events = await collect(unwrap(await api.get('appSse', { parseAs: 'events' })))
  expect(events.map(({ data }) => data)).toEqual([{ count: 1 }, { count: 2 }])
  const resumed = await collect(subscribe(api, 'get', 'appSse'), 5)
  expect(resumed.map(({ id }) => id)).toEqual(['1', '2', '3', '4', '5'])
})

test("a session's write needs the CSRF cookie's value in a header", async () => {
  const { cookies, fetch } = cookieJar()
  const browser = createApi({ baseUrl, routes, fetch })
  unwrap(await browser.post('authSignIn', { body: { username: 'ann', password } }))
  const write = () => browser.put('authSetNickname', { body: { nickname: 'A' } })
  expect((await write()).error?.status).toBe(403)
  browser.use((request, next) => next({ ...request, headers: { ...request.headers, 'x-csrf-token': cookies.csrf } }))
  expect(unwrap(await write())).toEqual({ user: 'ann', nickname: 'A' })
})

test('numbered pages are read to their end', async () => {
  const cats = await collect(paginateItems(api, 'get', 'catsFindAll', {}, { next: 'page' }))
  expect(cats.map(({ id }) => id)).toEqual([1, 2, 3, 4, 5])
})

test("verify's upload passes a check of its bytes, and it finds the route whose guard is forgotten", async () => {
  const results = await verify('--unsafe', '--check-auth', '-H', 'Authorization: Bearer token-of-ann')
  expect(results).toMatchObject({
    filesUpload: { outcome: 'passed', status: 201 },
    catsFindOne: { outcome: 'passed', status: 200 },
    authGetProfile: { outcome: 'passed', anonymous: { verdict: 'refused' } },
    authGetSecrets: { outcome: 'failed', anonymous: { verdict: 'accepted' } },
  })
})
