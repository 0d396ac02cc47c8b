import { readFileSync, rmSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { writeFiles } from '../../../test/support/scratch.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { json, number, object, prelude, ref, string } from './documents.ts'
import { cases } from './schema-cases.ts'

const typeTest = (code) => prelude + code.replace(/^ *!/gm, '// @ts-expect-error\n')

async function errorsOf(document, code, options = {}, files = {}) {
  const project = await generateProject(document, options, { 'case.ts': typeTest(code), ...files })
  return { ...project, errors: await compile(project.dir) }
}

describe.each(typescriptVersions)('on TypeScript %s', (version) => {
  let errors: string[]
  let warnings: unknown[]

  beforeAll(async () => {
    const schemas = Object.fromEntries(Object.values(cases).flatMap((each) => Object.entries(each.schemas)))
    const files = Object.fromEntries(Object.values(cases).map(({ code }, index) => [`case${index}.ts`, typeTest(code)]))
    const project = await generateProject({ components: { schemas } }, {}, files)
    warnings = project.warnings
    errors = await compile(project.dir, { version })
  })

  test('the output compiles, with no warning', () => {
    expect(errors.filter((error) => !error.startsWith('case'))).toEqual([])
    expect(warnings).toEqual([])
  })

  test.each(Object.keys(cases).map((name, index) => [name, index]))('%s', (_, index) => {
    expect(errors.filter((error) => error.startsWith(`case${index}.ts`))).toEqual([])
  })
})

test('the two default options switch what a default means', async () => {
  const schemas = { Paged: object({ size: { ...number, default: 20 } }) }
  const code = `is<In<'Paged'>, { size: number }>(); takes<Out<'Paged'>>({})`
  const options = { requestDefaultNonNullable: true, responseDefaultNonNullable: false }
  expect((await errorsOf({ components: { schemas } }, code, options)).errors).toEqual([])
})

test('formats gives a format its own type, which no schema hides', async () => {
  const schemas = {
    URL: { const: 1 },
    Row: object(
      {
        id: { type: ['string', 'null'], format: 'uuid' },
        ids: { type: 'array', items: { ...string, format: 'uuid' } },
        link: { ...string, format: 'uri' },
        big: { type: 'integer', format: 'int64' },
      },
      ['id', 'ids', 'link', 'big'],
    ),
  }
  const formats = { uuid: "string & { brand: 'uuid' }", uri: 'URL', int64: 'bigint' }
  const code = `type Id = ${formats.uuid}; is<Out<'Row'>, { id: Id | null; ids: Id[]; link: URL; big: bigint }>()`
  expect((await errorsOf({ components: { schemas } }, code, { formats })).errors).toEqual([])
})

test('a flaw makes one type unknown, with a warning, and a circle of allOf ends', async () => {
  const schemas = {
    Pet: object({ owner: ref('Ownr'), age: { type: 'years' }, name: string }, ['owner', 'age', 'name']),
    Owner: string,
    A: { allOf: [ref('B'), object({ a: string }, ['a'])] },
    B: { allOf: [ref('A'), object({ b: string }, ['b'])] },
    Self: { oneOf: [ref('Self'), string] },
    Loop: ref('Loop'),
  }
  const code = `
    is<Out<'Pet'>, { owner: unknown; age: unknown; name: string }>()
    is<Out<'A'>, { a: string; b: string }>()
    is<Out<'B'>, { a: string; b: string }>()
    is<Out<'Self'>, string>()
    is<Out<'Loop'>, unknown>()`
  const { errors, warnings } = await errorsOf({ components: { schemas } }, code)
  expect(errors).toEqual([])
  expect(warnings.map(({ code }) => code).sort()).toEqual([
    ...Array(3).fill('circular-schema'),
    'dead-reference',
    'invalid-schema',
  ])
  expect(warnings[0].message).toContain('Did you mean Owner?')
})

test('long chains and products of unions stay within what the compilers can do', async () => {
  const schemas = { Link0: object({ p0: string }, ['p0']) }
  for (let i = 1; i <= 1500; i++)
    schemas[`Link${i}`] = { allOf: [ref(`Link${i - 1}`), object({ p0: string, [`p${i}`]: number })] }
  const wide = (prefix) => ({
    oneOf: Array.from({ length: 60 }, (_, i) => object({ [prefix + i]: string }, [prefix + i])),
  })
  schemas.Product = { allOf: [wide('a'), wide('b'), wide('c')] }
  const code = `is<Out<'Link1500'>['p0'], string>(); takes<In<'Product'>>(given<{ a1: ''; b2: ''; c3: '' }>())`
  expect((await errorsOf({ components: { schemas } }, code)).errors).toEqual([])
})

test('webhook payloads and enums have types, and enums have values', async () => {
  const document = {
    webhooks: { 'pet.added': { post: { requestBody: json(object({ id: { ...string, readOnly: true } }, ['id'])) } } },
    components: {
      schemas: {
        Status: { type: 'string', enum: ['open', 'do"ne', null] },
        'access-level': { oneOf: [{ const: 1 }, { const: 2 }] },
        Name: string,
      },
    },
  }
  const code = `
    import { Status } from './df/enums.mjs'
    is<SpecwireServers['openapi.json']['webhooks']['pet.added'], { id: string }>()
    is<typeof Status, readonly ['open', 'do"ne']>()
    is<Status, 'open' | 'do"ne'>()`
  const { errors, load } = await errorsOf(document, code)
  expect(errors).toEqual([])
  expect({ ...(await load('enums.mjs')) }).toEqual({ Status: ['open', 'do"ne'], accessLevel: [1, 2] })
})

test('each document has its own types, by server name', async () => {
  const other = { openapi: '3.0.3', components: { schemas: { Id: number } } }
  const code = `is<Out<'Id'>, string>(); is<SpecwireServers['openapi-b.json']['schemas']['response']['Id'], number>()`
  const { errors } = await errorsOf({ components: { schemas: { Id: string } } }, code, {}, { 'openapi-b.json': other })
  expect(errors).toEqual([])
})

test("a package's declarations carry a call's data to its consumer", async () => {
  const schemas = {
    User: object({ name: string }, ['name']),
    Tree: object({ kids: { type: 'array', items: ref('Tree') } }),
  }
  const paths = {
    '/user': { get: { responses: { 200: json(ref('User')) } } },
    '/tree': { get: { responses: { 200: json(ref('Tree')) } } },
  }
  const source = `
    import { createApi, unwrap } from '@specwire/fetch'
    export const api = createApi()
    export const user = async () => (await api.get('/user')).data
    export const tree = async () => unwrap(await api.get('/tree'))
    export const whole = () => api.get('/user')`
  const { dir } = await generateProject({ paths, components: { schemas } }, {}, { 'src/index.ts': source })
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '/', outDir: 'out' }
  expect(await compile(dir, { version: '5.9', compilerOptions: emit })).toEqual([])

  const declarations = readFileSync(`${dir}/out${dir}/src/index.d.ts`, 'utf8').replace(
    /import\("[^"]*packages\/fetch[^"]*"\)/g,
    'import("@specwire/fetch")',
  )
  for (const folder of ['out', 'src']) rmSync(`${dir}/${folder}`, { recursive: true })
  const consumer = `
    import { tree, user } from './dist/index'
    is<Awaited<ReturnType<typeof user>>, { name: string } | undefined>()
    !takes<Awaited<ReturnType<typeof tree>>>({ kids: [{ kids: [{ kids: 1 }] }] })`
  writeFiles(dir, { 'dist/index.d.ts': declarations, 'consumer.ts': typeTest(consumer) })
  expect(await compile(dir)).toEqual([])
})
