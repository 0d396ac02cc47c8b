import { realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { declarationErrors } from '../support/declarations.ts'
import { boardDocument } from '../support/playground.ts'
import { generateProject } from '../support/project.ts'
import { compile, type TypescriptVersion } from '../support/typescript.ts'

const board = boardDocument('http://127.0.0.1')
const installed = (name: string) => realpathSync(join(import.meta.dirname, 'node_modules', name))

/** Each adapter's package, the prefix of its functions, and how a result's member is read. */
const adapters = {
  vue: ['@tanstack/vue-query', 'use', '.value'],
  svelte: ['@tanstack/svelte-query', 'create', ''],
  solid: ['@tanstack/solid-query', 'use', ''],
  angular: ['@tanstack/angular-query-experimental', 'inject', '()'],
}

const usage = ([from, prefix, read]: string[]) => `
import { type ApiObject, createApi, HttpError } from '@specwire/fetch'
import { createQueryClient } from '@specwire/query'
import { keepPreviousData, QueryClient, skipToken, ${prefix}InfiniteQuery as infinite, ${prefix}Mutation as mutation, ${prefix}Query as query } from '${from}'
type Same<A, B> = 0 extends 1 & B ? false : [A, B] extends [B, A] ? true : false
declare function is<Expected>(): <Actual>(value: Actual, ...mismatch: Same<Expected, Actual> extends true ? [] : [never]) => void
type Task = ApiObject['Task']
type Page = ApiObject['TaskPage']
declare const task: Task
declare const id: string | undefined
const params = { taskId: '1' }
const client = createQueryClient(createApi())
const queryClient = new QueryClient()

const found = query(() => client.queryOptions('get', 'getTask', { params }))
is<Task | undefined>()(found.data${read})
const error = found.error${read}
is<number | undefined>()(error?.status)
if (error instanceof HttpError && error.status === 404) is<string | undefined>()(error.body?.detail)
is<Page | undefined>()(query(() => client.queryOptions('get', 'listTasks')).data${read})
is<string | undefined>()(query(() => client.queryOptions('get', 'getTask', { params }, { select: (task) => task.title })).data${read})
// Vue sees initial data only in options that are no function.
is<Task>()(query(${read === '.value' ? '' : '() => '}client.queryOptions('get', 'getTask', { params }, { initialData: task })).data${read})
is<Task | undefined>()(query(() => client.queryOptions('get', 'getTask', id ? { params: { taskId: id } } : skipToken)).data${read})
is<Page | undefined>()(query(() => client.queryOptions('get', 'listTasks', {}, { enabled: !!id, placeholderData: keepPreviousData })).data${read})
is<number | undefined>()(query(() => ({ ...client.queryOptions('get', 'listTasks'), staleTime: 1, select: (page: Page) => page.total })).data${read})
// @ts-expect-error
query(() => client.queryOptions('get', 'getTask', { params: { taskId: 1 } }))
// @ts-expect-error
query(() => client.queryOptions('get', 'getTask'))

const pages = () => client.infiniteQueryOptions('get', 'listTasks', { query: { limit: 5 }, getNextPageParam: (page) => page.nextCursor })
is<Page[] | undefined>()(infinite(pages).data${read}?.pages)
is<Task[] | undefined>()(infinite(() => client.infiniteQueryOptions('get', 'listTasks', { getNextPageParam: (page) => page.nextCursor, select: ({ pages }) => pages.flatMap((page) => page.items) })).data${read})
is<Page[] | undefined>()(infinite(() => client.infiniteQueryOptions('get', 'listTasks', id ? { getNextPageParam: (page) => page.nextCursor } : skipToken)).data${read}?.pages)

const update = mutation(() => client.mutationOptions('patch', 'updateTask', {
  invalidates: ['listTasks', client.tagFilter('users')],
  optimistic: ({ params, body }, update) => update(client.queryFilter('get', 'getTask', { params }), (task) => ({ ...task, ...body })),
  onSuccess: (saved) => is<Task>()(saved),
}))
is<Promise<Task>>()(update.mutateAsync({ params, body: { title: 'a' } }))
is<number | undefined>()(update.error${read}?.status)
mutation(() => client.mutationOptions('post', 'createExport')).mutate()
// @ts-expect-error
update.mutate({ params, body: { title: 1 } })

const options = client.queryOptions('get', 'getTask', { params })
is<Promise<Task>>()(queryClient.ensureQueryData(options))
is<Task | undefined>()(queryClient.getQueryData(options.queryKey))
queryClient.prefetchQuery(options)
queryClient.prefetchInfiniteQuery(pages())
queryClient.invalidateQueries(client.queryFilter('get', 'listTasks', { query: { status: 'done' } }))
queryClient.invalidateQueries(client.pathFilter('/tasks'))
queryClient.isMutating(client.mutationFilter())
// @ts-expect-error
queryClient.setQueryData(client.queryKey('get', 'getTask', { params }), 'a task')
`

const vueOnly = `
import { useMutation, useQueries } from '@tanstack/vue-query'
import { computed, reactive, ref } from 'vue'
is<Task | undefined>()(query(options).data.value)
is<Task | undefined>()(query(computed(() => options)).data.value)
is<Task | undefined>()(useQueries({ queries: [options] }).value[0].data)
useMutation(client.mutationOptions('post', 'createTask')).mutate({ body: reactive({ title: 'a' }) })
query(() => client.queryOptions('get', 'getTask', { params: reactive({ taskId: ref('1') }) }))
// @ts-expect-error
client.queryOptions('get', 'getTask', { params: { taskId: ref('1') } })
`

const coreOf = (adapter: string) => join(installed(adapter), '../query-core')

async function errorsOf(source: string, core: string, version: TypescriptVersion) {
  const { dir } = await generateProject(board, {}, { 'main.ts': source })
  for (const name of ['@tanstack', 'vue']) symlinkSync(installed(name), join(dir, 'node_modules', name), 'junction')
  const paths = { '@tanstack/query-core': [join(core, 'build/modern/index.d.ts')] }
  return compile(dir, { version, compilerOptions: { skipLibCheck: true, paths } })
}

// An app has one copy of query-core, which is its adapter's. Here each adapter has its own.
test.each(Object.keys(adapters))('the builders fit the adapter of %s', async (name) => {
  const source = usage(adapters[name]) + (name === 'vue' ? vueOnly : '')
  const core = coreOf(adapters[name][0])
  expect(await errorsOf(source, core, name === 'vue' ? '5.9' : '7')).toEqual([])
})

test("queries and mutations also fit where the copy of query-core is not the adapter's", async () => {
  const files = Object.entries(adapters).map(([name, each]) => [
    `${name}.ts`,
    // Only these rest on a symbol of query-core.
    usage(each).replace(/^(?!import).*(?:skipToken|getQueryData).*$|.*\n.*setQueryData.*/gm, ''),
  ])
  const { dir } = await generateProject(board, {}, Object.fromEntries(files))
  symlinkSync(installed('@tanstack'), join(dir, 'node_modules/@tanstack'), 'junction')
  const own = realpathSync(join(installed('@specwire/query'), 'node_modules/@tanstack/query-core'))
  expect(Object.values(adapters).map(([from]) => realpathSync(coreOf(from)))).not.toEqual(Array(4).fill(own))
  expect(await compile(dir, { compilerOptions: { skipLibCheck: true } })).toEqual([])
})

test('a package that has no React can emit declarations of what the builders give', async () => {
  const source = `import { createApi } from '@specwire/fetch'
import { createQueryClient } from '@specwire/query'
export const client = createQueryClient(createApi())
export const task = (taskId: string) => client.queryOptions('get', 'getTask', { params: { taskId } })
export const pages = client.infiniteQueryOptions('get', 'listTasks', { getNextPageParam: (page) => page.nextCursor })
export const steps = client.infiniteQueryOptions('get', 'listTasks', { initialPageParam: {}, getNextPageParam: () => null })
export const mutations = [client.mutationOptions('post', 'createExport'), client.mutationOptions('post', 'createTask')] as const
export const found = [client.queryKey('get', 'listTasks'), client.queryFilter('get', 'listUsers'), client.apiFilter(), client.mutationFilter()] as const`
  const { dir } = await generateProject(board, {}, { 'main.ts': source })
  const core = coreOf('@tanstack/vue-query')
  expect(await declarationErrors(dir, 'query', { '@tanstack/query-core': core })).toEqual([])
})
