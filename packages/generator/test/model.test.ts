import { describe, expect, test } from 'vitest'
import { convertCase } from '../src/model/case.ts'
import { json, model, number, object, ref, string } from './documents.ts'

const get = (operation, path = '/a') => ({ paths: { [path]: { get: operation } } })
const post = (operation) => ({ paths: { '/a': { post: operation } } })
const query = (name, more = {}) => ({ name, in: 'query', schema: string, ...more })
const names = ({ api }) => api.operations.map(({ name }) => name)

describe('names', () => {
  test.each([
    ['job_id', 'jobId', 'job_id', 'JobId'],
    ['address.realmId', 'addressRealmId', 'address_realm_id', 'AddressRealmId'],
    ['repos/get-content', 'reposGetContent', 'repos_get_content', 'ReposGetContent'],
    ['getHTTPStatusByIDs', 'getHttpStatusByIds', 'get_http_status_by_ids', 'GetHttpStatusByIds'],
    ['größe_v2', 'größeV2', 'größe_v2', 'GrößeV2'],
    ['$', '$', '$', '$'],
  ])('%s is converted to each case', (name, ...expected) => {
    expect(['camel', 'snake', 'pascal', 'maintain'].map((to) => convertCase(name, to))).toEqual([...expected, name])
  })

  test('two names that would become one both keep their spelling', () => {
    const parameters = [query('user_id'), query('user-id'), query('page_size'), { name: 'X_Id', in: 'header' }]
    const { operation } = model(get({ parameters }))
    expect(operation.parameters.map(({ key }) => key)).toEqual(['user_id', 'user-id', 'pageSize', 'X_Id'])
    const paths = { '/a': { get: { operationId: 'get_a' }, put: { operationId: 'GetA' } } }
    expect(names(model({ paths }))).toEqual(['get_a', 'GetA'])
  })

  test('a shared or missing operationId gives distinct names, whatever the order', () => {
    const entries = [
      ['/a', { get: { operationId: 'list' } }],
      ['/b', { get: { operationId: 'list' } }],
      ['/users/{id}', { get: { parameters: [{ name: 'id', in: 'path' }] } }],
      ['/c', { get: { operationId: 'getUsersById' } }],
    ]
    const forward = model({ paths: Object.fromEntries(entries) })
    expect(names(forward)).toEqual(['listGetA', 'listGetB', 'getUsersById2', 'getUsersById'])
    expect(names(model({ paths: Object.fromEntries(entries.toReversed()) })).reverse()).toEqual(names(forward))
    expect(forward.warnings).toEqual([
      { code: 'duplicate-operation-id', message: expect.stringContaining('GET /a and GET /b') },
    ])
  })

  test('operationName is used as given, and undefined keeps the usual name', () => {
    const paths = { '/a': { get: { operationId: 'A_find', tags: ['x'] }, put: { operationId: 'A_save' } } }
    const operationName = ({ method, tags }) => (method === 'get' ? `${tags[0]}.find_all` : undefined)
    expect(names(model({ paths }, { operationName }))).toEqual(['x.find_all', 'aSave'])
    expect(() => model({ paths }, { operationName: () => 1 })).toThrow('operationName gave 1 for GET /a')
  })

  test("'fastapi' keeps the function's name, where no other operation has it", () => {
    const paths = {
      '/items/{item_id}': { get: { operationId: 'read_item_items__item_id__get' } },
      '/': { get: { operationId: 'root__get' }, put: { operationId: 'set_by_hand' } },
      '/v1.0/café': { post: { operationId: 'order_v1_0_café_post' } },
      '/cats/': { get: { operationId: 'list_all_cats__get' } },
      '/dogs/': { get: { operationId: 'list_all_dogs__get' } },
      '/b': { put: { operationId: 'set_by_hand_b_put' } },
    }
    expect(names(model({ paths }, { operationName: 'fastapi' }))).toEqual([
      'readItem',
      'root',
      'setByHand',
      'order',
      'listAllCatsGet',
      'listAllDogsGet',
      'setByHandBPut',
    ])
  })

  test("'nestjs' drops the word Controller, and follows convertCase", () => {
    const ids = ['CatsController_findAll', 'CatsControllerV2_findAll', 'DogsController_find_v1', 'resetController']
    const paths = Object.fromEntries(ids.map((operationId) => [`/${operationId}`, { get: { operationId } }]))
    expect(names(model({ paths }, { operationName: 'nestjs' }))).toEqual([
      'catsFindAll',
      'catsV2FindAll',
      'dogsFindV1',
      'resetController',
    ])
    expect(names(model({ paths }, { operationName: 'nestjs', convertCase: 'snake' }))[0]).toBe('cats_find_all')
    expect(() => model({ paths }, { operationName: 'nest' })).toThrow('a function, or one of fastapi, nestjs')
  })
})

