import { describe, expect, test } from 'vitest'
import { secondValidator } from '../../bench/src/corpus/second-validator.ts'
import { createMock } from '../src/index.ts'
import { bodyOf, documentOf, integer, json, list, mockOf, object, ref, string, taskBoard } from './documents.ts'

const text = (rest) => ({ ...string, ...rest })
const formats = 'date time date-time duration email hostname ipv4 ipv6 uri uri-reference uuid json-pointer regex'.split(
  ' ',
)
const open = (name) => object({ [name]: list(string) }, { required: [] })

const schemas = {
  Tree: object({ name: string, children: list(ref('Tree')), parent: { anyOf: [ref('Tree'), { type: 'null' }] } }),
  Sum: { oneOf: [object({ left: ref('Sum'), right: ref('Sum') }), integer] },
}

describe('generated data obeys', () => {
  test.each([
    ['formats', object(Object.fromEntries(formats.map((format) => [format, text({ format })])))],
    [
      'a format with a length',
      object({ a: text({ format: 'email', maxLength: 12 }), b: text({ format: 'uri', minLength: 90 }) }),
    ],
    ['a least count of matches', { type: 'array', items: integer, contains: { const: 7 }, minContains: 3 }],
    ['a pattern', text({ pattern: '^[A-Z]{2}-\\d{4}(/[a-f]+)?$' })],
    ['a pattern with a length', text({ pattern: '^[a-f]+$', minLength: 40, maxLength: 42 })],
    ['Unicode properties', text({ pattern: '^\\p{Lu}[\\p{L}\\d]+\\d$' })],
    ['a needless escape', text({ pattern: '^\\_[0-9]\\_$' })],
    ['a pattern beyond ASCII', text({ pattern: '^[а-я]{3}$' })],
    ['lookaheads', text({ pattern: '^(?=.*[A-Z])(?=.*\\d)(?=.*[!?]).{8,}$' })],
    ['lengths', object({ a: text({ minLength: 200 }), b: text({ maxLength: 1 }), c: text({ maxLength: 0 }) })],
    [
      'whole bounds',
      object({
        a: { ...integer, exclusiveMinimum: 4, exclusiveMaximum: 6 },
        b: { ...integer, maximum: -1000 },
        c: { ...integer, minimum: 1e12 },
      }),
    ],
    ['narrow bounds', { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.001 }],
    [
      'multiples',
      object({
        a: { ...integer, multipleOf: 7, minimum: 500 },
        b: { ...integer, multipleOf: 2.5 },
        c: { type: 'number', multipleOf: 0.25 },
      }),
    ],
    ['unique items', list({ enum: [1, 2, 3, 4, 5, 6] }, { uniqueItems: true, minItems: 5 })],
    ['tuples', { type: 'array', prefixItems: [string, integer], items: false }],
    ['contains', list(integer, { contains: { const: 777 } })],
    [
      'maps',
      { type: 'object', minProperties: 4, propertyNames: { pattern: '^x\\d+$' }, additionalProperties: integer },
    ],
    [
      'pattern properties',
      { type: 'object', minProperties: 1, patternProperties: { '^n_\\d$': integer }, additionalProperties: false },
    ],
    ['a limit on properties', object({ a: string, b: string, c: string }, { required: ['c'], maxProperties: 1 })],
    ['allOf', { allOf: [object({ a: { ...integer, minimum: 300 } }), object({ a: { maximum: 301 }, b: string })] }],
    [
      'just one of two properties',
      object({ a: string, b: string }, { required: [], oneOf: [{ required: ['a'] }, { required: ['b'] }] }),
    ],
    ['a oneOf whose members overlap', { oneOf: [open('names'), open('tags')] }],
    ['not', { enum: ['a', 'b'], not: { const: 'a' } }],
    [
      'conditions',
      object(
        { n: integer, big: { type: 'boolean' } },
        { if: { properties: { big: { const: true } } }, else: { properties: { n: { minimum: 1000 } } } },
      ),
    ],
    ['recursion through properties', ref('Tree')],
    ['recursion through a union', ref('Sum')],
  ])('%s', async (_, schema) => {
    const document = documentOf({ components: { schemas } })
    const errorsOf = secondValidator(document, schema, 'response')
    for (let seed = 0; seed < 8; seed++) {
      const value = await bodyOf(await mockOf({ 200: json(schema) }, schemas, { seed }))
      expect({ value, errors: errorsOf(value) }).toEqual({ value, errors: [] })
    }
  })
})

