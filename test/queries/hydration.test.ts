import { createApi } from '@specwire/fetch'
import { createQueryClient } from '@specwire/query'
import { dehydrate, hydrate, QueryClient } from '@tanstack/query-core'
import superjson from 'superjson'
import { expect, test } from 'vitest'
import { generateProject } from '../support/project.ts'

const id = { type: 'integer', format: 'int64' }
const schema = { type: 'object', properties: { user_id: id, made_at: { type: 'string', format: 'date-time' } } }
const get = {
  operationId: 'getUser',
  parameters: [{ name: 'id', in: 'path', required: true, schema: id }],
  responses: { 200: { description: '', content: { 'application/json': { schema } } } },
}
const bodies = { case: 'camel', dates: true, bigint: true } as const
const { routes } = await generateProject({ paths: { '/users/{id}': { get } } }, { bodies })

const answer = '{"user_id":9007199254740993,"made_at":"2026-01-02T03:04:05Z"}'
const fetch = async () => new Response(answer, { headers: { 'content-type': 'application/json' } })
const client = createQueryClient(createApi({ baseUrl: 'http://127.0.0.1', routes, fetch }))
const defaultOptions = {
  dehydrate: { serializeData: superjson.serialize },
  hydrate: { deserializeData: superjson.deserialize },
}

test.each([
  ["a framework's own format", {}, structuredClone],
  ['JSON, with superjson', { defaultOptions }, (state) => JSON.parse(JSON.stringify(state))],
])('Dates and bigints are hydrated under the same key, through %s', async (_, config, send) => {
  const [server, browser] = [new QueryClient(config), new QueryClient(config)]
  const keyOf = (id) => client.queryKey('get', 'getUser', { params: { id } })
  await server.prefetchQuery(client.queryOptions('get', 'getUser', { params: { id: 9007199254740993n } }))
  hydrate(browser, send(dehydrate(server)))
  const user = { userId: 9007199254740993n, madeAt: new Date('2026-01-02T03:04:05Z') }
  expect(browser.getQueryData(keyOf(9007199254740993n))).toEqual(user)
  expect(browser.getQueryData(keyOf(9007199254740992n))).toBeUndefined()
})
