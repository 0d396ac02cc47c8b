import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { writeFiles } from '../../../test/support/scratch.ts'
import { compile } from '../../../test/support/typescript.ts'
import { readRouteIndex } from '../../generator/src/index.ts'
import { createApi } from '../src/index.ts'
import { auth } from '../src/middleware.ts'
import { array, content, day, empty, json, object, parameter, paths, string } from './fixtures/document.ts'
import { scripted } from './fixtures/servers.ts'

const piped = (name: string) => parameter('query', name, array(string), { style: 'pipeDelimited' })

test('a plain route holds nothing but its name, method and path, and needs no codec', async () => {
  const { routes, tempDir } = await generateProject({
    security: [{ key: [] }],
    components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
    paths: paths({
      'put /a/{id} a': {
        parameters: [
          parameter('path', 'id'),
          parameter('query', 'tags', array(string)),
          parameter('query', 'q', string, { explode: false }),
        ],
        requestBody: json(),
        responses: {
          200: json(object({})),
          204: empty,
          404: empty,
          default: content({ 'application/problem+json': {} }),
        },
      },
    }),
  })
  expect(createApi({ routes }).route('put', 'a')).toEqual({ name: 'a', method: 'put', path: '/a/{id}' })
  expect(readdirSync(join(tempDir, 'codecs'))).toEqual(['plain-events.mjs'])
})

test('a route brings only the codecs that it uses', async () => {
  const { tempDir } = await generateProject({ paths: paths({ 'get /a a': { parameters: [piped('p')] } }) })
  expect(readdirSync(join(tempDir, 'codecs')).sort()).toEqual([
    'cookie.mjs',
    'plain-events.mjs',
    'styled.mjs',
    'values.mjs',
  ])
})

test("odd names stay text in the routes and the types, and reach the wire as they're spelt", async () => {
  const odd = `a"\`\\\${b}\n*/,$styled(`
  const document = {
    components: { securitySchemes: { ['__proto__']: { type: 'apiKey', in: 'query', name: odd } } },
    paths: {
      '/a': {
        get: {
          operationId: '__proto__',
          tags: [odd],
          summary: odd,
          security: [{ ['__proto__']: [odd] }],
          parameters: [piped(`p${odd}`), parameter('query', '__proto__'), parameter('query', '$filter')],
          responses: { 200: { ...json(), headers: { 'x-a': { schema: { enum: [odd] } } } } },
        },
      },
    },
  }
  const { routes, dir } = await generateProject(document, { convertCase: 'maintain' })
  const fetch = scripted(200)
  const api = createApi({ baseUrl: 'https://api.test', routes, fetch, middleware: [auth({ ['__proto__']: 'k' })] })
  await api.get('__proto__', { query: { [`p${odd}`]: [1, 2], ['__proto__']: 'x', $filter: 'y' } })
  expect([...new URL(fetch.calls[0].url).searchParams]).toEqual([
    [`p${odd}`, '1|2'],
    ['__proto__', 'x'],
    ['$filter', 'y'],
    [odd, 'k'],
  ])
  expect(await compile(dir)).toEqual([])
})

test('a form whose schemas all refer to each other gives a small route that still knows its own dates', async () => {
  const names = Array.from({ length: 30 }, (_, index) => `S${index}`)
  const links = Object.fromEntries(names.map((name) => [name, { $ref: `#/components/schemas/${name}` }]))
  const { routes, read } = await generateProject({
    components: { schemas: Object.fromEntries(names.map((name) => [name, object({ ...links, on: day })])) },
    paths: paths({ 'post /a a': { requestBody: content({ 'application/x-www-form-urlencoded': links.S0 }) } }),
  })
  const fetch = scripted(200)
  await createApi({ baseUrl: '', routes, fetch }).post('a', { body: { on: new Date(0) } })
  expect(fetch.calls[0].body).toBe('on=1970-01-01')
  expect(read('routes.mjs').length).toBeLessThan(20_000)
})

test('a table cut down by the index calls its routes, and names the option for any other', async () => {
  const { tempDir, read, load } = await generateProject({
    paths: paths({ 'get /a a': { parameters: [piped('p')] }, 'get /b b': {} }),
  })
  const index = readRouteIndex(read('routes.mjs').replaceAll('\n', '\r\n'))
  expect(['a', '/b', 'c'].map(index.has)).toEqual([true, true, false])
  writeFiles(tempDir, { 'table.mjs': index.emptyTable('.'), 'used.mjs': index.register(['/a'], './table.mjs', '.') })
  const fetch = scripted(200)
  const api = createApi({ baseUrl: '', routes: (await load('table.mjs')).default, fetch })
  await load('used.mjs')
  await api.get('a', { query: { p: [1, 2] } })
  expect(fetch.calls[0].url).toBe('/a?p=1%7C2')
  await expect(api.get('b')).rejects.toThrow("bundle: 'all'")
})