test('names decide what looks real, and addresses lead nowhere', async () => {
  const user = object({ email: string, website: string, createdAt: string, first_name: string, age: integer })
  expect(await bodyOf(await mockOf({ 200: json(user) }))).toEqual({
    email: expect.stringMatching(/^\S+@example\.(com|net|org)$/),
    website: expect.stringMatching(/^https:\/\/[\w-]+\.example\//),
    createdAt: expect.stringMatching(/^2025-\d\d-\d\dT/),
    first_name: expect.stringMatching(/^[A-Z]/),
    age: expect.toSatisfy((age) => age >= 18 && age <= 80),
  })
})

test('a nullable enum that does not list null gives null too', async () => {
  const size = { type: 'string', enum: ['s'], nullable: true }
  const mock = await mockOf({ 200: json(list(size, { minItems: 200 })) }, {}, {}, { openapi: '3.0.3' })
  expect(new Set(await bodyOf(mock))).toEqual(new Set(['s', null]))
})

test('a writeOnly property is never there, not even in an example', async () => {
  const user = object({ name: string, secret: text({ writeOnly: true }) })
  const example = [{ name: 'a', secret: 'b' }]
  expect(await bodyOf(await mockOf({ 200: json(list(user), { example }) }))).toEqual([{ name: 'a' }])
  expect(Object.keys((await bodyOf(await mockOf({ 200: json(list(user)) })))[0])).toEqual(['name'])
})

test('schemas that are allOf each other, or that require themselves, give a finite answer', async () => {
  const knots = {
    A: { allOf: [ref('B'), object({ a: string })] },
    B: { allOf: [ref('A'), object({ b: string })] },
    Endless: object({ left: ref('Endless'), right: ref('Endless') }),
  }
  expect(await bodyOf(await mockOf({ 200: json(ref('A')) }, knots))).toHaveProperty('a')
  expect((await (await (await mockOf({ 200: json(ref('Endless')) }, knots)).fetch('/a')).text()).length).toBeLessThan(
    10_000,
  )
})

test('a valid example is given, and an invalid one is passed over', async () => {
  const examples = { wrong: { value: { n: 'x' } }, right: { value: { n: -5 } } }
  expect(await bodyOf(await mockOf({ 200: json(object({ n: integer }), { examples }) }))).toEqual({ n: -5 })
  expect(
    await bodyOf(await mockOf({ 200: json(object({ n: { ...integer, example: -7 } }), { example: [] }) })),
  ).toEqual({ n: -7 })
})

test("a list starts with the schema's example, and goes on with other items", async () => {
  const users = await bodyOf(await createMock({ document: taskBoard }), '/users')
  expect(users[0]).toEqual(taskBoard.components.schemas.User.examples[0])
  expect(new Set(users.map(({ id }) => id)).size).toBe(users.length)
  expect(users.length).toBeGreaterThan(2)
})

test('the same seed gives the same answer, whatever was asked before', async () => {
  const [first, second, other] = await Promise.all([5, 5, 6].map((seed) => createMock({ document: taskBoard, seed })))
  await second.fetch('/users')
  expect(await bodyOf(second, '/tasks')).toEqual(await bodyOf(first, '/tasks'))
  expect(await bodyOf(other, '/tasks')).not.toEqual(await bodyOf(first, '/tasks'))
})

test('a path parameter is echoed where the response has the field, in its type', async () => {
  const at = (schema) => ({ get: { responses: { 200: json(schema) } } })
  const paths = {
    '/pets/{pet_id}': at(object({ id: integer })),
    '/shops/{shop_id}/pets': at(list(object({ id: integer, shopId: string }))),
    '/tags/{name}': at(object({ data: object({ name: text({ maxLength: 3 }) }) })),
  }
  const mock = await createMock({ document: documentOf({ paths }) })
  expect(await bodyOf(mock, '/pets/-42')).toEqual({ id: -42 })
  for (const pet of await bodyOf(mock, '/shops/a%20b/pets'))
    expect(pet).toEqual({ id: expect.any(Number), shopId: 'a b' })
  expect(await bodyOf(mock, '/tags/new')).toEqual({ data: { name: 'new' } })
  expect((await bodyOf(mock, '/tags/too-long')).data.name.length).toBeLessThan(4)
})
