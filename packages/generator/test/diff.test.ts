import { describe, expect, test } from 'vitest'
import { describeChange, diffApis, summarizeChanges } from '../src/diff.ts'
import { buildApi } from '../src/model.ts'

const info = { title: 'Test', version: '1' }
const api = (document) => buildApi({ openapi: '3.1.0', info, ...document })
const diff = (before, after) => diffApis(api(before), api(after))
const json = (schema) => ({ content: { 'application/json': { schema } } })
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties, required = [], rest = {}) => ({ type: 'object', properties, required, ...rest })
const string = { type: 'string' }
const integer = { type: 'integer' }
const text = (rest) => ({ ...string, ...rest })
const whole = (rest) => ({ ...integer, ...rest })
const list = (items, rest = {}) => ({ type: 'array', items, ...rest })
const kind = (tag, more = {}) => object({ kind: { const: tag }, ...more }, ['kind'])

const ok = { 200: { description: '' } }
const operation = (members, path = '/a', method = 'post', rest = {}) => ({
  paths: { [path]: { [method]: { operationId: 'a', responses: ok, ...members } } },
  ...rest,
})
const sending = (schema, schemas) => operation({ requestBody: json(schema) }, '/a', 'post', { components: { schemas } })
const receiving = (schema, schemas) =>
  operation({ responses: { 200: json(schema) } }, '/a', 'post', { components: { schemas } })

function verdict(changes) {
  return changes.length === 0 ? 'none' : changes.some(({ breaking }) => breaking) ? 'breaking' : 'safe'
}

describe('a schema that allows more is safe to send, and breaks a receiver', () => {
  const widenings = [
    ['a type joins', string, { type: ['string', 'integer'] }],
    ['integer becomes number', integer, { type: 'number' }],
    ['a type becomes anything', text({ maxLength: 3 }), {}],
    ['an object becomes anything', object({ a: string }, ['a']), {}],
    ['null is allowed', string, { type: ['string', 'null'] }],
    ['null is allowed beside an object', object({ a: string }), { anyOf: [object({ a: string }), { type: 'null' }] }],
    ['an enum gains a value', { enum: ['a'] }, { enum: ['a', 'b'] }],
    ['an enum opens up', text({ enum: ['a'] }), string],
    ['a fixed boolean opens up', { const: true }, { type: 'boolean' }],
    ['maxLength rises', text({ maxLength: 5 }), text({ maxLength: 6 })],
    ['minLength falls', text({ minLength: 5 }), text({ minLength: 1 })],
    ['a pattern goes', text({ pattern: '^a' }), string],
    ['a format goes', text({ format: 'uuid' }), string],
    ['int32 becomes int64', whole({ format: 'int32' }), whole({ format: 'int64' })],
    ['maximum rises', whole({ maximum: 5 }), whole({ maximum: 9 })],
    ['minimum goes', whole({ minimum: 0 }), integer],
    ['a bound becomes inclusive', { type: 'number', exclusiveMaximum: 1 }, { type: 'number', maximum: 1 }],
    ['multipleOf becomes a divisor', whole({ multipleOf: 10 }), whole({ multipleOf: 5 })],
    ['maxItems rises', list(string, { maxItems: 1 }), list(string, { maxItems: 2 })],
    ['minItems goes', list(string, { minItems: 1 }), list(string)],
    ['items may repeat', list(string, { uniqueItems: true }), list(string)],
    ['an item may be null', list(string), list({ type: ['string', 'null'] })],
    ['a tuple opens up', { prefixItems: [string], items: false }, { prefixItems: [string], items: string }],
    ['a property becomes optional', object({ a: string }, ['a']), object({ a: string })],
    ['maxProperties goes', object({}, [], { maxProperties: 2 }), object({})],
    ["a map's values widen", { additionalProperties: integer }, { additionalProperties: { type: 'number' } }],
    ['a tagged union gains a member', { oneOf: [kind('a'), kind('b')] }, { oneOf: [kind('c'), kind('b'), kind('a')] }],
    [
      'an object becomes one of two',
      object({ a: string }, ['a']),
      { oneOf: [object({ a: string }, ['a']), object({ b: string }, ['b'])] },
    ],
    [
      'a member of a union widens',
      { oneOf: [kind('a', { n: integer }), kind('b')] },
      { oneOf: [kind('b'), kind('a', { n: { type: 'number' } })] },
    ],
    [
      'a part of allOf goes',
      { allOf: [object({ a: string }), { required: ['a'] }] },
      { allOf: [object({ a: string })] },
    ],
    ['a not goes', text({ not: { const: 'a' } }), string],
    [
      'a dependency goes',
      object({ a: string, b: string }, [], { dependentRequired: { a: ['b'] } }),
      object({ a: string, b: string }),
    ],
  ]
  test.each(widenings)('%s', (_, narrow, wide) => {
    expect({
      sent: verdict(diff(sending(narrow), sending(wide))),
      received: verdict(diff(receiving(narrow), receiving(wide))),
      sentBack: verdict(diff(sending(wide), sending(narrow))),
      receivedBack: verdict(diff(receiving(wide), receiving(narrow))),
    }).toEqual({ sent: 'safe', received: 'breaking', sentBack: 'breaking', receivedBack: 'safe' })
  })
})

