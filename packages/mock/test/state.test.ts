import { describe, expect, onTestFinished, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile } from '../../../test/support/typescript.ts'
import { buildApi } from '../../generator/src/model.ts'
import { createMock } from '../src/index.ts'
import { serve } from '../src/server.ts'
import { documentOf, integer, json, list, object, ref, string, taskBoard } from './documents.ts'

function callerOf(fetch) {
  return async (method, path, body?, headers = {}) => {
    const isForm = body instanceof FormData
    const type = isForm || !body ? {} : { 'content-type': 'application/json' }
    const response = await fetch(path, {
      method,
      headers: { ...type, ...headers },
      body: isForm ? body : JSON.stringify(body),
    })
    const text = await response.text()
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) }
  }
}

async function start(document = taskBoard, options = {}) {
  const mock = await createMock({ document, state: true, ...options })
  const call = callerOf(mock.fetch)
  return { mock, call, get: async (path) => (await call('GET', path)).body }
}

const ok = (schema, status = 200, rest = {}) => ({
  responses: { [status]: { description: '', ...(schema && json(schema)), ...rest } },
})
const takes = (schema) => ({ requestBody: json(schema) })
const query = (schemas) => ({
  parameters: Object.entries(schemas).map(([name, schema]) => ({ name, in: 'query', schema })),
})

describe('the task board', () => {
  test('what is created can be read, listed, changed and deleted, and reset starts over', async () => {
    const { mock, call, get } = await start()
    const seeded = await get('/tasks')
    const made = await call('POST', '/tasks', { title: 'Mine', id: '1', locked: true })
    const blank = { notes: '', status: 'todo', assigneeId: null, locked: false, attachments: [] }
    expect(made).toMatchObject({ status: 201, body: { id: '13', title: 'Mine', ...blank } })
    expect(await get(made.headers.get('location'))).toEqual(made.body)
    expect(await get('/tasks')).toEqual({ items: [made.body, ...seeded.items], total: 13, nextCursor: null })

    await call('PATCH', '/tasks/13', { status: 'done' })
    expect(await get('/tasks/13')).toEqual({ ...made.body, status: 'done' })
    const statuses = []
    for (const method of ['DELETE', 'GET', 'PATCH', 'DELETE'])
      statuses.push((await call(method, '/tasks/13', method === 'PATCH' ? {} : undefined)).status)
    expect(statuses).toEqual([204, 404, 404, 404])

    await call('DELETE', '/tasks/1')
    mock.reset()
    expect(await get('/tasks')).toEqual(seeded)
  })

  test('a cursor leads through all, even past a delete, and filters and totals agree', async () => {
    const { call, get } = await start()
    const { items } = await get('/tasks')
    const done = items.filter(({ status }) => status === 'done')
    expect(await get('/tasks?status=done&limit=1')).toMatchObject({ items: [done[0]], total: done.length })
    expect((await get(`/tasks?search=${items[3].title.toUpperCase()}`)).items).toContainEqual(items[3])
    expect((await get('/tasks?search=zzzz')).total).toBe(0)

    const first = await get('/tasks?limit=5')
    await call('DELETE', `/tasks/${first.items[4].id}`)
    const second = await get(`/tasks?cursor=${first.nextCursor}`)
    expect([[...first.items, ...second.items], second.nextCursor]).toEqual([items, null])
  })

  test('an assignee is a user, and an upload is among the attachments of its task', async () => {
    const { call, get } = await start()
    const { assigneeId } = (await get('/tasks')).items.find((task) => task.assigneeId)
    expect(await get(`/users/${assigneeId}`)).toMatchObject({ id: assigneeId })
    const form = new FormData()
    form.set('file', new File(['abc'], 'a.txt'))
    const before = (await get('/tasks/2')).attachments
    const { body } = await call('POST', '/tasks/2/attachments', form)
    expect([body, (await get('/tasks/2')).attachments]).toMatchObject([{ name: 'a.txt', size: 3 }, [...before, body]])
    expect((await call('POST', '/tasks/99/attachments', form)).status).toBe(404)
  })

  test('a fault, a handler, Prefer and a wrong request change nothing, and other operations answer as without state', async () => {
    const { mock, call, get } = await start(taskBoard, { faults: { operation: 'createTask', status: 503, times: 1 } })
    await call('POST', '/tasks', { title: 'Struck' })
    await call('POST', '/tasks', { title: '' })
    await call('POST', '/tasks', { title: 'Asked' }, { prefer: 'code=201' })
    mock.on('post', 'createTask', () => ({ status: 201 }))
    await call('POST', '/tasks', { title: 'Handled' })
    expect((await get('/tasks')).total).toBe(12)
    expect(await get('/me')).toEqual(await (await start(taskBoard, { state: false })).get('/me'))
  })

  test('state outlives a save where it still fits', async () => {
    const server = await serve()
    onTestFinished(server.close)
    const call = callerOf((path, init) => fetch(server.origin + path, init))
    const document = structuredClone(taskBoard)
    const { Task } = document.components.schemas
    const save = () => server.load([buildApi(document)], { state: true })
    save()
    await call('POST', '/tasks', { title: 'Mine', notes: 'Gone' })
    delete Task.properties.notes
    Task.properties.rank = integer
    Task.required.push('rank')
    save()
    const { body } = await call('GET', '/tasks/13')
    expect([body.title, body.notes, typeof body.rank]).toEqual(['Mine', undefined, 'number'])
    Task.properties.id.format = 'uuid'
    save()
    expect((await call('GET', '/tasks')).body.items.map(({ id }) => id.length)).toEqual(Array(12).fill(36))
  })
})

