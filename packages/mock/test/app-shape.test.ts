import { fileURLToPath } from 'node:url'
import { createApi, unwrap } from '@specwire/fetch'
import { validate } from '@specwire/fetch/middleware'
import { createChecker } from '@specwire/generator/validation'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { writeFiles } from '../../../test/support/scratch.ts'
import { compile } from '../../../test/support/typescript.ts'
import { createValueMaker } from '../src/data/values.ts'
import { createMock } from '../src/index.ts'
import { seededRandom } from '../src/random.ts'
import { documentOf, json, list, object, ref, string } from './documents.ts'

const built = (name: string) => [
  `@specwire/${name}`,
  [fileURLToPath(new URL(`../../${name}/dist/index.d.ts`, import.meta.url))],
]
const compilerOptions = {
  paths: Object.fromEntries([
    ...['fetch', 'mock', 'generator'].map(built),
    ['@specwire/generator/model', ['./nowhere']],
  ]),
  skipLibCheck: true,
}

const bodies = { case: 'camel', dates: true, bigint: true } as const
const instant = { type: 'string', format: 'date-time' }
const long = { type: 'integer', format: 'int64' }
const echo = (operationId, schema) => ({
  post: { operationId, requestBody: json(schema), responses: { 200: { description: '', ...json(schema) } } },
})

test("handlers take and give the app's shape, and the wire keeps the document's", async () => {
  const stream = { description: '', content: { 'text/event-stream': { schema: ref('Row') } } }
  const document = documentOf({
    paths: { '/rows': { ...echo('addRow', ref('Row')), get: { operationId: 'rows', responses: { 200: stream } } } },
    components: { schemas: { Row: object({ row_id: long, made_at: instant }) } },
  })
  const app = `import { createMock } from '@specwire/mock'
    ;(await createMock()).on('post', 'addRow', ({ body }) => ({ status: 200, body: body && { rowId: body.rowId + 1n, madeAt: new Date(body.madeAt.getTime()) } }))`
  const { routes, dir } = await generateProject(document, { bodies }, { 'app.ts': app })
  const mock = await createMock({ document, bodies })
  const api = createApi({ baseUrl: 'http://127.0.0.1', routes, fetch: mock.fetch })
  const row = { rowId: 9007199254740993n, madeAt: new Date(5) }

  expect(unwrap(await api.post('addRow', { body: row }))).toEqual({ rowId: expect.any(BigInt), madeAt: row.madeAt })
  expect(mock.calls[0].body).toEqual(row)
  mock.on('post', 'addRow', ({ body }) => ({ status: 200, body: { ...body, rowId: body.rowId + 2n } }))
  const text = unwrap(await api.post('addRow', { body: row, parseAs: 'text' }))
  expect(text).toBe('{"row_id":9007199254740995,"made_at":"1970-01-01T00:00:00.005Z"}')
  mock.on('get', 'rows', () => ({ status: 200, body: [{ data: row }] }))
  const events = []
  for await (const { data } of unwrap(await api.get('rows'))) events.push(data)
  expect(events).toEqual([row])
  expect(await compile(dir, { compilerOptions })).toEqual([])
})

const key = fc.constantFrom('id', 'user_id', 'userId', 'made_at', 'MadeAt', 'a-b', '_meta_data', 'the_value')

/** `keep` stores a schema under a name, and gives a reference to it. */
const schemasWith = (keep) =>
  fc.letrec((tie) => ({
    object: fc
      .tuple(fc.dictionary(key, tie('any'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }), fc.uniqueArray(key))
      .map(([properties, required]) => object(properties, { required: required.filter((name) => name in properties) })),
    any: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom(
        instant,
        instant,
        long,
        { ...long, type: 'string' },
        string,
        { type: 'number' },
        { type: 'string', format: 'date' },
        { enum: ['a_b', 'c'] },
        { ...instant, type: ['string', 'null'] },
        {},
        ref('Tree'),
      ),
      { arbitrary: tie('object'), weight: 3 },
      tie('any').map(keep),
      tie('any').map((items) => list(items)),
      tie('any').map((first) => ({ type: 'array', prefixItems: [first, string], items: false, minItems: 2 })),
      tie('any').map((additionalProperties) => ({ type: 'object', additionalProperties })),
      fc.tuple(tie('object'), tie('any')).map(([base, own]) => ({ allOf: [keep(base), object({ own_part: own })] })),
      fc.tuple(tie('any'), tie('any')).map((anyOf) => ({ anyOf })),
      fc.tuple(tie('object'), tie('object')).map((members) => ({ anyOf: members.map(keep) })),
      fc.tuple(tie('any'), tie('any')).map((values) => ({
        oneOf: values.map((value, index) => object({ the_kind: { const: `kind_${index}` }, the_value: value })),
      })),
    ),
  })).any

function literal(value) {
  if (typeof value === 'bigint') return `${value}n`
  if (value instanceof Date) return 'new Date()'
  if (typeof value !== 'object' || !value) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(literal)}]`
  return `{${Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${literal(member)}`)}}`
}

test("over random schemas, wire to app to wire gives the same JSON, and the app's value fits its type", async () => {
  const schemas = { Tree: object({ made_at: instant, sub_trees: list(ref('Tree')) }, { required: ['made_at'] }) }
  const keep = (schema) => {
    const name = `Kept${Object.keys(schemas).length}`
    schemas[name] = schema
    return ref(name)
  }
  const samples = fc.sample(schemasWith(keep), { seed: Number(process.env.SHAPE_SEED ?? 18), numRuns: 120 })
  const paths = Object.fromEntries(samples.map((schema, index) => [`/s${index}`, echo(`s${index}`, schema)]))
  const document = JSON.parse(JSON.stringify(documentOf({ paths, components: { schemas } })))
  const project = await generateProject(document, { bodies, validation: true })
  const [model] = await project.apis()
  const check = createChecker(model.schemas)
  const make = createValueMaker(model.schemas, check)
  const lines = ["import type { ApiData } from '@specwire/fetch'"]
  const seen = { Date: 0, bigint: 0 }

  for (const [index, { name, body }] of model.operations.entries()) {
    for (const seed of [1, 2, 3]) {
      const { schema } = body.content[0]
      const wire = make(schema, seededRandom(name, seed), { fresh: true })
      if (check(schema, 'response', wire).length > 0) continue
      const about = JSON.stringify([wire, samples[index]])
      let sent: unknown
      const fetch = async (_, init) => {
        sent = init.body
        return Response.json(wire)
      }
      const api = createApi({ baseUrl: 'http://127.0.0.1', routes: project.routes, fetch, middleware: [validate()] })
      const data = await api.post(name).then(unwrap, (error) => expect.fail(`${error} ${about}`))
      await api.post(name, { body: data })
      expect(sent, about).toBe(JSON.stringify(wire))
      const code = literal(data)
      seen.Date += Number(code.includes('new Date()'))
      seen.bigint += Number(/\dn\b/.test(code))
      lines.push(`export const ${name}_${seed}: ApiData<'post', '${name}'> = ${code}`)
    }
  }
  expect(Math.min(seen.Date, seen.bigint)).toBeGreaterThan(40)
  writeFiles(project.dir, { 'values.ts': lines.join('\n') })
  expect(await compile(project.dir, { compilerOptions })).toEqual([])
})