const pair = { a: string, b: string }
test.each([
  ['a type is replaced', string, integer, 'breaking', 'breaking'],
  ['a pattern is replaced', text({ pattern: 'a' }), text({ pattern: 'b' }), 'breaking', 'breaking'],
  ['text becomes bytes', string, text({ format: 'binary' }), 'breaking', 'breaking'],
  ['an optional property comes', object({ a: string }), object(pair), 'safe', 'safe'],
  ['a required property comes', object({ a: string }), object(pair, ['b']), 'breaking', 'safe'],
  ['a property goes', object(pair), object({ a: string }), 'breaking', 'breaking'],
  ['a required readOnly property comes', object({}), object({ id: text({ readOnly: true }) }, ['id']), 'none', 'safe'],
  ['a property becomes readOnly', object(pair), object({ ...pair, b: text({ readOnly: true }) }), 'breaking', 'none'],
  ['a property becomes writeOnly', object(pair), object({ ...pair, b: text({ writeOnly: true }) }), 'none', 'breaking'],
  ['other properties are refused', object(pair), object(pair, [], { additionalProperties: false }), 'breaking', 'safe'],
  ['a default changes', object({ a: text({ default: 'x' }) }), object({ a: text({ default: 'y' }) }), 'safe', 'safe'],
  ['a default goes', object({ a: text({ default: 'x' }) }), object({ a: string }), 'safe', 'breaking'],
  ['a property is deprecated', object(pair), object({ ...pair, a: text({ deprecated: true }) }), 'safe', 'safe'],
  [
    'a property named description changes',
    object({ description: string }),
    object({ description: integer }),
    'breaking',
    'breaking',
  ],
])('%s', (_, before, after, sent, received) => {
  expect([verdict(diff(sending(before), sending(after))), verdict(diff(receiving(before), receiving(after)))]).toEqual([
    sent,
    received,
  ])
})

const query = (rest) => operation({ parameters: [{ name: 'q', in: 'query', schema: string, ...rest }] })
const header = (name) => operation({ parameters: [{ name, in: 'header', schema: string }] })
const at = (path, rest) =>
  operation({ parameters: [{ name: /{(.*)}/.exec(path)[1], in: 'path', schema: string }], ...rest }, path)
const body = (types, required = false) =>
  operation({
    requestBody: { required, content: Object.fromEntries(types.map((type) => [type, { schema: object(pair) }])) },
  })
const answers = (responses) => operation({ responses })
const sent = json(string)
const headed = (headers) => answers({ 200: { headers } })
const securitySchemes = { key: { type: 'apiKey', in: 'header', name: 'X-Key' }, oauth: { type: 'oauth2', flows: {} } }
const secured = (security, schemes = {}) =>
  operation({ security }, '/a', 'post', { components: { securitySchemes: { ...securitySchemes, ...schemes } } })
const hook = (schema) => ({ webhooks: { event: { post: { requestBody: json(schema) } } } })
const served = (url) => operation({}, '/a', 'post', { servers: [{ url }] })
const [jsonType, formType] = ['application/json', 'application/x-www-form-urlencoded']

