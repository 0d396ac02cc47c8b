import { expect, test } from 'vitest'
import {
  createApi,
  fieldErrors,
  fileName,
  paginate,
  paginateItems,
  subscribe,
  unwrap,
} from '../../packages/fetch/src/index.ts'
import { cookieJar } from './support/cookie-jar.ts'
import { python, requireModules } from './support/python.ts'
import { startServer } from './support/server.ts'
import { bytesOf, collect, oddPath, oddText, password, pdfBytes } from './support/values.ts'

requireModules({
  rest_framework: 'python3-djangorestframework',
  drf_spectacular: 'python3-djangorestframework-spectacular',
  django_filters: 'python3-django-filters',
})
const { baseUrl, routes, verify } = await startServer({
  app: 'django',
  prepare: [`${python} manage.py migrate --run-syncdb`, `${python} manage.py shell -c 'import shop.seed'`],
  start: `${python} manage.py runserver --noreload 127.0.0.1:$PORT`,
  document: '/api/schema/',
})
const api = createApi({ baseUrl, routes })

test("django-filter's filters select what they say", async () => {
  const idsOf = async (result: ReturnType<typeof list>) => unwrap(await result).results?.map(({ id }) => id)
  const list = () => api.get('productsList', { query: { idIn: [2, 3, 4], inStock: false } })
  expect(await idsOf(list())).toEqual([2, 4])
  const query = { tags: [1, 2], releasedGte: new Date('2026-01-04T12:00:00Z') }
  expect(await idsOf(api.get('productsList', { query }))).toEqual([4, 5])
  // @ts-expect-error: a tag is a number
  expect((await api.get('productsList', { query: { tags: ['new'] } })).error?.status).toBe(400)
})

test('pages are followed by the link in their body, and by number up to the 404 after the last', async () => {
  const linked = await collect(paginateItems(api, 'get', 'productsList', {}))
  const numbered = await collect(paginateItems(api, 'get', 'productsList', {}, { next: 'page' }))
  for (const products of [linked, numbered]) expect(products.map(({ id }) => id)).toEqual([1, 2, 3, 4, 5])
})

test("behind a proxy, a link to the backend's own address is followed through the proxy", async () => {
  const proxy = 'http://127.0.0.1:1/backend'
  const seen: string[] = []
  const throughProxy = (url: string, init: RequestInit) => {
    seen.push(url)
    return fetch(url.replace(proxy, baseUrl), init)
  }
  await collect(paginate(createApi({ baseUrl: proxy, routes, fetch: throughProxy }), 'get', 'productsList', {}))
  expect(seen).toEqual(['', '?page=2', '?page=3'].map((query) => `${proxy}/api/products/${query}`))
})

test('a wildcard path arrives whole', async () => {
  expect(unwrap(await api.get('filesRetrieve', { params: { path: oddPath } }))).toEqual({ path: oddPath })
})

test('a file makes the body multipart, with no word of it', async () => {
  const body = { name: oddText, in_stock: false, tags: [1, 2], manual: new File(['Read me'], 'manual.txt') }
  const product = unwrap(await api.post('productsCreate', { body }))
  expect(product).toMatchObject({ ...body, manual: expect.stringMatching(/manual\.txt$/) })
  unwrap(await api.delete('productsDestroy', { params: { id: product.id } }))
})

test('null clears a field and one that is absent stays, in JSON and in a form', async () => {
  const body = { name: 'New', released: '2026-02-03', tags: [1] }
  const params = { id: unwrap(await api.post('productsCreate', { body })).id }
  const manual = new File(['Read me'], 'notes.txt')
  expect(unwrap(await api.patch('productsPartialUpdate', { params, body: { manual } }))).toMatchObject(body)
  const cleared = unwrap(await api.patch('productsPartialUpdate', { params, body: { manual, released: null } }))
  expect(cleared).toMatchObject({ released: null, tags: [1] })
  await expect(api.patch('productsPartialUpdate', { params, body: { manual, tags: [] } })).rejects.toThrow('body.tags')
  const emptied = unwrap(await api.patch('productsPartialUpdate', { params, body: { manual: null, tags: [] } }))
  expect(emptied).toMatchObject({ name: 'New', manual: null, tags: [] })
  unwrap(await api.delete('productsDestroy', { params }))
})

test('a PDF gets past content negotiation, with its bytes and its name', async () => {
  const result = await api.get('productsSheetRetrieve', { params: { id: 1 } })
  expect([await bytesOf(unwrap(result)), fileName(result)]).toEqual([pdfBytes, 'fiche n°1.pdf'])
})

test('a redirect is followed', async () => {
  expect(unwrap(await api.get('productsNewestRetrieve')).id).toBe(5)
})

test('errors in a nested object, in a list and in a field named message each have their field', async () => {
  const missing = await api.get('productsRetrieve', { params: { id: 99 } })
  expect(() => unwrap(missing)).toThrow(/^Not found.$/)
  const body = { message: 'Too long', address: { city: '' }, lines: [{ qty: 1 }, { qty: 0 }] }
  expect(fieldErrors(await api.post('ordersCreate', { body }))).toEqual({
    message: ['Ensure this field has no more than 5 characters.'],
    'address.city': ['This field may not be blank.'],
    'lines.1.qty': ['Ensure this value is greater than or equal to 1.'],
  })
})

test('events get past content negotiation, also in a subscription', async () => {
  for (const events of [unwrap(await api.get('eventsRetrieve')), subscribe(api, 'get', 'eventsRetrieve')])
    expect((await collect(events, 2)).map(({ data }) => data)).toEqual(['one', 'two'])
})

test("a form logs in, and the session's write needs the CSRF cookie's value in a header", async () => {
  const { cookies, fetch } = cookieJar()
  const browser = createApi({ baseUrl, routes, fetch })
  unwrap(await browser.post('loginCreate', { body: { username: 'ann', password } }))
  const write = () => browser.put('profileUpdate', { body: { nickname: 'A' } })
  expect((await write()).error?.message).toMatch(/^CSRF Failed/)
  browser.use((request, next) =>
    next({ ...request, headers: { ...request.headers, 'x-csrftoken': cookies.csrftoken } }),
  )
  expect(unwrap(await write())).toEqual({ user: 'ann', nickname: 'A' })
})

test('verify finds ids, takes a PDF, and sees a secured route refuse', async () => {
  expect(
    await verify('--check-auth', '-H', `Authorization: Basic ${Buffer.from(`ann:${password}`).toString('base64')}`),
  ).toMatchObject({
    productsRetrieve: { outcome: 'passed', status: 200 },
    productsSheetRetrieve: { outcome: 'passed', status: 200 },
    profileRetrieve: { outcome: 'passed', status: 200, anonymous: { verdict: 'refused' } },
  })
})
