import { afterEach, describe, expect, test, vi } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createApi, HttpError, paginate, paginateItems, poll } from '../src/index.ts'
import { cache } from '../src/middleware.ts'
import { integer, json, object, parameter, paths, string } from './fixtures/document.ts'
import { outcome, scripted } from './fixtures/servers.ts'

const by = (name: string) => ({ parameters: [parameter('query', name), parameter('query', 'limit')] })
const { routes } = await generateProject({
  paths: paths({
    'get /a byCursor': by('page_token'),
    'get /b byPage': by('page'),
    'get /c byOffset': by('offset'),
    'get /d bySince': by('since'),
    'post /e search': { requestBody: json(object({ cursor: string, limit: integer })) },
  }),
})

function serve(...pages: unknown[]) {
  const fetch = scripted(...pages.map((page) => (page instanceof Response ? page : () => Response.json(page))))
  const urls = () => fetch.calls.map(({ url }) => url.replace('https://api.test', ''))
  return { fetch, urls, api: createApi({ baseUrl: 'https://api.test', routes, fetch }) }
}
const linked = (page: unknown, link: string) => Response.json(page, { headers: { link } })

async function all(pages: AsyncIterable<unknown>) {
  const found: unknown[] = []
  for await (const page of pages) found.push(page)
  return found
}

