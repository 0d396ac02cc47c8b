import { QueryClient, QueryClientProvider, skipToken, useQueries } from '@tanstack/react-query'
import { Window } from 'happy-dom'
import { createElement, StrictMode, Suspense } from 'react'
import { expect, onTestFinished, test } from 'vitest'
import { createQueryClient } from '../src/index.ts'
import { patience, setUp } from './setup.ts'

// Only the DOM is borrowed, so that requests go out through Node's own fetch.
const window = new Window()
Object.assign(globalThis, { window, document: window.document })
globalThis.navigator ??= window.navigator
const { createRoot } = await import('react-dom/client')

function Probe({ result, useHook }) {
  result.current = useHook()
  return null
}

async function mounted() {
  const context = await setUp()
  const client = createQueryClient(context.api)

  /** Renders a hook, inside `providers` from the outermost in. `current` is what it gave last. */
  function render(useHook, ...providers) {
    const result = { current: undefined }
    const layers = [
      [StrictMode],
      [QueryClientProvider, { client: context.queryClient }],
      [Suspense],
      ...providers.map((props) => [client.Provider, props]),
    ]
    const root = createRoot(window.document.createElement('div'))
    root.render(
      layers.reduceRight(
        (child, [type, props]) => createElement(type, props, child),
        createElement(Probe, { result, useHook }),
      ),
    )
    onTestFinished(() => root.unmount())
    return result
  }
  return { ...context, client, render }
}

const eventually = (read) => expect.poll(read, patience)

test('a query waits on skipToken until the one before it has answered', async () => {
  const { client, render, server } = await mounted()
  const result = render(() => {
    const userId = client.useQuery(
      'get',
      'getTask',
      { params: { taskId: '1' } },
      { select: (task) => task.assigneeId },
    ).data
    return client.useQuery('get', '/users/{user_id}', userId ? { params: { userId } } : skipToken)
  })
  await eventually(() => result.current?.data?.name).toBe('Design team')
  expect(new Set(server.requests)).toEqual(new Set(['GET /tasks/1', 'GET /users/design']))
})

test('the suspense hooks have data on their first render', async () => {
  const { client, render } = await mounted()
  const result = render(() => [
    client.useSuspenseQuery('get', 'listUsers').data.length,
    client.useSuspenseInfiniteQuery('get', 'listTasks', { getNextPageParam: (page) => page.nextCursor }).data.pages[0]
      .total,
  ])
  await eventually(() => result.current).toEqual([3, 12])
})

test('an infinite query walks to the last page', async () => {
  const { client, render, server } = await mounted()
  const result = render(() => ({
    ...client.useInfiniteQuery('get', 'listTasks', {
      query: { limit: 7 },
      getNextPageParam: (page) => page.nextCursor,
    }),
  }))
  await eventually(() => result.current?.hasNextPage).toBe(true)
  await result.current.fetchNextPage()
  await eventually(() => result.current.data.pages.map(({ items }) => items.length)).toEqual([7, 5])
  expect([result.current.hasNextPage, server.requests.at(-1)]).toEqual([false, 'GET /tasks?limit=7&cursor=6'])
})

test('a skipped infinite query sends nothing', async () => {
  const { client, render } = await mounted()
  const result = render(() => client.useInfiniteQuery('get', 'listTasks', skipToken).fetchStatus)
  await eventually(() => result.current).toBe('idle')
})

test('a mutation refetches what it names, gives null for 204, and holds a refusal as its error', async () => {
  const { client, render } = await mounted()
  const result = render(() => ({
    total: client.useQuery('get', 'listTasks').data?.total,
    ...client.useMutation('delete', 'deleteTask', { invalidates: ['listTasks'] }),
  }))
  await eventually(() => result.current?.total).toBe(12)
  expect(await result.current.mutateAsync({ params: { taskId: '1' } })).toBeNull()
  await eventually(() => result.current.total).toBe(11)
  result.current.mutate({ params: { taskId: '10' } })
  await eventually(() => result.current.error?.status).toBe(409)
})

test('the builders serve useQueries', async () => {
  const { client, render } = await mounted()
  const queries = ['web', 'design'].map((userId) => client.queryOptions('get', 'getUser', { params: { userId } }))
  const result = render(() => useQueries({ queries }).map(({ data }) => data?.name))
  await eventually(() => result.current).toEqual(['Web team', 'Design team'])
})

test('a Provider swaps the api and the scope, and an inner one inherits what it leaves out', async () => {
  const { client, render } = await mounted()
  const tenant = await setUp()
  await tenant.api.delete('deleteTask', { params: { taskId: '1' } })
  const totalAndScope = () => [
    client.useQuery('get', 'listTasks').data?.total,
    client.useClient().queryKey('get', 'listTasks')[1],
  ]
  const results = [
    render(totalAndScope),
    render(totalAndScope, { api: tenant.api, scope: 'b' }),
    render(totalAndScope, { api: tenant.api }, { scope: 'c' }),
  ]
  await eventually(() => results.map(({ current }) => current)).toEqual([
    [12, null],
    [11, 'b'],
    [11, 'c'],
  ])
})

test('each hook takes a QueryClient of its own as its last argument', async () => {
  const { client, render, queryClient } = await mounted()
  const own = new QueryClient()
  onTestFinished(() => own.clear())
  const result = render(() => [
    client.useQuery('get', 'listUsers', undefined, undefined, own),
    client.useInfiniteQuery('get', 'listTasks', { getNextPageParam: () => null }, own),
    client.useMutation('post', 'createTask', undefined, own),
  ])
  await expect.poll(() => result.current?.[0].isSuccess && result.current[1].isSuccess, patience).toBe(true)
  await result.current[2].mutateAsync({ body: { title: 'Mine' } })
  const counts = (each) => [each.getQueryCache().getAll().length, each.getMutationCache().getAll().length]
  expect([counts(own), counts(queryClient)]).toEqual([
    [2, 1],
    [0, 0],
  ])
})

test("a query also stops at its init's own signal", async () => {
  const { client, queryClient } = await mounted()
  const options = client.queryOptions('get', 'listUsers', { signal: AbortSignal.abort(new Error('Enough')) })
  await expect(queryClient.fetchQuery(options)).rejects.toThrow('Enough')
})
