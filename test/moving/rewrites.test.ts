import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../../packages/cli/test/run.ts'
import { shop } from './shop.ts'
import { clientFile, migrated, read, shopApp } from './shop-app.ts'

test.each([
  [
    'comments and layout stay',
    `client.PATCH("/items/{item_id}", {
  // Which one.
  params: {
    path: {
      item_id: \`a
      b\`,
    },
    /* no change */ query: { dry_run: 'yes' } // for now
  },
  body,
})`,
    `client.patch("/items/{item_id}", {
  // Which one.
  params: {
    item_id: \`a
      b\`,
  },
  /* no change */ query: { dry_run: 'yes' }, // for now
  body,
})`,
  ],
  [
    'shorthand groups get their new names',
    "client.GET('/items', { params: { query: {}, header } }); client.GET('/items/{item_id}', { params: { path } })",
    "client.get('/items', { query: {}, headers: header }); client.get('/items/{item_id}', { params: path })",
  ],
  [
    'a condition around the parameters is spread',
    "client.GET('/items', { params: cursor ? { query: { cursor } } : undefined })",
    "client.get('/items', { ...cursor ? { query: { cursor } } : undefined })",
  ],
  ['empty parameters go', "client.POST('/items', { params: {}, body })", "client.post('/items', { body })"],
  [
    'an unknown init stays where the operation has no parameters',
    "export const add = (init) => void client.POST('/items', init)",
    "export const add = (init) => void client.post('/items', init)",
  ],
  [
    'an error that is only tested needs no help',
    "const { data, error } = await client.GET('/items'); if (!error) show(data)",
    "const { data, error } = await client.get('/items'); if (!error) show(data)",
  ],
  [
    'an error that is read stays the body',
    "const { error } = await client.GET('/items'); show(error.message)",
    "const { error } = await withErrorBody(client.get('/items')); show(error.message)",
  ],
  [
    'a name that the file has is not taken again',
    "const withErrorBody = () => client.GET('/items')",
    "const withErrorBody = () => withErrorBodySpecwire(client.get('/items'))",
  ],
  [
    'a filter is made by the client',
    "cache.invalidateQueries({ queryKey: ['get', '/items'] })",
    "cache.invalidateQueries($api.queryFilter('get', '/items'))",
  ],
  [
    'an exact filter gets a whole key',
    "cache.removeQueries({ queryKey: ['get', '/items'], exact: true })",
    "cache.removeQueries({ queryKey: $api.queryKey('get', '/items'), exact: true })",
  ],
  [
    "reads of the API's keys move, and those of the app's own stay",
    "a((q) => q.queryKey[1] === '/items'); a((q) => q.queryKey[0] === 'todos' && q.queryKey[1] === id)",
    "a((q) => q.queryKey[3] === '/items'); a((q) => q.queryKey[0] === 'todos' && q.queryKey[1] === id)",
  ],
  [
    'a pattern of variables is flattened',
    "$api.useMutation('delete', '/items/{item_id}', { onSuccess: (_, { params: { path: { item_id } } }) => item_id })",
    "$api.useMutation('delete', '/items/{item_id}', { onSuccess: (_, { params: { item_id } }) => item_id })",
  ],
  [
    'a mutation is followed into a function',
    "const drop = (m) => m.mutate({ params: { path: { item_id } } }); drop($api.useMutation('delete', '/items/{item_id}'))",
    "const drop = (m) => m.mutate({ params: { item_id } }); drop($api.useMutation('delete', '/items/{item_id}'))",
  ],
  [
    'an infinite query takes one object',
    "$api.useInfiniteQuery('get', '/items', {}, { initialPageParam: '' }); $api.useInfiniteQuery('get', '/items', {}, more)",
    "$api.useInfiniteQuery('get', '/items', { pageParamName: 'cursor', initialPageParam: '' }); $api.useInfiniteQuery('get', '/items', { pageParamName: 'cursor', ...{}, ...more })",
  ],
  [
    'a schema that is only sent has the view of a request',
    "import type { components } from './schema'\ntype A = components['schemas']['Login']['password']",
    "type A = ApiObject<'request'>['Login']['password']",
  ],
  [
    'the answer of an operation is its data',
    "import type { paths } from './schema'\ntype A = paths['/items']['get']['responses'][200]['content']['application/json']",
    "type A = ApiData<'get', '/items'>",
  ],
  [
    'a cast of the variables gets the new shape',
    "($api.useMutation('delete', '/items/{item_id}').variables as { params?: { path?: Ids } }).params?.path?.item_id",
    "($api.useMutation('delete', '/items/{item_id}').variables as { params?: Ids }).params?.item_id",
  ],
  [
    'a cast of the client gets the new names',
    "void (client as { GET(path: string, init: { params: { query: Q } }): R }).GET('/items', { params: { query: {} } })",
    "void (client as { get(path: string, init: { query: Q }): R }).get('/items', { query: {} })",
  ],
  [
    'an init is followed back through a function and a member',
    "const useShop = () => ({ init: { params: { header } } }); const shop = useShop(); client.GET('/items', shop.init)",
    "const useShop = () => ({ init: { headers: header } }); const shop = useShop(); client.get('/items', shop.init)",
  ],
  [
    'a mutation is followed into a ref that is kept up to date',
    "const m = $api.useMutation('delete', '/items/{item_id}'); const r = useRef(); r.current = m.mutate; r.current({ params: { path } })",
    "const m = $api.useMutation('delete', '/items/{item_id}'); const r = useRef(); r.current = m.mutate; r.current({ params: path })",
  ],
  [
    'a value in the path becomes a parameter',
    `client.PATCH(\`/items/\${encodeURIComponent(item.id)}\`, { body })`,
    "client.patch('/items/{item_id}', { params: { item_id: item.id }, body })",
  ],
  [
    'a query in the path stays a text',
    "client.GET('/items?tag=a' as never)",
    "client.get('/items' as never, { querySerializer: () => `?tag=a` } as never)",
  ],
  [
    'a cast that would take the type of the response goes',
    "const { response } = await client.GET('/items' as never)",
    "const { response } = await client.get('/items')",
  ],
  ['a method of something else stays', "other.GET('/elsewhere')", "other.GET('/elsewhere')"],
])('%s', async (_, before, after) => {
  const { dir, text, listed } = await migrated(before)
  expect({ text, listed }).toEqual({ text: after, listed: [] })
  expect(await run(dir, 'migrate', '--force')).toMatchObject({ code: 0, stdout: 'Nothing was changed.\n' })
})

