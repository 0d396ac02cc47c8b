import { createApi, HttpError } from '@specwire/fetch'
import { createQueryClient } from '@specwire/query'
import { expect, test, vi } from 'vitest'
import { createSwrClient, eventually, rendered, routes } from './setup.ts'

const params = { taskId: '1' }
const title = 'Choose a name'
const pages = (query) => (index, previous) =>
  index === 0 ? { query } : previous.nextCursor && { query: { ...query, cursor: previous.nextCursor } }

test('a key is that of TanStack Query, by name or by path, and holds no undeclared header', () => {
  const api = createApi({ baseUrl: 'http://127.0.0.1', routes })
  const key = createSwrClient(api, { scope: 7 }).queryKey('get', 'getTask', { params, headers: { authorization: 'x' } })
  expect(key).toEqual(['openapi.json', 7, 'get', '/tasks/{task_id}', { params }])
  expect(key).toEqual(createQueryClient(api, { scope: 7 }).queryKey('get', '/tasks/{task_id}', { params }))
})

test('filters match by operation, inputs, path, tag and scope, and pass over the other keys of an app', () => {
  const api = createApi({ baseUrl: 'http://127.0.0.1', routes })
  const client = createSwrClient(api)
  const keys = {
    task: client.queryKey('get', 'getTask', { params }),
    done: client.queryKey('get', 'listTasks', { query: { status: 'done', limit: 2 } }),
    all: client.queryKey('get', 'listTasks'),
    users: client.queryKey('get', 'listUsers'),
    scoped: createSwrClient(api, { scope: 'other' }).queryKey('get', 'listTasks'),
    text: '/tasks',
    none: undefined,
  }
  const found = (filter) => Object.keys(keys).filter((name) => filter(keys[name]))
  expect(found(client.queryFilter('get', 'listTasks'))).toEqual(['done', 'all'])
  expect(found(client.queryFilter('get', 'listTasks', { query: { status: 'done' } }))).toEqual(['done'])
  expect(found(client.pathFilter('/tasks'))).toEqual(['task', 'done', 'all'])
  expect(found(client.tagFilter('users'))).toEqual(['users'])
  expect(found(client.apiFilter())).toEqual(['task', 'done', 'all', 'users'])
})

test.each([null, false])('a query waits on %s, then follows its init, and a failure is an HttpError', async (skip) => {
  const { last, render, server } = await rendered((client, taskId) => ({
    task: client.useQuery('get', 'getTask', taskId ? { params: { taskId } } : skip),
  }))
  expect(last().task).toMatchObject({ isLoading: false, data: undefined })
  render('1')
  await eventually(() => last().task.data?.title).toBe(title)
  render('missing')
  await eventually(() => last().task.error).toBeInstanceOf(HttpError)
  expect(last().task.error.status).toBe(404)
  expect(server.requests).toEqual(['GET /tasks/1', 'GET /tasks/missing'])
})

test('a list sends the whole init of each page, and ends', async () => {
  const getInit = (index, previous) => {
    const init = pages({ limit: 2 })(index, previous)
    return init && { ...init, headers: { 'x-page': `${index}` } }
  }
  const { last, server, api } = await rendered((client) => ({
    list: client.useInfinite('get', 'listTasks', getInit, { revalidateFirstPage: false }),
    skipped: client.useInfinite('get', 'listUsers', null),
  }))
  await eventually(() => last().list.data?.length).toBe(1)
  const sent = []
  server.intercept = (request) => void sent.push(request.headers['x-page'])
  last().list.setSize(100)
  await eventually(() => last().list.data.at(-1).nextCursor).toBeFalsy()
  const all = last().list.data
  expect(sent).toEqual(all.slice(1).map((_, index) => `${index + 1}`))
  expect(all.flatMap(({ items }) => items)).toEqual((await api.get('listTasks')).data.items)
  expect(server.requests).not.toContain('GET /users')
})

test('two pages whose inputs make the same key are each fetched', async () => {
  const getInit = (index) => ({ query: { limit: 1 }, headers: { 'x-page': `${index}` } })
  const { last, server } = await rendered((client) => ({
    list: client.useInfinite('get', 'listTasks', getInit, { revalidateFirstPage: false }),
  }))
  await eventually(() => last().list.data?.length).toBe(1)
  const sent = []
  server.intercept = (request) => void sent.push(request.headers['x-page'])
  last().list.setSize(3)
  await eventually(() => last().list.data.length).toBe(3)
  expect(sent).toEqual(['1', '2'])
})

