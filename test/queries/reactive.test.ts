import { createApi } from '@specwire/fetch'
import { createQueryClient } from '@specwire/query'
import { QueryClient } from '@tanstack/vue-query'
import { expect, test } from 'vitest'
import { computed, reactive, ref } from 'vue'
import { boardDocument } from '../support/playground.ts'
import { generateProject } from '../support/project.ts'

const { routes } = await generateProject(boardDocument('http://127.0.0.1'))
const echo = async (url, { body }) => Response.json({ url: `${url}`, body })
const client = createQueryClient(createApi({ baseUrl: 'http://127.0.0.1', routes, fetch: echo }))

test('a query sends the inputs of its key, though the reactive object has changed since', async () => {
  const query = reactive({ search: 'old' })
  const body = reactive({ title: 'a', labels: ['old'] })
  const plain = client.queryOptions('get', 'listTasks', { query })
  const posted = client.queryOptions('post', 'createTask', { body })
  const pages = client.infiniteQueryOptions('get', 'listTasks', { query, getNextPageParam: () => null })
  query.search = body.labels[0] = 'new'
  const queryClient = new QueryClient()
  expect(await queryClient.fetchQuery(plain)).toEqual({ url: 'http://127.0.0.1/tasks?search=old' })
  expect((await queryClient.fetchQuery(posted)).body).toBe('{"title":"a","labels":["old"]}')
  expect((await queryClient.fetchInfiniteQuery(pages)).pages).toEqual([{ url: 'http://127.0.0.1/tasks?search=old' }])
})

test('a ref stands for its value, in the key and in the request, and is tracked', async () => {
  const taskId = ref('1')
  const options = computed(() => client.queryOptions('get', 'getTask', { params: { taskId } }))
  expect(options.value.queryKey.at(-1)).toEqual({ params: { taskId: '1' } })
  taskId.value = '2'
  expect(options.value.queryKey).toEqual(client.queryKey('get', 'getTask', { params: ref({ taskId: '2' }) }))
  expect(await new QueryClient().fetchQuery(options.value)).toEqual({ url: 'http://127.0.0.1/tasks/2' })
})

test('dates, and data that looks like a ref, are sent as they are', async () => {
  const body = reactive({ dueAt: new Date(0), extra: { __v_isRef: 0, value: 1 } })
  const { body: sent } = await new QueryClient().fetchQuery(client.queryOptions('post', 'createTask', { body }))
  expect(JSON.parse(sent)).toEqual({ dueAt: '1970-01-01T00:00:00.000Z', extra: { __v_isRef: 0, value: 1 } })
})
