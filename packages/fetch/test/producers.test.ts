import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile } from '../../../test/support/typescript.ts'
import { createApi } from '../src/index.ts'
import { array, binary, content, integer, json, object, parameter, paths, string } from './fixtures/document.ts'
import { scripted } from './fixtures/servers.ts'

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const gives = (type: string, schema: object) => ({ responses: { 200: content({ [type]: schema }) } })
const pet = object({ id: integer }, ['id'])

/** One operation, and a call of it that gets this answer. A stream's `data` is the list of its items. */
async function operation(declared: object, schemas: object = {}) {
  const document = { paths: paths({ 'post /it it': declared }), components: { schemas } }
  const { routes } = await generateProject(document)
  return {
    async call(init: object = {}, text = '{}', type = 'application/json') {
      const fetch = scripted(new Response(text, { headers: { 'content-type': type } }))
      const { data } = await createApi({ baseUrl: 'https://api.test', routes, fetch }).post('it', init)
      const items = []
      const isStream = data?.[Symbol.asyncIterator]
      if (isStream) for await (const item of data) items.push(item)
      return { data: isStream ? items : data, sent: fetch.calls[0] }
    },
    /** The compiler's errors for code about `Data` and `Body`. */
    async errors(code: string) {
      const app = `type It = SpecwireServers['openapi.json']['operations']['post']['it']
        type Data = Extract<It['result'], { ok: true }>['data']
        type Body = It['init']['body' & keyof It['init']]
        declare const data: Data
        ${code}
        export {}`
      return compile((await generateProject(document, {}, { 'app.ts': app })).dir)
    },
  }
}

test("API Platform's deepObject named id[] repeats its name", async () => {
  const style = { style: 'deepObject', explode: true }
  const { call } = await operation({ parameters: [parameter('query', 'id[]', array(string), style)] })
  const { sent } = await call({ query: { id: ['a', 'b'] } })
  expect(decodeURIComponent(sent.url)).toBe('https://api.test/it?id[]=a&id[]=b')
})

const chunk = { ...object({ result: pet, error: object({ message: string }) }), title: 'Stream result of v1Pet' }

test("grpc-gateway's stream gives each message, indented or not", async () => {
  const { call, errors } = await operation(gives('application/json', chunk))
  const messages = [{ result: { id: 1 } }, { result: { id: 2 } }, { error: { message: 'Gone' } }]
  for (const indent of [0, 2]) {
    const { data, sent } = await call({}, messages.map((each) => `${JSON.stringify(each, null, indent)}\n`).join(''))
    expect([data, sent.headers.accept]).toEqual([messages, 'application/json'])
  }
  expect(await errors('for await (const { result } of data) result?.id.toFixed()')).toEqual([])
})

test.each([
  ['no such title', { ...chunk, title: 'Reply' }],
  ['other properties', { ...chunk, properties: { result: pet, total: integer } }],
])('a result with %s is one value', async (_, schema) => {
  const { call } = await operation(gives('application/json', schema))
  expect((await call({}, '{"result":{"id":1}}')).data).toEqual({ result: { id: 1 } })
})

test.each([
  [pet, '{"id":1}', { id: 1 }, 'id.toFixed()'],
  [{ type: ['null', 'string'] }, 'hello', 'hello', 'trim()'],
])("ASP.NET's SseItem of %j stands for the event, and not for its data", async (data, text, value, use) => {
  const item = object({ data, eventType: string, eventId: string, reconnectionInterval: string })
  const { call, errors } = await operation(gives('text/event-stream', ref('SseItemOfT')), { SseItemOfT: item })
  expect((await call({}, `data: ${text}\n\n`, 'text/event-stream')).data).toEqual([{ event: 'message', data: value }])
  expect(await errors(`for await (const event of data) event.data.${use}`)).toEqual([])
})

test.each(['text/event-stream', '*/*'])("Spring's SseEmitter under %s gives events of unknown data", async (type) => {
  const { call, errors } = await operation(gives(type, ref('SseEmitter')), { SseEmitter: object({ timeout: integer }) })
  const { data, sent } = await call({}, 'data:connected\n\ndata:{"id":1}\n\n', 'text/event-stream')
  expect([data.map((event) => event.data), sent.headers.accept]).toEqual([
    ['connected', { id: 1 }],
    'text/event-stream, */*;q=0.1',
  ])
  expect(await errors('for await (const event of data) event.data.timeout')).toEqual([
    expect.stringContaining('unknown'),
  ])
})

test("Spring's StreamingResponseBody is read by its Content-Type", async () => {
  const { call } = await operation(gives('*/*', ref('StreamingResponseBody')), { StreamingResponseBody: object({}) })
  expect((await call({}, 'a,b', 'text/csv')).data).toBe('a,b')
  expect((await call({}, '[1]')).data).toEqual([1])
})

test("springdoc's array of bytes is a Blob", async () => {
  const { call } = await operation(gives('*/*', array({ ...string, format: 'byte' })))
  expect(await (await call({}, '%PDF', 'application/pdf')).data.text()).toBe('%PDF')
})

test("Spring's UUID under a wildcard comes without its quotes, and a string as it is", async () => {
  const id = '3f2b8c1e-7d4a-4b6f-9c3e-5a1d2e8f7b90'
  const { call } = await operation(gives('*/*', { ...string, format: 'uuid' }))
  expect((await call({}, JSON.stringify(id))).data).toBe(id)
  expect((await call({}, id, 'text/plain')).data).toBe(id)
  expect((await (await operation(gives('*/*', string))).call({}, '{"a":1}')).data).toBe('{"a":1}')
})

test.each([{ type: ['null', 'string'] }, { anyOf: [string, { type: 'null' }] }])(
  'a string declared as %j may come bare',
  async (schema) => {
    const { call } = await operation({ responses: { 200: json(schema) } })
    expect((await call({}, '42', 'text/plain')).data).toBe('42')
    expect((await call({}, 'null')).data).toBe(null)
  },
)

test('a multipart body that is declared as a lone file takes FormData, and never drops a file', async () => {
  const { call, errors } = await operation({ requestBody: content({ 'multipart/form-data': binary }) })
  await expect(call({ body: new File(['x'], 'a.txt') })).rejects.toThrow('FormData')
  const code = 'const form: Body = new FormData(); const file: Body = new Blob()'
  expect(await errors(code)).toEqual([expect.stringContaining("'Blob'")])
})

test("FastAPI's optional file keeps its declared media type", async () => {
  const file = { anyOf: [{ ...string, contentMediaType: 'image/png' }, { type: 'null' }] }
  const { call } = await operation({ requestBody: content({ 'multipart/form-data': object({ file }) }) })
  const { sent } = await call({ body: { file: new Blob(['x']) } })
  expect(await sent.body.text()).toContain('Content-Type: image/png')
})

test("utoipa's vector of bytes in a multipart body is a file", async () => {
  const file = { ...array(integer), contentMediaType: 'application/octet-stream' }
  const requestBody = content({ 'multipart/form-data': ref('Upload') })
  const { errors } = await operation({ requestBody }, { Upload: object({ file, ids: array(integer) }, ['file']) })
  const code = `const right: Body = { file: new Blob(), ids: [1] }
    // @ts-expect-error
    const wrong: Body = { file: [1, 2] }`
  expect(await errors(code)).toEqual([])
})
