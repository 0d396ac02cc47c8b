import qs from 'qs'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createApi } from '../src/index.ts'
import { array, day, integer, object, parameter, paths, string } from './fixtures/document.ts'
import { echoServer, scripted } from './fixtures/servers.ts'

const baseUrl = await echoServer()
const whole = (type: string, schema: object) => ({
  parameters: [{ in: 'querystring', name: 'all', content: { [type]: { schema } } }],
})
const asJson = (place: string, name: string) => ({ in: place, name, content: { 'application/json': { schema: {} } } })
const wildcards = ['key+', '+key', '*key', '**key', 'key*', 'key:path', 'key:.*', 'key:.+', 'key=**']
const { routes } = await generateProject({
  openapi: '3.2.0',
  servers: [{ url: 'https://{region}.shop.test/v1/', variables: { region: { default: 'eu' } } }],
  paths: paths({
    'get /jobs/{job_id}/{address.realmId} getJob': {
      parameters: [parameter('path', 'job_id'), parameter('path', 'address.realmId'), parameter('query', 'per_page')],
    },
    'get /search search': {
      parameters: [
        parameter('query', 'commas', array(string), { explode: false }),
        parameter('query', 'pipes', array(string), { style: 'pipeDelimited' }),
        parameter('query', 'deep', { type: 'object' }, { style: 'deepObject' }),
        parameter('query', 'tags', array(string)),
        parameter('query', 'n', integer),
        parameter('query', 'on', day),
        parameter('query', 'days', array({ anyOf: [day, { type: 'null' }] })),
        parameter('query', 'span', object({ from: day, at: { type: 'string', format: 'date-time' } })),
        parameter('query', 'at', { type: 'string', format: 'date-time' }),
        parameter('query', 'next', string, { allowReserved: true }),
        asJson('query', 'where'),
        asJson('header', 'X-Arg'),
        parameter('header', 'X-Day', day),
        parameter('header', 'X-List', array(string)),
        parameter('cookie', 'ids', array(string), { explode: false }),
        parameter('cookie', 'raw', string, { style: 'cookie' }),
      ],
    },
    'get /files/{name}.{ext} getFile': { parameters: [parameter('path', 'name'), parameter('path', 'ext')] },
    'get /label/{id} label': { parameters: [parameter('path', 'id', string, { style: 'label' })] },
    'get /matrix/{item_id} matrix': { parameters: [parameter('path', 'item_id', string, { style: 'matrix' })] },
    'get /reserved/{id} reserved': { parameters: [parameter('path', 'id', string, { allowReserved: true })] },
    'get /list/{ids} list': { parameters: [parameter('path', 'ids', array(string))] },
    'get /v1/{name=shelves/*}/books google': { parameters: [parameter('path', 'name')] },
    'get /v1/{name=a/**/z} between': { parameters: [parameter('path', 'name')] },
    ...Object.fromEntries(
      wildcards.map((slot, index) => [
        `get /w${index}/{${slot}} wild${index}`,
        { parameters: [parameter('path', 'key')] },
      ]),
    ),
    'get /twin#second fragment': { parameters: [parameter('query', 'q')] },
    'get /twin?beta=true fixed': { parameters: [parameter('query', 'q')] },
    'get /whole/form wholeForm': whole('application/x-www-form-urlencoded', object({ a_b: string, c: array(integer) })),
    'get /whole/json wholeJson': whole('application/json', {}),
    'post /upload upload': { servers: [{ url: 'https://uploads.shop.test' }] },
  }),
})
const api = createApi({ baseUrl, routes })
const echo = async (name: string, init?: object, client = api) => (await client.get(name, init)).data
const search = async (query: object) => (await echo('search', { query })).url.replace(/^\/search\??/, '')

test("the caller writes camel case, and the wire has the document's names", async () => {
  const init = { params: { jobId: 'a/b', addressRealmId: 7 }, query: { perPage: 5 } }
  expect((await echo('getJob', init)).url).toBe('/jobs/a%2Fb/7?per_page=5')
  expect((await echo('/jobs/{job_id}/{address.realmId}', init)).url).toBe('/jobs/a%2Fb/7?per_page=5')
})

test('three parameters in one URL each keep their own style', async () => {
  const query = { commas: ['a', 'b'], pipes: ['c', 'd'], tags: ['e', 'f'] }
  expect(await search(query)).toBe('commas=a,b&pipes=c%7Cd&tags=e&tags=f')
})

test('a comma in a value is encoded, and the separators are not', async () => {
  expect(await search({ commas: ['a,b', 'c'] })).toBe('commas=a%2Cb,c')
  expect((await echo('list', { params: { ids: ['a,b', 'c'] } })).url).toBe('/list/a%2Cb,c')
})

test('null, undefined and empty arrays are left out, but 0, false and an empty string are sent', async () => {
  expect(await search({ n: null, at: undefined, tags: [], commas: [], pipes: null, deep: {}, where: null })).toBe('')
  expect(await search({ n: 0, at: false, tags: ['', null], next: '' })).toBe('n=0&at=false&tags=&next=')
})

