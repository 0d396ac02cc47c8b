import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { declarationErrors } from '../../../test/support/declarations.ts'
import { generateProject } from '../../../test/support/project.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { board, other } from './documents.ts'

const installed = (name: string) => [fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url))]
const compilerOptions = {
  paths: { '@tanstack/react-query': installed('@tanstack/react-query'), react: installed('@types/react') },
}

const head = `
import { type ApiInit, type ApiObject, type ApiOperation, createApi, HttpError } from '@specwire/fetch'
import { createQueryClient } from '@specwire/react-query'
import { createQueryClient as createBuilders } from '@specwire/react-query/core'
import { QueryClient, skipToken, useInfiniteQuery, useMutation, type UseMutationResult, useQueries, useQuery, useSuspenseInfiniteQuery, useSuspenseQuery } from '@tanstack/react-query'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(value: Actual, ...mismatch: Same<Actual, Expected> extends true ? [] : [never]) => void
const api = createApi()
export const client = createQueryClient(api)
const queryClient = new QueryClient()
declare const id: string | undefined
`

const bold = `${head}
type Task = ApiObject['Task']
type Page = ApiObject['TaskPage']
declare const task: Task
const params = { taskId: '1' }
const other = createQueryClient(createApi({ serverName: 'openapi2.json' }))

// Data, select and initialData
is<Task | undefined>()(client.useQuery('get', 'getTask', { params }).data)
is<Task>()(client.useSuspenseQuery('get', '/tasks/{task_id}', { params }).data)
is<string | undefined>()(client.useQuery('get', 'getTask', { params }, { select: (task) => task.title }).data)
is<number>()(client.useSuspenseQuery('get', 'listTasks', {}, { select: (page) => page.total }).data)
is<Task>()(client.useQuery('get', 'getTask', { params }, { initialData: task }).data)
is<string>()(client.useQuery('get', 'getTask', { params }, { initialData: () => task, select: (task) => task.id }).data)
is<Task | undefined>()(client.useQuery('get', 'getTask', { params }, { initialData: () => (id ? task : undefined) }).data)
is<null | undefined>()(other.useQuery('get', 'listArchive').data)
client.useQuery('get', 'getExport', { params: { exportId: '1' } }, { refetchInterval: (query) => query.state.data?.state === 'running' && 500 })
// @ts-expect-error
client.useQuery('get', 'getTask', { params }, { initialData: 1 })
// @ts-expect-error
client.useSuspenseQuery('get', 'listTasks', {}, { enabled: false })

// The init
client.useQuery('get', 'listTasks')
// @ts-expect-error
client.useQuery('get', 'getTask')
// @ts-expect-error
client.useQuery('get', 'getTasc', { params })
// @ts-expect-error
client.useQuery('post', 'getTask', { params })
// @ts-expect-error
client.useQuery('get', 'listTasks', { query: { limit: 1, statsu: 'done' } })
// @ts-expect-error
other.useQuery('get', 'listNumbered')
createQueryClient(createApi({ serverName: 'openapi2.json', query: { page: 1 } })).useQuery('get', 'listNumbered')

// skipToken
is<Task | undefined>()(client.useQuery('get', 'getTask', id ? { params: { taskId: id } } : skipToken).data)
is<Task | undefined>()(useQuery(client.queryOptions('get', 'getTask', id ? { params: { taskId: id } } : skipToken)).data)
// @ts-expect-error
client.useSuspenseQuery('get', 'getTask', id ? { params } : skipToken)
// @ts-expect-error
useSuspenseQuery(client.queryOptions('get', 'getTask', id ? { params } : skipToken))

// Errors
const { error } = client.useQuery('get', 'getTask', { params })
is<string | undefined>()(error?.message)
is<number | undefined>()(error?.status)
if (error instanceof HttpError && error.status === 404) is<string | undefined>()(error.body?.detail)
// @ts-expect-error
if (error instanceof HttpError && error.status === 404) error.body?.detial

// Builders, keys and filters
export const options = createBuilders(api).queryOptions('get', 'getTask', { params })
is<Task>()(useSuspenseQuery(options).data)
is<Task>()(useQuery(client.queryOptions('get', 'getTask', { params }, { initialData: task })).data)
is<Promise<Task>>()(queryClient.ensureQueryData(options))
queryClient.prefetchQuery(options)
const [first, second] = useQueries({ queries: [options, client.queryOptions('get', 'listTasks', {}, { select: (page) => page.total })] })
is<Task | undefined>()(first.data)
is<number | undefined>()(second.data)
is<Task | undefined>()(queryClient.getQueryData(options.queryKey))
is<Page | undefined>()(queryClient.getQueryData(client.useClient().queryKey('get', 'listTasks')))
// @ts-expect-error
queryClient.setQueryData(client.queryKey('get', 'getTask', { params }), 'a task')
queryClient.invalidateQueries(client.queryFilter('get', 'getTask'))
queryClient.cancelQueries(client.queryFilter('get', 'listTasks', { query: { status: 'done' } }))
queryClient.invalidateQueries(client.tagFilter('tasks'))
queryClient.isMutating(client.mutationFilter('post', 'createTask'))
// @ts-expect-error
client.queryFilter('get', 'listTasks', { query: { status: 'gone' } })
// @ts-expect-error
client.tagFilter('tusks')
// @ts-expect-error
client.mutationFilter('post', 'getTask')

// Infinite queries
const list = client.useInfiniteQuery('get', 'listTasks', { query: { limit: 5 }, getNextPageParam: (page) => page.nextCursor })
is<Page[] | undefined>()(list.data?.pages)
is<(string | undefined)[] | undefined>()(list.data?.pageParams)
is<Task[]>()(client.useSuspenseInfiniteQuery('get', 'listTasks', { getNextPageParam: (page) => page.nextCursor, select: ({ pages }) => pages.flatMap((page) => page.items) }).data)
is<Page[]>()(client.useInfiniteQuery('get', 'listTasks', { getNextPageParam: () => null, initialData: { pages: [], pageParams: [] } }).data.pages)
is<Page[] | undefined>()(client.useInfiniteQuery('get', 'listTasks', id ? { query: { assigneeId: id }, getNextPageParam: (page) => page.nextCursor } : skipToken).data?.pages)
const pages = client.infiniteQueryOptions('get', 'listTasks', { getNextPageParam: (page) => page.nextCursor })
is<Page[] | undefined>()(useInfiniteQuery(pages).data?.pages)
is<Page[]>()(useSuspenseInfiniteQuery(pages).data.pages)
is<Page[] | undefined>()(queryClient.getQueryData(pages.queryKey)?.pages)
queryClient.prefetchInfiniteQuery(pages)
other.useInfiniteQuery('get', 'listNumbered', { initialPageParam: 1, getNextPageParam: (_, __, last) => last + 1 })
other.useInfiniteQuery('get', 'listOdd', { pageParamName: 'fromHere', getNextPageParam: (page) => page.next })
other.useInfiniteQuery('post', 'search', { body: { text: 'a' }, getNextPageParam: (page) => page.next })
other.useInfiniteQuery('post', 'search', { body: { text: 'a' }, pageParamName: 'body.resume', getNextPageParam: (page) => page.next })
// @ts-expect-error
other.useInfiniteQuery('get', 'listNumbered', { getNextPageParam: () => 2 })
// @ts-expect-error
other.useInfiniteQuery('get', 'listOdd', { getNextPageParam: (page) => page.next })
// @ts-expect-error
other.useInfiniteQuery('post', 'search', { getNextPageParam: (page) => page.next })
// @ts-expect-error
client.useInfiniteQuery('get', 'listTasks', { pageParamName: 'cursur', getNextPageParam: () => null })
// @ts-expect-error
client.useInfiniteQuery('get', 'listTasks', { getNextPageParam: (page) => page.total })
// @ts-expect-error
client.useInfiniteQuery('get', 'listTasks', { query: { statsu: 'done' }, getNextPageParam: () => null })
other.useInfiniteQuery('get', 'listOdd', { getNextPageParam: (page) => (page.next ? { query: { fromHere: page.next } } : null) })
const steps = other.useInfiniteQuery('post', 'search', { body: { text: 'a' }, initialPageParam: {}, getNextPageParam: ({ next }) => (next ? { body: { cursor: next, resume: next } } : null) })
is<string | undefined>()(steps.data?.pageParams[0]?.body?.resume)
// @ts-expect-error
other.useInfiniteQuery('get', 'listOdd', { getNextPageParam: () => ({ query: { fromHere: 1 } }) })

// Helpers that are generic in the operation, readonly arrays, and a QueryClient of one's own
function useRead<Op extends ApiOperation<'get'>>(op: Op, init: ApiInit<'get', Op>) {
  client.queryKey('get', op, init)
  useQuery(client.queryOptions('get', op, init))
  return client.useQuery('get', op, init, { staleTime: 1 })
}
is<Task | undefined>()(useRead('getTask', { params }).data)
const fixed = { title: 'a', labels: ['home'] } as const
client.useMutation('post', 'createTask', undefined, queryClient).mutate({ body: fixed })
client.useQuery('get', 'listTasks', undefined, undefined, queryClient)
client.useSuspenseInfiniteQuery('get', 'listTasks', { getNextPageParam: (page) => page.nextCursor }, queryClient)
const { isSuccess, data: created } = client.useMutation('post', 'createTask')
if (isSuccess) is<Task>()(created)
export const mutation: UseMutationResult<Task, Error, ApiInit<'post', 'createTask'>> = client.useMutation('post', 'createTask')

// Mutations
const update = client.useMutation('patch', 'updateTask', {
  invalidates: (_, saved) => ['listTasks', client.queryFilter('get', 'getTask', { params: { taskId: saved?.id } })],
  optimistic({ params, body }, update) {
    update(client.queryFilter('get', 'getTask', { params }), (task) => ({ ...task, ...body }))
    update('listTasks', (page) => ({ ...page, total: page.total + 1 }))
    // @ts-expect-error
    update('listTasks', (page) => page.items)
    // @ts-expect-error
    update(client.queryFilter('get', 'getTask'), (task) => ({ ...task, title: 1 }))
  },
  onMutate: () => ({ at: 1 }),
  onError: (_, __, result) => is<number | undefined>()(result?.at),
})
is<Promise<Task>>()(update.mutateAsync({ params, body: { title: 'a' } }))
is<Promise<null>>()(useMutation(client.mutationOptions('delete', 'deleteTask')).mutateAsync({ params }))
client.useMutation('post', 'createExport').mutate()
// @ts-expect-error
update.mutate({ params, body: { title: 1 } })
// @ts-expect-error
update.mutate()
// @ts-expect-error
client.useMutation('post', 'createTask', { invalidates: ['listTascs'] })

// Provider
client.Provider({ api: api.with({ headers: { 'X-Tenant': '2' } }), scope: 'tenant-2' })
// @ts-expect-error
client.Provider({ api: createApi({ serverName: 'openapi2.json' }) })
`

