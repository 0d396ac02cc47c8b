import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { diffApis } from '../src/diff.ts'
import { buildApi } from '../src/model.ts'
import { createChecker } from '../src/validation.ts'

const api = (document) => buildApi({ openapi: '3.1.0', info: { title: 'Test', version: '1' }, ...document })
const operation = (members) => ({ paths: { '/a/{id}': { post: { responses: { 200: {} }, ...members } } } })
const content = (type, media) => ({ content: { [type]: media } })
const json = (schema) => content('application/json', { schema })
const parameter = (place, members) => operation({ parameters: [{ name: 'id', in: place, ...members }] })
const answering = (response) => operation({ responses: { 200: response } })
const header = (members) => answering({ headers: { 'X-A': members } })
const form = (field, encoding) =>
  operation({
    requestBody: content('multipart/form-data', { schema: { properties: { field } }, encoding: { field: encoding } }),
  })

function verdict(before, after) {
  const changes = diffApis(api(before), api(after))
  return changes.length === 0 ? 'none' : changes.some(({ breaking }) => breaking) ? 'breaking' : 'safe'
}

const sent = {
  path: (schema) => parameter('path', { schema }),
  query: (schema) => parameter('query', { schema }),
  header: (schema) => parameter('header', { schema }),
  cookie: (schema) => parameter('cookie', json(schema)),
  body: (schema) => operation({ requestBody: json(schema) }),
  field: (schema) => form(schema),
  reply: (schema) => ({ webhooks: { event: { post: { responses: { 200: json(schema) } } } } }),
  partHeader: (schema) => form({}, { headers: { 'X-A': { schema } } }),
}
const received = {
  response: (schema) => answering(json(schema)),
  responseHeader: (schema) => header({ schema }),
  line: (itemSchema) => answering(content('application/jsonl', { itemSchema })),
  webhook: (schema) => ({ webhooks: { event: { post: { requestBody: json(schema) } } } }),
}
const verdictsIn = (places, before, after) => [
  ...new Set(Object.values(places).map((place) => verdict(place(before), place(after)))),
]

const [string, number, array, object] = ['string', 'number', 'array', 'object'].map((type) => ({ type }))
const has = (name) => ({ ...object, properties: { [name]: string }, required: [name] })
const when = (condition, consequence, otherwise) =>
  Object.fromEntries([
    ['if', condition],
    ['then', consequence],
    ['else', otherwise],
  ])

/** Each is a schema, and keywords that let fewer values pass it. */
const narrowings = [
  [{ type: ['string', 'number'] }, string],
  [string, { enum: ['a'] }],
  [{ enum: ['a', 'b'] }, { const: 'a' }],
  [string, { minLength: 1 }],
  [string, { maxLength: 1 }],
  [string, { pattern: 'a' }],
  [string, { format: 'uuid' }],
  [string, { contentEncoding: 'base64' }],
  [string, { contentMediaType: 'application/json' }],
  [
    { ...string, contentMediaType: 'application/json', contentSchema: object },
    { contentSchema: { ...object, minProperties: 1 } },
  ],
  [number, { minimum: 1 }],
  [number, { maximum: 1 }],
  [number, { exclusiveMinimum: 1 }],
  [number, { exclusiveMaximum: 1 }],
  [{ ...number, multipleOf: 1e-10 }, { multipleOf: 1 }],
  [{ enum: ['a', 'bb'] }, { maxLength: 1 }],
  [{ enum: ['a', 'bb'] }, { pattern: 'b' }],
  [{ enum: [1, 2] }, { minimum: 2 }],
  [{ enum: [1, 2] }, { multipleOf: 2 }],
  [{ enum: ['a'] }, { format: 'uuid' }],
  [array, { items: string }],
  [array, { prefixItems: [string] }],
  [array, { minItems: 1 }],
  [array, { maxItems: 1 }],
  [array, { uniqueItems: true }],
  [array, { contains: string }],
  [{ ...array, contains: string }, { minContains: 2 }],
  [{ ...array, contains: string, minContains: 0 }, { minContains: 1 }],
  [{ ...array, contains: string }, { maxContains: 2 }],
  [array, { unevaluatedItems: string }],
  [{ ...array, anyOf: [{ prefixItems: [string] }, { prefixItems: [number] }] }, { unevaluatedItems: false }],
  [{ ...has('a'), required: [] }, { required: ['a'] }],
  [object, { additionalProperties: string }],
  [object, { patternProperties: { '^a': string } }],
  [object, { propertyNames: { maxLength: 1 } }],
  [object, { minProperties: 1 }],
  [object, { maxProperties: 1 }],
  [object, { dependentRequired: { a: ['b'] } }],
  [object, { dependentSchemas: { a: { minProperties: 2 } } }],
  [{ anyOf: [has('a'), has('b')] }, { unevaluatedProperties: false }],
  [
    { anyOf: [has('a'), has('b')], unevaluatedProperties: string },
    { unevaluatedProperties: { ...string, minLength: 1 } },
  ],
  [string, { not: { const: 'a' } }],
  [string, when({ minLength: 2 }, { pattern: 'a' })],
  [{ ...string, ...when({ minLength: 2 }, { pattern: 'a' }) }, { else: { pattern: 'b' } }],
  [string, { allOf: [{ minLength: 1 }] }],
  [{ anyOf: [has('a'), has('b')] }, { anyOf: undefined, oneOf: [has('a'), has('b')] }],
  [{ anyOf: [number, { type: 'integer' }] }, { anyOf: undefined, oneOf: [number, { type: 'integer' }] }],
]

