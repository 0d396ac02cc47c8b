import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createMock } from '../../mock/src/index.ts'
import { createApi, errorMessage, fieldErrors, NetworkError, unwrap } from '../src/index.ts'
import { validate } from '../src/middleware.ts'
import { array, integer, json, object, parameter, paths, string } from './fixtures/document.ts'
import { outcome } from './fixtures/servers.ts'

const positive = { ...integer, minimum: 1 }
const { routes, dir } = await generateProject(
  {
    paths: paths({
      'post /shops/{shop_id}/orders order': {
        parameters: [parameter('path', 'shop_id', positive), parameter('query', 'per_page', positive)],
        requestBody: json(object({ title: string, lines: array(object({ qty: positive })) }, ['title'])),
      },
    }),
  },
  { validation: true },
)
const api = createApi({ baseUrl: 'https://api.test', routes })
const init = { params: { shopId: 0 }, query: { perPage: 0 }, body: { lines: [{ qty: 1 }, { qty: 0 }] } }
const failure = (answer: unknown, body: unknown = init.body) =>
  api.post('order', { ...init, body, fetch: async () => Response.json(answer, { status: 400 }) })

const issues = [
  { code: 'invalid_type', path: ['title'], message: 'Required' },
  { code: 'too_small', path: ['lines', 1, 'qty'], message: 'Too low' },
]
const byName = { title: ['Required'], 'lines[1].qty': ['Too low'] }