const schemas = {
  Project: object(
    { slug: string, name: string, note: string, key: { ...string, writeOnly: true } },
    { required: ['slug', 'name'] },
  ),
  Issue: object(
    { id: { ...integer, readOnly: true }, project_slug: string, title: string, labels: list(string) },
    { required: ['id', 'title'] },
  ),
}
const inPath = (...names) => ({
  parameters: names.map((name) => ({ name, in: 'path', required: true, schema: name === 'id' ? integer : string })),
})
const wrapped = object({ data: ref('Issue') })
const nullable = { type: ['string', 'null'] }
const tracker = documentOf({
  components: { schemas },
  paths: {
    '/projects/': {
      get: {
        ...query({ offset: integer, limit: integer }),
        ...ok(list(ref('Project')), 200, {
          headers: { 'X-Total-Count': { schema: integer }, Link: { schema: string } },
        }),
      },
      post: { ...takes(ref('Project')), ...ok(ref('Project'), 201) },
    },
    '/projects/{slug}/': {
      ...inPath('slug'),
      get: ok(ref('Project')),
      put: { ...takes(ref('Project')), ...ok(ref('Project')) },
      delete: ok(undefined, 204),
    },
    '/projects/{project_slug}/issues': {
      ...inPath('project_slug'),
      get: {
        ...query({ page: integer, per_page: integer, labels: list(string) }),
        ...ok(
          object({
            issues: list(ref('Issue')),
            meta: object({ count: integer, total_pages: integer, next: nullable, previous: nullable }),
          }),
        ),
      },
      post: { ...takes(object({ issue: ref('Issue') })), ...ok(wrapped) },
    },
    '/projects/{project_slug}/issues/{id}': { ...inPath('project_slug', 'id'), get: ok(wrapped) },
  },
})

