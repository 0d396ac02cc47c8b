import { join } from 'node:path'
import { createApi } from '@specwire/fetch'
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { createMock } from '../src/index.ts'
import { toHandlers } from '../src/msw.ts'
import { bodyOf, taskBoard } from './documents.ts'

const user = (id) => ({ id, name: 'Test', email: 'test@example.com' })

test('a handler gets typed input, the newest comes first, and each can pass or be removed', async () => {
  const mock = await createMock({ document: taskBoard })
  mock.on('get', 'getUser', ({ params }) => ({ status: 200, body: user(params.userId), headers: { etag: '1' } }))
  const off = mock.on('get', '/users/{user_id}', async ({ params }) =>
    params.userId === 'x' ? { status: 404 } : undefined,
  )
  const response = await mock.fetch('/users/a')
  expect([response.headers.get('etag'), await response.json()]).toEqual(['1', user('a')])
  expect(await bodyOf(mock, '/users/x')).toMatchObject({ title: 'Not Found' })
  off()
  expect(await bodyOf(mock, '/users/x')).toEqual(user('x'))
  expect(() => mock.on('get', 'getUsr', () => undefined)).toThrow('Did you mean getUser?')
})

test('a handler can stream, and a reader that leaves ends it', async () => {
  const [mock, { routes }] = await Promise.all([createMock({ document: taskBoard }), generateProject(taskBoard)])
  const ended = vi.fn()
  async function* events() {
    try {
      for (let n = 0; ; n++) yield { id: `${n}`, event: 'task', data: { n } }
    } finally {
      ended()
    }
  }
  mock.on('get', 'streamEvents', () => ({ status: 200, body: events() }))
  const { data } = await createApi({ baseUrl: '/', routes, fetch: mock.fetch }).get('streamEvents')
  for await (const event of data) {
    expect(event).toEqual({ id: '0', event: 'task', data: { n: 0 } })
    break
  }
  await vi.waitFor(() => expect(ended).toHaveBeenCalled())
})

test('an abort ends a stream that is waiting for its next item', async () => {
  const mock = await createMock({ document: taskBoard })
  const silent = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) }
  mock.on('get', 'streamEvents', () => ({ status: 200, body: silent }))
  const controller = new AbortController()
  const text = (await mock.fetch('/events', { signal: controller.signal })).text()
  controller.abort(new Error('enough'))
  await expect(text).rejects.toThrow('enough')
})

test('calls are recorded, and reset forgets them and the handlers', async () => {
  const mock = await createMock({ document: taskBoard })
  mock.on('get', 'listTasks', () => new Response(null, { status: 418 }))
  await mock.fetch(new Request('http://127.0.0.1/tasks?limit=2'))
  await mock.fetch('/nowhere')
  expect(mock.calls).toMatchObject([
    { operation: 'listTasks', method: 'GET', query: { limit: 2 }, status: 418 },
    { operation: undefined, url: 'http://localhost/nowhere', status: 404 },
  ])
  mock.reset()
  expect([mock.calls.length, (await mock.fetch('/tasks')).status]).toEqual([0, 200])
})

test('a document is read from a file, and wrong options say what to do', async () => {
  const openapiFile = join(scratchDir({ 'api.json': taskBoard }), 'api.json')
  expect(await bodyOf(await createMock({ openapiFile }), '/users/7')).toMatchObject({ id: '7' })
  await expect(createMock({ openapiFile: `${openapiFile}x` })).rejects.toThrow('There is no file')
  await expect(createMock({ document: 'openapi.json' })).rejects.toThrow('a path as openapiFile')
  await expect(createMock({ document: taskBoard, fault: {} })).rejects.toThrow('Did you mean faults?')
})

