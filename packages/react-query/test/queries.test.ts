import { text } from 'node:stream/consumers'
import { createApi, HttpError, NetworkError } from '@specwire/fetch'
import { describe, expect, test, vi } from 'vitest'
import { listen } from '../../../test/support/server.ts'
import { createQueryClient } from '../src/core.ts'
import { patience, routes, setUp } from './setup.ts'

describe('a query', () => {
  test('fails with an HttpError that has the status and the body, or with the error of the client', async () => {
    const { api, queryClient, server } = await setUp()
    const failure = () =>
      queryClient
        .fetchQuery(createQueryClient(api).queryOptions('get', 'getTask', { params: { taskId: '99' } }))
        .catch((error) => error)
    expect(await failure()).toBeInstanceOf(HttpError)
    expect(await failure()).toMatchObject({ status: 404, body: { detail: 'There is no task 99.' } })
    server.intercept = (_, response) => response.writeHead(500).end()
    expect(await failure()).toMatchObject({ name: 'HttpError', status: 500 })
    server.intercept = (_, response) => response.writeHead(200).destroy()
    expect(await failure()).toBeInstanceOf(NetworkError)
  })

  test('gives null for an empty success', async () => {
    const { queryClient } = await setUp()
    const baseUrl = await listen((_, response) => response.writeHead(204).end())
    const client = createQueryClient(createApi({ baseUrl, routes, serverName: 'openapi2.json' }))
    expect(await queryClient.fetchQuery(client.queryOptions('get', 'listArchive'))).toBeNull()
  })

  test.each(['queryOptions', 'infiniteQueryOptions'])(
    'from %s aborts its request when it is cancelled',
    async (builder) => {
      const { api, queryClient, hold } = await setUp()
      const client = createQueryClient(api)
      const held = hold('GET')
      queryClient[builder === 'queryOptions' ? 'prefetchQuery' : 'prefetchInfiniteQuery'](
        client[builder]('get', 'listTasks', {}),
      )
      await vi.waitUntil(() => held[0], patience)
      expect(held[0].aborted()).toBe(false)
      await queryClient.cancelQueries(client.queryFilter('get', 'listTasks'))
      await vi.waitUntil(held[0].aborted, patience)
    },
  )
})

describe('an infinite query', () => {
  async function twoPages(method: string, operation: string, options: object) {
    const requests: string[] = []
    const baseUrl = await listen(async (request, response) => {
      requests.push(`${request.url} ${await text(request)}`.trim())
      response.writeHead(200, { 'Content-Type': 'application/json' }).end('{"next":"b"}')
    })
    const client = createQueryClient(createApi({ baseUrl, routes, serverName: 'openapi2.json' }))
    const built = client.infiniteQueryOptions(method, operation, { getNextPageParam: (page) => page.next, ...options })
    await (await setUp()).queryClient.fetchInfiniteQuery({ ...built, pages: 2 })
    return requests
  }

  test.each([
    [
      'the evident parameter',
      'get',
      'listNumbered',
      { initialPageParam: 1, getNextPageParam: (_, pages) => pages.length + 1 },
      ['/numbered?page=1', '/numbered?page=2'],
    ],
    ['a named one, left out at first', 'get', 'listOdd', { pageParamName: 'fromHere' }, ['/odd', '/odd?from_here=b']],
    [
      'an evident one in the body',
      'post',
      'search',
      { body: { text: 'a' } },
      ['/search {"text":"a"}', '/search {"text":"a","cursor":"b"}'],
    ],
    [
      'a named one in the body',
      'post',
      'search',
      { body: { text: 'a' }, pageParamName: 'body.resume' },
      ['/search {"text":"a"}', '/search {"text":"a","resume":"b"}'],
    ],
    [
      'two cursors',
      'post',
      'search',
      { body: { text: 'a' }, getNextPageParam: ({ next }) => ({ body: { cursor: next, resume: 'c' } }) },
      ['/search {"text":"a"}', '/search {"text":"a","cursor":"b","resume":"c"}'],
    ],
    [
      'a member of an object',
      'get',
      'listOdd',
      { getNextPageParam: ({ next }) => ({ query: { window: { after: next } } }) },
      ['/odd', '/odd?after=b'],
    ],
  ])('pages by %s', async (_, method, operation, options, expected) => {
    expect(await twoPages(method, operation, options)).toEqual(expected)
  })

  test('says to name the parameter where none is evident', async () => {
    await expect(twoPages('get', 'listOdd', {})).rejects.toThrow(/listOdd.*pageParamName/)
  })
})
