import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { createApi, HttpError, paginate } from '../src/index.ts'
import { array, integer, json, object, parameter, paths, string } from './fixtures/document.ts'

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const document = {
  openapi: '3.1.0',
  components: {
    schemas: {
      Colour: { type: 'string', enum: ['red', 'green'] },
      Json: { anyOf: [string, array(ref('Json')), { type: 'object', additionalProperties: ref('Json') }] },
      Note: object(
        {
          title: string,
          tags: array(string),
          lines: array(object({ text: string, marks: array(integer) })),
          point: { type: 'array', prefixItems: [integer, string], items: false, minItems: 2 },
          extra: ref('Json'),
          anything: {},
          replies: array(ref('Note')),
        },
        ['title'],
      ),
    },
  },
  paths: paths({
    'get /notes listNotes': {
      parameters: [parameter('query', 'colours', array(ref('Colour'))), parameter('query', 'page', integer)],
      responses: { 200: json(array(ref('Note'))) },
    },
    'get /notes/{id} getNote': {
      parameters: [parameter('path', 'id')],
      responses: { 200: json(ref('Note')), 404: json(object({ detail: string })) },
    },
    'post /notes createNote': {
      requestBody: { ...json(ref('Note')), required: true },
      responses: { 201: json(ref('Note')) },
    },
  }),
}

const app = `
import { type ApiBody, type ApiData, type ApiInit, type ApiMethod, type ApiObject, type ApiOperation, type ApiResult, createApi, paginate, unwrap } from '@specwire/fetch'
import { Colour } from './df/enums.mjs'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(actual: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => void
type Note = ApiObject['Note']
const api = createApi()
const params = { id: '1' }
declare const maybe: string | undefined
declare const either: boolean
declare const signal: AbortSignal

// Readonly arrays, and undefined in an optional property
const body = { title: 'a', tags: ['x'], lines: [{ marks: [1] }], point: [1, 'a'], extra: [{ a: ['b'] }], anything: null, replies: [{ title: 'b', tags: [] }] } as const
await api.post('createNote', { body })
await api.get('listNotes', { query: { colours: Colour } })
paginate(api, 'get', 'listNotes', { query: { colours: Colour } })
await api.post('createNote', { body: { title: 'a', lines: [{ text: maybe }], tags: undefined } })
is<string[] | undefined>()(({} as ApiBody<'post', 'createNote'>).tags)
is<string[] | undefined>()(({} as ApiInit<'post', 'createNote'>).body.tags)
// @ts-expect-error
await api.post('createNote', { body: { title: maybe } })
// @ts-expect-error
await api.post('createNote', { body: { title: 'a', point: [1, 2] as const } })
// @ts-expect-error
await api.post('createNote', { body: { title: 'a', lines: [{ txet: 'a' }] } })

// Helpers that are generic in the operation
export async function read<Op extends ApiOperation<'get'>>(op: Op, init: ApiInit<'get', Op>): Promise<ApiData<'get', Op>> {
  return unwrap(await api.get(op, init))
}
export async function send<Method extends ApiMethod, Op extends ApiOperation<Method>>(method: Method, op: Op, init: ApiInit<Method, Op>): Promise<ApiData<Method, Op>> {
  return unwrap(await api.request(method, op, init))
}
export function tried<Op extends ApiOperation<'post'>>(op: Op, init: ApiInit<'post', Op>): Promise<ApiResult<'post', Op>> {
  return api.request('post', op, { ...init, signal })
}
is<Note>()(await read('getNote', { params }))
is<Note>()(await send('post', 'createNote', { body: { title: 'a' } }))
await api.get('listNotes', either ? {} : undefined)
// @ts-expect-error
await api.get('getNote', either ? { params } : undefined)

// Names that are not one literal
await api.get(either ? 'getNote' : 'listNotes', { params })
is<Note>()(unwrap(await api.get<'getNote'>('getNote', { params })))
// @ts-expect-error
await api.get<'getNote'>('getNote', {})
await api.get('getNote' as any, { params })

// Further options of fetch
await createApi({ dispatcher: {} }).get('listNotes', { dispatcher: {}, cf: { cacheTtl: 5 } })
// @ts-expect-error
await api.get('listNotes', { dispacher: {} })

// openapi-fetch's nesting
const nested = { params: { query: { page: 1 } }, signal }
// @ts-expect-error
await api.get('listNotes', nested)
const shared = { params, signal }
await api.get('listNotes', shared)

// throwOnError
const throwing = createApi({ throwOnError: true })
is<Note>()((await throwing.get('getNote', { params })).data)
is<Note[]>()((await throwing.with({ headers: { a: 1 } }).get('listNotes')).data)
is<Note[]>()((await throwing.request('get', 'listNotes')).data)
is<string>()((await throwing.get('listNotes', { parseAs: 'text' })).data)
is<Note>()((await api.get('getNote', { params, throwOnError: true })).data)
is<Note[]>()((await api.with({ throwOnError: true }).get('listNotes')).data)
is<Note | undefined>()((await throwing.get('getNote', { params, throwOnError: false })).data)
is<Note | undefined>()((await throwing.get('getNote', { params, throwOnError: either })).data)
is<Note[] | undefined>()((await throwing.with({ throwOnError: false }).get('listNotes')).data)
is<Note[] | undefined>()((await createApi({ throwOnError: either }).get('listNotes')).data)
is<Note[]>()(unwrap(await throwing.get('listNotes')))
export const usual: typeof api = throwing
// @ts-expect-error
export const claimed: typeof throwing = api
`

const { dir, routes } = await generateProject(document, {}, { 'app.ts': app })

test.each(typescriptVersions)('on TypeScript %s, a call takes all that it can send, and no more', async (version) => {
  const compilerOptions = {
    paths: { '@specwire/fetch': [fileURLToPath(new URL('../dist/index.d.ts', import.meta.url))] },
    exactOptionalPropertyTypes: true,
    declaration: true,
  }
  expect(await compile(dir, { version, compilerOptions })).toEqual([])
})

test('throwOnError rejects for a failing status, as the client or the call says', async () => {
  const inits: RequestInit[] = []
  const fetch = async (url: string, init: RequestInit) => {
    inits.push(init)
    return url.endsWith('page=1') ? Response.json([{ title: 'a' }]) : Response.json({ detail: 'Gone' }, { status: 404 })
  }
  const api = createApi({ routes, baseUrl: 'http://127.0.0.1', fetch })
  const throwing = api.with({ throwOnError: true })
  const params = { id: '1' }

  const error = await throwing.get('getNote', { params, throwOnError: undefined }).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(HttpError)
  expect(error).toMatchObject({ message: 'Gone', status: 404, operation: 'getNote', body: { detail: 'Gone' } })
  await expect(api.get('getNote', { params, throwOnError: true })).rejects.toThrow(HttpError)
  expect(await throwing.get('getNote', { params, throwOnError: false })).toMatchObject({ ok: false })
  expect(await throwing.get('listNotes', { query: { page: 1 } })).toMatchObject({ data: [{ title: 'a' }] })
  expect(inits.filter((init) => 'throwOnError' in init)).toEqual([])

  const pages = []
  for await (const page of paginate(throwing, 'get', 'listNotes', {}, { next: 'page' })) pages.push(page)
  expect(pages).toHaveLength(1)
})
