import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { run } from '../../packages/cli/test/run.ts'
import { listen } from '../support/server.ts'
import { compile, typescriptVersions } from '../support/typescript.ts'
import { read, shopApp } from './shop-app.ts'

const api = (origin) => `import createFetchClient, { type Middleware } from 'openapi-fetch'
import createClient from 'openapi-react-query'
import type { paths } from './schema'

const replays = new Map<string, Request>()
let token = 'old'

const auth: Middleware = {
  onRequest({ request, id }) {
    request.headers.set('Authorization', token)
    replays.set(id, request.clone())
    return request
  },
  onResponse({ response, id, options: { fetch: send } }) {
    const replay = replays.get(id)
    if (response.status !== 401 || !replay) return undefined
    token = 'new'
    replay.headers.set('Authorization', token)
    return send(replay)
  },
}

function traced(request: Request): Promise<Response> {
  request.headers.set('X-Trace', request.method)
  return request.url.endsWith('offline') ? Promise.reject(new TypeError('No network')) : fetch(request)
}

export const client = createFetchClient<paths>({ baseUrl: '${origin}', fetch: traced })
client.use(auth)
export const { GET } = client
export const $api = createClient(client)
`

const calls = `import type { Client } from 'openapi-fetch'
import { client, GET } from '@/api'
import type { components, operations, paths } from '@/schema'

type Item = components['schemas']['Item']
type Filter = NonNullable<operations['list_items']['parameters']['query']>
type Draft = paths['/items']['post']['requestBody']['content']['application/json']

const one = (item_id: string) => ({ params: { path: { item_id } } })
const remove = (own: Client<paths>) => own.DELETE('/items/{item_id}', one('1'))

export async function calls(query: Filter, body: Draft): Promise<unknown[]> {
  const created: Item | undefined = (await client.POST('/items', { body })).data
  const init = { params: { query: { page_size: query.page_size } }, signal: new AbortController().signal }
  const page = await GET('/items', init)
  const params = { path: { item_id: 'a b' }, query: { dry_run: 'yes' } }
  await client.PATCH('/items/{item_id}', { params, body })
  await client.request('get', '/items', {
    params: {
      // Only one shop's.
      header: { 'X-Shop': 'north' },
      ...(created ? { query: { tag: ['a', 'b'] } } : {}), // with these tags
    },
  })
  const search = new URLSearchParams({ tag: 'a b' })
  const suffix = search.size > 0 ? \`?\${search}\` : ''
  await client.GET(\`/items/\${encodeURIComponent('a/b')}\${suffix}\` as never)
  const pending = client.GET(\`/items?\${search}\` as never)
  search.set('tag', 'later')
  if (!(await pending).response.ok) return []
  const form = new FormData()
  form.set('file', new Blob(['photo']), 'a.png')
  await client.POST('/photos', { body: form as unknown as { file: string } })
  const { error } = await client.GET('/items/{item_id}', one('missing'))
  const offline = await client.GET('/items/{item_id}', one('offline')).then(({ error }) => error?.detail, String)
  const report = await client.GET('/report', { parseAs: 'text' })
  return [created, page.data?.next, error?.detail, offline, report.data, (await remove(client)).response.status]
}
`

const hooks = `import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createElement } from 'react'
// @ts-ignore
import { renderToString } from 'react-dom/server'
import { $api } from './api'
import { isAboutItems, itemKey, listKey } from './keys'

const cache = new QueryClient({ defaultOptions: { queries: { retry: false } } })
const seen: unknown[] = []

function useShop() {
  const rename = $api.useMutation('patch', '/items/{item_id}', {
    onMutate: ({ params }) => void seen.push(params.path.item_id),
    onError: (error, variables) => void seen.push([error.detail, variables.params.query?.dry_run]),
  })
  const pages = $api.useInfiniteQuery(
    'get',
    '/items',
    { params: { query: { page_size: 1 } } },
    {
      initialPageParam: 'first',
      getNextPageParam: (page) => page.next,
    },
  )
  return { rename: rename.mutateAsync, pages }
}

export async function hooks(): Promise<unknown[]> {
  let shop!: ReturnType<typeof useShop>
  const Page = () => {
    shop = useShop()
    return null
  }
  renderToString(createElement(QueryClientProvider, { client: cache }, createElement(Page)))
  await shop.pages.fetchNextPage()
  await shop.pages.fetchNextPage()
  const failure = await shop
    .rename({ params: { path: { item_id: 'missing' }, query: { dry_run: 'no' } }, body: { name: 'Cup' } })
    .catch((error) => error.detail)

  await cache.fetchQuery($api.queryOptions('get', '/items'))
  for (const item_id of ['1', '2'])
    await cache.fetchQuery($api.queryOptions('get', '/items/{item_id}', { params: { path: { item_id } } }))
  await cache.fetchQuery({ queryKey: ['get', '/items', 'count'], queryFn: () => 3 })
  await cache.fetchQuery({ queryKey: ['settings', '/items'], queryFn: () => 4 })
  const matches = [
    cache.getQueriesData({ queryKey: ['get', '/items/{item_id}'] }),
    cache.getQueriesData({ queryKey: itemKey('2') }),
    cache.getQueriesData({ queryKey: ['get'] }),
    cache.getQueriesData({ queryKey: ['settings'] }),
    cache.getQueriesData({ predicate: isAboutItems }),
    cache.getMutationCache().findAll({ mutationKey: ['patch', '/items/{item_id}'] }),
  ]
  const all = cache.getQueriesData({ queryKey: listKey })
  return [seen, failure, matches.map(({ length }) => length), all.length, cache.getQueryData(itemKey('1'))]
}
`