describe('paginate', () => {
  const next = (page) => page.next

  test('puts a cursor in the evident parameter, until there is none', async () => {
    const { api, urls } = serve({ next: 'x' }, { next: 0 }, { next: '' })
    expect(await all(paginate(api, 'get', 'byCursor', { query: { limit: 2 } }, { next }))).toHaveLength(3)
    expect(urls()).toEqual(['/a?limit=2', '/a?limit=2&page_token=x', '/a?limit=2&page_token=0'])
  })

  test('follows a link that next gives, unless pageParamName makes it a cursor', async () => {
    const links = ['https://api.test/b?page=2', '/b?page=3', '?page=4', null]
    const { api, urls } = serve(...links.map((link) => ({ next: link })))
    await all(paginate(api, 'get', 'byPage', undefined, { next }))
    expect(urls()).toEqual(['/b', '/b?page=2', '/b?page=3', '/b?page=4'])
    const base64 = serve({ next: '/a+b=' }, {})
    await all(paginate(base64.api, 'get', 'byCursor', {}, { next }))
    expect(base64.urls()[1]).toBe('/a?page_token=%2Fa%2Bb%3D')
    const named = serve({ next: 'https://id.test/1' }, {})
    await all(paginate(named.api, 'get', 'bySince', {}, { next, pageParamName: 'since' }))
    expect(named.urls()[1]).toBe('/d?since=https%3A%2F%2Fid.test%2F1')
  })

  test('stops on a cursor that comes again', async () => {
    const { api } = serve({ next: 'y' }, { next: 'x' })
    expect(await all(paginate(api, 'get', 'byCursor', { query: { pageToken: 'x' } }, { next }))).toHaveLength(2)
  })

  test('pages in a body, by a named parameter, or by whatever inputs next gives', async () => {
    const inBody = serve({ next: 'x' }, {})
    await all(paginate(inBody.api, 'post', 'search', { body: { limit: 1 } }, { next }))
    expect(inBody.fetch.calls[1].body).toBe('{"limit":1,"cursor":"x"}')
    const { api, urls } = serve({ next: 5 }, {}, { next: { query: { since: 6, limit: 1 } } }, {}, { next: 7 })
    await all(paginate(api, 'get', 'bySince', {}, { next, pageParamName: 'since' }))
    await all(paginate(api, 'get', 'bySince', {}, { next }))
    expect(urls()).toEqual(['/d', '/d?since=5', '/d', '/d?since=6&limit=1'])
    await expect(all(paginate(api, 'get', 'bySince', {}, { next }))).rejects.toThrow('pageParamName')
  })

  test('counts pages and offsets, until a page is empty or repeats', async () => {
    const { api, urls } = serve([1, 2], [3], [], { items: [1, 2], links: [0] }, { items: [3], links: [] })
    expect(await all(paginate(api, 'get', 'byPage', { query: { page: 0 } }, { next: 'page' }))).toEqual([[1, 2], [3]])
    expect(await all(paginate(api, 'get', 'byOffset', {}, { next: 'offset' }))).toHaveLength(2)
    expect(urls()).toEqual(['/b?page=0', '/b?page=1', '/b?page=2', '/c', '/c?offset=2', '/c?offset=3'])
  })

  test("follows the Link header, with the client's credentials, and stops at a link it has seen", async () => {
    const { api, urls, fetch } = serve(
      linked(1, '</z>; title="a, rel=next"; rel="prev", <https://api.test/repos/9?ids=1,2&key=k>; REL="last next"'),
      linked(2, '<?p=3>; rel=next'),
      linked(3, '<https://api.test/repos/9?ids=1,2&key=k>; rel=next'),
    )
    const client = api.with({ query: { key: 'k' }, headers: { authorization: 't' } })
    expect(await all(paginate(client, 'get', 'byPage', { query: { limit: 1 } }))).toEqual([1, 2, 3])
    expect(urls()).toEqual(['/b?key=k&limit=1', '/repos/9?ids=1,2&key=k', '/repos/9?p=3&key=k'])
    expect(fetch.calls[2].headers.authorization).toBe('t')
  })

  test.each([
    ['https://api.test', 'http://backend:8000/b?page=2', 'https://api.test/b?page=2'],
    ['https://api.test', '//other.test/elsewhere?page=2', 'https://api.test/elsewhere?page=2'],
    ['https://api.test', 'https://me:pw@other.test//third.test/x?page=2', 'https://api.test//third.test/x?page=2'],
    ['https://app.test/api', 'http://backend/b?page=2', 'https://app.test/api/b?page=2'],
    ['https://app.test/api', 'http://backend/api/b?page=2', 'https://app.test/api/b?page=2'],
    ['https://app.test/api', 'http://backend/v1/b?page=2', 'https://app.test/api/b?page=2'],
    ['https://app.test/api', 'https://app.test/b?page=2', 'https://app.test/api/b?page=2'],
    ['https://app.test/api', 'http://backend/scrolls/7?page=2', 'https://app.test/api/scrolls/7?page=2'],
    ['/api', 'http://backend/b?page=2', '/api/b?page=2'],
  ])('with the base %s, the link %s leads to %s', async (baseUrl, link, expected) => {
    for (const first of [linked(1, `<${link}>; rel="next"`), { next: link }]) {
      const { api, fetch } = serve(first, {})
      expect(await all(paginate(api.with({ baseUrl }), 'get', 'byPage', {}))).toHaveLength(2)
      expect(fetch.calls[1].url).toBe(expected)
    }
  })

  test.each([
    { links: { next: '/b?page=2' } },
    { _links: { next: { href: '/b?page=2' } } },
    { next_page_url: 'https://api.test/b?page=2' },
    { '@odata.nextLink': 'https://api.test/b?page=2' },
    { 'hydra:view': { 'hydra:next': '/b?page=2' } },
  ])('by default, follows the link in %j', async (page) => {
    const { api, urls } = serve(page, { next: null, links: { next: null } })
    await all(paginate(api, 'get', 'byPage', {}))
    expect(urls()).toEqual(['/b', '/b?page=2'])
  })

  test.each([
    { next: 'abc' },
    { next: 2 },
    { nextPageToken: 'abc' },
    { has_more: true },
    { meta: { next_cursor: 'a' } },
  ])('by default, does not pass off %j as the last page', async (page) => {
    await expect(all(paginate(serve(page).api, 'get', 'byPage', {}))).rejects.toThrow(/more pages.*option next/)
    expect(await all(paginate(serve(page).api, 'get', 'byPage', {}, { next: 'link' }))).toEqual([page])
  })

  test('counting ends at a 404 after the last page, but the first page and a link must exist', async () => {
    const gone = () => Response.json({ detail: 'Invalid page.' }, { status: 404 })
    expect(await all(paginate(serve([1], gone()).api, 'get', 'byPage', {}, { next: 'page' }))).toEqual([[1]])
    await expect(all(paginate(serve(gone()).api, 'get', 'byPage', {}, { next: 'page' }))).rejects.toThrow(HttpError)
    await expect(all(paginate(serve({ next: '/b?page=2' }, gone()).api, 'get', 'byPage', {}))).rejects.toThrow(
      HttpError,
    )
  })

  test('by item, asks for a page only when the loop gets there', async () => {
    const { api, fetch } = serve({ results: [1, 2], next: '/b?page=2' }, { results: [3], next: '/b?page=3' })
    const seen = []
    for await (const item of paginateItems(api, 'get', 'byPage', {})) if (seen.push(item) === 3) break
    expect([seen, fetch.calls.length]).toEqual([[1, 2, 3], 2])
  })

  test('by item, needs to be told of a list that is not evident', async () => {
    for (const page of [{ cats: [1], dogs: [2] }, { _embedded: { cats: [1] } }]) {
      await expect(all(paginateItems(serve(page).api, 'get', 'byPage', {}))).rejects.toThrow('option items')
    }
    const { api, urls } = serve({ cats: [1, 2], dogs: [0] }, { cats: [], dogs: [0] })
    expect(
      await all(paginateItems(api, 'get', 'byOffset', {}, { next: 'offset', items: (page) => page.cats })),
    ).toEqual([1, 2])
    expect(urls()).toEqual(['/c', '/c?offset=2'])
  })

  test('asks for no page beyond maxPages, and throws a failure', async () => {
    const { api, fetch } = serve({ next: 1 }, new Response(null, { status: 500 }))
    await all(paginate(api, 'get', 'byCursor', {}, { next, maxPages: 1 }))
    expect(fetch.calls).toHaveLength(1)
    await expect(all(paginate(api, 'get', 'byCursor', {}, { next }))).rejects.toThrow(HttpError)
  })
})