const mutation = "const m = $api.useMutation('delete', '/items/{item_id}'); "

test.each([
  ["export const list = (init) => client.GET('/items', init)", 'What init holds is not known'],
  ["const init = { params: { query: {} } }; log(init); client.GET('/items', init)", 'further uses'],
  ["const init: Old = { params: { query: {} } }; $api.useQuery('get', '/items', init)", 'declared type'],
  ["client.GET('/items', { params: { header: {} }, headers: {} })", 'Join them'],
  ['export const get = (path) => client.GET(path)', 'The operation is computed'],
  [`client.GET(\`/items\${rest}\`)`, 'The operation is computed'],
  [`client.GET(\`/items/\${id}\`, init)`, 'The operation is computed'],
  [`client.GET(\`/items?\${await filter()}\`)`, 'The operation is computed'],
  ["client.GET('/lost')", 'GET /lost is not in openapi.json'],
  ["$api.useQuery('get', '/items', {}, { queryKey: ['mine'] })", 'Specwire sets queryKey'],
  [`${mutation}register(m.mutate)`, 'cannot be followed'],
  [`${mutation}log(m.variables.params)`, 'params.path is now params'],
  ['useMutationState({ select: ({ state }) => state.variables.params.path })', 'params.path is now params'],
  ['register(client)', 'The client goes where'],
  ["registry.client.GET('/items')", 'cannot be traced'],
  ["export const itemsKey = ['get', '/items']", 'matches nothing'],
  ["const init = {}; if (all) init.params = { query }; client.GET('/items', init)", 'What init holds'],
  ["const params = {}; if (all) params.query = query; client.GET('/items', { params })", 'What params holds'],
  ["const init = {}; Object.assign(init, more); client.GET('/items', init)", 'What init holds'],
  ["remember(['get', '/items'])", 'matches nothing'],
  ["cache.invalidateQueries({ queryKey: [method, '/items'] })", 'matches nothing'],
  ['cache.invalidateQueries({ predicate: (query) => query.queryKey[1] === wanted })', 'change the positions'],
  ['cache.invalidateQueries({ predicate: (query) => matches(query.queryKey) })', 'change the positions'],
  ['if (error instanceof TypeError) offline()', 'NetworkError'],
  ["if (error.name === 'TypeError') offline()", 'NetworkError'],
  ["switch (error.message) { case 'Failed to fetch': offline() }", 'NetworkError'],
  ["if (error.message.startsWith('NetworkError when attempting')) offline()", 'NetworkError'],
  ["import type { components } from './schema'; type User = components['schemas']['User']", 'write-only'],
  ["import type { FetchOptions } from 'openapi-fetch'; type A = FetchOptions<B>", 'Use ApiInit'],
])('%s is left alone, and listed', async (code, words) => {
  const { dir, exitCode, listed } = await migrated(code)
  expect(read(dir, 'src/use.ts')).toContain(code)
  expect(listed).toEqual([expect.stringMatching(new RegExp(`^src/use.ts:2 .*${words}`))])
  expect(exitCode).toBe(1)
})

