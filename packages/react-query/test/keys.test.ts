import { createApi } from '@specwire/fetch'
import { dehydrate, hashKey, hydrate, MutationObserver, QueryClient, skipToken } from '@tanstack/react-query'
import { describe, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createQueryClient } from '../src/core.ts'
import { routes, setUp } from './setup.ts'

const api = createApi({ baseUrl: 'http://127.0.0.1', routes })
const otherApi = createApi({ baseUrl: 'http://127.0.0.1', routes, serverName: 'openapi2.json' })
const client = createQueryClient(api)
const other = createQueryClient(otherApi)
const paging = { getNextPageParam: () => null }

describe('a key', () => {
  test('holds the server, the scope, the operation and its inputs, by name and by path alike', () => {
    const key = ['openapi.json', null, 'get', '/tasks/{task_id}', { params: { taskId: '1' } }]
    expect(client.queryKey('get', 'getTask', { params: { taskId: '1' } })).toStrictEqual(key)
    expect(client.queryOptions('get', '/tasks/{task_id}', { params: { taskId: '1' } }).queryKey).toStrictEqual(key)
  })

  test('is the same for a bigint as for the number or the text that an int64 also takes', async () => {
    const taking = (type: string) => ({
      get: { parameters: [{ in: 'query', name: 'id', schema: { type, format: 'int64' } }], responses: {} },
    })
    const paths = { '/numbers': taking('integer'), '/texts': taking('string') }
    const { routes } = await generateProject({ paths }, { bodies: { bigint: true } })
    const { queryKey } = createQueryClient(createApi({ baseUrl: 'http://127.0.0.1', routes }))
    const idIn = (path: string, id: unknown) => queryKey('get', path, { query: { id } })[4].query.id
    expect([7, 7n, 2n ** 53n + 1n].map((id) => idIn('/numbers', id))).toEqual([7, 7, '9007199254740993'])
    expect(['7', 7n].map((id) => idIn('/texts', id))).toEqual(['7', '7'])
  })

  test('is the same however nothing is spelt', () => {
    const inits = [
      undefined,
      {},
      { query: {} },
      { query: { status: undefined } },
      { headers: { 'X-Trace': '1' }, cache: 'no-store' },
    ]
    expect(inits.map((init) => client.queryKey('get', 'listTasks', init)[4])).toStrictEqual(inits.map(() => ({})))
  })

  test('differs for each thing that changes the answer', () => {
    const report = (init) => other.queryKey('get', 'getReport', init)
    const search = (body) => other.queryKey('post', 'search', { body })
    const form = (file: Blob) => {
      const data = new FormData()
      data.set('file', file)
      return data
    }
    const keys = [
      client.queryKey('get', 'listTasks'),
      other.queryKey('get', 'listTasks'),
      createQueryClient(api, { scope: 'tenant-2' }).queryKey('get', 'listTasks'),
      client.queryOptions('get', 'listTasks', skipToken).queryKey,
      client.infiniteQueryOptions('get', 'listTasks', skipToken).queryKey,
      client.infiniteQueryOptions('get', 'listTasks', paging).queryKey,
      client.infiniteQueryOptions('get', 'listTasks', { ...paging, initialPageParam: '5' }).queryKey,
      report({}),
      report({ query: { token: 'ETH' } }),
      report({ query: { since: new Date(0) } }),
      report({ query: { since: new Date(1) } }),
      report({ headers: { 'X-Locale': 'de' } }),
      report({ headers: new Headers({ 'x-locale': 'fr' }) }),
      report({ accept: 'text/csv' }),
      ...[{ text: 'a' }, { text: 2n ** 60n }, new URLSearchParams('a=1'), new URLSearchParams('a=2')].map(search),
      ...[new Blob(['a']), new Blob(['b']), form(new Blob(['a'])), form(new Blob(['b']))].map(search),
    ]
    expect(new Set(keys.map(hashKey)).size).toBe(keys.length)
    expect(JSON.parse(JSON.stringify(keys))).toStrictEqual(keys)
  })

  test('holds no credential', () => {
    const key = other.queryKey('get', 'getReport', {
      query: { appId: 'secret', accessToken: 'secret' },
      headers: { Authorization: 'secret', Cookie: 'secret', 'X-Api-Key': 'secret', 'X-Locale': 'de' },
      cookies: { session: 'secret' },
    })
    expect(key[4]).toStrictEqual({ headers: { 'x-locale': 'de' } })
  })

  test('lets a browser use what a server fetched with a cookie and an internal address', async () => {
    const { api: internal, queryClient, server } = await setUp()
    const init = { params: { taskId: '1' } }
    const onServer = createQueryClient(internal.with({ headers: { cookie: 'a=secret' } }))
    await queryClient.prefetchQuery(onServer.queryOptions('get', 'getTask', { ...init, cookies: { b: 'secret' } }))
    const state = JSON.stringify(dehydrate(queryClient))
    expect([state.includes('secret'), state.includes(server.url)]).toEqual([false, false])

    const inBrowser = new QueryClient()
    hydrate(inBrowser, JSON.parse(state))
    expect(inBrowser.getQueryData(client.queryKey('get', 'getTask', init)).title).toBe('Choose a name')
  })
})

