import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { compile } from '../../../test/support/typescript.ts'
import { createGenerator, findSources, resolveOptions } from '../src/index.ts'
import { loadPaths } from '../src/internal.ts'
import { compare, flagSets, nameOf } from './paths/compare.ts'
import { kindOf } from './paths/kinds.ts'

const shop = `
openapi: 3.1.0
info: { title: Shop, version: "1" }
paths:
  /orders/{order_id}:
    parameters: [{ $ref: "#/components/parameters/OrderId" }]
    get:
      operationId: orders#get
      parameters:
        - { name: view, in: query, schema: { type: string, enum: [short, full] } }
        - { name: old, in: query, deprecated: true, schema: { type: boolean } }
        - { name: filter, in: query, content: { application/json: { schema: { type: object } } } }
        - { name: Accept, in: header, required: true, schema: { type: string } }
      responses:
        "200": { $ref: "#/components/responses/Order" }
        5xx: { description: Down, content: { "*/*": { schema: { type: string } } } }
    put:
      requestBody: { $ref: "#/components/requestBodies/Changes" }
      responses: { "204": { description: Done }, default: { description: Failed, content: { text/plain: {} } } }
    delete: { deprecated: true, responses: {} }
  /files: { $ref: "#/components/pathItems/File" }
  /search/{word}:
    get:
      operationId: search
      requestBody: { content: { application/json: { schema: { properties: { page: { type: integer, default: 1 } } } } } }
      responses: { "200": { description: Found } }
webhooks:
  paid:
    post:
      operationId: paid
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Payment" } } } }
      responses: { "200": { description: Taken } }
components:
  pathItems:
    File: { post: { responses: { "201": { description: Stored } } } }
  parameters:
    OrderId: { name: order_id, in: path, required: true, schema: { type: integer } }
  headers:
    Left: { schema: { type: integer } }
  requestBodies:
    Changes:
      content:
        multipart/form-data:
          schema: { type: object, properties: { scan: { type: string, format: binary }, rush: { type: boolean, default: false } } }
  responses:
    Order:
      description: The order
      headers: { X-Left: { $ref: "#/components/headers/Left" }, ETag: { schema: { type: string } } }
      content: { application/json: { schema: { $ref: "#/components/schemas/order_v2_HTTPOrder" } } }
  schemas:
    order_v2_HTTPOrder:
      type: object
      required: [id, state]
      properties:
        id: { type: integer, readOnly: true }
        pin: { type: string, writeOnly: true }
        state: { $ref: "#/components/schemas/State" }
        previous: { type: string, enum: [new, on hold, "+", 2nd, "-1"] }
        rank: { type: integer, enum: [-1, 0, 2], x-enum-varnames: [Low, Usual, High] }
        note: { type: [string, "null"], default: null }
        fax: { type: string, deprecated: true }
        extras: { type: object }
        labels: { type: object, additionalProperties: { type: string } }
        point: { type: array, items: { type: number }, minItems: 2, maxItems: 2 }
        lines: { type: array, minItems: 1, items: { type: object, properties: { unit: { type: string, enum: [kg, l] } } } }
        pair: { type: array, prefixItems: [{ type: string }, { type: number }] }
        parent: { $ref: "#/components/schemas/order_v2_HTTPOrder" }
    State: { type: string, enum: [new, on hold, "+", 2nd, "-1"] }
    Payment:
      oneOf: [{ $ref: "#/components/schemas/Card" }, { $ref: "#/components/schemas/Cash" }]
      discriminator: { propertyName: by, mapping: { card: "#/components/schemas/Card", cash: "#/components/schemas/Cash" } }
    Amount: { type: object, properties: { by: { type: string, enum: [card, cash] }, cents: { type: integer } } }
    Card: { type: object, properties: { by: { type: string }, digits: { type: string } } }
    Cash: { type: object, properties: { by: { const: cash } } }
    Refund: { required: [cents], allOf: [{ $ref: "#/components/schemas/Amount" }, { properties: { why: { type: string } } }] }
`

