import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { writeFiles } from '../../../test/support/scratch.ts'
import { compile } from '../../../test/support/typescript.ts'

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties, required = [], rest = {}) => ({ type: 'object', properties, required, ...rest })
const string = { type: 'string' }

async function schemasOf(schemas, openapi = '3.1.0') {
  const project = await generateProject({ openapi, paths: {}, components: { schemas } }, { validation: true })
  const [request, response] = await Promise.all(
    ['request', 'response'].map((view) => project.load(`schemas/${view}.mjs`)),
  )
  const issues = (view) => (name, value) =>
    view[name]['~standard'].validate(value).issues?.map(({ path, message }) => `${path.join('.')}: ${message}`) ?? []
  return { ...project, request, response, sent: issues(request), received: issues(response) }
}

describe('validators agree with the types', () => {
  test('a nullable enum that does not list null allows it', async () => {
    const { received } = await schemasOf({ Size: { type: 'string', enum: ['s', 'm'], nullable: true } }, '3.0.3')
    expect(received('Size', null)).toEqual([])
    expect(received('Size', 'l')).toEqual([': Expected "s" or "m" or null, got "l"'])
  })

  test('requests need no readOnly property and responses no writeOnly one, at any depth', async () => {
    const { sent, received } = await schemasOf({
      User: object({ id: { ...string, readOnly: true }, pin: { ...string, writeOnly: true } }, ['id', 'pin']),
      Team: object({ rows: { type: 'array', items: { type: 'array', items: ref('User') } } }),
      Saved: { allOf: [ref('User'), { required: ['id'] }] },
    })
    expect(sent('Team', { rows: [[{ pin: '1' }]] })).toEqual([])
    expect(sent('Saved', { pin: '1' })).toEqual([])
    expect(received('Team', { rows: [[{ id: '1' }]] })).toEqual([])
    expect(sent('Team', { rows: [[{ id: '1' }]] })).toEqual(['rows.0.0.pin: Expected a value, got nothing'])
    expect(received('Team', { rows: [[{ pin: '1' }]] })).toEqual(['rows.0.0.id: Expected a value, got nothing'])
  })

  test('a discriminator selects one member, whose flaws alone are listed', async () => {
    const { received } = await schemasOf({
      Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
      Cat: object({ kind: string, lives: { type: 'integer' } }),
      Dog: object({ kind: string, tricks: { type: 'integer' } }, ['tricks']),
    })
    expect(received('Pet', { kind: 'Cat', tricks: 1 })).toEqual([])
    expect(received('Pet', { kind: 'Cat', lives: 1.5 })).toEqual(['lives: Expected an integer, got 1.5'])
    expect(received('Pet', { kind: 'Cow' })).toEqual(['kind: Expected "Cat" or "Dog", got "Cow"'])
  })

  test('unevaluatedProperties knows what the matching alternatives declare', async () => {
    const { received } = await schemasOf({
      Base: object({ id: string }),
      Paid: {
        allOf: [ref('Base')],
        oneOf: [object({ card: string }, ['card']), object({ iban: string, bic: string }, ['iban'])],
        unevaluatedProperties: false,
      },
    })
    expect(received('Paid', { id: '1', iban: 'a', bic: 'b' })).toEqual([])
    expect(received('Paid', { id: '1', card: 'a', bic: 'b' })).toEqual(['bic: Expected no such property, got "b"'])
    expect(received('Paid', { card: 1 })).toEqual(['card: Expected a string, got a number'])
  })

  test('the matches of contains are counted, and the other items are unevaluated', async () => {
    const { received } = await schemasOf({
      Row: { type: 'array', contains: string, minContains: 2, maxContains: 3, unevaluatedItems: { type: 'null' } },
    })
    expect(received('Row', ['a', null, 'b'])).toEqual([])
    expect(received('Row', ['a'])).toEqual([': Expected at least 2 matching items, got an array of 1'])
    expect(received('Row', [...'abcd'])).toEqual([': Expected at most 3 matching items, got an array of 4'])
    expect(received('Row', ['a', 1, 'b'])).toEqual(['1: Expected null, got 1'])
  })

  test('a reference counts from the $id around it', async () => {
    const unit = (folder, schema) => ({
      $id: `https://schemas.test/${folder}/size`,
      $defs: { unit: { $id: 'unit', ...schema } },
      $ref: 'unit',
    })
    const { received } = await schemasOf({ Eu: unit('eu', { const: 'cm' }), Us: unit('us', { const: 'in' }) })
    expect([received('Eu', 'cm'), received('Us', 'in'), received('Us', 'cm').length]).toEqual([[], [], 1])
  })

  test('a default makes nothing required, and the value comes back untouched', async () => {
    const { response } = await schemasOf({ Note: object({ text: { ...string, default: 'x' } }) })
    const value = Object.freeze({ other: '1' })
    expect(response.Note['~standard'].validate(value).value).toBe(value)
  })

  test('schemas that are allOf each other give a warning and a finite check', async () => {
    const { received, warnings } = await schemasOf({
      A: { allOf: [ref('B'), object({ a: string }, ['a'])] },
      B: { allOf: [ref('A'), object({ b: string }, ['b'])] },
    })
    expect(warnings.map(({ code }) => code)).toContain('circular-schema')
    expect(received('A', { a: '', b: '' })).toEqual([])
    expect(received('A', { a: 1, b: '' })).toEqual(['a: Expected a string, got 1'])
  })
})