const cold = `${head}
client.useQuery('get', 'anything').data.whatever
client.useQuery('get', '/any/{id}', id ? { params: { id } } : skipToken, { select: (data) => data.whatever }).data
client.useSuspenseQuery('post', 'search', { body: { a: 1 } }).data.whatever
client.useInfiniteQuery('get', 'list', { query: { a: 1 }, getNextPageParam: (page) => page.next }).data?.pages[0].whatever
client.useInfiniteQuery('post', 'list', { body: { a: 1 }, pageParamName: 'body.at', initialPageParam: 1, getNextPageParam: (_, __, last) => last + 1 })
client.useMutation('put', 'save', { invalidates: ['list'], optimistic: ({ body }, update) => update('list', (page) => ({ ...page, ...body })) }).mutate({ body: 1 })
client.useMutation('post', 'ping').mutate()
queryClient.invalidateQueries(client.queryFilter('get', 'list', { query: { a: 1 } }))
queryClient.getQueryData(client.queryKey('get', 'anything')).whatever
client.tagFilter('any')
`

test.each(typescriptVersions)('on TypeScript %s, hooks and builders are typed by the document', async (version) => {
  const { dir } = await generateProject(board, {}, { 'openapi2.json': other, 'main.ts': bold })
  expect(await compile(dir, { version, compilerOptions })).toEqual([])
})