describe('other shapes', () => {
  const project = { slug: 'a b', name: 'A' }

  test('a caller may choose the id, a PUT replaces, and what is writeOnly stays in', async () => {
    const { call, get } = await start(tracker)
    expect((await call('POST', '/projects/', { ...project, note: 'x', key: 'secret' })).body).toEqual({
      ...project,
      note: 'x',
    })
    expect((await call('POST', '/projects/', project)).status).toBe(409)
    await call('PUT', '/projects/a%20b/', { ...project, name: 'B' })
    expect(await get('/projects/a%20b/')).toEqual({ ...project, name: 'B' })
    const { body, headers } = await call('GET', '/projects/?offset=10&limit=2')
    expect([body.length, headers.get('x-total-count'), headers.get('link')]).toEqual([
      2,
      '13',
      '<http://localhost/projects/?offset=12&limit=2>; rel="next"',
    ])
  })

  test('a nested collection has envelopes and pages, and goes with its parent', async () => {
    const { call, get } = await start(tracker)
    const issues = '/projects/a%20b/issues'
    expect((await call('GET', issues)).status).toBe(404)
    await call('POST', '/projects/', project)
    const { body } = await call('POST', issues, { issue: { title: 'One', labels: ['mine', 'new'] } })
    expect(body).toEqual({ data: { id: 4, project_slug: 'a b', title: 'One', labels: ['mine', 'new'] } })
    expect([await get(`${issues}/4`), (await get(`${issues}?labels=mine`)).issues]).toEqual([body, [body.data]])
    const { meta } = await get(`${issues}?per_page=3`)
    expect(meta).toEqual({
      count: 4,
      total_pages: 2,
      next: `http://localhost${issues}?per_page=3&page=2`,
      previous: null,
    })
    expect(await get(meta.next)).toMatchObject({
      issues: [{ id: 1 }],
      meta: { next: null, previous: expect.stringContaining('page=1') },
    })

    await call('DELETE', '/projects/a%20b/')
    await call('POST', '/projects/', project)
    expect((await call('GET', `${issues}/4`)).status).toBe(404)
  })

  test('a full mock refuses a write, and keeps what it has', async () => {
    const { call } = await start(tracker)
    const add = async (slug) => (await call('POST', '/projects/', { slug, name: 'x'.repeat(6_000_000) })).status
    expect([await add('a'), await add('b'), await add('c')]).toEqual([201, 201, 507])
    expect([(await call('DELETE', '/projects/a/')).status, await add('c')]).toEqual([204, 201])
  })
})

test.each([
  ['in its metadata', 'name', object({ metadata: object({ name: string }) }), { metadata: { name: 'acme' } }],
  [
    'beside a numeric id',
    'org',
    object({ id: integer, name: string, username: string }, { required: [] }),
    { username: 'acme' },
  ],
])('an item is found by a name %s', async (_, name, item, sent) => {
  const parameters = [{ name, in: 'path', required: true, schema: string }]
  const paths = {
    '/orgs': { get: ok(list(item)), post: { ...takes(item), ...ok(item) } },
    [`/orgs/{${name}}`]: { parameters, get: ok(item), delete: ok(undefined, 204) },
  }
  const { call, get } = await start(documentOf({ paths }))
  await call('POST', '/orgs', sent)
  expect(await get('/orgs/acme')).toMatchObject(sent)
  await call('DELETE', '/orgs/acme')
  expect([(await call('GET', '/orgs/acme')).status, (await get('/orgs')).length]).toEqual([404, 12])
})

test("make gives valid, distinct and repeatable fixtures, typed and in the app's shape", async () => {
  const bodies = { dates: true }
  const mock = await createMock({ document: taskBoard, bodies })
  const [first, second] = [mock.make('Task', { title: 'Mine' }), mock.make('Task')]
  expect(first).toMatchObject({ title: 'Mine', createdAt: expect.any(Date), notes: expect.any(String) })
  expect(second.id).not.toBe(first.id)
  mock.reset()
  mock.make('User')
  expect(mock.make('Task', { title: 'Mine' })).toEqual(first)
  expect(() => mock.make('Tasks')).toThrow('no schema Tasks. Did you mean')

  const app = `import { createMock } from '@specwire/mock'
    const mock = await createMock()
    export const made: Date = mock.make('Task', { status: 'done' }).createdAt
    // @ts-expect-error no such status
    mock.make('Task', { status: 'late' })
    // @ts-expect-error no such schema
    mock.make('Tasks')`
  const { dir } = await generateProject(taskBoard, { bodies }, { 'app.ts': app })
  const paths = { '@specwire/mock': [new URL('../dist/index.d.ts', import.meta.url).pathname] }
  for (const name of ['generator', 'generator/model']) paths[`@specwire/${name}`] = ['./nowhere']
  expect(await compile(dir, { compilerOptions: { paths, skipLibCheck: true } })).toEqual([])
})