test.each([
  ["client.GET('/items', { params: { query: { ids } } })", 'ids is now written as the document says'],
  ["const query = {}; query.ids = ids; client.GET('/items', { params: { query } })", 'ids is now written'],
  ["client.POST('/photos', { body: { file } })", 'now sent as multipart/form-data'],
  [`client.GET(\`/items/\${id}\`)`, 'item_id is now percent-encoded'],
  ["vi.stubGlobal('fetch', (request: Request) => answer(request.url))", 'a URL and an init'],
  ["client.GET('/report')", 'now read as text/csv'],
  ["client.GET('/items', { querySerializer: { array: {} } })", 'must be a function'],
  ["$api.useQuery('get', '/items', { headers: { 'X-Tenant': id } })", 'X-Tenant is no longer part of'],
  ["$api.useInfiniteQuery('get', '/items', {}, { initialPageParam: undefined })", 'was sent as 0'],
  [
    "$api.useInfiniteQuery('get', '/items', {}, {}); cache.getQueryData(['get', '/items', {}])",
    'also holds its paging',
  ],
])('%s would compile and behave differently, and is listed', async (code, words) => {
  expect((await migrated(code)).listed).toEqual([expect.stringContaining(words)])
})

test('a finding names its line in the file as it was written', async () => {
  const { dir, listed } = await migrated(
    "client.GET('/items', {\n  params: {\n    query: {},\n  },\n})\nclient.GET('/lost')\n",
  )
  const line = Number(/:(\d+)/.exec(listed[0])[1])
  expect(read(dir, 'src/use.ts').split('\n')[line - 1]).toBe("client.GET('/lost')")
  expect((await run(dir, 'migrate')).stdout).toContain(listed[0])
})

test.each([
  ['()', "({ routes, baseUrl: '' })"],
  ['({ baseUrl })', "({ routes, baseUrl: baseUrl ?? '' })"],
  ['({ baseUrl: env.A || env.B })', "({ routes, baseUrl: (env.A || env.B) ?? '' })"],
  ["({ baseUrl: env.A ?? '/api', fetch })", "({ routes, baseUrl: env.A ?? '/api', fetch })"],
])("a client made with %s does not turn to the document's server", async (before, after) => {
  const { dir } = await migrated('', { 'src/api.ts': clientFile.replace("({ baseUrl: '/api' })", before) })
  expect(read(dir, 'src/api.ts')).toContain(`client = createApi${after}\n`)
})

