import { execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { documentOf, json, object, string } from '../../mock/test/documents.ts'
import { patience, run, runJson, start } from './run.ts'

const giving = (operationId, schema = string) => ({ operationId, responses: { 200: json(schema) } })
const pet = { $ref: '#/components/schemas/Pet' }
const withPaths = (paths, Pet = object({ name: string }), more = {}) => ({
  ...documentOf({ paths }),
  components: { schemas: { Pet } },
  ...more,
})
const paths = {
  '/pets': { get: giving('listPets', pet), post: giving('createPet', pet) },
  '/me': { get: giving('getMe') },
  '/orders': { get: giving('listOrders') },
}
const old = withPaths(paths)
const empty = withPaths({ '/ping': { get: giving('ping') } })

const project = (files, next = empty) => scratchDir({ 'old.json': old, 'new.json': next, ...files })
const used = (dir) => runJson(dir, 'diff', 'old.json', 'new.json', '--used')
const places = (changes) =>
  Object.fromEntries(changes.map((each) => [each.operations.join(), each.calls.map((at) => `${at.file}:${at.line}`)]))

test('it fails for an operation that the app calls, and lists the calls', async () => {
  const dir = project({ 'src/a.ts': "\r\napi.get('getMe')\r\n", 'src/b.tsx': 'const a = <Load op="getMe" />' })
  expect(await run(dir, 'diff', 'old.json', 'new.json', '--used')).toMatchObject({
    code: 1,
    stdout: `Breaking
  - GET /me was removed (getMe)
      src/a.ts:2
      src/b.tsx:1

1 removed (1 breaking). Left out: 4 changes to what the source does not name.
`,
  })
  expect((await run(dir, 'diff', 'old.json', 'new.json', '--used', '--markdown')).stdout).toContain(
    '| Operations | Where | Change | Calls |\n| --- | --- | --- | --- |\n| `GET /me` |  | was removed (getMe) | `src/a.ts:2`, `src/b.tsx:1` |',
  )
})

test('comments, generated files, dependencies and build output call nothing', async () => {
  const call = "api.get('getMe')"
  const dir = project({
    'a.ts': `// ${call}\n/* ${call} */ headers.get(name); cache.delete(key); xhr.open('get', url)`,
    'a.vue': `<script setup lang="ts">\n// ${call}\n</script>`,
    'node_modules/x/index.js': call,
    'dist/app.js': call,
  })
  await run(dir, 'generate', 'old.json', '--temp-dir', 'src/api')
  expect((await run(dir, 'types', 'old.json', '-o', 'schema.ts')).code).toBe(0)
  expect(await used(dir)).toEqual({ code: 0, breaking: false, changes: [], unsure: [], unused: 5 })
})

test("a path stands for its call's method, and elsewhere for all of them", async () => {
  const dir = project({
    'a.ts': "api.get('/pets')\nclient.useMutation('post', '/pets' as const)\nconst path = '/pets'",
  })
  expect(places((await used(dir)).changes)).toEqual({
    'GET /pets': ['a.ts:1', 'a.ts:3'],
    'POST /pets': ['a.ts:2', 'a.ts:3'],
  })
})

test('a change to a shared schema keeps the operations that are called', async () => {
  const dir = project({ 'a.svelte': "<p>It's\n{api.post('createPet')}</p>" }, withPaths(paths, object({})))
  expect(places((await used(dir)).changes)).toEqual({ 'POST /pets': ['a.svelte:2'] })
})

test('a new name hurts only the calls by the old one, and a move hurts those by the old path', async () => {
  const next = withPaths({ '/pets': paths['/pets'], '/me': { get: giving('whoAmI') }, '/sales': paths['/orders'] })
  const dir = project({ 'a.ts': "api.get('whoAmI')\napi.get('/me')\napi.get('/orders')" }, next)
  expect(places((await used(dir)).changes)).toEqual({ 'GET /sales': ['a.ts:3'] })
  writeFiles(dir, { 'a.ts': "api.get('getMe')" })
  expect(places((await used(dir)).changes)).toEqual({ 'GET /me': ['a.ts:1'] })
})

test('a new base path hurts any app, and a webhook one that names it', async () => {
  const webhooks = { 'pet.sold': { post: {} }, 'pet.born': { post: {} } }
  const next = withPaths(paths, undefined, { servers: [{ url: '/v9' }] })
  const dir = project({ 'old.json': withPaths(paths, undefined, { webhooks }), 'a.ts': "on('pet.sold')" }, next)
  expect(places((await used(dir)).changes)).toEqual({ '': [], 'webhook pet.sold': ['a.ts:1'] })
})

test("a webhook is also named by its handler's key", async () => {
  const webhooks = Object.fromEntries(['sold', 'born', 'fed', 'lost'].map((name) => [name, { post: {} }]))
  const dir = project({
    'old.json': withPaths(paths, undefined, { webhooks }),
    'a.ts': 'createWebhookHandler(contract, {\n  sold: ({ lost }) => {},\n  born() {},\n  getMe,\n})',
    'b.ts': 'export const handlers: WebhookHandlers<typeof contract> = { fed }',
    'c.ts': 'const counts = { lost: 1 }',
  })
  expect(places((await used(dir)).changes)).toEqual({
    'webhook sold': ['a.ts:2'],
    'webhook born': ['a.ts:3'],
    'webhook fed': ['b.ts:1'],
  })
})

const reads = ['GET /pets', 'GET /me', 'GET /orders']

test.each([
  ['a.ts', `api.get(\`list\${kind}\`)`, ['GET /pets', 'GET /orders']],
  ['a.ts', "this.api?.get((verb + 'Orders') as never)", ['GET /orders']],
  ['a.ts', "useQuery('post', names[kind])", ['POST /pets']],
  ['a.ts', "subscribe(api, 'get', name)", reads],
  ['a.ts', 'backend.with({}).get(name)', reads],
  ['a.ts', `api.request(method, \`\${verb}Pet\`)`, ['POST /pets']],
  ['a.ts', `api[method](\`/p\${rest}s\`)`, ['GET /pets', 'POST /pets']],
  ['a.ts', "const name = 'none'; const load = ({ name }) => api.get(name)", reads],
  ['a.ts', "const name = 'none'; api.get(name); api.get(a ? 'x' : `y`)", []],
  ['a.vue', '<script setup lang="ts">api.post(name as Name)</script>', ['POST /pets']],
  ['a.vue', `<a @click="api.post(name)" :b="api.get('none')" />`, ['POST /pets']],
  ['a.ts', 'api.post(name) }}', ['POST /pets']],
])('in %s, %s leaves it unsure of %j', async (file, code, operations) => {
  const result = await used(project({ [file]: code, 'client.ts': 'export const backend = createApi()' }))
  expect(result).toMatchObject({ code: 0, changes: [] })
  expect(places(result.unsure.filter(({ breaking }) => breaking))).toEqual(
    Object.fromEntries(operations.map((operation) => [operation, [`${file}:1`]])),
  )
})

test('it says where it is unsure', async () => {
  const { stdout } = await run(project({ 'a.ts': 'api.post(name)' }), 'diff', 'old.json', 'new.json', '--used')
  expect(stdout).toContain('Unsure, and breaking if called\n  - POST /pets was removed (createPet)\n      a.ts:1\n')
  expect(stdout).toContain('Unsure of 1 change that a computed name could reach')
})

test('it reads linked packages and nested repositories, and not what git ignores', async () => {
  const dir = scratchDir({
    '.gitignore': 'node_modules\nlegacy',
    'app/old.json': old,
    'app/new.json': empty,
    'app/package.json': { dependencies: { shared: '*' } },
    'app/legacy/a.js': "api.get('listOrders')",
    'app/vendor/a.js': "api.post('createPet')",
    'shared/me.ts': "api.get('getMe')",
    'other/pets.ts': "api.get('listPets')",
  })
  symlinkSync(join(dir, 'shared'), join(dir, 'node_modules/shared'), 'junction')
  for (const cwd of [dir, join(dir, 'app/vendor')]) execFileSync('git', ['init', '-q'], { cwd })
  expect(places((await used(join(dir, 'app'))).changes)).toEqual({
    'GET /me': ['../shared/me.ts:1'],
    'POST /pets': ['vendor/a.js:1'],
  })
})

test('a folder with no source does not pass', async () => {
  expect(await used(project({}))).toMatchObject({ code: 2, error: expect.stringContaining("in the app's folder") })
})

test('the summary after a save starts with the changes that the app meets', async () => {
  const dir = scratchDir({ 'openapi.json': old, 'src/a.ts': "api.get('listOrders')\napi.get('/orders')" })
  const { output } = start(dir, ['generate', '--watch'])
  await vi.waitFor(() => expect(output.stdout).toContain('Watching'), patience)
  const deprecated = { get: { ...giving('listOrders'), deprecated: true } }
  writeFiles(dir, { 'openapi.json': withPaths({ '/pets': paths['/pets'], '/orders': deprecated }) })
  await vi.waitFor(
    () =>
      expect(output.stdout).toContain(
        '  ~ GET /orders is now deprecated, used at src/a.ts:1 and 1 more\n  - breaking: GET /me was removed (getMe)\n',
      ),
    patience,
  )
})
