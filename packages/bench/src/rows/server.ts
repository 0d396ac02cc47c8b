import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Row } from '../measure.ts'
import { checkout, githubDocument, install } from '../peers.ts'
import { project, runSpecwireCold } from '../workspace.ts'

const text = { type: 'string' }
const line = {
  type: 'object',
  required: ['sku', 'qty'],
  properties: { sku: text, qty: { type: 'integer', minimum: 1 } },
}
const order = {
  type: 'object',
  required: ['title', 'email', 'lines'],
  properties: {
    title: { ...text, minLength: 1, maxLength: 120 },
    email: { ...text, format: 'email' },
    status: { enum: ['open', 'paid'] },
    lines: { type: 'array', items: line },
  },
}
const content = { 'application/json': { schema: order } }
const paths = {
  '/repos/{owner}/orders': {
    post: {
      operationId: 'addOrder',
      parameters: [
        { name: 'owner', in: 'path', required: true, schema: text },
        { name: 'notify', in: 'query', schema: { type: 'integer' } },
      ],
      requestBody: { required: true, content },
      responses: { 201: { description: '', content } },
    },
  },
}

const servers = {
  ours: `import { createHandler } from '@specwire/server'
    import contract from './df/server.mjs'
    export default createHandler(contract, { addOrder: ({ body }) => ({ status: 201, body }) })`,
  peer: `import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
    const lines = z.array(z.object({ sku: z.string(), qty: z.number().int().min(1) }))
    const schema = z.object({ title: z.string().min(1).max(120), email: z.email(), status: z.enum(['open', 'paid']).optional(), lines })
    const content = { 'application/json': { schema } }
    const request = { params: z.object({ owner: z.string() }), query: z.object({ notify: z.coerce.number().int().optional() }), body: { required: true, content } }
    const route = createRoute({ method: 'post', path: '/repos/{owner}/orders', request, responses: { 201: { description: '', content } } })
    export default new OpenAPIHono().openapi(route, (c) => c.json(c.req.valid('json'), 201)).fetch`,
}

/** Most of the time is the platform's, and the rest is smaller than a drift in load. So all take turns in one process. */
const script = (files: string[]): string => `
  const handles = await Promise.all(${JSON.stringify(files.map((file) => pathToFileURL(file)))}.map(async (file) => (await import(file)).default))
  const order = { title: 'An order', email: 'buyer@example.com', status: 'open', lines: [1, 2, 3].map((qty) => ({ sku: 'P' + qty, qty })) }
  const send = (handle, body) => handle(new Request('http://127.0.0.1/repos/octo/orders?notify=1', { method: 'POST', headers: { 'content-type': 'application/json' }, body }))
  for (const handle of handles) if ((await send(handle, '{"title":""}')).status !== 400) throw new Error('Not checked')
  const body = JSON.stringify(order)
  async function time(turns, count) {
    const totals = handles.map(() => 0)
    for (let turn = 0; turn < turns; turn++) for (const [which, handle] of handles.entries()) {
      const start = performance.now()
      for (let index = 0; index < count; index++) if ((await (await send(handle, body)).text()) !== body) throw new Error('Wrong answer')
      totals[which] += performance.now() - start
    }
    return totals.map((total) => (total * 1000) / turns / count)
  }
  await time(50, 100)
  console.log(JSON.stringify(await time(100, 100)))`

function serverProject(name: string, document: object): string {
  const dir = project(name, { 'openapi.json': JSON.stringify(document), 'specwire.config.json': '{ "server": true }' })
  const peers = join(install('hono', 'hono@4', '@hono/zod-openapi@1', 'zod@4.6'), 'node_modules')
  mkdirSync(join(dir, 'node_modules/@specwire'))
  symlinkSync(join(checkout, 'packages/server'), join(dir, 'node_modules/@specwire/server'), 'junction')
  symlinkSync(join(peers, '@hono'), join(dir, 'node_modules/@hono'), 'junction')
  runSpecwireCold(dir)
  return dir
}

/** From making a Request to reading its Response: a path parameter, a query parameter and an order with three lines. */
export async function serverRows(rounds: number): Promise<Row[]> {
  const github = JSON.parse(readFileSync(githubDocument(), 'utf8'))
  const alone = serverProject('server', { openapi: '3.0.3', info: { title: 'Orders', version: '1' }, paths })
  const among = serverProject('server-large', { ...github, paths: { ...github.paths, ...paths } })
  const modules = [
    [join(alone, 'ours.mjs'), servers.ours],
    [join(alone, 'peer.mjs'), servers.peer],
    [join(among, 'ours.mjs'), servers.ours],
  ] as const
  for (const [file, code] of modules) writeFileSync(file, code)
  writeFileSync(join(alone, 'serve.mjs'), script(modules.map(([file]) => file)))
  const runs = Array.from({ length: rounds }, (): number[] =>
    JSON.parse(execFileSync(process.execPath, ['serve.mjs'], { cwd: alone, encoding: 'utf8' })),
  )
  const [ours = [], peer = [], large = []] = modules.map((_, index) => runs.map((times) => times[index] ?? Number.NaN))
  return [
    {
      measure: 'A checked JSON request',
      unit: 'µs',
      ours,
      peers: { 'Hono with @hono/zod-openapi': peer },
      target: 1,
      paired: true,
    },
    {
      measure: "The same, among GitHub's 1,234 operations",
      unit: 'µs',
      ours: large,
      peers: { alone: ours },
      target: 1.1,
      paired: true,
    },
  ]
}