test('a deepObject nests with brackets', async () => {
  const sent = await search({ deep: { a: { b: 1 }, c: ['x', { d: true }], gone: null } })
  expect(decodeURIComponent(sent)).toBe('deep[a][b]=1&deep[c][0]=x&deep[c][1][d]=true')
})

test('a Date is the UTC day for format date, and else a timestamp', async () => {
  const date = new Date('2024-02-29T23:30:00-02:00')
  const sent = await search({ on: date, at: date, days: [date], span: { from: date, at: date } })
  const stamp = '2024-03-01T01:30:00.000Z'
  expect(decodeURIComponent(sent)).toBe(`on=2024-03-01&at=${stamp}&days=2024-03-01&from=2024-03-01&at=${stamp}`)
  expect((await echo('search', { headers: { 'X-Day': date } })).headers['x-day']).toBe('2024-03-01')
})

test.each(['at', 'on', 'commas'])('an invalid Date for %s rejects, and is not left out in silence', async (name) => {
  await expect(search({ [name]: new Date('never') })).rejects.toThrow(RangeError)
})

test('allowReserved keeps reserved characters, except those that would end the value', async () => {
  expect(await search({ next: '/a:b@c?d=e,f%20g' })).toBe('next=/a:b@c?d=e,f%20g')
  expect(await search({ next: 'a&b#c+d 100%' })).toBe('next=a%26b%23c%2Bd%20100%25')
  expect((await echo('reserved', { params: { id: 'a:b/../c?d' } })).url).toBe('/reserved/a:b%2F..%2Fc%3Fd')
  expect((await echo('reserved', { params: { id: '%2e%2E' } })).url).toBe('/reserved/%252e%252E')
})

test('a parameter with content is sent as that media type', async () => {
  expect(await search({ where: { a: [1] } })).toBe(`where=${encodeURIComponent('{"a":[1]}')}`)
  const { headers } = await echo('search', { headers: { 'X-Arg': { path: '/日本\n' } } })
  expect(JSON.parse(headers['x-arg'])).toEqual({ path: '/日本\n' })
})

test('a querystring parameter is the whole query', async () => {
  expect((await echo('wholeForm', { query: { a_b: 'x y', c: [1, 2] } })).url).toBe('/whole/form?a_b=x%20y&c=1&c=2')
  expect((await echo('wholeJson', { query: { a: 1 } })).url).toBe('/whole/json?%7B%22a%22%3A1%7D')
  expect((await echo('wholeJson', {}, api.with({ query: { v: 2 } }))).url).toBe('/whole/json?v=2')
})

test("a path's fragment is dropped, its fixed query is kept, and a segment may hold several parameters", async () => {
  expect((await echo('fragment', { query: { q: 1 } })).url).toBe('/twin?q=1')
  expect((await echo('/twin?beta=true', { query: { q: 1 } })).url).toBe('/twin?beta=true&q=1')
  expect((await echo('getFile', { params: { name: '$&', ext: '{name}' } })).url).toBe('/files/%24%26.%7Bname%7D')
  expect((await echo('matrix', { params: { itemId: 1 } })).url).toBe('/matrix/;item_id=1')
})

test.each([
  ['getJob', { addressRealmId: 1 }, 'jobId'],
  ['getJob', { jobId: 1, addressRealmId: '' }, 'addressRealmId'],
  ['getJob', { jobId: null, addressRealmId: 1 }, 'jobId'],
  ['getJob', { jobId: '..', addressRealmId: 1 }, 'jobId'],
  ['getJob', { jobId: '.', addressRealmId: 1 }, 'jobId'],
  ['list', { ids: [] }, 'ids'],
  ['list', { ids: ['..'] }, 'ids'],
  ['label', { id: '.' }, 'id'],
  ['matrix', {}, 'itemId'],
])('%s with %j rejects before sending, and names %s', async (name, params, culprit) => {
  const fetch = scripted(200)
  await expect(api.get(name, { params, fetch })).rejects.toThrow(`${name}: params.${culprit} is`)
  expect(fetch.calls).toEqual([])
})

test('a value cannot add a header or a cookie, and the error does not repeat it', async () => {
  const error = await api.get('search', { headers: { 'X-Note': 'secret\r\nX-Admin: 1' } }).catch((caught) => caught)
  expect(error).toEqual(new TypeError('search: header x-note is invalid'))
  const { headers } = await echo('search', {
    headers: { cookie: 'a=1' },
    cookies: { b: '; admin=1', raw: 'x/y; admin=1' },
  })
  expect(headers.cookie).toBe('a=1; b=%3B%20admin%3D1; raw=x/y%3B admin=1')
})