test.each(flagSets.map((flags) => [nameOf(flags), flags]))(
  'types and exported names are those of openapi-typescript: %s',
  async (_, flags) => {
    const { items, causes, errors, missingNames } = await compare(
      join(scratchDir({ 'shop.yaml': shop }), 'shop.yaml'),
      flags,
    )
    expect(items.length).toBeGreaterThan(14)
    expect(causes.map(({ trail, theirs, ours }) => [trail.join(' '), theirs, ours])).toEqual([])
    expect([items.filter(({ isSame }) => !isSame), errors, missingNames]).toEqual([[], [], []])
  },
)

const answer = (schema) => ({ description: 'OK', content: { 'application/json': { schema } } })
const withKind = (...values) => ({ type: 'object', properties: { kind: { type: 'string', enum: values } } })

/** Both files have a `Pet`, a `Page` that is spelt alike and a `limit`. The fields are not in the bundler's order. */
const petsFile = (animal, limit) => ({
  item: {
    post: {
      responses: { 200: answer({ $ref: '#/schemas/Receipt' }), default: answer({ $ref: '#/schemas/Fault' }) },
      requestBody: answer({ $ref: '#/schemas/Order' }),
    },
    get: {
      parameters: [{ $ref: '#/parameters/limit' }],
      responses: {
        200: answer({ $ref: '#/schemas/Page' }),
        404: { $ref: 'openapi.json#/components/responses/Missing' },
      },
    },
  },
  parameters: { limit: { name: 'limit', in: 'query', schema: { type: 'integer', enum: [limit] } } },
  schemas: {
    Receipt: withKind('paid', 'due'),
    Fault: withKind('due', 'paid'),
    Order: { type: 'object', properties: { receipt: withKind('small', 'large') } },
    Page: { type: 'object', properties: { size: withKind('small', 'large'), first: { $ref: '#/schemas/Pet' } } },
    Pet: withKind(animal),
  },
})

test.each([{ enum: true, rootTypes: true }, { enum: true, dedupeEnums: true }, { enumValues: true }])(
  'the parts of other files, and their enums, have the names that bundling gives them: %j',
  async (flags) => {
    const dir = scratchDir({
      'openapi.json': {
        openapi: '3.0.3',
        info: { title: 'Pets', version: '1' },
        paths: { '/cats': { $ref: 'cats.json#/item' }, '/dogs': { $ref: 'dogs.json#/item' } },
        components: { responses: { Missing: answer({ $ref: 'dogs.json#/schemas/Fault' }) } },
      },
      'cats.json': petsFile('cat', 10),
      'dogs.json': petsFile('dog', 20),
    })
    const { items, causes, errors, missingNames } = await compare(join(dir, 'openapi.json'), flags)
    expect(items.map(({ trail }) => trail[1])).toEqual(
      expect.arrayContaining(['schemas-Pet', 'schemas-Page', 'parameters-limit', 'responses-Missing']),
    )
    expect([items.filter(({ isSame }) => !isSame), causes, errors, missingNames]).toEqual([[], [], [], []])
  },
)

test('a schema that bundling lists twice has both keys, and the enums of both', async () => {
  const dir = scratchDir({
    'openapi.json': {
      openapi: '3.0.3',
      info: { title: 'Pets', version: '1' },
      paths: { '/owner': { $ref: 'owner.json#/item' } },
      components: { schemas: { Owner: { allOf: [withKind('person'), { $ref: 'owner.json#/Name' }] } } },
    },
    'owner.json': {
      item: { get: { responses: { 200: answer({ $ref: 'openapi.json#/components/schemas/Owner' }) } } },
      Name: { type: 'object', properties: { name: { type: 'string' } } },
    },
  })
  const { items, errors, missingNames } = await compare(join(dir, 'openapi.json'), { enum: true })
  expect([errors, missingNames]).toEqual([[], []])
  // Our operation refers to the first key, so its enum is another than theirs.
  expect(items.map(({ trail, isSame }) => [trail[1], isSame])).toEqual([
    ['Owner', true],
    ['Name', true],
    ['schemas-Owner', true],
    ['/owner', false],
  ])
})