describe('poll', () => {
  afterEach(() => {
    expect(vi.getTimerCount()).toBe(0)
    vi.useRealTimers()
  })
  const until = (job: unknown) => job === 'done'

  test('repeats at the interval, or as Retry-After asks, past the cache, and gives the last data', async () => {
    vi.useFakeTimers()
    const { api, fetch } = serve('busy', Response.json('busy', { headers: { 'retry-after': '2' } }), 'done')
    const job = poll(
      api.with({ middleware: [cache({ ttl: 9999 })] }),
      'get',
      'byPage',
      {},
      { until, interval: 100, deadline: 5000 },
    )
    await vi.advanceTimersByTimeAsync(2100)
    expect([await job, fetch.calls.map(({ at }) => at - fetch.calls[0].at)]).toEqual(['done', [0, 100, 2100]])
  })

  test('ends at the deadline, also inside a request, and at an abort', async () => {
    vi.useFakeTimers()
    const { api } = serve('busy')
    const controller = new AbortController()
    const late = outcome(poll(api, 'get', 'byPage', { fetch: scripted('hang') }, { until, deadline: 250 }))
    const stopped = outcome(poll(api, 'get', 'byPage', { signal: controller.signal }, { until }))
    await vi.advanceTimersByTimeAsync(250)
    controller.abort('enough')
    expect([await late, await stopped]).toMatchObject([{ name: 'TimeoutError', operation: 'byPage' }, 'enough'])
  })
})

test("the client's own signal ends a poll", async () => {
  const { api, fetch } = serve({})
  const controller = new AbortController()
  const mine = api.with({ signal: controller.signal })
  const polling = outcome(poll(mine, 'get', 'byPage', undefined, { until: () => false, interval: 60_000 }))
  await vi.waitFor(() => expect(fetch.calls).toHaveLength(1))
  controller.abort('left')
  expect(await polling).toBe('left')
})