test.each([
  ["import { createQueryHook } from 'swr-openapi'; createQueryHook(client, 'shop')", 'swr-openapi'],
  ['client.eject(auth)', 'ejects middleware'],
])('a client that cannot move stays with all its calls: %s', async (code, words) => {
  const call = "; client.GET('/items'); cache.invalidateQueries({ queryKey: ['get', '/items'] })"
  const { dir, listed } = await migrated(code + call)
  expect(read(dir, 'src/api.ts')).toBe(clientFile)
  expect(read(dir, 'src/use.ts')).toContain(call)
  expect(listed).toEqual([expect.stringContaining(words)])
})

test('each client gets the document that has its paths', async () => {
  const { dir, listed } = await migrated('', {
    'openapi-bank.json': { ...shop, paths: { '/coins': shop.paths['/items'] } },
    'src/bank.ts': "import make from 'openapi-fetch'\nmake({ baseUrl: '/' }).GET('/coins')\nmake().GET('/weather')",
  })
  expect(read(dir, 'src/bank.ts')).toContain(
    "serverName: 'openapi-bank.json', baseUrl: '/' }).get('/coins')\nmake().GET(",
  )
  expect(listed).toEqual([expect.stringContaining("none of the project's documents")])
})

test('a key in a module that the client loads does not import the client', async () => {
  const { dir } = await migrated('', {
    'src/api.ts': `import './keys'\n${clientFile}`,
    'src/keys.ts': "cache.setQueryDefaults(['get', '/items'], {})",
  })
  expect(read(dir, 'src/keys.ts')).toBe("cache.setQueryDefaults(['openapi.json', null, 'get', '/items'], {})")
})

test('a client that a key needs is loaded after what the file loaded before', async () => {
  const key = "cache.getQueryData(['get', '/items'])\n"
  const types = "import type { components } from './schema'\n"
  const { dir } = await migrated('', {
    'src/plain.ts': `import './settings' // before the client\n\n${key}`,
    'src/typed.ts': `${types}import './settings'\n${key}let item: components['schemas']['Item']`,
    'src/last.ts': `import './settings'\n${types}\n${key}let item: components['schemas']['Item']`,
  })
  const [client, names] = ["import { $api } from './api'\n", "import type { ApiObject } from '@specwire/fetch'\n"]
  expect(read(dir, 'src/plain.ts')).toContain(`import './settings' // before the client\n${client}\ncache`)
  expect(read(dir, 'src/typed.ts')).toContain(`${names}import './settings'\n${client}cache`)
  expect(read(dir, 'src/last.ts')).toContain(`import './settings'\n${client}${names}\ncache`)
})

test("a test's fake client gets the new names", async () => {
  const fake = "vi.mock('./api', () => ({ client: { GET: vi.fn() } }))\nexpect(client.GET).toHaveBeenCalled()"
  expect(await migrated(fake)).toMatchObject({ text: fake.replaceAll('GET', 'get'), listed: [] })
})

test('a fake fetch is not listed where it gets what it got before', async () => {
  const fake = "vi.stubGlobal('fetch', (request: Request) => answer(request.url))"
  const api = clientFile.replace("'/api'", "'/api', fetch: (request) => fetch(request)")
  expect((await migrated(fake, { 'src/api.ts': api })).listed).toEqual([])
  expect((await migrated("vi.stubGlobal('fetch', fake); click('Request a quote')")).listed).toEqual([])
})

test('an enum of the old file is listed once, however often it is imported', async () => {
  const use = "import { Size } from './schema'\nshow(Size.Small)"
  const dir = await shopApp({ 'src/a.ts': use, 'src/b.ts': use })
  appendFileSync(join(dir, 'src/schema.ts'), "export enum Size { Small = 'small' }\n")
  const { stdout } = await run(dir, 'migrate', '--force')
  expect(stdout.match(/^\S+(?=:\d+ .*enum Size)/gm)).toEqual(['src/schema.ts'])
})