function compareWith(parts, flags) {
  const dir = scratchDir({ 'openapi.json': { openapi: '3.0.3', info: { title: 'T', version: '1' }, ...parts } })
  return compare(join(dir, 'openapi.json'), flags)
}

test.each([{ enum: true }, { enum: true, dedupeEnums: true }, { enumValues: true }])(
  'a nullable enum beside an allOf is exported under its own name: %j',
  async (flags) => {
    const mood = { enum: ['up', 'down'], allOf: [{ $ref: '#/components/schemas/Mood' }], nullable: true }
    const schemas = { Day: { type: 'object', properties: { mood } }, Mood: { type: 'string', enum: ['up', 'down'] } }
    const { causes, errors, missingNames } = await compareWith({ paths: {}, components: { schemas } }, flags)
    expect([errors, missingNames]).toEqual([[], []])
    expect(causes.map(({ theirs, ours }) => [theirs, ours])).toEqual(
      flags.enum ? [['DayMood | undefined', 'DayMood | null | undefined']] : [],
    )
  },
)

test.each([{ enum: true }, { enumValues: true }])(
  'an empty enum, and one on an array, are exported though no type uses them: %j',
  async (flags) => {
    const mood = { $ref: '#/components/schemas/Mood' }
    const properties = { any: { enum: [], allOf: [mood] }, all: { type: 'array', enum: ['up'], items: mood } }
    const schemas = { Day: { type: 'object', properties }, Mood: { type: 'string', enum: ['up', 'down'] } }
    const { causes, errors, missingNames } = await compareWith({ paths: {}, components: { schemas } }, flags)
    expect([errors, missingNames]).toEqual([[], []])
    expect(causes.map(kindOf)).toEqual(['empty enum', 'enum on an array'])
  },
)

test('a name that is no identifier is made one, where openapi-typescript writes a syntax error', async () => {
  const schemas = { 'Recipe-Input': { type: 'string' }, Plain: { type: 'string' } }
  const flags = { rootTypes: true, rootTypesKeepCasing: true }
  const { errors, missingNames, cutNames } = await compareWith({ paths: {}, components: { schemas } }, flags)
  expect([errors, missingNames, cutNames]).toEqual([[], [], ['SchemaRecipe']])
  expect(await textOf({ openapi: '3.0.3', components: { schemas } }, flags)).toContain('type SchemaRecipe_Input =')
})

test('a second path of one pattern keeps its plain key, where openapi-typescript hides it', async () => {
  const item = (method, name) => ({
    [method]: {
      parameters: [{ name, in: 'path', required: true, schema: { type: 'string' } }],
      responses: { 204: { description: 'Done' } },
    },
  })
  const paths = { '/subtitles/{language}': item('get', 'language'), '/subtitles/{id}': item('post', 'id') }
  const { causes } = await compareWith({ paths }, { pathParamsAsTypes: true })
  expect(causes.map((cause) => [cause.trail, cause.theirs, kindOf(cause)])).toEqual([
    [['post', '/subtitles/{id}'], 'undefined', 'pattern that stands twice'],
  ])
})

async function textOf(document, flags = {}) {
  const options = await resolveOptions({}, scratchDir({ 'openapi.json': { info: {}, ...document } }))
  return (await loadPaths(findSources(options)[0], options, flags)).text
}

