import { expect, test } from 'vitest'
import { run } from '../../packages/cli/test/run.ts'
import { compile, typescriptVersions } from '../support/typescript.ts'
import { oldProject } from './project.ts'

const app = `import createFetchClient, { createPathBasedClient } from 'openapi-fetch'
import { createOpenApiHttp } from 'openapi-msw'
import createClient from 'openapi-react-query'
import { createInfiniteHook, createQueryHook } from 'swr-openapi'
import type { components, operations, paths } from './schema.js'

type Task = components['schemas']['Task']
type Filter = operations['listTasks']['parameters']['query']
const client = createFetchClient<paths>({ baseUrl: 'http://127.0.0.1' })
const $api = createClient(client)
const params = { path: { task_id: '1' } }

export async function calls(query: Filter): Promise<string | undefined> {
  const { data, error } = await client.GET('/tasks/{task_id}', { params })
  await client.GET('/tasks', { params: { query } })
  await client.DELETE('/tasks/{task_id}', { params })
  await createPathBasedClient<paths>()['/tasks'].GET()
  // @ts-expect-error
  await client.GET('/tasks/{task_id}')
  // @ts-expect-error
  await client.PUT('/tasks')
  // @ts-expect-error
  await client.PATCH('/tasks/{task_id}', { params, body: { title: 1 } })
  return error ? error.detail : data.title
}

export function useHooks(): (string | undefined)[] {
  const one = $api.useQuery('get', '/tasks/{task_id}', { params })
  $api.useMutation('patch', '/tasks/{task_id}').mutate({ params, body: { title: 'Water the plants' } })
  // @ts-expect-error
  $api.useQuery('get', '/tasks', { params: { query: { status: 'lost' } } })
  const swr = createQueryHook(client, 'board')('/tasks/{task_id}', { params })
  const pages = createInfiniteHook(client, 'board')('/tasks', () => ({ params: { query: { status: 'todo' } } }))
  // @ts-expect-error
  swr.data?.titel
  return [one.data?.title, one.error?.detail, swr.data?.title, pages.data?.[0]?.items[0]?.title]
}

declare const task: Task
const http = createOpenApiHttp<paths>()
export const handlers = [
  http.get('/tasks/{task_id}', ({ params, response }) => response(200).json({ ...task, id: params.task_id })),
  // @ts-expect-error
  http.get('/tasks/{task_id}', ({ response }) => response(200).json({ id: 1 })),
  http.delete('/tasks/{task_id}', ({ response }) => response(204).empty()),
]
`

test.each(typescriptVersions)(
  'an app on openapi-fetch, openapi-react-query, swr-openapi and openapi-msw compiles on our file with TypeScript %s',
  async (version) => {
    const dir = oldProject({ 'app.ts': app })
    expect((await run(dir, 'types', '-o', 'schema.ts')).code).toBe(0)
    expect(await compile(dir, { version, compilerOptions: { skipLibCheck: true } })).toEqual([])
  },
)
