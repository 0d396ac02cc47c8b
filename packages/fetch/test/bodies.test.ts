import busboy from 'busboy'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createApi } from '../src/index.ts'
import { array, binary, content, day, integer, object, paths, string } from './fixtures/document.ts'
import { echoServer, scripted } from './fixtures/servers.ts'

const takes = (types: Record<string, object>) => ({ requestBody: content(types) })
const encoded = (type: string, properties: object, encoding: object) => ({
  requestBody: { content: { [type]: { schema: object(properties), encoding } } },
})
const record = { type: 'object' }
const person = object({ name: string, bio: { type: ['string', 'null'] }, tags: array(string), photo: binary })
const profile = takes({
  'application/json': person,
  'application/x-www-form-urlencoded': person,
  'multipart/form-data': person,
})
const { routes } = await generateProject({
  paths: paths({
    'post /json json': takes({ 'application/json': {} }),
    'post /patch patch': takes({ 'application/merge-patch+json': record }),
    'post /text text': takes({ 'text/plain': string }),
    'post /bytes bytes': takes({ 'application/octet-stream': binary }),
    'post /image image': takes({ 'image/*': binary }),
    'post /lines lines': takes({ 'application/x-ndjson': array(record) }),
    'post /nothing nothing': {},
    'post /several several': takes({
      'application/xml': record,
      'application/json': record,
      'application/x-www-form-urlencoded': record,
      'multipart/form-data': record,
    }),
    'post /form form': encoded(
      'application/x-www-form-urlencoded',
      { name: string, tags: array(string), ids: array(integer), meta: record, deep: record, born: day },
      { ids: { explode: false }, deep: { style: 'deepObject' } },
    ),
    'post /profile create': profile,
    'patch /profile update': profile,
    'post /rows rows': encoded('multipart/form-data', { rows: array(record) }, {}),
    'post /either either': encoded(
      'multipart/form-data',
      { meta: record },
      { meta: { contentType: 'application/xml, application/json' } },
    ),
    'post /parts parts': encoded(
      'multipart/form-data',
      { files: array(binary), logo: binary, meta: record, list: array(integer), ids: array(integer), born: day },
      {
        logo: { contentType: 'image/png, image/jpeg' },
        list: { contentType: 'application/json' },
        ids: { explode: false },
      },
    ),
  }),
})
const api = createApi({ baseUrl: await echoServer(), routes })

async function sent(name: string, init?: object, client = api) {
  const { data } = await client.post(name, init)
  return [data.headers['content-type'], data.text]
}

/** The parts as busboy, the parser behind multer, sees them. */
async function parts(name: string, init: object, client = api) {
  const { data } = await client.request(name === 'update' ? 'patch' : 'post', name, init)
  const found: Promise<unknown[]>[] = []
  const parser = busboy({ headers: data.headers, defParamCharset: 'utf8' })
  parser.on('field', (field, value, { mimeType }) => found.push(Promise.resolve([field, mimeType, value])))
  parser.on('file', (field, stream, { mimeType, filename }) =>
    found.push(
      stream.toArray().then((chunks) => [field, mimeType, Buffer.concat(chunks).toString('latin1'), filename]),
    ),
  )
  await new Promise((resolve, reject) =>
    parser.on('close', resolve).on('error', reject).end(Buffer.from(data.base64, 'base64')),
  )
  return Promise.all(found)
}

test.each([[{ a: 1 }], [[1]], ['text'], [0], [false], [null]])('%j goes as JSON', async (body) => {
  expect(await sent('json', { body })).toEqual(['application/json', JSON.stringify(body)])
})

test('a +json type is sent as declared', async () => {
  expect(await sent('patch', { body: { a: null } })).toEqual(['application/merge-patch+json', '{"a":null}'])
})

test('a POST with no body has no Content-Type, unless the caller sets one', async () => {
  expect(await sent('nothing')).toEqual([undefined, ''])
  expect(await sent('form', {})).toEqual([undefined, ''])
  expect(await sent('nothing', { headers: { 'Content-Type': 'a/b' } })).toEqual(['a/b', ''])
})

test('text and bytes go unchanged, with the declared type', async () => {
  expect(await sent('text', { body: '"é"\n' })).toEqual(['text/plain', '"é"\n'])
  const bytes = new TextEncoder().encode('abc')
  for (const body of [new Blob([bytes], { type: 'image/png' }), bytes, bytes.buffer, new Blob([bytes]).stream()]) {
    expect(await sent('bytes', { body })).toEqual(['application/octet-stream', 'abc'])
  }
})

