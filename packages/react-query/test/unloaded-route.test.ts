import { createApi } from '@specwire/fetch'
import {
  dehydrate,
  hydrate,
  keepPreviousData,
  QueryClient,
  QueryClientProvider,
  skipToken,
} from '@tanstack/react-query'
import { Window } from 'happy-dom'
import { Component, createElement, StrictMode, Suspense } from 'react'
import { flushSync } from 'react-dom'
import { prerender } from 'react-dom/static'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createQueryClient } from '../src/index.ts'
import { patience, routes, setUp } from './setup.ts'

const window = new Window()
Object.assign(globalThis, { window, document: window.document })
globalThis.navigator ??= window.navigator
const { createRoot, hydrateRoot } = await import('react-dom/client')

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

const Probe = ({ useHook, client, results }) => void results.push(useHook(client))

const Title = ({ client, seen }) =>
  createElement('h1', { ref: seen }, client.useQuery('get', 'getTask', { params }).data?.title)

class Boundary extends Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })
  render = () => this.state.error?.name ?? this.props.children
}

const app = (queryClient, child) =>
  createElement(StrictMode, null, createElement(QueryClientProvider, { client: queryClient }, child))

async function rendered(useHook, { table = emptyTable(), wrap = (child) => child } = {}) {
  const { server, queryClient, api } = await setUp()
  const client = createQueryClient(createApi({ baseUrl: server.url, routes: table }))
  const results = []
  const node = window.document.createElement('div')
  const root = createRoot(node, { onCaughtError() {} })
  flushSync(() => root.render(app(queryClient, wrap(createElement(Probe, { useHook, client, results })))))
  onTestFinished(() => root.unmount())
  return { server, queryClient, results, node, loaded: createQueryClient(api), last: () => results.at(-1) }
}

const suspended = (child) => createElement(Boundary, null, createElement(Suspense, { fallback: 'waiting' }, child))
const eventually = (read) => expect.poll(read, patience)

test('a query is pending with no boundary, then has its data under the usual key', async () => {
  const { results, last, queryClient, loaded, server } = await rendered((client) =>
    client.useQuery('get', 'getTask', { params }, { select: (task) => task.title, placeholderData: keepPreviousData }),
  )
  expect(results[0]).toMatchObject({ isLoading: true, data: undefined })
  await eventually(() => last().data).toBe(title)
  expect(new Set(results.map(({ data }) => data))).toEqual(new Set([undefined, title]))
  await eventually(() =>
    queryClient
      .getQueryCache()
      .getAll()
      .map(({ queryKey }) => queryKey),
  ).toEqual([loaded.queryKey('get', 'getTask', { params })])
  expect(server.requests).toEqual(['GET /tasks/1'])
})

test('initial data shows at once, a skipped query waits, and a disabled one runs when it is asked to', async () => {
  const { results, server } = await rendered((client) => [
    client.useQuery('get', 'listUsers', {}, { initialData: [] }),
    client.useQuery('get', 'getUser', skipToken),
    client.useQuery('get', 'getTask', { params }, { enabled: false }),
  ])
  expect(results[0].map(({ data, isLoading }) => [data, isLoading])).toEqual([
    [[], false],
    [undefined, false],
    [undefined, false],
  ])
  expect((await results.at(-1)[2].refetch()).data.title).toBe(title)
  expect(server.requests).toEqual(['GET /tasks/1'])
})

test.each(['useInfiniteQuery', 'useSuspenseInfiniteQuery'])('%s gets its pages', async (hook) => {
  const options = { query: { limit: 2 }, getNextPageParam: (page) => page.nextCursor }
  const { last } = await rendered((client) => client[hook]('get', 'listTasks', options), { wrap: suspended })
  await eventually(() => last()?.hasNextPage).toBe(true)
  expect((await last().fetchNextPage()).data.pages.map(({ items }) => items.length)).toEqual([2, 2])
})

test('a mutation that starts before its route has loaded ends well, and outdates what was hydrated', async () => {
  const { last, queryClient, loaded } = await rendered((client) =>
    client.useMutation('patch', 'updateTask', { invalidates: ['getTask'] }),
  )
  const key = loaded.queryKey('get', 'getTask', { params })
  queryClient.setQueryData(key, { title })
  last().mutate({ params, body: { title: 'Saved' } })
  await eventually(() => last().data?.title).toBe('Saved')
  expect(queryClient.getQueryState(key).isInvalidated).toBe(true)
})

test('a chunk that does not load is the error of a query, and reaches the boundary of one that suspends', async () => {
  const table = emptyTable(() => Promise.reject(new TypeError('Failed to fetch dynamically imported module')))
  const plain = await rendered((client) => client.useQuery('get', 'listUsers'), { table })
  await eventually(() => plain.last().error?.name).toBe('NetworkError')
  const { node } = await rendered((client) => client.useSuspenseQuery('get', 'listUsers'), { table, wrap: suspended })
  await eventually(() => node.textContent).toBe('NetworkError')
})

test('what a Server Component prefetched is rendered and hydrated, though neither side has the route', async () => {
  const { api, queryClient, server } = await setUp()
  await queryClient.prefetchQuery(createQueryClient(api).queryOptions('get', 'getTask', { params }))
  function page() {
    const client = createQueryClient(createApi({ baseUrl: server.url, routes: emptyTable() }))
    const own = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
    onTestFinished(() => own.clear())
    hydrate(own, dehydrate(queryClient))
    return app(own, createElement(Title, { client, seen }))
  }
  const [seen, onRecoverableError] = [vi.fn(), vi.fn()]
  // React warns of a server render and a browser's in one process.
  const warnings = vi.spyOn(console, 'error').mockReturnValue()
  onTestFinished(() => warnings.mockRestore())
  const node = window.document.createElement('div')
  node.innerHTML = await new Response((await prerender(page())).prelude).text()
  expect(node.textContent).toBe(title)
  const root = hydrateRoot(node, page(), { onRecoverableError })
  onTestFinished(() => root.unmount())
  await eventually(() => seen.mock.calls.length).toBeGreaterThan(0)
  expect([node.textContent, onRecoverableError.mock.calls, server.requests]).toEqual([title, [], ['GET /tasks/1']])
})