test.each(typescriptVersions)('on TypeScript %s, the error of a hook says what is wrong', async (version) => {
  const mistakes = `import { createApi } from '@specwire/fetch'
import { createQueryClient } from '@specwire/react-query'
const client = createQueryClient(createApi())
client.useQuery('get', 'getTask')
client.useSuspenseQuery('get', 'createTask')
client.useQuery('get', 'createTask', {})
client.useMutation('put', 'updateTask')`
  const { dir } = await generateProject(board, {}, { 'main.ts': mistakes })
  expect(await compile(dir, { version, compilerOptions })).toEqual(
    [
      'missing argument: getTask needs { params }',
      'wrong method: createTask is called with post',
      'wrong method: createTask is called with post',
      'wrong method: updateTask is called with patch',
    ].map((text) => expect.stringMatching(new RegExp(`TS2345.*${text}`))),
  )
})

test('before the first generation, any use compiles', async () => {
  expect(await compile(scratchDir({ 'main.ts': cold }), { compilerOptions })).toEqual([])
})

test('a package that emits declarations can export what the installed builders and hooks give', async () => {
  const source = (entry: string, more = '') => `import { createApi } from '@specwire/fetch'
import { createQueryClient } from '@specwire/react-query${entry}'
export const client = createQueryClient(createApi())
export const task = (taskId: string) => client.queryOptions('get', 'getTask', { params: { taskId } })
export const pages = client.infiniteQueryOptions('get', 'listTasks', { getNextPageParam: (page) => page.nextCursor })
export const mutations = [client.mutationOptions('post', 'createExport'), client.mutationOptions('post', 'createTask')] as const
export const found = [client.queryKey('get', 'listTasks'), client.queryFilter('get', 'listUsers'), client.apiFilter()] as const
${more}`
  const hooks = `export const useAll = () => [
  client.useQuery('get', 'listTasks'),
  client.useSuspenseInfiniteQuery('get', 'listTasks', { getNextPageParam: (page) => page.nextCursor }),
  client.useMutation('patch', 'updateTask'),
  client.useMutation('patch', 'updateTask').mutate,
  client.useInfiniteQuery('get', 'listTasks', { initialPageParam: {}, getNextPageParam: () => null }).data,
] as const`
  const { dir } = await generateProject(board, {}, { 'core.ts': source('/core'), 'hooks.ts': source('', hooks) })
  const peers = Object.fromEntries(['@tanstack/react-query', '@types/react'].map((name) => [name, installed(name)[0]]))
  expect(await declarationErrors(dir, 'react-query', peers)).toEqual([])
})