test('a union without a tag reports the member that came closest', async () => {
  const { received } = await schemasOf({
    Value: {
      anyOf: [{ type: 'null' }, { type: 'array', items: ref('Value') }, object({ a: string, b: string }, ['a', 'b'])],
    },
    Either: { oneOf: [string, { type: 'string', maxLength: 3 }] },
  })
  expect(received('Value', [null, [{ a: '' }]])).toEqual(['1.0.b: Expected a value, got nothing'])
  expect(received('Value', 1)).toEqual([': Expected null or an array or an object, got 1'])
  expect(received('Either', 'a')).toEqual([': Expected a match for only one of the alternatives, got "a"'])
})

test('patterns validate as their authors meant', async () => {
  const cases = [
    ['^\\p{L}+$', 'Żółć', 'p{L}'],
    ['^[a-z\\_]+\\_$', 'a__', 'a-'],
    ['^[\\p{L}\\_\\-]+$', 'é_-', 'p{L}'],
    ['^[\\w-.]+\\p{Lu}$', 'a-.É', 'a,É'],
    ['\\A\\d+\\z', '12', 'A12z'],
    ['(?i)^abc$', 'ABC', 'abd'],
    ['^(?P<year>\\d{4})$', '2026', '26'],
    ['^[[:alpha:]]+$', 'ab', 'a]'],
    ['^\\p{Alnum}{2}$', 'a1', 'a-'],
    ['^.$', '😀', 'ab'],
  ]
  const { received, warnings } = await schemasOf(
    Object.fromEntries(cases.map(([pattern], n) => [`P${n}`, { ...string, pattern }])),
  )
  expect(warnings).toEqual([])
  const verdicts = cases.map(([pattern, good, bad], n) => [
    pattern,
    received(`P${n}`, good).length,
    received(`P${n}`, bad).length,
  ])
  expect(verdicts).toEqual(cases.map(([pattern]) => [pattern, 0, 1]))
})