test.each([
  [
    'FastAPI',
    { detail: issues.map(({ path, message }) => ({ loc: ['body', ...path], msg: message, input: { a: 'b' } })) },
  ],
  ['Django REST framework', { title: ['Required'], lines: [{}, { qty: ['Too low'] }] }],
  ['Django REST framework, by index', { title: 'Required', lines: { 1: { qty: ['Too low'] } } }],
  [
    'drf-standardized-errors',
    {
      type: 'validation_error',
      errors: issues.map(({ path, message }) => ({ attr: path.join('.'), detail: message })),
    },
  ],
  ['Hono with Zod 4', { success: false, error: { name: 'ZodError', message: JSON.stringify(issues, null, 2) } }],
  ['Hono with Zod 3', { success: false, error: { name: 'ZodError', issues } }],
  [
    'Hono with a Standard Schema',
    {
      success: false,
      data: init.body,
      error: issues.map(({ path, message }) => ({ path: path.map((key) => ({ key })), message })),
    },
  ],
  ['oRPC', { defined: false, code: 'BAD_REQUEST', status: 400, message: 'Input validation failed', data: { issues } }],
  [
    "Zod's format",
    { errors: { _errors: [], title: { _errors: ['Required'] }, lines: { 1: { qty: { _errors: ['Too low'] } } } } },
  ],
  ['ASP.NET', { title: 'Invalid', status: 400, errors: { Title: ['Required'], 'Lines[1].Qty': ['Too low'] } }],
  [
    "ASP.NET's JSON reader",
    { title: 'Invalid', status: 400, errors: { '$.title': ['Required'], '$.lines[1].qty': ['Too low'] } },
  ],
  [
    'Spring',
    {
      status: 400,
      error: 'Bad Request',
      path: '/x',
      errors: Object.entries(byName).map(([field, [defaultMessage]]) => ({
        field,
        defaultMessage,
        code: 'Min',
        arguments: [],
      })),
    },
  ],
  ['Laravel', { message: 'Required (and 1 more error)', errors: { title: ['Required'], 'lines.1.qty': ['Too low'] } }],
  ['Rails', byName],
  ['Rails, wrapped', { errors: byName }],
  [
    'RFC 9457',
    {
      title: 'Invalid',
      errors: issues.map(({ path, message }) => ({ pointer: `#/${path.join('/')}`, detail: message })),
    },
  ],
  [
    'RFC 7807',
    {
      title: 'Invalid',
      'invalid-params': issues.map(({ path, message }) => ({ name: path.join('.'), reason: message })),
    },
  ],
  [
    'JSON:API',
    {
      errors: issues.map(({ path, message }) => ({
        source: { pointer: `/data/attributes/${path.join('/')}` },
        detail: message,
      })),
    },
  ],
])('knows %s', async (_, answer) => {
  const result = await failure(answer)
  expect(fieldErrors(result)).toEqual({ title: ['Required'], 'lines.1.qty': ['Too low'] })
  expect(errorMessage(result)).toMatch(/^[^{[]*title: Required.*lines\.1\.qty: Too low$/i)
})

test('finds the field in the sentences of NestJS', async () => {
  const message = [
    'title must be a string',
    'title should not be empty',
    'lines.1.qty must not be less than 1',
    'lines.0.property x should not exist',
    'each value in tags must be a string',
    'Password is too weak',
  ]
  expect(fieldErrors(await failure({ message, error: 'Bad Request', statusCode: 400 }))).toEqual({
    title: ['title must be a string', 'title should not be empty'],
    'lines.1.qty': ['qty must not be less than 1'],
    'lines.0.x': ['property x should not exist'],
    tags: ['each value in tags must be a string'],
    '': ['Password is too weak'],
  })
})

test('finds the field in the sentences of Fastify', async () => {
  const message =
    "body must have required property 'title', body/lines/1/qty must be >= 1, querystring/per_page must be >= 1"
  const result = await failure({ statusCode: 400, code: 'FST_ERR_VALIDATION', error: 'Bad Request', message })
  expect(fieldErrors(result)).toEqual({
    title: ["must have required property 'title'"],
    'lines.1.qty': ['must be >= 1'],
    perPage: ['must be >= 1'],
  })
  expect(errorMessage(result)).toBe(message)
})

test("gives parameters by the caller's names, from a result, its error or what unwrap threw", async () => {
  const places = [['path', 'shop_id'], ['query', 'per_page'], ['body', 'per_page'], ['body']]
  const result = await failure({ detail: places.map((loc) => ({ loc, msg: 'No' })) })
  for (const given of [result, result.error, await outcome(Promise.resolve(result).then(unwrap))]) {
    expect(Object.keys(fieldErrors(given))).toEqual(['shopId', 'perPage', 'per_page', ''])
  }
  expect(fieldErrors(await failure({ per_page: ['No'] }))).toEqual({ perPage: ['No'] })
})

test.each(['message', 'detail', 'title', 'name', 'path', 'body', 'code', 'details', 'constructor', '__proto__'])(
  'a field of Django REST framework may be named %s',
  async (name) => {
    const flat = { [name]: ['No'] }
    expect(Object.entries(fieldErrors(await failure(flat)))).toEqual([[name, ['No']]])
    expect(fieldErrors(await failure({ lines: [flat], to: flat }))).toEqual({
      [`lines.0.${name}`]: ['No'],
      [`to.${name}`]: ['No'],
    })
  },
)

test('what is about no one field stands under its object', async () => {
  const answer = { non_field_errors: ['Sold out'], lines: [{ non_field_errors: ['Twice'] }] }
  expect(fieldErrors(await failure(answer))).toEqual({ '': ['Sold out'], 'lines.0': ['Twice'] })
  expect(fieldErrors(await failure([{}, { qty: ['No'] }], [{}, {}]))).toEqual({ '1.qty': ['No'] })
})

test.each([
  ['__root__', ''],
  ['pay __root__', 'pay'],
  ['pay Bank iban', 'pay.iban'],
  ['pay bank iban', 'pay.iban'],
  ['pay bank missing', 'pay.missing'],
  ['pay bank', 'pay'],
  ['other card amount', 'other.amount'],
  ['other card card number', 'other.card.number'],
  ['other card number', 'other.card.number'],
  ['other card missing', 'other.card.missing'],
  ['size int', 'size'],
  ['tags list[str] 0', 'tags.0'],
  ['tags str', 'tags'],
  ['missing', 'missing'],
])("Pydantic's %s is the caller's '%s'", async (loc, field) => {
  const other = { type: 'card', card: { number: '' }, amount: 0 }
  const sent = { pay: { type: 'bank', iban: '' }, other, size: 'x', tags: [1] }
  const detail = [{ loc: ['body', ...loc.split(' ')], msg: 'No' }]
  expect(fieldErrors(await failure({ detail }, sent))).toEqual({ [field]: ['No'] })
})

test('a result that is kept in a Vue ref has the same names', async () => {
  const { error } = await failure({ detail: [{ loc: ['query', 'per_page'], msg: 'No' }] })
  const body = new Proxy(error.body, { get: (raw, key) => (key === '__v_raw' ? raw : raw[key]) })
  expect(fieldErrors({ ...error, body })).toEqual({ perPage: ['No'] })
})

test('a body in Pascal case keeps it', async () => {
  expect(fieldErrors(await failure({ errors: { Title: ['No'] } }, { Lines: [] }))).toEqual({ Title: ['No'] })
})

test("knows the client's ValidationError and the mock's answer", async () => {
  const mock = await createMock({ openapiFile: `${dir}/openapi.json` })
  const refused = await outcome(api.post('order', { ...init, middleware: [validate()] }))
  for (const given of [refused, await api.post('order', { ...init, fetch: mock.fetch })]) {
    expect(Object.keys(fieldErrors(given)).sort()).toEqual(['lines.1.qty', 'perPage', 'shopId', 'title'])
  }
})

test('gives nothing where no field is at fault', async () => {
  const answers = [
    { detail: 'Not found.' },
    { message: 'No', statusCode: 400 },
    { requestId: 'a' },
    { message: 'No' },
    'No',
    null,
    { error: { message: 'No' } },
  ]
  const results = await Promise.all(answers.map((answer) => failure(answer, { message: 'Hi' })))
  for (const given of [...results, { ok: true }, new NetworkError('order'), undefined, null])
    expect(fieldErrors(given)).toEqual({})
})