test.each(narrowings)('%j allows less with %j, wherever it stands', (wide, keywords) => {
  const narrow = JSON.parse(JSON.stringify({ ...wide, ...keywords }))
  expect({
    sent: verdictsIn(sent, wide, narrow),
    received: verdictsIn(received, wide, narrow),
    sentBack: verdictsIn(sent, narrow, wide),
    receivedBack: verdictsIn(received, narrow, wide),
  }).toEqual({ sent: ['breaking'], received: ['safe'], sentBack: ['safe'], receivedBack: ['breaking'] })
})

test.each([
  [{ ...string, contentEncoding: 'base64' }, { contentEncoding: 'base32' }],
  [{ ...string, contentMediaType: 'image/png' }, { contentMediaType: 'image/gif' }],
  [{ ...array, contains: string, maxContains: 1 }, { contains: { type: ['string', 'null'] } }],
  [{ ...object, additionalProperties: false }, { patternProperties: { '^a': string } }],
  [{ ...string, not: { minLength: 2 } }, { not: { minLength: 3 } }],
])('%j with %j cannot be judged, and so breaks both ways', (before, keywords) => {
  expect(verdictsIn({ ...sent, ...received }, before, { ...before, ...keywords })).toEqual(['breaking'])
})

test('a keyword that has no rule counts as breaking', () => {
  const [before, after] = [1, 2].map((future) => {
    const model = api(sent.body(string))
    Object.assign(model.operations[0].body.content[0].schema, { future })
    return model
  })
  expect(diffApis(before, after).map(({ breaking }) => breaking)).toEqual([true, true])
})

const tagged = (kind) => ({ ...object, properties: { kind: { const: kind } }, required: ['kind'] })
const bytes = (schema) => operation({ requestBody: content('image/png', { schema }) })
const packed = (schema) => answering(content('application/msgpack', { schema }))
const lines = (maxItems) => answering(content('application/jsonl', { schema: { ...array, items: object, maxItems } }))
const events = (event) =>
  answering(content('text/event-stream', { itemSchema: { properties: { event: { enum: event }, data: string } } }))
const typed = (type) => operation({ requestBody: content(type, { schema: string }) })
const allowingEmpty = (allowEmptyValue) => parameter('query', { schema: string, allowEmptyValue })

