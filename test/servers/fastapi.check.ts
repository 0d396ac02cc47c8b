import { expect, test } from 'vitest'
import { createApi, fieldErrors, fileName, paginateItems, unwrap } from '../../packages/fetch/src/index.ts'
import { auth, validate } from '../../packages/fetch/src/middleware.ts'
import { cookieJar } from './support/cookie-jar.ts'
import { python, requireModules } from './support/python.ts'
import { startServer } from './support/server.ts'
import { bytesOf, collect, isStream, oddPath, oddText, password, pdfBytes } from './support/values.ts'

requireModules({
  fastapi: 'python3-fastapi',
  uvicorn: 'python3-uvicorn',
  multipart: 'python3-multipart',
  itsdangerous: 'python3-itsdangerous',
})
const { baseUrl, routes, verify } = await startServer({
  app: 'fastapi',
  start: `${python} -m uvicorn main:app --host 127.0.0.1 --port $PORT`,
  document: '/openapi.json',
  options: { operationName: 'fastapi', validation: true },
})
const api = createApi({ baseUrl, routes })

test("filters arrive under Python's names, with their types and their odd characters", async () => {
  const query = { tagNames: [oddText, 'b'], inStock: false, since: new Date('2026-01-02T03:04:05Z') }
  expect(unwrap(await api.get('searchItems', { query, headers: { 'x-shop': 'north' } }))).toEqual({
    tag_names: [oddText, 'b'],
    in_stock: false,
    since: '2026-01-02',
    x_shop: 'north',
  })
})

test('a wildcard path arrives whole', async () => {
  expect(unwrap(await api.get('readFile', { params: { filePath: oddPath } }))).toEqual({ file_path: oddPath })
})

test("OAuth's password form logs in, and its token opens a secured route", async () => {
  const { access_token } = unwrap(await api.post('login', { body: { username: 'ann', password } }))
  const signedIn = createApi({ baseUrl, routes, middleware: [auth({ OAuth2PasswordBearer: access_token })] })
  expect(unwrap(await signedIn.get('readUsersMe'))).toEqual({ user: 'ann' })
})

test('an upload of several files has their names, types and bytes', async () => {
  const files = [new File([new Uint8Array([0, 13, 10, 255])], 'é.png', { type: 'image/png' }), new File([], 'empty')]
  expect(unwrap(await api.post('createUploadFiles', { body: { files, note: oddText } }))).toEqual({
    note: oddText,
    files: [
      ['é.png', 'image/png', [0, 13, 10, 255]],
      ['empty', 'application/octet-stream', []],
    ],
  })
})

test('null clears a field, and one that is absent stays', async () => {
  const params = { itemId: 1 }
  expect(unwrap(await api.patch('updateItem', { params, body: { description: null } })).description).toBeNull()
  expect(unwrap(await api.patch('updateItem', { params, body: { name: 'New' } })).description).toBe('Plain')
})

test('a datetime with no offset passes validation where that is allowed', async () => {
  const read = (localTimes: boolean) =>
    createApi({ baseUrl, routes, middleware: [validate({ localTimes })] }).get('readItem', { params: { itemId: 1 } })
  await expect(read(false)).rejects.toThrow('created_at')
  expect(unwrap(await read(true)).created_at).toBe('2026-01-01T12:00:00')
})

test('a download that is declared as any JSON needs parseAs, and then has its bytes and its name', async () => {
  const result = await api.get('downloadReport', { parseAs: 'blob' })
  expect([await bytesOf(unwrap(result)), fileName(result)]).toEqual([pdfBytes, 'résumé.pdf'])
  await expect(api.get('downloadReport')).rejects.toMatchObject({ name: 'ParseError' })
})

test('a write that is redirected with 307 keeps its body', async () => {
  const body = { lines: [{ qty: 2 }] }
  expect(unwrap(await api.post('createOldOrder', { body }))).toEqual(body)
})

test("an error has the server's message, and each field has its own, by the caller's name", async () => {
  const missing = await api.get('readItem', { params: { itemId: 9 } })
  expect(() => unwrap(missing)).toThrow(/^Item 9 was not found$/)
  expect(fieldErrors(await api.post('createOrder', { body: { lines: [{ qty: 1 }, { qty: 0 }] } }))).toEqual({
    'lines.1.qty': [expect.stringContaining('greater than 0')],
  })
  // @ts-expect-error: an id is a number
  const invalid = await api.get('readItem', { params: { itemId: 'one' } })
  expect(fieldErrors(invalid)).toEqual({ itemId: [expect.stringContaining('valid integer')] })
})

test('a StreamingResponse is read as events, with or without being asked', async () => {
  const expected = [{ data: { count: 1 } }, { data: { count: 2 } }]
  expect(await collect(unwrap(await api.get('streamEvents', { parseAs: 'events' })))).toMatchObject(expected)
  const data = unwrap(await api.get('streamEvents'))
  expect(isStream(data) && (await collect(data))).toMatchObject(expected)
})

test("Starlette's session cookie, which holds =, is passed on intact beside its CSRF token", async () => {
  const { cookies, fetch } = cookieJar()
  unwrap(await api.post('login', { body: { username: 'ann', password }, fetch }))
  expect(cookies.session).toContain('=')
  const body = { nickname: 'A' }
  expect((await api.put('setNickname', { body, cookies })).error?.message).toBe('CSRF token mismatch')
  const headers = { 'x-csrftoken': cookies.csrftoken }
  expect(unwrap(await api.put('setNickname', { body, cookies, headers }))).toEqual({ user: 'ann', nickname: 'A' })
})

test("pages are followed by the tutorial's skip", async () => {
  const items = await collect(paginateItems(api, 'get', 'readItems', {}, { next: 'offset' }))
  expect(items.map(({ id }) => id)).toEqual([1, 2, 3, 4, 5])
})

test('verify uploads files, and sees a secured route refuse', async () => {
  expect(await verify('--unsafe', '--check-auth', '-H', 'Authorization: Bearer token-of-ann')).toMatchObject({
    createUploadFiles: { outcome: 'passed', status: 200 },
    readUsersMe: { outcome: 'passed', anonymous: { verdict: 'refused' } },
  })
})