test('a mutation is pending until the queries and every page of the lists that it names are new', async () => {
  const { last, server } = await rendered((client) => ({
    task: client.useQuery('get', 'getTask', { params }),
    users: client.useQuery('get', 'listUsers'),
    list: client.useInfinite('get', 'listTasks', pages({ limit: 1 }), { initialSize: 2 }),
    same: client.useInfinite('get', 'listTasks', pages({ limit: 1 }), { initialSize: 2 }),
    update: client.useMutation('patch', 'updateTask', {
      invalidates: ({ params }) => ['listTasks', client.queryFilter('get', 'getTask', { params })],
    }),
  }))
  await eventually(() => [last().task, last().users, last().list].every(({ data }) => data)).toBe(true)
  const taskId = last().list.data[1].items[0].id
  server.requests.length = 0
  await last().update.trigger({ params: { taskId }, body: { title: 'Saved' } })
  expect(server.requests.map((line) => line.split('?')[0])).toEqual([
    `PATCH /tasks/${taskId}`,
    'GET /tasks',
    'GET /tasks',
  ])
  await eventually(() => last().same.data[1].items[0].title).toBe('Saved')
  await last().update.trigger({ params, body: { title: 'First' } })
  await eventually(() => last().task.data.title).toBe('First')
})

test('a list that was outdated while unmounted shows its old pages, and then fetches them all', async () => {
  const { last, render, api } = await rendered(
    (client, isShown) => ({
      list: client.useInfinite('get', 'listTasks', isShown && pages({ limit: 1 }), { initialSize: 2 }),
      mutate: client.useMutate(),
    }),
    { props: true, config: { dedupingInterval: 60_000 } },
  )
  await eventually(() => last().list.data?.length).toBe(2)
  const second = last().list.data[1].items[0]
  render(false)
  await api.patch('updateTask', { params: { taskId: second.id }, body: { title: 'Saved' } })
  await last().mutate('get', 'listTasks')
  render(true)
  expect(last().list.data[1].items).toEqual([second])
  await eventually(() => last().list.data[1].items[0].title).toBe('Saved')
})

test('a failed mutation rejects with an HttpError and still refetches, and an empty success is null', async () => {
  const onError = vi.fn()
  const { last, server } = await rendered((client) => ({
    task: client.useQuery('get', 'getTask', { params }),
    remove: client.useMutation('delete', 'deleteTask', { invalidates: ['getTask'], onError }),
  }))
  await eventually(() => last().task.data?.title).toBe(title)
  await expect(last().remove.trigger({ params: { taskId: 'missing' } })).rejects.toBeInstanceOf(HttpError)
  await eventually(() => server.requests).toEqual(['GET /tasks/1', 'DELETE /tasks/missing', 'GET /tasks/1'])
  expect(onError).toHaveBeenCalledOnce()
  expect(await last().remove.trigger({ params })).toBe(null)
})

test("mutate changes one query's data, and takes an optimistic change back", async () => {
  const { last, server } = await rendered((client) => ({
    task: client.useQuery('get', 'getTask', { params }),
    mutate: client.useMutate(),
  }))
  await eventually(() => last().task.data?.title).toBe(title)
  await last().mutate('get', 'getTask', { params }, (task) => ({ ...task, title: 'Set' }), false)
  await eventually(() => last().task.data.title).toBe('Set')
  let refuse: (error: Error) => void
  const saving = new Promise((_, reject) => (refuse = reject))
  const options = { optimisticData: { title: 'Hoped' }, revalidate: false, throwOnError: false }
  last().mutate('get', 'getTask', { params }, saving, options)
  await eventually(() => last().task.data.title).toBe('Hoped')
  refuse(new Error('Refused'))
  await eventually(() => last().task.data.title).toBe('Set')
  expect(server.requests).toEqual(['GET /tasks/1'])
})

test("the client's own mutate reaches the default cache, and replaces a first load that is under way", async () => {
  const { last, client, server, render, api } = await rendered(
    (client, isShown) => ({ list: client.useInfinite('get', 'listTasks', isShown && pages({ search: 'Fresh' })) }),
    { config: { provider: undefined } },
  )
  let answerOld: () => void
  server.intercept = (_, response) => {
    server.intercept = undefined
    return new Promise((resolve) => (answerOld = () => resolve(response.writeHead(500).end())))
  }
  render(true)
  await eventually(() => answerOld).toBeDefined()
  await api.post('createTask', { body: { title: 'Fresh' } })
  await client.mutate(client.tagFilter('tasks'))
  await eventually(() => last().list.data?.[0].items.map((task) => task.title)).toEqual(['Fresh'])
  answerOld()
})
