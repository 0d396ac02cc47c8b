import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { declarationErrors } from '../../../test/support/declarations.ts'
import { generateProject } from '../../../test/support/project.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'

const board = JSON.parse(readFileSync(new URL('../../../openapi.json', import.meta.url), 'utf8'))
const installed = (name: string) => fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url))

const head = `
import { type ApiInit, type ApiObject, type ApiOperation, createApi, HttpError } from '@specwire/fetch'
import { createSwrClient } from '@specwire/swr'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(value: Actual, ...mismatch: Same<Actual, Expected> extends true ? [] : [never]) => void
export const client = createSwrClient(createApi())
declare const id: string | undefined
`

const bold = `${head}
type Task = ApiObject['Task']
declare const task: Task
const fixed = { title: 'a' } as const
const params = { taskId: '1' }

is<Task | undefined>()(client.useQuery('get', 'getTask', id ? { params: { taskId: id } } : null).data)
is<Task>()(client.useQuery('get', '/tasks/{task_id}', { params }, { suspense: true }).data)
is<Task>()(client.useQuery('get', 'getTask', { params }, { fallbackData: task }).data)
is<Task | undefined>()(client.useQuery('get', 'getTask', id ? { params } : null, { suspense: true }).data)
is<number | undefined>()(client.useQuery('get', 'listTasks').data?.total)
const { error } = client.useQuery('get', 'getTask', { params }, { onSuccess: (data) => is<Task>()(data) })
if (error instanceof HttpError && error.status === 404) is<string | undefined>()(error.body?.detail)
const useRead = <Op extends ApiOperation<'get'>>(op: Op, init: ApiInit<'get', Op>) => client.useQuery('get', op, init)
is<Task | undefined>()(useRead('getTask', { params }).data)
// @ts-expect-error
client.useQuery('get', 'getTask')
// @ts-expect-error
client.useQuery('get', 'getTask', id ? { params } : undefined)
// @ts-expect-error
client.useQuery('post', 'getTask', { params })
// @ts-expect-error
client.useQuery('get', 'listTasks', { query: { limit: 1, statsu: 'done' } })
// @ts-expect-error
client.useQuery('get', 'getTask', { params }, { fallbackData: 1 })

const list = client.useInfinite('get', 'listTasks', (_, last) => (!last ? {} : last.nextCursor ? { query: { cursor: last.nextCursor } } : null))
is<ApiObject['TaskPage'][] | undefined>()(list.data)
client.useInfinite('get', 'listTasks', null, { initialSize: 2 })
// @ts-expect-error
client.useInfinite('get', 'listTasks', (index) => ({ query: { cursor: index } }))

const update = client.useMutation('patch', 'updateTask', {
  invalidates: ({ params }, saved) => ['listTasks', client.queryFilter('get', 'getTask', { params: { taskId: saved?.id ?? params.taskId } })],
})
is<Promise<Task>>()(update.trigger({ params, body: { title: 'a' } }))
client.useMutation('post', 'createTask').trigger({ body: fixed })
is<Promise<Task | undefined>>()(update.trigger({ params, body: {} }, { throwOnError: false }))
is<Promise<null | undefined>>()(client.useMutation('delete', 'deleteTask', { throwOnError: false }).trigger({ params }))
client.useMutation('post', 'createExport').trigger()
// @ts-expect-error
update.trigger()
// @ts-expect-error
update.trigger({ params, body: { title: 1 } })
// @ts-expect-error
client.useMutation('post', 'createTask', { invalidates: ['listTascs'] })

client.mutate('get', 'getTask')
client.mutate(client.tagFilter('tasks'))
is<Promise<Task | undefined>>()(client.useMutate()('get', 'getTask', { params }, (old) => old && { ...old, title: 'a' }, false))
client.mutate('get', 'getTask', { params }, update.trigger({ params, body: {} }), { optimisticData: task })
// @ts-expect-error
client.mutate('get', 'getTask', { params }, 'a task')
// @ts-expect-error
client.mutate('get', 'getTask', {}, task)
// @ts-expect-error
client.mutate('get', 'listTasks', { query: { status: 'gone' } })
`

const cold = `${head}
client.useQuery('get', 'anything').data.whatever
client.useQuery('get', '/any/{id}', id ? { params: { id } } : null).data.whatever
client.useInfinite('get', 'list', (_, last) => ({ query: { at: last?.next } })).data?.[0].whatever
client.useMutation('put', 'save', { invalidates: ['list'] }).trigger({ body: 1 })
client.mutate('get', 'list', { query: { a: 1 } }, { any: 1 })
`

test.each(typescriptVersions)('on TypeScript %s, hooks and mutate are typed by the document', async (version) => {
  const { dir } = await generateProject(board, {}, { 'main.ts': bold })
  expect(await compile(dir, { version })).toEqual([])
})

test('before the first generation, any use compiles', async () => {
  expect(await compile(scratchDir({ 'main.ts': cold }))).toEqual([])
})

test('a package that has no TanStack Query can emit declarations of what the hooks give', async () => {
  const source = `${head}
export const useAll = () => [
  client.useQuery('get', 'listTasks'),
  client.useInfinite('get', 'listTasks', () => ({})),
  client.useMutation('patch', 'updateTask'),
  client.useMutation('patch', 'updateTask').trigger,
  client.useMutate(),
  client.queryKey('get', 'listTasks'),
  client.apiFilter(),
] as const`
  const { dir } = await generateProject(board, {}, { 'main.ts': source })
  expect(await declarationErrors(dir, 'swr', { swr: installed('swr') })).toEqual([])
})
