import { createApi } from '@specwire/fetch'
import { createElement } from 'react'
import { prerender } from 'react-dom/static'
import { expect, test, vi } from 'vitest'
import { createSwrClient, eventually, rendered, routes, SWRConfig } from './setup.ts'

const params = { taskId: '1' }
const title = 'Choose a name'

/** A table as `bundle: 'auto'` ships it where the scan found nothing. */
function emptyTable(arrival: () => unknown = () => new Promise((resolve) => setTimeout(resolve))) {
  const table = {
    servers: routes.servers.map((server) => ({ ...server, routes: {} })),
    async load() {
      await arrival()
      Object.assign(table.servers[0].routes, routes.servers[0].routes)
      table.load = undefined
    },
  }
  return table
}

const offline = () => Promise.reject(new TypeError('Failed to fetch dynamically imported module'))

test('a query and a list are loading until they have their data, and each is sent once', async () => {
  const onSuccess = vi.fn()
  const { results, last, server } = await rendered(
    (client) => ({
      task: client.useQuery('get', 'getTask', { params }, { onSuccess }),
      list: client.useInfinite('get', 'listTasks', () => ({})),
      skipped: client.useQuery('get', 'getUser', null),
    }),
    { table: emptyTable() },
  )
  await eventually(() => [last().task.data?.title, last().list.data?.length]).toEqual([title, 1])
  for (const { task, list, skipped } of results) {
    expect([task.isLoading, list.isLoading, skipped.isLoading]).toEqual([!task.data, !list.data?.[0], false])
  }
  expect(onSuccess.mock.calls.map(([task]) => task.title)).toEqual([title])
  expect(server.requests.sort()).toEqual(['GET /tasks', 'GET /tasks/1'])
})

test('a chunk that does not load is the error of a query, which recovers when it is run again', async () => {
  let isOffline = true
  const table = emptyTable(() => isOffline && offline())
  const { last } = await rendered((client) => ({ task: client.useQuery('get', 'getTask', { params }) }), { table })
  await eventually(() => last().task.error?.name).toBe('NetworkError')
  isOffline = false
  await last().task.mutate()
  await eventually(() => [last().task.data?.title, last().task.error]).toEqual([title, undefined])
})

test('with suspense a query suspends, and a chunk that does not load reaches the boundary', async () => {
  const config = { suspense: true }
  const fine = await rendered((client) => ({ task: client.useQuery('get', 'getTask', { params }) }), {
    table: emptyTable(),
    config,
  })
  expect(fine.node.textContent).toBe('waiting')
  await eventually(() => fine.last()?.task.data.title).toBe(title)
  const { node } = await rendered((client) => ({ users: client.useQuery('get', 'listUsers', {}, config) }), {
    table: emptyTable(offline),
  })
  await eventually(() => node.textContent).toBe('NetworkError')
})

const useHooks = (client) => ({
  update: client.useMutation('patch', 'updateTask', { invalidates: ['listTasks'] }),
  mutate: client.useMutate(),
})

test('a mutation and mutate load the route themselves', async () => {
  const first = await rendered(useHooks, { table: emptyTable() })
  expect((await first.last().update.trigger({ params, body: { title: 'Saved' } })).title).toBe('Saved')
  const second = await rendered(useHooks, { table: emptyTable() })
  expect(await second.last().mutate('get', 'getTask', { params }, { title })).toEqual({ title })
})

const Title = ({ client }) => createElement('h1', null, client.useQuery('get', 'getTask', { params }).data?.title)

test('a server render waits for the route, to show what was prefetched', async () => {
  const { unstable_serialize } = await import('swr')
  const clientOf = (routes) => createSwrClient(createApi({ baseUrl: 'http://127.0.0.1', routes }))
  const fallback = { [unstable_serialize(clientOf(routes).queryKey('get', 'getTask', { params }))]: { title } }
  const client = clientOf(emptyTable())
  // React warns of a server render and a browser's in one process.
  const warnings = vi.spyOn(console, 'error').mockReturnValue()
  const { prelude } = await prerender(
    createElement(SWRConfig, { value: { fallback } }, createElement(Title, { client })),
  )
  warnings.mockRestore()
  expect(await new Response(prelude).text()).toBe(`<h1>${title}</h1>`)
})
