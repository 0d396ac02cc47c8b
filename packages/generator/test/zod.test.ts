import { realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { generateProject } from '../../../test/support/project.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { bundle } from '../../fetch/test/fixtures/bundle.ts'
import { sampleSchemas } from './random-schemas.ts'

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: object) => ({ description: '', content: { 'application/json': { schema } } })
const object = (properties: object, required = Object.keys(properties)) => ({ type: 'object', properties, required })
const string = { type: 'string' }

async function generate(document: object, options: object = {}, files = {}) {
  const project = await generateProject(document, { zod: true, ...options }, files)
  const installed = realpathSync(fileURLToPath(new URL('../node_modules/zod', import.meta.url)))
  symlinkSync(installed, join(project.dir, 'node_modules/zod'), 'junction')
  return project
}

const document = {
  paths: {
    '/tasks': {
      post: {
        operationId: 'createTask',
        requestBody: json(object({ task: ref('Task'), notify: { type: 'boolean' } }, ['task'])),
        responses: { 201: json(ref('Task')) },
      },
    },
  },
  components: {
    schemas: {
      Status: { type: 'string', enum: ['open', 'done'] },
      Stored: object({ id: { type: 'integer', format: 'int64', readOnly: true } }),
      Task: {
        allOf: [
          ref('Stored'),
          object(
            {
              title: { ...string, minLength: 1 },
              status: { ...ref('Status'), default: 'open' },
              due_at: { type: ['string', 'null'], format: 'date-time' },
              sub_tasks: { type: 'array', items: ref('Task') },
              secret: { ...string, writeOnly: true },
            },
            ['title'],
          ),
        ],
      },
      Shape: { oneOf: ['dot', 'line'].map((kind) => object({ kind: { const: kind }, [kind]: string })) },
      Counts: { type: 'object', additionalProperties: { type: 'integer' }, minProperties: 1 },
      Unused: object({ nobodyWantsThis: string }),
    },
  },
}

const app = `
import type { ApiBody, ApiObject } from '@specwire/fetch'
import * as z from 'zod'
import * as request from './df/zod/request.mjs'
import { Counts, Shape, Status, Task } from './df/zod/response.mjs'
declare function both<A, B>(...proof: [A, B] extends [B, A] ? [] : [never]): void
both<z.infer<typeof Task>, ApiObject['Task']>()
both<z.infer<typeof Shape>, ApiObject['Shape']>()
both<z.infer<typeof Counts>, ApiObject['Counts']>()
both<z.infer<typeof request.Task>, ApiObject<'request'>['Task']>()
both<z.infer<typeof request.createTaskBody>, ApiBody<'post', 'createTask'>>()
const form = request.Task.pick({ title: true, status: true }).extend({ agreed: z.boolean() })
both<z.infer<typeof form>, { title: string; status?: 'open' | 'done'; agreed: boolean }>()
export const options: ('open' | 'done')[] = Status.options
// @ts-expect-error
request.Task.pick({ id: true })
`

const project = await generate(document, {}, { 'app.ts': app })
const [request, response] = await Promise.all(['request', 'response'].map((name) => project.load(`zod/${name}.mjs`)))

test.each(typescriptVersions)(
  'on TypeScript %s, Zod infers the types of ApiObject, also after pick and extend',
  async (version) => {
    expect(await compile(project.dir, { version, compilerOptions: { skipLibCheck: true } })).toEqual([])
  },
)

test('the schemas are objects that can be picked from and extended, through allOf and recursion', () => {
  const form = request.Task.pick({ title: true }).extend({ agreed: z.boolean() })
  expect(form.safeParse({ title: '' }).error.issues.map(({ path }) => path)).toEqual([['title'], ['agreed']])
  const task = { id: 1, title: 'a', sub_tasks: [{ id: 2, title: 'b', due_at: 'soon' }] }
  expect(response.Task.safeParse(task).error.issues.map(({ path }) => path)).toEqual([['sub_tasks', 0, 'due_at']])
  expect(response.createTaskBody.parse({ id: 1, title: 'a', secret: 's' })).toEqual({
    id: 1,
    title: 'a',
    status: 'open',
  })
  expect(request.createTaskBody.parse({ task: { title: 'a' } })).toEqual({ task: { title: 'a' } })
  expect(response.Shape.safeParse({ kind: 'line' }).error.issues.map(({ path }) => path)).toEqual([['line']])
})

test('a tag may be one of a shared union of constants', async () => {
  const kind = (value) => ({ allOf: [ref('Kind')], enum: [value] })
  const schemas = {
    Kind: { type: 'integer', oneOf: [{ const: 1 }, { const: 2 }, { const: 3 }] },
    Part: { oneOf: [object({ type: kind(1), label: string }), object({ type: kind(2) })] },
  }
  const { Part } = await (await generate({ components: { schemas } })).load('zod/response.mjs')
  expect([1, 2, 3].map((type) => Part.safeParse({ type }).success)).toEqual([false, true, false])
})

test('a keyword that Zod cannot express is a warning', () => {
  expect(project.warnings).toMatchObject([{ code: 'zod-keyword', message: expect.stringContaining('minProperties') }])
  expect(project.warnings[0].place.line).toBeGreaterThan(1)
})

test('a bundle has only the schemas that it uses', async () => {
  const file = JSON.stringify(join(project.tempDir, 'zod/response.mjs'))
  const code = await bundle(`export { Task } from ${file}`, { external: ['zod'] })
  expect(code).toContain('sub_tasks')
  expect(code).not.toContain('nobodyWantsThis')
})

test("with bodies, they have the app's shape", async () => {
  const converted = await generate(
    document,
    { bodies: { case: 'camel', dates: true, bigint: true } },
    { 'app.ts': app },
  )
  const { Task } = await converted.load('zod/response.mjs')
  expect(Task.safeParse({ id: 1n, title: 'a', dueAt: new Date() }).success).toBe(true)
  expect(Task.safeParse({ id: 1, title: 'a', dueAt: '2026-01-01T00:00:00Z' }).error.issues).toHaveLength(2)
  expect(await compile(converted.dir, { compilerOptions: { skipLibCheck: true } })).toEqual([])
})

test('over random schemas, they take the valid values and refuse the others', async () => {
  const { samples, schemas } = sampleSchemas(18, 200)
  const made = await (await generate({ components: { schemas } })).load('zod/response.mjs')
  for (const [index, { schema, valid, invalid }] of samples.entries()) {
    const verdicts = [...valid, ...invalid].map((value) => made[`Sample${index}`].safeParse(value).success)
    expect(verdicts, JSON.stringify([schema, valid, invalid])).toEqual([
      ...valid.map(() => true),
      ...invalid.map(() => false),
    ])
  }
})