const keys = `import type { Query } from '@tanstack/react-query'

export const listKey = ['get', '/items'] as const
export const itemKey = (item_id: string) => ['get', '/items/{item_id}', { params: { path: { item_id } } }]

export function isAboutItems({ queryKey }: Query): boolean {
  const [method, path] = queryKey
  return method === 'get' && typeof path === 'string' && path.startsWith('/items/')
}
`

const main = `import { calls } from './calls'
import { hooks } from './hooks'

console.log(JSON.stringify([await calls({ page_size: 2 }, { name: 'Mug' }), await hooks()]))
`

async function startShop() {
  const requests = []
  const origin = await listen(async (request, response) => {
    const { method, url, headers } = request
    const boundary = /boundary=(.*)/.exec(headers['content-type'] ?? '')?.[1] ?? 'none'
    const sent = [
      headers.authorization,
      headers['x-shop'],
      headers['x-trace'],
      headers['content-type'],
      await text(request),
    ]
    requests.push(`${method} ${url} ${sent.join(' ')}`.replaceAll(boundary, 'boundary'))
    const answer = (status, body) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
    if (headers.authorization !== 'new') answer(401, { detail: 'Expired' })
    else if (url.includes('missing')) answer(404, { detail: 'No such item' })
    else if (method === 'DELETE') response.writeHead(204).end()
    else if (url === '/report') response.writeHead(200, { 'content-type': 'text/csv' }).end('a,b')
    else answer(200, { id: url, name: 'Mug', items: [], next: 'second' })
  })
  return { origin, requests }
}

async function runApp(dir) {
  const packages = join(import.meta.dirname, '../../packages')
  const outfile = join(dir, 'node_modules/app.mjs')
  await build({
    entryPoints: [join(dir, 'src/main.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    conditions: ['specwire-source'],
    external: ['react', 'react-dom', '@tanstack/react-query'],
    alias: { '@specwire/react-query': join(packages, 'react-query/src/index.ts') },
    nodePaths: [join(packages, 'react-query/node_modules')],
  })
  return JSON.parse((await promisify(execFile)(process.execPath, [outfile])).stdout)
}

test('a migrated app compiles, sends the same requests and sees the same results', async () => {
  const { origin, requests } = await startShop()
  const dir = await shopApp({
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'src/api.ts': api(origin),
    'src/calls.ts': calls,
    'src/hooks.ts': hooks,
    'src/keys.ts': keys,
    'src/main.ts': main,
  })
  const compilerOptions = { skipLibCheck: true, noUnusedLocals: true, paths: { '@/*': ['./src/*'] } }
  const before = await runApp(dir)
  const sentBefore = requests.splice(0)
  expect(before).toMatchObject([
    [{ name: 'Mug' }, 'second', 'No such item', 'TypeError: No network', 'a,b', 204],
    [['missing', ['No such item', 'no']], 'No such item', [2, 1, 5, 1, 2, 1], 3, { id: '/items/1' }],
  ])

  const { code, stdout } = await run(dir, 'migrate', '--force')
  expect(stdout).toContain('16 of 16 calls need no more work')
  expect(code, stdout).toBe(0)
  const sources = () => ['api', 'calls', 'hooks', 'keys'].map((name) => read(dir, `src/${name}.ts`)).join('')
  const after = sources()
  expect(after).not.toMatch(/openapi-|\/schema'/)
  for (const version of typescriptVersions) expect(await compile(dir, { version, compilerOptions })).toEqual([])
  expect(await runApp(dir)).toEqual(before)
  expect(requests).toEqual(sentBefore)

  expect(await run(dir, 'migrate', '--force')).toMatchObject({ code: 0, stdout: 'Nothing was changed.\n' })
  expect(sources()).toBe(after)
})