test("a wildcard takes the caller's type, else the Blob's", async () => {
  const body = new Blob(['x'], { type: 'image/gif' })
  expect(await sent('image', { body })).toEqual(['image/gif', 'x'])
  expect(await sent('image', { body, contentType: 'image/png' })).toEqual(['image/png', 'x'])
  expect(await sent('image', { body: new Uint8Array([120]) })).toEqual(['application/octet-stream', 'x'])
})

test('an array for NDJSON goes one item a line', async () => {
  expect(await sent('lines', { body: [{ a: 1 }, { a: 2 }] })).toEqual(['application/x-ndjson', '{"a":1}\n{"a":2}\n'])
})

test('an object for an urlencoded operation follows its encoding', async () => {
  const body = {
    name: 'a&b',
    tags: ['x', 'y'],
    ids: [1, 2],
    meta: { k: 1 },
    deep: { k: 1 },
    born: new Date(0),
    none: null,
  }
  expect(await sent('form', { body })).toEqual([
    'application/x-www-form-urlencoded',
    'name=a%26b&tags=x&tags=y&ids=1,2&meta=%7B%22k%22%3A1%7D&deep%5Bk%5D=1&born=1970-01-01',
  ])
})

test('an object for a multipart operation follows its encoding', async () => {
  const body = {
    files: [new File(['one'], 'é.txt', { type: 'text/plain' }), new Blob([new Uint8Array([0, 255])])],
    logo: new File(['png'], 'logo'),
    meta: { k: 1 },
    list: [1, 2],
    ids: [3, 4],
    born: new Date(0),
    flag: false,
    none: undefined,
  }
  expect(await parts('parts', { body })).toEqual([
    ['files', 'text/plain', 'one', 'é.txt'],
    ['files', 'application/octet-stream', '\x00\xff', 'blob'],
    ['logo', 'image/png', 'png', 'logo'],
    ['meta', 'application/json', '{"k":1}'],
    ['list', 'application/json', '[1,2]'],
    ['ids', 'text/plain', '3,4'],
    ['born', 'text/plain', '1970-01-01'],
    ['flag', 'text/plain', 'false'],
  ])
  const jpeg = new File(['jpg'], 'a', { type: 'image/jpeg' })
  expect(await parts('parts', { body: { logo: jpeg } })).toEqual([['logo', 'image/jpeg', 'jpg', 'a']])
})

// OpenAPI 3.1.1, "Encoding multipart Media Types": an array repeats its name, and its items decide the type.
test('an array of objects is one JSON part for each item', async () => {
  expect(await parts('rows', { body: { rows: [{ k: 1 }, { k: 2 }] } })).toEqual([
    ['rows', 'application/json', '{"k":1}'],
    ['rows', 'application/json', '{"k":2}'],
  ])
})

test('an object whose part may be XML or JSON is labelled as the JSON that it is', async () => {
  expect(await parts('either', { body: { meta: { k: 1 } } })).toEqual([['meta', 'application/json', '{"k":1}']])
})

test("a file's name cannot add a header to its part", async () => {
  const logo = new File(['x'], 'a"\r\nContent-Type: evil')
  expect(await parts('parts', { body: { logo } })).toEqual([['logo', 'image/png', 'x', 'a%22%0D%0AContent-Type: evil']])
})

test('of several media types JSON is the default, and the caller can choose another', async () => {
  const form = 'application/x-www-form-urlencoded'
  expect(await sent('several', { body: { a: 1 } })).toEqual(['application/json', '{"a":1}'])
  expect(await sent('several', { body: '<a/>', contentType: 'application/xml' })).toEqual(['application/xml', '<a/>'])
  expect(await sent('several', { body: { a: 1 }, contentType: form })).toEqual([form, 'a=1'])
  expect(await sent('several', { body: { a: 1 }, headers: { 'Content-Type': form } })).toEqual([form, 'a=1'])
})

