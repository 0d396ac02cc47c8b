import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, type Row } from '../measure.ts'
import { checkout, install } from '../peers.ts'
import { project, runSpecwireCold } from '../workspace.ts'

const text = { type: 'string' }
const instant = { type: 'string', format: 'date-time' }
const object = (properties: object): object => ({ type: 'object', properties })
const order = object({
  order_id: { type: 'integer' },
  display_name: text,
  is_paid: { type: 'boolean' },
  total_amount: { type: 'number' },
  created_at: instant,
  updated_at: instant,
  customer: object({ first_name: text, last_name: text, email_address: text }),
  line_items: { type: 'array', items: object({ product_code: text, unit_price: { type: 'number' } }) },
})
const answer = { description: '', content: { 'application/json': { schema: { type: 'array', items: order } } } }
const document = {
  openapi: '3.1.0',
  info: { title: 'Orders', version: '1' },
  paths: { '/orders': { get: { operationId: 'listOrders', responses: { 200: answer } } } },
}

const orders = Array.from({ length: 1000 }, (_, index) => ({
  order_id: index,
  display_name: `Order ${index}`,
  is_paid: index % 2 === 0,
  total_amount: index * 1.25,
  created_at: new Date(1.7e12 + index * 1e7).toISOString(),
  updated_at: new Date(1.7e12 + index * 2e7).toISOString().replace('.000', ''),
  customer: { first_name: `First ${index}`, last_name: `Last ${index}`, email_address: `c${index}@example.com` },
  line_items: [1, 2].map((line) => ({ product_code: `P${index}-${line}`, unit_price: line * 2.5 })),
}))

/** Ours is a whole call, and also makes the Dates. */
const parsers = {
  ours: `import { createApi } from '@specwire/fetch'
    import routes from './df/routes.mjs'
    const api = createApi({ baseUrl: 'http://127.0.0.1', routes, fetch: async () => Object.assign(new Response(), { text: async () => text }) })
    const parse = async () => (await api.get('listOrders')).data`,
  peer: `import camelcaseKeys from 'camelcase-keys'
    const parse = async () => camelcaseKeys(JSON.parse(text), { deep: true })`,
}

const script = (parser: string): string => `import { readFileSync } from 'node:fs'
  const text = readFileSync('orders.json', 'utf8')
  ${parser}
  async function time(count) {
    const start = performance.now()
    for (let index = 0; index < count; index++) if ((await parse())[999].lineItems[1].unitPrice !== 5) throw new Error('Wrong data')
    return (performance.now() - start) / count
  }
  await time(30)
  console.log(await time(60))`

/** A list of 1,000 orders, each with two times, a customer and two lines. */
export async function bodyRows(rounds: number): Promise<Row[]> {
  const dir = project('bodies', {
    'openapi.json': JSON.stringify(document),
    'orders.json': JSON.stringify(orders),
    'specwire.config.json': JSON.stringify({ bodies: { case: 'camel', dates: true } }),
  })
  mkdirSync(join(dir, 'node_modules/@specwire'))
  symlinkSync(join(checkout, 'packages/fetch'), join(dir, 'node_modules/@specwire/fetch'), 'junction')
  const peer = join(install('camelcase-keys', 'camelcase-keys@10'), 'node_modules/camelcase-keys')
  symlinkSync(peer, join(dir, 'node_modules/camelcase-keys'), 'junction')
  runSpecwireCold(dir)
  const timer = (name: keyof typeof parsers) => (): number => {
    writeFileSync(join(dir, 'parse.mjs'), script(parsers[name]))
    return Number(execFileSync(process.execPath, ['parse.mjs'], { cwd: dir, encoding: 'utf8' }))
  }
  const samples = await interleave(rounds * 5, { ours: timer('ours'), peer: timer('peer') })
  const peers = { 'JSON.parse with camelcase-keys': samples.peer }
  const measure = '1,000 objects in camel case, with Dates'
  return [{ measure, unit: 'ms', ours: samples.ours, peers, target: 0.5, paired: true }]
}