test.each([
  ['an operation comes', { paths: {} }, operation({}), 'safe', 'operation-added'],
  ['an operation goes', operation({}), { paths: {} }, 'breaking', 'operation-removed'],
  ['an operation is renamed', operation({}), operation({ operationId: 'b' }), 'breaking', 'operation-renamed'],
  ['an operation moves', operation({}), operation({}, '/b'), 'breaking', 'operation-moved'],
  ['an operation changes its method', operation({}), operation({}, '/a', 'put'), 'breaking', 'operation-moved'],
  ['an operation is deprecated', operation({}), operation({ deprecated: true }), 'safe', 'operation-deprecated'],
  ['a path parameter is renamed', at('/a/{id}'), at('/a/{slug}'), 'breaking', 'operation-moved parameter-renamed'],
  ['an optional parameter comes', operation({}), query({}), 'safe', 'parameter-added'],
  ['a required parameter comes', operation({}), query({ required: true }), 'breaking', 'parameter-added'],
  ['a parameter goes', query({}), operation({}), 'breaking', 'parameter-removed'],
  ['a parameter becomes required', query({}), query({ required: true }), 'breaking', 'parameter-required'],
  ['a parameter becomes optional', query({ required: true }), query({}), 'safe', 'parameter-optional'],
  ['a parameter narrows', query({}), query({ schema: text({ maxLength: 1 }) }), 'breaking', 'constraint-changed'],
  [
    'a parameter is spelt anew on the wire',
    query({ name: 'page_size' }),
    query({ name: 'pageSize' }),
    'breaking',
    'parameter-renamed',
  ],
  [
    'a list is no longer exploded',
    query({ schema: list(string) }),
    query({ schema: list(string), explode: false }),
    'breaking',
    'style-changed',
  ],
  ['a single value is no longer exploded', query({}), query({ explode: false }), 'none', ''],
  ['a header changes its case', header('X-Trace'), header('x-trace'), 'none', ''],
  ['an optional body comes', operation({}), body([jsonType]), 'safe', 'body-added'],
  ['a required body comes', operation({}), body([jsonType], true), 'breaking', 'body-added'],
  ['a body goes', body([jsonType]), operation({}), 'breaking', 'body-removed'],
  ['a body becomes required', body([jsonType]), body([jsonType], true), 'breaking', 'body-required'],
  ['a body gains a media type', body([jsonType]), body([jsonType, formType]), 'safe', 'media-type-added'],
  ['a body loses a media type', body([jsonType, formType]), body([jsonType]), 'breaking', 'media-type-removed'],
  ['an error status comes', answers(ok), answers({ ...ok, 404: sent }), 'safe', 'status-added'],
  ['an error status goes', answers({ ...ok, 404: sent }), answers(ok), 'safe', 'status-removed'],
  ['a success status comes', answers(ok), answers({ ...ok, 202: sent }), 'breaking', 'status-added'],
  ['200 becomes 201', answers({ 200: sent }), answers({ 201: sent }), 'breaking', 'status-added status-removed'],
  ['2XX becomes 200', answers({ '2XX': sent }), answers({ 200: sent }), 'safe', 'status-removed status-added'],
  [
    "an error's body changes",
    answers({ ...ok, 400: sent }),
    answers({ ...ok, 400: json(integer) }),
    'breaking',
    'type-changed',
  ],
  ['an answer loses its body', answers({ 200: sent }), answers(ok), 'breaking', 'media-type-removed'],
  ['a response header comes', answers(ok), headed({ ETag: { schema: string } }), 'safe', 'header-added'],
  ['a response header goes', headed({ ETag: { schema: string } }), answers(ok), 'breaking', 'header-removed'],
  ['credentials are needed', secured([]), secured([{ key: [] }]), 'breaking', 'security-changed'],
  ['credentials are no longer needed', secured([{ key: [] }]), secured([]), 'safe', 'security-changed'],
  [
    'another scheme is taken too',
    secured([{ key: [] }]),
    secured([{ oauth: [] }, { key: [] }]),
    'safe',
    'security-changed',
  ],
  [
    'two schemes are needed together',
    secured([{ key: [] }]),
    secured([{ oauth: [], key: [] }]),
    'breaking',
    'security-changed',
  ],
  ['a scope is needed', secured([{ oauth: ['a'] }]), secured([{ oauth: ['a', 'b'] }]), 'breaking', 'security-changed'],
  [
    'a key moves to the query',
    secured([{ key: [] }]),
    secured([{ key: [] }], { key: { type: 'apiKey', in: 'query', name: 'k' } }),
    'breaking',
    'security-scheme-changed',
  ],
  [
    'the base path changes',
    served('https://a.example/v1'),
    served('https://a.example/v2'),
    'breaking',
    'server-changed',
  ],
  ['the host changes', served('https://a.example/v1'), served('https://b.example/v1'), 'safe', 'server-changed'],
  ["a webhook's payload widens", hook({ enum: ['a'] }), hook({ enum: ['a', 'b'] }), 'breaking', 'enum-value-added'],
  ['a webhook goes', hook(string), { paths: {} }, 'breaking', 'webhook-removed'],
])('%s', (_, before, after, expected, codes) => {
  const changes = diff(before, after)
  expect([verdict(changes), changes.map(({ code }) => code).join(' ')]).toEqual([expected, codes])
})