test.each([
  [{ multipleOf: 0.01 }, [150000000.07, 0.3], [0.005, 150000000.075]],
  [{ exclusiveMinimum: 1, maximum: 2 }, [1.5, 2], [1, 2.1]],
  [{ minimum: 1, exclusiveMaximum: 2 }, [1], [0.9, 2]],
  [{ minLength: 2, maxLength: 2 }, ['😀😀'], ['😀', 'abc']],
  [
    { minItems: 1, uniqueItems: true },
    [[1, '1', [1], { a: 1 }, { a: 2 }]],
    [
      [],
      [1, 1],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  ],
  [{ prefixItems: [string], items: false }, [[], ['a']], [[1], ['a', 'b']]],
  [{ prefixItems: [string], items: { type: 'integer' } }, [['a', 1]], [['a', 'b']]],
  [{ contains: string }, [[1, 'a']], [[], [1]]],
  [{ maxProperties: 1, propertyNames: { pattern: '^a' } }, [{ ab: 1 }], [{ b: 1 }, { a: 1, ab: 1 }]],
  [{ dependentRequired: { a: ['b'] } }, [{}, { b: 1 }, { a: 1, b: 1 }], [{ a: 1 }]],
  [{ patternProperties: { '^x': string }, additionalProperties: false }, [{ x1: '' }], [{ x1: 1 }, { y: '' }]],
  [{ not: string }, [1], ['a']],
  [
    { type: ['object', 'null'], if: { properties: { a: { const: 1 } } }, else: { properties: { b: string } } },
    [null, { a: 1, b: 1 }],
    [{ a: 2, b: 1 }, 'a'],
  ],
  [{ type: ['string', 'object'], allOf: [{ properties: { a: string } }] }, ['a', { a: '' }], [{ a: 1 }, 1]],
  [{ if: { required: ['a'] }, else: { required: ['b'] } }, [{ a: 1 }, { b: 1 }], [{}]],
])('%j takes %j and refuses %j', async (schema, good, bad) => {
  const { received } = await schemasOf({ Value: schema })
  const passes = (value) => received('Value', value).length === 0
  expect([...good, ...bad].filter(passes)).toEqual(good)
})

test('formats are checked', async () => {
  const cases = [
    ['date', '2024-02-29', '2023-02-29'],
    ['date-time', '2026-01-02T03:04:05.6+01:00', '2026-01-02T03:04:05'],
    ['time', '23:59:60Z', '24:00:00Z'],
    ['duration', 'P1DT2H', '1 day'],
    ['email', 'a@example.com', 'a@'],
    ['uuid', '123e4567-e89b-12d3-a456-426614174000', '123'],
    ['uri', 'http://localhost:1/a?b#c', '/a b'],
    ['ipv4', '192.0.2.1', '192.0.2.256'],
    ['byte', 'YQ==', 'YQ='],
    ['int32', 2 ** 31 - 1, 2 ** 31],
  ]
  const { received } = await schemasOf(
    Object.fromEntries(cases.map(([format, good], n) => [`F${n}`, { type: typeof good, format }])),
  )
  const verdicts = cases.map(([format, good, bad], n) => [
    format,
    received(`F${n}`, good).length,
    received(`F${n}`, bad).length,
  ])
  expect(verdicts).toEqual(cases.map(([format]) => [format, 0, 1]))
})

test('an unknown format and a pattern that cannot compile are one warning each, and the rest is checked', async () => {
  const odd = { ...string, format: 'shoe-size' }
  const { received, warnings } = await schemasOf({
    A: odd,
    B: odd,
    C: { ...string, pattern: '(?>a)\\h', maxLength: 2 },
  })
  expect(warnings.map(({ code, place }) => [code, place.file, place.line > 1])).toEqual([
    ['unknown-format', 'openapi.json', true],
    ['invalid-pattern', 'openapi.json', true],
  ])
  expect(received('C', 'abc')).toEqual([': Expected at most 2 characters, got "abc"'])
})

test('what may be a secret is described, and never quoted', async () => {
  const { sent } = await schemasOf({ Login: object({ password: { ...string, minLength: 12 } }) })
  expect(sent('Login', { password: 'hunter2' })).toEqual([
    'password: Expected at least 12 characters, got a string of length 7',
  ])
})

test('odd names stay text, and inherited members are no properties', async () => {
  const odd = '"`*/\n\u2028require("ajv/dist/runtime/equal").default'
  const { received, response, tempDir } = await schemasOf({
    'Page«Pet»': object({ [odd]: { enum: [odd, { a: 1 }] }, constructor: string }, [odd, 'toString']),
    pet: string,
    Pet: { type: 'number' },
    default: string,
    '1st': string,
    '../up': string,
  })
  expect(Object.keys(response).sort()).toEqual(['Page_Pet_', 'Pet', '_1st', '___up', 'default', 'pet'])
  expect(received('Page_Pet_', { [odd]: { a: 1 }, toString: 1 })).toEqual([])
  expect(received('Page_Pet_', { [odd]: odd })).toEqual(['toString: Expected a value, got nothing'])
  const files = readdirSync(join(tempDir, 'validators/openapi_json')).map((name) => name.toLowerCase())
  expect(new Set(files).size).toBe(6)
})

const taskBoard = JSON.parse(readFileSync(new URL('../../../openapi.json', import.meta.url), 'utf8'))

test('validators import only each other, build no code from text, and are not there unless asked for', async () => {
  const { tempDir, read } = await generateProject(taskBoard, { validation: true })
  const text = readdirSync(tempDir, { recursive: true })
    .filter((name) => name.endsWith('.mjs'))
    .map(read)
    .join('\n')
  expect([...text.matchAll(/^import .* from "([^.].*)"/gm)]).toEqual([])
  expect(text).not.toMatch(/\beval\b|\bFunction\b|\brequire\(/)
  expect(read('validators/runtime.mjs')).toContain('Permission is hereby granted')
  const plain = await generateProject(taskBoard)
  expect(['validators', 'schemas'].filter((name) => existsSync(join(plain.tempDir, name)))).toEqual([])
})

test('Standard Schemas have the types of their view, and fit the official interface', async () => {
  const other = { ...taskBoard, paths: {}, components: { schemas: { Count: { type: 'integer' } } } }
  const { dir } = await generateProject(taskBoard, { validation: true }, { 'openapi2.json': other })
  writeFiles(dir, {
    'use.ts': `
      import type { StandardSchemaV1 } from '@standard-schema/spec'
      import { Count } from './df/schemas/openapi2_json/response.mjs'
      import { Task as NewTask } from './df/schemas/request.mjs'
      import { Task } from './df/schemas/response.mjs'

      export const official: StandardSchemaV1<number> = Count
      export const draft: StandardSchemaV1.InferInput<typeof NewTask> = { title: 'a' }
      // @ts-expect-error a response has an id
      export const task: StandardSchemaV1.InferOutput<typeof Task> = { title: 'a' }
      const result = Task['~standard'].validate(null)
      export const text: string | undefined = result.issues ? result.issues[0]?.message : result.value.id
    `,
  })
  const spec = fileURLToPath(new URL('../node_modules/@standard-schema/spec/dist/index.d.ts', import.meta.url))
  expect(await compile(dir, { compilerOptions: { paths: { '@standard-schema/spec': [spec] } } })).toEqual([])
})