describe('include and exclude', () => {
  const operation = (operationId, tags = []) => ({ operationId, tags, responses: { 200: json(ref(operationId)) } })
  const document = {
    paths: {
      '/pets': { get: operation('a', ['pets']), post: operation('b') },
      '/pets/{id}/toys': { get: operation('c') },
      '/petshop': { get: operation('d') },
    },
    components: { schemas: { a: object({ e: ref('e') }), b: string, c: string, d: ref('gone'), e: string } },
  }

  test.each([
    [{ include: ['/pets/**'] }, 'abc', 'abce'],
    [{ include: ['GET /pets/*/toys', 'tag:pets'] }, 'ac', 'ace'],
    [{ include: ['/pets*'], exclude: ['get /**'] }, 'b', 'b'],
    [{ exclude: ['/pets/{id}/toys', '/petshop'] }, 'ab', 'abe'],
  ])('%j keeps the operations and only their schemas', (options, operations, schemas) => {
    const result = model(document, options)
    expect(names(result).join('')).toBe(operations)
    expect([...result.api.schemas.keys()].join('')).toBe(schemas)
    expect(result.warnings.filter(({ code }) => code !== 'undeclared-path-parameter')).toEqual([])
  })

  test('a pattern that matches nothing is a warning', () => {
    expect(model(document, { include: ['pets'] }).warnings).toMatchObject([{ code: 'unmatched-pattern' }])
  })
})

describe('parameters', () => {
  test('the path decides which path parameters there are', () => {
    const parameters = [
      { name: 'unused', in: 'path' },
      { name: 'name', in: 'path', schema: number },
    ]
    const { operation, warnings } = model(get({ parameters }, '/{org_id}/{name=shelves/*}'))
    expect(operation.parameters).toMatchObject([
      { name: 'org_id', key: 'orgId', required: true, schema: { type: ['string'] } },
      { name: 'name=shelves/*', key: 'name', required: true, schema: { type: ['number'] } },
    ])
    expect(warnings.map(({ code }) => code)).toEqual(['undeclared-path-parameter', 'unused-path-parameter'])
  })

  test('a header that fetch sets is never required of the caller', () => {
    const names = ['Accept-Encoding', 'Content-Length', 'Host', 'User-Agent', 'Accept', 'X-Tenant']
    const { operation } = model(get({ parameters: names.map((name) => ({ name, in: 'header', required: true })) }))
    expect(operation.parameters.filter(({ required }) => required)).toMatchObject([{ name: 'X-Tenant' }])
  })

  test("an operation's parameter replaces its path's, and a flawed one is left out alone", () => {
    const own = [
      query('a', { required: true }),
      { in: 'query' },
      { name: 'b', in: 'body2' },
      { name: 'c d', in: 'header' },
    ]
    const { operation, warnings } = model({
      paths: { '/a': { parameters: [query('a'), query('z')], get: { parameters: own } } },
    })
    expect(operation.parameters).toMatchObject([{ name: 'a', required: true }, { name: 'z' }])
    expect(warnings.map(({ code }) => code)).toEqual(Array(3).fill('invalid-parameter'))
  })
})

describe('media types', () => {
  const answer = (content) => model(get({ responses: { 200: { content } } })).operation.responses[0].content

  test.each([
    ['*/*', object({}), 'application/json', 'json'],
    ['*/*', { ...string, format: 'binary' }, '*/*', 'binary'],
    ['*/*', string, '*/*', 'text'],
    ['application/problem+json', object({}), 'application/problem+json', 'json'],
    ['image/png', string, 'image/png', 'binary'],
    ['application/x-ndjson', object({}), 'application/x-ndjson', 'lines'],
    ['a/b\r\nx: y', object({}), 'application/json', 'json'],
  ])('%j with %j is %s, read as %s', (declared, schema, type, kind) => {
    expect(answer({ [declared]: { schema } })).toMatchObject([{ type, kind }])
  })

  test('a wildcard with no schema promises nothing', () => {
    expect(answer({ '*/*': {} })).toEqual([])
  })

  test('JSON is preferred wherever it stands', () => {
    const types = ['text/plain', 'text/json', 'application/json; profile=a', 'application/json', 'application/*+json']
    const content = answer(Object.fromEntries(types.map((type) => [type, { schema: object({}) }])))
    expect(content.map(({ type }) => type)).toEqual(['application/json', 'text/json', 'text/plain'])
  })

  test.each([
    [{ itemSchema: object({ data: { ...string, contentSchema: number }, event: string }) }, 'number', true],
    [{ itemSchema: object({ data: string }) }, 'string', false],
    [{ schema: { type: 'array', items: object({ token: string }) } }, 'object', true],
    [{}, 'string', false],
  ])('events described by %j carry a %s', (media, type, jsonEvents) => {
    expect(answer({ 'text/event-stream': media })).toMatchObject([{ itemSchema: { type: [type] }, jsonEvents }])
  })

  test('a body on GET, which fetch refuses, is left out with a warning', () => {
    const { operation, warnings } = model(get({ requestBody: json(string) }))
    expect([operation.body, warnings[0].code]).toEqual([undefined, 'body-not-allowed'])
  })
})

