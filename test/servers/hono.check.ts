import { expect, test } from 'vitest'
import {
  createApi,
  errorMessage,
  fieldErrors,
  fileName,
  paginateItems,
  subscribe,
  unwrap,
} from '../../packages/fetch/src/index.ts'
import { auth } from '../../packages/fetch/src/middleware.ts'
import { cookieJar } from './support/cookie-jar.ts'
import { npmInstall, startServer } from './support/server.ts'
import { bytesOf, collect, oddPath, oddText, password } from './support/values.ts'

const { baseUrl, routes, lint, verify } = await startServer({
  app: 'hono',
  prepare: [npmInstall],
  start: 'node server.js',
  document: '/doc',
})
const api = createApi({ baseUrl, routes })

test('filters arrive with their odd characters', async () => {
  const since = new Date('2026-01-02T03:04:05.678Z')
  const query = { q: oddText, tags: ['a,b', 'c'] }
  expect(unwrap(await api.get('getSearch', { query: { ...query, since } }))).toEqual({
    ...query,
    since: since.toISOString(),
  })
})

test("a path with slashes arrives through a plain parameter. Lint names Hono's own wildcards", async () => {
  expect(unwrap(await api.get('/documents/{path}', { params: { path: oddPath } })).path).toBe(oddPath)
  expect(await lint('wildcard-path')).toEqual([
    expect.stringContaining('the wildcard :path{.+},'),
    expect.stringContaining('the wildcard *,'),
  ])
})

test('a form logs in, and its token opens a secured route', async () => {
  const refused = await api.post('postLogin', { body: { username: 'ann', password: 'wrong' } })
  expect(refused.error?.message).toBe('Wrong password')
  const { token } = unwrap(await api.post('postLogin', { body: { username: 'ann', password } }))
  const signedIn = createApi({ baseUrl, routes, middleware: [auth({ Bearer: token })] })
  expect(unwrap(await signedIn.get('getMe')).user).toBe('ann')
})

test('an upload of several files has each of them, and so has one of a single file', async () => {
  const photos = [new File(['one'], 'a.txt'), new File(['two'], 'é.txt')]
  const upload = async (files: File[]) =>
    unwrap(await api.post('postPhotos', { body: { album: oddText, 'photos[]': files } }))
  expect(await upload(photos)).toEqual({ album: oddText, texts: { 'a.txt': 'one', 'é.txt': 'two' } })
  expect((await upload(photos.slice(0, 1))).texts).toEqual({ 'a.txt': 'one' })
})

test('null clears a field, and one that is absent stays', async () => {
  const params = { id: 1 }
  expect(unwrap(await api.patch('patchPostsById', { params, body: { summary: null } })).summary).toBeNull()
  expect(unwrap(await api.patch('patchPostsById', { params, body: { title: 'New' } })).summary).toBe('In short')
  // @ts-expect-error: a title cannot be null
  expect((await api.patch('patchPostsById', { params, body: { title: null } })).error?.status).toBe(400)
})

test('a download has its bytes, and a name with no folder in it', async () => {
  const result = await api.get('getBackup')
  expect([await bytesOf(unwrap(result)), fileName(result)]).toEqual([[0, 255, 128], 'backup.bin'])
})

test('a redirect is followed, or else shows where it leads', async () => {
  expect(unwrap(await api.get('getLatest'))).toMatchObject({ id: 5 })
  expect((await api.get('getLatest', { redirect: 'manual' })).response.headers.get('location')).toBe('/posts/5')
})

test("an error has the server's message, and each field of a ZodError has its own", async () => {
  const missing = await api.get('getPostsById', { params: { id: 9 } })
  expect(() => unwrap(missing)).toThrow(/^Post 9 was not found$/)
  const body = { title: '', links: [{ url: 'http://127.0.0.1/' }, { url: 'no' }] }
  const invalid = await api.patch('patchPostsById', { params: { id: 1 }, body })
  expect(fieldErrors(invalid)).toEqual({ title: ['Give a title'], 'links.1.url': ['Not a URL'] })
  expect(errorMessage(invalid)).toMatch(/^[^[{]*Give a title.*Not a URL/)
})

test('a subscription resumes after the last event, and ends at a 204', async () => {
  const events = await collect(subscribe(api, 'get', 'getEvents'))
  expect(events.map(({ event, data }) => `${event} ${data.count}`)).toEqual(['tick 1', 'tick 2', 'tick 3', 'tick 4'])
})

test("a session's form passes the CSRF check with the Origin that a browser would send", async () => {
  const browser = createApi({ baseUrl, routes, fetch: cookieJar().fetch })
  unwrap(await browser.post('postLogin', { body: { username: 'ann', password } }))
  const body = { nickname: 'A' }
  expect((await browser.post('postNickname', { body })).error?.status).toBe(403)
  const headers = { origin: baseUrl }
  expect(unwrap(await browser.post('postNickname', { body, headers }))).toEqual({ user: 'ann', nickname: 'A' })
})

test('pages are followed by their cursor', async () => {
  const posts = await collect(paginateItems(api, 'get', 'getPosts', {}, { next: (page) => page.nextCursor }))
  expect(posts.map(({ id }) => id)).toEqual([1, 2, 3, 4, 5])
})

test('verify uploads files, reads events, and sees a secured route refuse', async () => {
  expect(await verify('--unsafe', '--check-auth', '-H', 'Authorization: Bearer token-of-ann')).toMatchObject({
    postPhotos: { outcome: 'passed', status: 200 },
    getEvents: { outcome: 'passed', status: 200 },
    getMe: { outcome: 'passed', anonymous: { verdict: 'refused' } },
  })
})