test('FormData and URLSearchParams pass through', async () => {
  const body = new FormData()
  body.append('a', '1')
  for (const name of ['parts', 'several']) {
    const headers = { 'Content-Type': 'multipart/form-data' }
    expect(await parts(name, { body })).toEqual([['a', 'text/plain', '1']])
    expect(await parts(name, { body, headers })).toEqual([['a', 'text/plain', '1']])
  }
  for (const name of ['form', 'several']) {
    expect(await sent(name, { body: new URLSearchParams('a=1+2') })).toEqual([
      'application/x-www-form-urlencoded',
      'a=1+2',
    ])
  }
})

test('a client-wide JSON Content-Type does not relabel a form or a file', async () => {
  const client = api.with({ headers: { 'Content-Type': 'application/json' } })
  expect(await sent('form', { body: { name: 'a' } }, client)).toEqual(['application/x-www-form-urlencoded', 'name=a'])
  expect(await sent('bytes', { body: new Blob(['x']) }, client)).toEqual(['application/octet-stream', 'x'])
  expect(await parts('parts', { body: { a: 1 } }, client)).toEqual([['a', 'text/plain', '1']])
})

test("the client's Content-Type goes only with a body", async () => {
  const client = api.with({ headers: { 'Content-Type': 'application/vnd.mine+json' } })
  expect(await sent('nothing', {}, client)).toEqual([undefined, ''])
  expect(await sent('json', { body: 1 }, client)).toEqual(['application/vnd.mine+json', '1'])
})

const photo = new File(['png'], 'me.png', { type: 'image/png' })
const urlencoded = 'application/x-www-form-urlencoded'

test('where a body may be JSON or multipart, a file chooses multipart', async () => {
  expect(await sent('create', { body: { name: 'a' } })).toEqual(['application/json', '{"name":"a"}'])
  expect(await parts('create', { body: { photo } })).toEqual([['photo', 'image/png', 'png', 'me.png']])
  expect(await parts('several', { body: { all: [photo] } })).toEqual([['all', 'image/png', 'png', 'me.png']])
})

test('in a form, null is an empty field, also in a list, and a list in a list is JSON', async () => {
  const body = { bio: null, tags: ['a', null, ['b']] }
  expect(await sent('create', { body, contentType: urlencoded })).toEqual([
    urlencoded,
    'bio=&tags=a&tags=&tags=%5B%22b%22%5D',
  ])
  expect(await parts('update', { body: { ...body, photo: null }, contentType: 'multipart/form-data' })).toEqual([
    ['bio', 'text/plain', ''],
    ['tags', 'text/plain', 'a'],
    ['tags', 'text/plain', ''],
    ['tags', 'application/json', '["b"]'],
    ['photo', 'text/plain', ''],
  ])
})

test('an empty list is no field, except as JSON', async () => {
  expect(await parts('parts', { body: { files: [], list: [] } })).toEqual([['list', 'application/json', '[]']])
})

test.each([
  ['an empty list in a multipart PATCH', { body: { photo, tags: [] } }, 'tags'],
  ['an empty list in an urlencoded PATCH', { body: { tags: [] }, contentType: urlencoded }, 'tags'],
  ['a file in JSON', { body: { photo }, contentType: 'application/json' }, 'photo'],
  ['a file in an urlencoded body', { body: { photo }, contentType: urlencoded }, 'photo'],
  ['a file inside a field', { body: { name: { photo } } }, 'name'],
  ['an invalid Date', { body: { photo, name: new Date('never') } }, 'name'],
])('%s is refused by name', async (_, init, name) => {
  const fetch = scripted(200)
  await expect(api.patch('update', { ...init, fetch })).rejects.toThrow(`body.${name} is invalid`)
  expect(fetch.calls).toEqual([])
})

test('bodySerializer writes the body, under the declared type unless what it gives has its own', async () => {
  const asText = api.with({ bodySerializer: (body) => `<${body.a}>` })
  expect(await sent('json', { body: { a: 1 } }, asText)).toEqual(['application/json', '<1>'])
  expect(await sent('form', { body: { a: 1 } }, asText)).toEqual([urlencoded, '<1>'])
  expect(await sent('patch', { body: { a: 1 }, contentType: 'text/xml' }, asText)).toEqual(['text/xml', '<1>'])
  expect(await sent('nothing', {}, asText)).toEqual([undefined, ''])
  for (const name of ['json', 'parts']) {
    const init = { body: { a: 1 }, bodySerializer: (body) => new URLSearchParams(body) }
    expect(await sent(name, init, asText)).toEqual([expect.stringContaining(urlencoded), 'a=1'])
  }
})