describe('Swagger 2', () => {
  const swagger = (document) => model({ swagger: '2.0', ...document })

  test('a body with no consumes is JSON, and the server is put together', () => {
    const parameters = [
      { name: 'b', in: 'body', required: true, schema: { type: 'array', items: { $ref: '#/definitions/A' } } },
    ]
    const { api, operation } = swagger({
      ...post({ parameters, responses: { 200: { schema: { type: 'file' } } } }),
      ...{ host: 'example.com', basePath: '/v1', schemes: ['http', 'https'], definitions: { A: string } },
      securityDefinitions: { login: { type: 'basic' } },
    })
    expect(api.baseUrl).toBe('https://example.com/v1')
    expect(api.securitySchemes.get('login')).toEqual({ type: 'http', scheme: 'basic' })
    expect(operation.body).toMatchObject({
      required: true,
      content: [{ type: 'application/json', schema: { items: { $ref: 'A' } } }],
    })
    expect(operation.responses[0].content).toMatchObject([{ kind: 'binary' }])
    expect(swagger({ basePath: '/api' }).api.baseUrl).toBe('/api')
  })

  test.each([
    [undefined, 'form', false],
    ['csv', 'form', false],
    ['multi', 'form', true],
    ['ssv', 'spaceDelimited', false],
    ['pipes', 'pipeDelimited', false],
    ['tsv', 'tabDelimited', false],
  ])('collectionFormat %s is %s, in a query and in a form', (collectionFormat, style, explode) => {
    const list = { name: 'a', type: 'array', items: string, collectionFormat }
    const { operation } = swagger(
      post({
        parameters: [
          { ...list, in: 'query' },
          { ...list, in: 'formData' },
        ],
      }),
    )
    expect(operation.parameters).toMatchObject([{ style, explode }])
    expect(operation.body.content[0].type).toBe('application/x-www-form-urlencoded')
    expect(operation.body.content[0].encoding.get('a')).toEqual({ style, explode })
  })

  test('a file field makes the form multipart', () => {
    const { operation } = swagger(post({ parameters: [{ name: 'f', in: 'formData', type: 'file', required: true }] }))
    const schema = { required: ['f'], properties: { f: { format: 'binary' } } }
    expect(operation.body).toMatchObject({ required: true, content: [{ kind: 'multipart', schema }] })
  })
})

test('OpenAPI 3.2 has further methods and a whole query string', () => {
  const whole = {
    name: 'q',
    in: 'querystring',
    content: { 'application/x-www-form-urlencoded': { schema: object({}) } },
  }
  const { api } = model({
    openapi: '3.2.0',
    paths: { '/a': { query: { parameters: [whole] }, additionalOperations: { COPY: {} } } },
  })
  expect(api.operations).toMatchObject([
    { method: 'query', parameters: [{ in: 'querystring', media: { kind: 'form' } }] },
    { method: 'copy' },
  ])
})

test('servers take their defaults, and security its overrides', () => {
  const { api, warnings } = model({
    servers: [{ url: 'https://{region}.example.com', variables: { region: { default: 'eu' } } }],
    security: [{ key: [] }],
    paths: {
      '/a': {
        get: {},
        put: { security: [], servers: [{ url: '/up' }] },
        post: { security: [{ kye: [] }, { key: ['a'] }] },
      },
    },
    components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'k' } } },
  })
  expect(api.baseUrl).toBe('https://eu.example.com')
  expect(api.operations.map(({ security, baseUrl }) => [security, baseUrl])).toEqual([
    [[{ key: [] }], undefined],
    [[], '/up'],
    [[{ key: ['a'] }], undefined],
  ])
  expect(warnings).toMatchObject([{ message: expect.stringContaining('Did you mean key?') }])
})

test('a dead reference in an extension or an example is ignored', () => {
  const dead = { $ref: '#/nowhere' }
  const media = { schema: { ...string, 'x-a': dead, example: dead, default: dead }, examples: { one: dead } }
  expect(model(get({ 'x-b': dead, responses: { 200: { content: { 'application/json': media } } } })).warnings).toEqual(
    [],
  )
})