describe('a filter', () => {
  const keys = {
    all: client.queryKey('get', 'listTasks'),
    done: client.queryKey('get', 'listTasks', { query: { status: 'done', limit: 5 } }),
    pages: client.infiniteQueryOptions('get', 'listTasks', { query: { status: 'done' }, ...paging }).queryKey,
    task: client.queryKey('get', 'getTask', { params: { taskId: '1' } }),
    users: client.queryKey('get', 'listUsers'),
    tenant: createQueryClient(api, { scope: 'tenant-2' }).queryKey('get', 'listTasks'),
    otherTasks: other.queryKey('get', 'listTasks'),
    archive: other.queryKey('get', 'listArchive'),
    foreign: ['something', 'else'],
  }
  const queryClient = new QueryClient()
  for (const [name, key] of Object.entries(keys)) queryClient.setQueryData(key, name)

  test.each([
    ['an operation', client.queryFilter('get', '/tasks'), 'all done pages'],
    ['some inputs', client.queryFilter('get', 'listTasks', { query: { status: 'done' } }), 'done pages'],
    ['other inputs', client.queryFilter('get', 'getTask', { params: { taskId: '2' } }), ''],
    ['a path prefix', client.pathFilter('/tasks'), 'all done pages task'],
    ['whole segments only', other.pathFilter('/tasks/'), 'otherTasks'],
    ['a tag', client.tagFilter('users'), 'users'],
    ['an API', client.apiFilter(), 'all done pages task users'],
  ])('matches %s', (_, filter, expected) => {
    expect(
      queryClient
        .getQueriesData(filter)
        .map(([, name]) => name)
        .join(' '),
    ).toBe(expected)
  })

  test('by tag keeps a hydrated query whose route has not loaded', () => {
    const hydrated = new QueryClient()
    hydrated.setQueryData(['openapi.json', null, 'get', '/in-a-lazy-chunk', {}], 1)
    expect(hydrated.getQueriesData(client.tagFilter('tasks'))).toHaveLength(1)
  })

  test('matches mutations, by operation or all', async () => {
    const { api, queryClient } = await setUp()
    const client = createQueryClient(api)
    const done = new MutationObserver(queryClient, client.mutationOptions('post', 'createExport')).mutate()
    const filters = [
      client.mutationFilter('post', '/exports'),
      client.mutationFilter(),
      client.mutationFilter('post', 'createTask'),
      other.mutationFilter(),
    ]
    expect(filters.map((filter) => queryClient.isMutating(filter))).toEqual([1, 1, 0, 0])
    await done
  })
})