describe('another spelling is no change', () => {
  const pet = object({ name: string, age: integer }, ['name', 'age'])
  const tree = (name) => ({ [name]: object({ children: list(ref(name)) }) })
  test.each([
    ['behind a reference', [pet], [ref('Pet'), { Pet: pet }]],
    ['under another name', [ref('Pet'), { Pet: pet }], [ref('Animal'), { Animal: pet }]],
    [
      'split over allOf',
      [pet],
      [{ allOf: [ref('Named'), object({ age: integer }, ['age'])] }, { Named: object({ name: string }, ['name']) }],
    ],
    ['in another order', [pet], [object({ age: integer, name: string }, ['age', 'name'])]],
    ['with other prose', [pet], [{ ...pet, description: 'A pet', title: 'Pet', examples: [{}] }]],
    ['null as a member of a union', [{ type: ['string', 'null'] }], [{ anyOf: [{ type: 'null' }, string] }]],
    ['an enum as a union', [{ enum: ['a', 'b'] }], [{ oneOf: [{ const: 'b' }, { const: 'a' }] }]],
    [
      'a union in another order',
      [{ oneOf: [kind('a'), pet, list(string), list(integer)] }],
      [{ oneOf: [list(integer), pet, list(string), kind('a')] }],
    ],
    [
      'nested unions',
      [{ oneOf: [kind('a'), kind('b'), kind('c')] }],
      [{ oneOf: [{ oneOf: [kind('c'), kind('a')] }, kind('b')] }],
    ],
    ['an integer as int64', [integer], [whole({ format: 'int64' })]],
    ['an exclusive bound on integers', [whole({ exclusiveMinimum: 0 })], [whole({ minimum: 1 })]],
    ['a renamed cycle', [ref('A'), tree('A')], [ref('B'), tree('B')]],
    ['an unrolled cycle', [ref('A'), tree('A')], [object({ children: list(ref('A')) }), tree('A')]],
  ])('%s', (_, before, after) => {
    for (const side of [sending, receiving]) expect(diff(side(...before), side(...after))).toEqual([])
  })

  test('Swagger 2 beside OpenAPI 3.0', () => {
    const parameters = [{ name: 'pet', in: 'body', schema: object({ name: text({ 'x-nullable': true }) }) }]
    const swagger = buildApi({ swagger: '2.0', info, ...operation({ parameters }) })
    const modern = buildApi({ openapi: '3.0.3', info, ...sending(object({ name: text({ nullable: true }) })) })
    expect(diffApis(swagger, modern)).toEqual([])
  })
})

test('a change inside a cycle is found from every way in, and listed once', () => {
  const document = (name) => ({
    paths: {
      '/teams': { get: { responses: { 200: json(ref('Team')) } } },
      '/users': { get: { responses: { 200: json(list(ref('User'))) } } },
    },
    components: {
      schemas: { Team: object({ members: list(ref('User')), name }), User: object({ team: ref('Team') }) },
    },
  })
  const changes = diff(document(string), document(integer))
  expect(changes).toMatchObject([{ where: 'Team.name', operations: ['GET /teams', 'GET /users'], breaking: true }])
  expect(describeChange(changes[0])).toBe(
    'Team.name (response) type went from string to integer, in GET /teams, GET /users',
  )
})

test('a chain of 5,000 schemas and a product of 30 unions are compared to the end', () => {
  const chain = (last) =>
    Object.fromEntries(
      Array.from({ length: 5000 }, (_, n) => [`S${n}`, n < 4999 ? object({ next: ref(`S${n + 1}`) }) : last]),
    )
  expect(diff(receiving(ref('S0'), chain(string)), receiving(ref('S0'), chain(integer)))).toMatchObject([
    { where: 'S4999' },
  ])
  const product = (last) => ({
    allOf: Array.from({ length: 30 }, (_, n) => ({
      oneOf: [object({ [`a${n}`]: string }), object({ [`b${n}`]: n < 29 ? string : last })],
    })),
  })
  expect(verdict(diff(receiving(product(string)), receiving(product(integer))))).toBe('breaking')
})

test('the summary is short, puts what breaks first, and keeps control characters from the terminal', () => {
  const many = Object.fromEntries(Array.from({ length: 9 }, (_, n) => [`p${n}`, string]))
  const lines = summarizeChanges(diff(receiving(object({ 'x\u001b': string })), receiving(object(many))))
  expect(lines.slice(0, 2)).toEqual([
    '9 added, 1 removed (1 breaking)',
    '  - breaking: POST /a: 200 body["x\\u001b"] (response) was removed',
  ])
  expect(lines.slice(7)).toEqual(['  and 4 more'])
})