test("MSW handlers answer the document's paths, with faults, and leave the rest", async () => {
  const origin = await listen((_, response) => response.end('real'))
  const mock = await createMock({ document: taskBoard, faults: { operation: 'listUsers', reset: true } })
  const server = setupServer(
    ...toHandlers(mock),
    http.get('*/other', () => HttpResponse.text('later')),
  )
  server.listen({ onUnhandledRequest: 'bypass' })
  onTestFinished(() => server.close())
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"title":"a"}' }
  expect((await fetch(`${origin}/tasks`, init)).status).toBe(201)
  expect(mock.calls[0].body).toEqual({ title: 'a' })
  await expect(fetch(`${origin}/users`)).rejects.toThrow(TypeError)
  expect(await (await fetch(`${origin}/other`)).text()).toBe('later')
  expect(await (await fetch(`${origin}/logo.png`)).text()).toBe('real')
})

test('MSW that is set to fail on unhandled requests fails on one that is not in the document', async () => {
  const reached = vi.fn((_, response) => response.end('real'))
  const origin = await listen(reached)
  const server = setupServer(...toHandlers(await createMock({ document: taskBoard })))
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  server.listen({ onUnhandledRequest: 'error' })
  onTestFinished(() => {
    server.close()
    logged.mockRestore()
  })
  expect((await fetch(`${origin}/users`)).status).toBe(200)
  await expect(fetch(`${origin}/elsewhere`)).rejects.toThrow()
  expect(reached).not.toHaveBeenCalled()
})

const bold = `
  import { createApi } from '@specwire/fetch'
  import { createMock } from '@specwire/mock'

  const mock = await createMock({ faults: [{ script: [{ status: 503 }, 'ok'], latency: [1, 2] }] })
  createApi({ fetch: mock.fetch })
  const rest = { name: 'a', email: 'a@example.com' }
  mock.on('get', 'getUser', ({ params }) => ({ status: 200, body: { id: params.userId, ...rest } }))
  mock.on('get', '/users/{user_id}', async () => ({ status: 404, body: { title: 'Gone', status: 404 } }))
  mock.on('get', 'listTasks', ({ query }) => ((query.limit ?? 0) > 1 ? { status: 503 } : undefined))
  mock.on('post', 'createTask', ({ body }) => new Response(body.title.trim()))
  mock.on('post', 'uploadAttachment', ({ body }) => ({ status: 201, body: { id: '1', name: 'a', size: body.file.size } }))
  mock.on('delete', 'deleteTask', () => ({ status: 204 }))
  mock.on('get', 'downloadAttachment', () => ({ status: 200, body: new Uint8Array(1) }))
  declare const event: import('@specwire/fetch').ApiObject['TaskEvent']
  mock.on('get', 'streamEvents', () => ({ status: 200, body: [{ data: event }] }))
  // @ts-expect-error no such operation
  mock.on('get', 'getUsr', () => undefined)
  // @ts-expect-error the wrong method
  mock.on('post', 'getUser', () => undefined)
  // @ts-expect-error the body lacks an id
  mock.on('get', 'getUser', () => ({ status: 200, body: rest }))
  // @ts-expect-error a 404 has another body
  mock.on('get', 'getUser', () => ({ status: 404, body: { id: '1', ...rest } }))
  // @ts-expect-error no such parameter
  mock.on('get', 'getUser', ({ params }) => void params.id)
`
const cold = `
  import { createMock } from '@specwire/mock'
  const mock = await createMock()
  mock.on('get', 'anything', ({ params, body }) => ({ status: 200, body: [params.id.length, body.a.b] }))
`
const compilerOptions = {
  types: ['node'],
  typeRoots: [join(import.meta.dirname, '../../../node_modules/@types')],
  skipLibCheck: true,
}

test.each(typescriptVersions)('handlers are typed on TypeScript %s', async (version) => {
  const { dir } = await generateProject(taskBoard)
  writeFiles(dir, { 'use.ts': bold })
  expect(await compile(dir, { version, compilerOptions })).toEqual([])
})

test('before the first generation, any handler compiles', async () => {
  expect(await compile(scratchDir({ 'use.ts': cold }), { compilerOptions })).toEqual([])
})