test.each([
  [
    'a limit moves past all listed values',
    sent.body({ enum: ['a'] }),
    sent.body({ enum: ['a'], maxLength: 5 }),
    'safe',
  ],
  [
    'oneOf becomes anyOf over tags',
    ...['oneOf', 'anyOf'].map((key) => received.response({ [key]: [tagged('a'), tagged('b'), string] })),
    'none',
  ],
  [
    'an anyOf gains a covered member',
    received.response({ anyOf: [string] }),
    received.response({ anyOf: [string, { ...string, minLength: 1 }] }),
    'safe',
  ],
  [
    'a oneOf gains a covered member',
    sent.body({ oneOf: [string] }),
    sent.body({ oneOf: [string, { ...string }] }),
    'breaking',
  ],
  ['an empty value is no longer allowed', allowingEmpty(true), allowingEmpty(false), 'breaking'],
  ['an empty value is allowed', allowingEmpty(undefined), allowingEmpty(true), 'safe'],
  ['a file gets a largest size', bytes({}), bytes({ ...string, format: 'binary', maxLength: 9 }), 'breaking'],
  ['bytes are spelt another way', bytes({}), bytes({ ...string, format: 'binary' }), 'none'],
  ['the value in MessagePack changes', packed(has('a')), packed(has('b')), 'breaking'],
  ['a stream may be longer', lines(5), lines(6), 'breaking'],
  ['an event has a new name', events(['a']), events(['a', 'b']), 'breaking'],
  ['a media type has another version', typed('text/plain; version=1'), typed('text/plain; version=2'), 'breaking'],
  ['a media type states UTF-8', typed('text/plain'), typed('text/plain; charset=UTF-8'), 'none'],
  ['a part needs a header', form(string), form(string, { headers: { 'X-A': { required: true } } }), 'breaking'],
  [
    'a field no longer allows reserved characters',
    form(string, { allowReserved: true }),
    form(string, { allowReserved: false }),
    'breaking',
  ],
  ['a header is exploded', header({ schema: object }), header({ schema: object, explode: true }), 'breaking'],
  ['a header becomes JSON', header({ schema: string }), header(json(string)), 'breaking'],
])('%s', (_, before, after, expected) => {
  expect(verdict(before, after)).toBe(expected)
})

describe('on random schemas', () => {
  const small = fc.integer({ min: 0, max: 2 })
  const names = fc.constantFrom('a', 'b')
  const scalars = ['', 'a', 'b', 'ab', 0, 1, 1.5, 2, true, null]
  const pairs = scalars.flatMap((a) => ['a', 1].map((b) => [a, b]))
  const values = [
    ...scalars,
    [],
    {},
    ...pairs,
    ...pairs.map(([a, b]) => ({ a, b })),
    ...scalars.flatMap((a) => [[a], { a }, { b: a }]),
  ]
  const { keyword, schema } = fc.letrec((tie) => ({
    plain: fc.oneof(
      fc.tuple(fc.constantFrom('minLength', 'maxLength', 'minimum', 'exclusiveMaximum', 'minItems', 'maxItems'), small),
      fc.tuple(fc.constantFrom('minContains', 'maxContains', 'minProperties', 'maxProperties'), small),
      fc.tuple(fc.constant('type'), fc.subarray(['string', 'integer', 'array', 'object', 'null'], { minLength: 1 })),
      fc.tuple(fc.constant('enum'), fc.subarray(scalars, { minLength: 1 })),
      fc.tuple(fc.constant('required'), fc.subarray(['a', 'b'])),
      fc.tuple(fc.constant('pattern'), names),
    ),
    keyword: fc.oneof(
      { maxDepth: 2 },
      tie('plain'),
      fc.tuple(fc.constantFrom('not', 'if', 'then', 'else', 'items', 'contains', 'propertyNames'), tie('schema')),
      fc.tuple(fc.constantFrom('additionalProperties', 'unevaluatedProperties', 'unevaluatedItems'), tie('schema')),
      fc.tuple(
        fc.constantFrom('allOf', 'anyOf', 'oneOf', 'prefixItems'),
        fc.array(tie('schema'), { minLength: 1, maxLength: 2 }),
      ),
      fc.tuple(
        fc.constantFrom('properties', 'patternProperties', 'dependentSchemas'),
        fc.dictionary(names, tie('schema')),
      ),
    ),
    schema: fc.array(tie('keyword'), { minLength: 1, maxLength: 3 }).map(Object.fromEntries),
  }))

  /** Sets a keyword in the schema, or in the `at`th schema within it. */
  function edited(original, at, [name, value]) {
    const copy = JSON.parse(JSON.stringify(original))
    const all = [copy]
    for (const each of all) {
      for (const [key, inner] of Object.entries(each)) {
        if (/Of$|^prefixItems|^p\w*roperties|Schemas$/.test(key)) all.push(...Object.values(inner))
        else if (typeof inner === 'object' && !Array.isArray(inner)) all.push(inner)
      }
    }
    all[at % all.length][name] = value
    return copy
  }

  function passing(model) {
    const check = createChecker(model.schemas)
    return values.filter((value) => check(model.operations[0].body.content[0].schema, 'request', value).length === 0)
  }

  test('where no change is listed, the validators pass the same values', () => {
    const property = fc.property(schema, fc.nat(), keyword, (before, at, edit) => {
      const [a, b] = [before, edited(before, at, edit)].map((each) => api(sent.body(each)))
      if (diffApis(a, b).length === 0) expect(passing(b)).toEqual(passing(a))
    })
    fc.assert(property, { seed: 16, numRuns: 300 })
  })
})