test("a call's values replace the client's under either spelling, undefined keeps them and null removes them", async () => {
  const client = createApi({
    baseUrl,
    routes,
    query: { per_page: 1, v: 2 },
    headers: new Headers({ 'X-A': 'a', 'X-B': 'b' }),
  })
  const params = { jobId: 1, addressRealmId: 2 }
  const first = await echo(
    'getJob',
    { params, query: { perPage: 9, v: undefined }, headers: { 'x-a': 'c', 'X-B': null } },
    client,
  )
  expect([first.url, first.headers['x-a'], first.headers['x-b']]).toEqual(['/jobs/1/2?per_page=9&v=2', 'c', undefined])
  expect((await echo('getJob', { params, query: { perPage: null, constructor: 1 } }, client)).url).toBe(
    '/jobs/1/2?v=2&constructor=1',
  )
})

test.each([
  [undefined, 'get', 'search', 'https://eu.shop.test/v1/search'],
  ['https://a.test/base/', 'get', 'search', 'https://a.test/base/search'],
  ['/api', 'get', 'search', '/api/search'],
  ['/', 'get', 'search', '/search'],
  [undefined, 'post', 'upload', 'https://uploads.shop.test/upload'],
  ['https://eu.shop.test/v1/', 'post', 'upload', 'https://uploads.shop.test/upload'],
  ['https://proxy.test', 'post', 'upload', 'https://proxy.test/upload'],
])('with baseUrl %s, %s %s goes to %s', async (baseUrl, method, name, url) => {
  const fetch = scripted(200)
  await createApi({ baseUrl, routes, fetch }).request(method, name)
  expect(fetch.calls[0].url).toBe(url)
})

test.each(wildcards)('the slashes in {%s} stay', async (slot) => {
  const index = wildcards.indexOf(slot)
  expect((await echo(`wild${index}`, { params: { key: 'a b/c?/%2e/' } })).url).toBe(`/w${index}/a%20b/c%3F/%252e/`)
})

test('a parameter of several segments takes a list, keeps to its template, and never starts with a slash', async () => {
  expect((await echo('wild0', { params: { key: ['a/b', 'c'] } })).url).toBe('/w0/a%2Fb/c')
  expect((await echo('wild0', { params: { key: '/a' } })).url).toBe('/w0/%2Fa')
  expect((await echo('google', { params: { name: 'shelves/1' } })).url).toBe('/v1/shelves/1/books')
  expect((await echo('between', { params: { name: 'a/b/c/z' } })).url).toBe('/v1/a/b/c/z')
})

test.each([
  ['wild0', { params: { key: 'a/../b' } }, 'path key'],
  ['wild0', { params: { key: ['a', '.'] } }, 'path key'],
  ['wild0', { params: {} }, 'params.key'],
  ['google', { params: { name: 'shelves/1/books/2' } }, 'path name'],
  ['google', { params: { name: 'shelves/' } }, 'path name'],
  ['between', { params: { name: 'a/b/c' } }, 'path name'],
  ['search', { query: { pipes: ['a|b'] } }, 'query pipes'],
  ['search', { query: { deep: { 'a][b': 1 } } }, 'query deep'],
  ['search', { query: { tags: ['\ud800'] } }, 'query tags'],
  ['search', { query: { at: new Date('never') } }, 'query at'],
  ['search', { headers: { 'X-List': ['a,b', 'c'] } }, 'header x-list'],
])('%s cannot send %j as given, and names %s', async (name, init, culprit) => {
  const fetch = scripted(200)
  await expect(api.get(name, { ...init, fetch })).rejects.toThrow(`${name}: ${culprit} is`)
  expect(fetch.calls).toEqual([])
})

test('a list in a list is not flattened', async () => {
  expect(decodeURIComponent(await search({ tags: [[1, 2], [3]], commas: [[1], [2]] }))).toBe(
    'tags=[1,2]&tags=[3]&commas=[1],[2]',
  )
})

test('what is legal in a cookie stays', async () => {
  const cookies = { session: 'eyJhIjoxfQ==.Z+/x:y', signed: 's%3Aab', quoted: '"a=b"', ids: ['a=', 'b,'], 'a=b': 'x y' }
  expect((await echo('search', { cookies })).headers.cookie).toBe(
    'session=eyJhIjoxfQ==.Z+/x:y; signed=s%3Aab; quoted="a=b"; ids=a=,b%2C; a%3Db=x%20y',
  )
})

test("querySerializer gets the client's and the call's values by the document's names, and a call's own wins", async () => {
  const client = api.with({
    query: { v: 1, gone: 1 },
    querySerializer: (query) => qs.stringify(query, { encode: false }),
  })
  const init = {
    params: { jobId: 1, addressRealmId: 2 },
    query: { perPage: 5, by: { a: [1] }, gone: null, no: undefined },
  }
  expect((await echo('getJob', init, client)).url).toBe('/jobs/1/2?v=1&per_page=5&by[a][0]=1')
  expect((await echo('getJob', { ...init, querySerializer: () => '?x' }, client)).url).toBe('/jobs/1/2?x')
})