test('what openapi-typescript gets wrong, or cannot read, has the type that the document gives it', async () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
  const schemas = {
    Json: { anyOf: [{ type: 'string' }, { type: 'array', items: ref('Json') }] },
    Few: { type: 'array', items: { type: 'string' }, minItems: 1, maxItems: 2 },
    Mood: { type: 'string', enum: ['up'], nullable: true },
    Kinds: { type: 'integer', enum: [1, 2] },
    First: { type: 'integer', enum: [1], allOf: [ref('Kinds')] },
    Old: { type: 'string', deprecated: true },
    Olds: { type: 'array', items: ref('Old') },
    Base: {
      type: 'object',
      properties: { kind: { type: 'string', enum: ['Heir', 'Other'] } },
      discriminator: { propertyName: 'kind' },
    },
    Heir: { allOf: [ref('Base')], properties: { age: { type: 'number' } } },
    'a*/"b': { description: '*/ @ts-ignore', type: 'object', properties: { ['__proto__']: { enum: ['a-b', 'a_b'] } } },
  }
  const flags = { enum: true, arrayLength: true, excludeDeprecated: true, rootTypes: true, rootTypesKeepCasing: true }
  const swagger = {
    swagger: '2.0',
    responses: { Gone: { description: 'Gone', schema: { type: 'string' } } },
    paths: {
      '/a': {
        post: {
          parameters: [
            { name: 'n', in: 'query', type: 'integer' },
            { name: 'b', in: 'body', required: true, schema: { $ref: '#/definitions/A' } },
          ],
          responses: { 410: { $ref: '#/responses/Gone' } },
        },
      },
    },
    definitions: { A: { type: 'boolean' } },
  }
  const dir = scratchDir({
    'three.ts': await textOf({ openapi: '3.0.3', components: { schemas }, $defs: { Id: { type: 'number' } } }, flags),
    'two.d.ts': await textOf(swagger),
    'use.ts': `import { type $defs, type components, First, HeirKind, Mood } from './three.ts'
import type { paths } from './two.js'
type S = components['schemas']
type Post = paths['/a']['post']
type Same<A, B> = [A, B] extends [B, A] ? true : false
export const all: true[] = [] as (
  | Same<S['Json'], string | S['Json'][]>
  | Same<S['Few'], [string] | [string, string]>
  | Same<S['Mood'], Mood | null>
  | Same<S['First'], First>
  | Same<S['Olds'], string[]>
  | Same<S['Heir']['kind'], HeirKind>
  | Same<$defs['Id'], number>
  | Same<Post['parameters']['query'], { n?: number } | undefined>
  | Same<Post['requestBody']['content']['application/json'], boolean>
  | Same<Post['responses'][410]['content']['application/json'], string>
)[]`,
  })
  expect(await compile(dir)).toEqual([])
})

test('pathsFile replaces the file of openapi-typescript, follows the document, and comes back when it is deleted', async () => {
  const dir = scratchDir({
    'openapi.yaml': shop,
    'src/schema.d.ts': '/**\n * This file was auto-generated by openapi-typescript.\n */\n',
  })
  const options = await resolveOptions({ pathsFile: 'src/schema.d.ts' }, dir)
  const file = join(dir, 'src/schema.d.ts')
  const run = async () => (await createGenerator(options).run()).changed
  expect(await run()).toContain(file)
  expect(readFileSync(file, 'utf8')).toBe((await loadPaths(findSources(options)[0], options, {})).text)
  expect(await run()).toEqual([])

  writeFileSync(join(dir, 'openapi.yaml'), shop.replace('digits:', 'last_four:'))
  expect((await createGenerator(options).check()).stale).toContain(file)
  await run()
  expect(readFileSync(file, 'utf8')).toContain('last_four?: string')
  rmSync(file)
  expect(await run()).toEqual([file])
})

test.each([
  ['mine.ts', /written by neither/],
  ['df/api.d.ts', /another generated file/],
  ['openapi.yaml', /must be the path of a TypeScript file/],
])('pathsFile never replaces %s', async (pathsFile, message) => {
  const dir = scratchDir({ 'openapi.yaml': shop, 'mine.ts': 'export {}' })
  await expect(resolveOptions({ pathsFile }, dir).then((options) => createGenerator(options).run())).rejects.toThrow(
    message,
  )
  expect(readFileSync(join(dir, 'mine.ts'), 'utf8')).toBe('export {}')
})
