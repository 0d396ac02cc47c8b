import { createHmac } from 'node:crypto'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { createApi, errorMessage, fieldErrors, HttpError, ParseError, paginate, unwrap } from '../src/index.ts'
import { offlineQueue, validate } from '../src/middleware.ts'
import { verifyWebhook } from '../src/webhooks.ts'
import { bundle } from './fixtures/bundle.ts'
import { array, binary, content, day, integer, json, object, parameter, paths, string } from './fixtures/document.ts'
import { memoryStore } from './fixtures/memory-store.ts'

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const instant = { type: 'string', format: 'date-time' }
const long = { type: 'integer', format: 'int64' }
const echo = (schema: object) => ({
  requestBody: json(schema),
  responses: { 200: json(schema), 429: json(ref('Problem')) },
})

const schemas = {
  Instant: instant,
  Base: object({ created_at: ref('Instant'), row_id: long }, ['created_at', 'row_id']),
  User: {
    allOf: [
      ref('Base'),
      object(
        {
          full_name: string,
          born_on: day,
          sort_order: { enum: ['by_name', 'by_age'] },
          seen_at: { type: 'object', additionalProperties: instant },
          free_form: {},
          best_friend: { anyOf: [ref('User'), { type: 'null' }] },
          text_id: { type: 'string', format: 'int64' },
          '@type': string,
          _own_links: string,
        },
        ['full_name'],
      ),
    ],
  },
  Clash: object({ user_id: integer, userId: string, other_id: integer }),
  Split: { allOf: [object({ team_id: integer }), object({ teamId: string, last_one: integer })] },
  Owned: object({ user_id: integer }),
  Tagged: {
    oneOf: [
      object({ event_type: { const: 'due' }, the_value: instant }, ['event_type', 'the_value']),
      object({ event_type: { const: 'note' }, the_value: string }, ['event_type', 'the_value']),
    ],
  },
  Untagged: { anyOf: [object({ the_value: string }), object({ alarm_id: integer, the_value: instant }, ['alarm_id'])] },
  Vague: object({
    one_of: { anyOf: [object({ the_value: ref('Instant') }), object({ the_value: string })] },
    sure_at: instant,
  }),
  Expiry: { anyOf: [instant, { const: 'never' }, integer] },
  OrMap: { anyOf: [ref('Owned'), { type: 'object', additionalProperties: integer }] },
  Pet: { ...object({ pet_type: string }, ['pet_type']), discriminator: { propertyName: 'pet_type' } },
  Cat: { allOf: [ref('Pet'), object({ fed_at: instant, life_count: integer }, ['life_count'])] },
  Kitten: { allOf: [ref('Cat'), object({ born_at: instant })] },
  Dog: { allOf: [ref('Pet'), object({ fed_at: string })] },
  Shape: {
    ...object({ kind: string }),
    discriminator: { propertyName: 'kind', mapping: { round: ref('Circle').$ref } },
  },
  Circle: { allOf: [ref('Shape'), object({ line_width: integer })] },
  Drawing: object({ shapes: array({ anyOf: [ref('Shape'), { type: 'null' }] }) }),
  Feed: object({ owners: array(ref('Owned')), rows: array(ref('Base')), events: array(ref('Tagged')) }),
  Problem: object({ error_description: string, retry_at: instant }),
}
const document = {
  components: { schemas },
  webhooks: { newUser: { post: { requestBody: json(ref('User')), responses: {} } } },
  paths: paths({
    ...Object.fromEntries(Object.keys(schemas).map((name) => [`post /${name} echo${name}`, echo(ref(name))])),
    'get /users/{id} getUser': {
      parameters: [parameter('path', 'id', long), parameter('query', 'filter', ref('Owned'))],
      responses: { 200: json(ref('User')), 429: json(ref('Problem')) },
    },
    'post /order order': { requestBody: json(object({ order_lines: array(object({ unit_price: integer })) })) },
    'post /search search': {
      requestBody: json(object({ page_token: string })),
      responses: { 200: json(object({ next_page_token: string })) },
    },
    'get /events events': { responses: { 200: content({ 'text/event-stream': ref('Base') }) } },
    'get /lines lines': { responses: { 200: content({ 'application/jsonl': ref('Base') }) } },
    'post /form form': { requestBody: content({ 'application/x-www-form-urlencoded': ref('Base') }) },
    'post /upload upload': {
      requestBody: content({ 'multipart/form-data': object({ the_file: binary, meta_data: ref('Base') }) }),
    },
    'get /rows rows': {
      parameters: [
        parameter('query', 'after', instant),
        parameter('query', 'span', object({ from: instant, on: day }), { style: 'deepObject' }),
        parameter('header', 'X-Since', instant),
      ],
      responses: { 200: json(ref('Base')) },
    },
    'get /plain plain': { responses: { 200: json(object({ name: string })) } },
  }),
}

const app = `
import { type ApiBody, type ApiObject, type ApiWebhook, createApi, paginate, unwrap } from '@specwire/fetch'
import { verifyWebhook } from '@specwire/fetch/webhooks'
import webhooks from './df/webhooks.mjs'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(actual: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => void
declare const objects: ApiObject
declare const request: Request
const api = createApi()
const user = unwrap(await api.get('getUser', { params: { id: 1n }, query: { filter: { user_id: 1 } } }))
await api.get('getUser', { params: { id: 1 } })
await api.post('echoUser', { body: user })
paginate(api, 'get', 'rows', {}, { next: (row) => row.createdAt })
paginate(api, 'get', 'rows', {}, { next: (row) => row.rowId })
is<Date>()(user.createdAt)
is<bigint>()(user.rowId)
is<bigint | undefined>()(user.textId)
is<string | undefined>()(user.bornOn)
is<Date | undefined>()(user.seenAt?.any_key)
is<Date | undefined>()(user.bestFriend?.createdAt)
is<'by_name' | 'by_age' | undefined>()(user.sortOrder)
is<{ user_id?: number; userId?: string; otherId?: number }>()(objects.Clash)
is<number | undefined>()(objects.Split.team_id)
is<{ userId?: number }>()(objects.Owned)
if (objects.Tagged.eventType === 'due') is<Date>()(objects.Tagged.theValue)
is<string | undefined>()(objects.Vague.oneOf?.theValue)
is<Date | undefined>()(objects.Vague.sureAt)
is<Date | 'never' | number>()(objects.Expiry)
is<number | undefined>()(objects.OrMap.user_id)
export const form: ApiBody<'post', 'form'> = { createdAt: new Date(), rowId: 1n }
// @ts-expect-error
await api.post('echoBase', { body: { createdAt: '2026-01-01T00:00:00Z', rowId: 1n } })
is<ApiWebhook['newUser']>()(await verifyWebhook(request, { secret: '', parse: webhooks.newUser }))
// @ts-expect-error
await verifyWebhook<ApiWebhook['newUser']>(request, { secret: '' })
`

const bodies = { case: 'camel', dates: true, bigint: true } as const
const { dir, tempDir, routes, warnings, load, read } = await generateProject(
  document,
  { bodies, validation: true },
  { 'app.ts': app },
)

const at = '2026-03-04T05:06:07.000Z'
const base = `{"created_at":"${at}","row_id":9007199254740993}`
const inApp = { createdAt: new Date(at), rowId: 9007199254740993n }

function serving(text: string, init: ResponseInit = {}, middleware = [validate()]) {
  const sent: RequestInit[] = []
  const fetch = async (url: string, request: RequestInit) => {
    sent.push({ ...request, referrer: url })
    return new Response(text, { headers: { 'content-type': 'application/json' }, ...init })
  }
  return { sent, api: createApi({ baseUrl: 'http://127.0.0.1', routes, fetch, middleware }) }
}

/** Gives what the app gets for a text, and checks that sending it back gives that text. */
async function through(name: string, text: string) {
  const { api, sent } = serving(text)
  const data = unwrap(await api.post(`echo${name}`))
  const copy = structuredClone(data)
  await api.post(`echo${name}`, { body: data })
  expect(sent[1].body).toBe(text)
  expect(data).toEqual(copy)
  return data
}

test.each(typescriptVersions)("on TypeScript %s, the types have the app's shape", async (version) => {
  expect(await compile(dir, { version })).toEqual([])
})

describe('a body', () => {
  test('is converted where its schema says, and nowhere else', async () => {
    const friend = `{"created_at":"${at}","row_id":1,"full_name":"B","best_friend":null}`
    const text = `{"created_at":"${at}","row_id":-9223372036854775807,"full_name":"A \\"1\\"","born_on":"2000-01-02","sort_order":"by_name","seen_at":{"home_page":"${at}"},"free_form":{"some_key":"${at}"},"best_friend":${friend},"text_id":"18446744073709551615","@type":"x","_own_links":"y","not_declared":{"a_b":1},"__proto__":{"c_d":1}}`
    const user = await through('User', text)
    expect(Object.getPrototypeOf(user)).toBe(Object.prototype)
    expect(user).toEqual({
      createdAt: new Date(at),
      rowId: -9223372036854775807n,
      fullName: 'A "1"',
      bornOn: '2000-01-02',
      sortOrder: 'by_name',
      seenAt: { home_page: new Date(at) },
      freeForm: { some_key: at },
      bestFriend: { createdAt: new Date(at), rowId: 1n, fullName: 'B', bestFriend: null },
      textId: 18446744073709551615n,
      '@type': 'x',
      _ownLinks: 'y',
      not_declared: { a_b: 1 },
      ['__proto__']: { c_d: 1 },
    })
  })

  test.each([
    ['Clash', '{"user_id":1,"userId":"a","other_id":2}', { user_id: 1, userId: 'a', otherId: 2 }],
    ['Split', '{"team_id":1,"teamId":"a","last_one":2}', { team_id: 1, teamId: 'a', lastOne: 2 }],
    ['Owned', '{"user_id":1,"userId":"undeclared"}', { userId: 1, user_id: 'undeclared' }],
    ['Tagged', `{"event_type":"due","the_value":"${at}"}`, { eventType: 'due', theValue: new Date(at) }],
    ['Tagged', `{"event_type":"note","the_value":"${at}"}`, { eventType: 'note', theValue: at }],
    ['Untagged', `{"alarm_id":1,"the_value":"${at}"}`, { alarmId: 1, theValue: new Date(at) }],
    ['Untagged', `{"the_value":"${at}"}`, { theValue: at }],
    ['Vague', `{"one_of":{"the_value":"${at}"},"sure_at":"${at}"}`, { oneOf: { theValue: at }, sureAt: new Date(at) }],
    ['Expiry', `"${at}"`, new Date(at)],
    ['Expiry', '"never"', 'never'],
    ['Expiry', '5', 5],
    ['OrMap', '{"user_id":1,"other_key":2}', { user_id: 1, other_key: 2 }],
  ])('of %s: %s', async (name, text, expected) => expect(await through(name, text)).toEqual(expected))

  test("is converted item by item, whatever the last item's keys and kind were", async () => {
    const text = `{"owners":[{"user_id":1},{"":2,"user_id":3},{"userId":4},{"user_id":5,"a_b":6}],"rows":[${base},{"row_id":1,"created_at":"${at}"},${base}],"events":[{"event_type":"due","the_value":"${at}"},{"event_type":"note","the_value":"${at}"}]}`
    expect(await through('Feed', text)).toEqual({
      owners: [{ userId: 1 }, { '': 2, userId: 3 }, { user_id: 4 }, { userId: 5, a_b: 6 }],
      rows: [inApp, { rowId: 1n, createdAt: new Date(at) }, inApp],
      events: [
        { eventType: 'due', theValue: new Date(at) },
        { eventType: 'note', theValue: at },
      ],
    })
  })

  test('whose members cannot be told apart is warned of', () => {
    expect(warnings.map(({ code, message }) => `${code} ${message}`).sort()).toEqual([
      expect.stringMatching(/^ambiguous-conversion .* in OrMap .*keep the document's spelling/),
      expect.stringMatching(/^ambiguous-conversion .* one_of in Vague .*stays a string/),
    ])
  })

  test('goes through forms, parts and a serializer', async () => {
    const { api, sent } = serving('1')
    await api.post('form', { body: inApp })
    expect(sent[0].body).toBe(`created_at=${encodeURIComponent(at)}&row_id=9007199254740993`)
    await api.post('upload', { body: { theFile: new Blob(['x']), metaData: inApp } })
    const form = await new Response(sent[1].body, { headers: sent[1].headers }).formData()
    expect([...form.keys(), form.get('meta_data')]).toEqual(['the_file', 'meta_data', base])
    await api.post('echoOwned', {
      body: { userId: 1 },
      bodySerializer: (body) => JSON.stringify([body]),
      parseAs: 'text',
    })
    expect(sent[2].body).toBe('[{"user_id":1}]')
  })

  test.each([
    ['events', 'text/event-stream', `data: ${base}\n\n`, { event: 'message', data: inApp }],
    ['lines', 'application/jsonl', `${base}\n`, inApp],
  ])('of %s is converted item by item', async (name, type, text, item) => {
    const items = []
    for await (const each of unwrap(await serving(text, { headers: { 'content-type': type } }).api.get(name)))
      items.push(each)
    expect(items).toEqual([item])
  })
})

describe('a time', () => {
  const read = async (text: unknown) => unwrap(await serving(JSON.stringify(text), {}, []).api.post('echoInstant'))

  test.each([
    ['2026-03-04T05:06:07', at],
    ['2026-03-04 07:06:07+02', at],
    ['2026-03-04t00:36:07.000999-0430', at],
    ['0001-01-01T00:00:00Z', '0001-01-01T00:00:00.000Z'],
    ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59.999Z'],
  ])('such as %s is one instant, and goes back as it came until it is changed', async (text, expected) => {
    const date = await read(text)
    expect(date.toISOString()).toBe(expected)
    const { api, sent } = serving(`"${at}"`)
    await api.post('echoInstant', { body: date })
    date.setTime(0)
    await api.post('echoInstant', { body: date })
    expect(sent.map(({ body }) => body)).toEqual([`"${text}"`, '"1970-01-01T00:00:00.000Z"'])
  })

  test.each(['2026-02-30T00:00:00Z', '2026-03-04', '2026-03-04T25:00:00Z', 'soon', '', 5, {}])(
    'such as %j is a ParseError',
    (text) => expect(read(text)).rejects.toThrow(ParseError),
  )
})

test.each([
  ['Pet', `{"pet_type":"Cat","fed_at":"${at}","life_count":9}`, { petType: 'Cat', fedAt: new Date(at), lifeCount: 9 }],
  ['Pet', `{"pet_type":"Cat","born_at":"${at}"}`, { petType: 'Cat', born_at: at }],
  ['Pet', `{"pet_type":"Dog","fed_at":"${at}"}`, { petType: 'Dog', fedAt: at }],
  ['Pet', `{"pet_type":"Kitten","fed_at":"${at}"}`, { petType: 'Kitten', fedAt: new Date(at) }],
  ['Pet', `{"pet_type":"Fish","fed_at":"${at}"}`, { petType: 'Fish', fed_at: at }],
  [
    'Cat',
    `{"pet_type":"Kitten","life_count":9,"born_at":"${at}"}`,
    { petType: 'Kitten', lifeCount: 9, bornAt: new Date(at) },
  ],
  [
    'Drawing',
    '{"shapes":[{"kind":"round","line_width":1},{"line_width":1}]}',
    { shapes: [{ kind: 'round', lineWidth: 1 }, { line_width: 1 }] },
  ],
])('where a base stands, the heir that the tag selects is converted: %s %s', async (name, text, expected) => {
  expect(await through(name, text)).toEqual(expected)
})

test('what cannot be converted is named by its path', async () => {
  const { api, sent } = serving(`{"best_friend":{"seen_at":{"a":"soon"}}}`, {}, [])
  await expect(api.post('echoUser')).rejects.toMatchObject({
    name: 'ParseError',
    path: ['best_friend', 'seen_at', 'a'],
    message: expect.stringContaining('body.best_friend.seen_at.a is no date-time'),
  })
  await expect(serving('{"row_id":1.5}', {}, []).api.post('echoBase')).rejects.toThrow('body.row_id is no integer')
  await expect(api.post('echoBase', { body: { createdAt: new Date('') } })).rejects.toThrow(
    'body.createdAt is an invalid Date',
  )
  expect(sent).toHaveLength(1)
})

test('a failure has a converted body, and keeps its message', async () => {
  const init = { params: { id: 9007199254740993n }, query: { filter: { user_id: 1 } } }
  const { api, sent } = serving(`{"error_description":"Slow down","retry_at":"${at}"}`, { status: 429 })
  const result = await api.get('getUser', init)
  expect(sent[0].referrer).toBe('http://127.0.0.1/users/9007199254740993?user_id=1')
  expect(result.error).toEqual({
    status: 429,
    message: 'Slow down',
    body: { errorDescription: 'Slow down', retryAt: new Date(at) },
  })
  expect(errorMessage(result)).toBe('Slow down')
  const broken = await serving('{"error_description":"Slow down","retry_at":"soon"}', { status: 429 }).api.get(
    'getUser',
    init,
  )
  expect(broken.error).toEqual({ status: 429, message: 'Slow down', body: undefined })
})

test('a failure whose body cannot be converted still has its field errors', async () => {
  const text = '{"retry_at":"soon","errors":{"user_id":["Unknown"]}}'
  const result = await serving(text, { status: 429 }, []).api.post('echoOwned', { body: { userId: 1 } })
  expect(result.error.body).toBeUndefined()
  for (const failure of [result, result.error, new HttpError(result)]) {
    expect(fieldErrors(failure)).toEqual({ userId: ['Unknown'] })
    expect(errorMessage(failure)).toContain('Unknown')
  }
})

test("fieldErrors and validators speak in the app's names", async () => {
  const detail = [{ loc: ['body', 'order_lines', 0, 'unit_price'], msg: 'Field required' }]
  const { api } = serving(JSON.stringify({ detail }), { status: 422 })
  expect(fieldErrors(await api.post('order', { body: { orderLines: [{}] } }))).toEqual({
    'orderLines.0.unitPrice': ['Field required'],
  })
  const refused = await api.post('echoBase', { body: { createdAt: at } }).catch((error) => error)
  expect(fieldErrors(refused)).toEqual({
    createdAt: [expect.stringContaining('Expected a Date')],
    rowId: ['Expected a value, got nothing'],
  })
  const { Base } = await load('schemas/request.mjs')
  expect(Base['~standard'].validate(inApp)).toEqual({ value: inApp })
  expect(Base['~standard'].validate({ createdAt: new Date(''), rowId: 1 }).issues).toHaveLength(2)
})

test("paging goes by the app's names, and the queue stores the wire's", async () => {
  const { api, sent } = serving('{"next_page_token":"b"}')
  for await (const _ of paginate(api, 'post', 'search', { body: {} }, { next: (page) => page.nextPageToken }));
  expect(sent.map(({ body }) => body)).toEqual(['{}', '{"page_token":"b"}'])

  const arrived: unknown[] = []
  let isOnline = false
  const fetch = async (_: string, { body }: RequestInit) => {
    if (!isOnline) throw new TypeError('fetch failed')
    arrived.push(body)
    return new Response(base)
  }
  const queue = offlineQueue({ store: memoryStore() })
  await createApi({ baseUrl: 'http://127.0.0.1', routes, fetch, middleware: [queue] })
    .post('echoBase', { body: inApp })
    .catch(() => {})
  isOnline = true
  await queue.flush()
  expect(arrived).toEqual([base])
})

test("a Date from the server keeps the server's spelling in a parameter", async () => {
  const time = '2026-03-04T05:06:07.123456+01:00'
  const { api, sent } = serving(`{"created_at":"${time}","row_id":1}`)
  const { createdAt } = unwrap(await api.get('rows'))
  const query = { after: createdAt, span: { from: createdAt, on: createdAt } }
  await api.get('rows', { query, headers: { 'X-Since': createdAt } })
  await api.get('rows', { query: { after: new Date(at) } })
  expect(sent.map(({ referrer }) => Object.fromEntries(new URL(referrer).searchParams))).toEqual([
    {},
    { after: time, 'span[from]': time, 'span[on]': '2026-03-04' },
    { after: at },
  ])
  expect(new Headers(sent[1].headers).get('x-since')).toBe(time)
  const invalid = serving(base, {}, []).api.get('rows', { query: { after: new Date('') } })
  await expect(invalid).rejects.toThrow('query after is invalid')
})

test('a Date is a cursor, also where two lie within one millisecond', async () => {
  const times = ['1', '2', '3', '3'].map((micros) => `2026-03-04T05:06:07.00000${micros}`)
  const asked: unknown[] = []
  const fetch = async (url: string) => {
    asked.push(new URL(url).searchParams.get('after'))
    return Response.json({ created_at: times[asked.length - 1], row_id: 1 })
  }
  const api = createApi({ baseUrl: 'http://127.0.0.1', routes, fetch })
  for await (const _ of paginate(api, 'get', 'rows', {}, { pageParamName: 'after', next: (row) => row.createdAt }));
  expect(asked).toEqual([null, ...times.slice(0, 3)])
})

test("a webhook's payload is converted by its parser", async () => {
  const { newUser } = (await load('webhooks.mjs')).default
  const verify = (body: string) => {
    const headers = { 'x-hub-signature-256': `sha256=${createHmac('sha256', 's').update(body).digest('hex')}` }
    return verifyWebhook({ body, headers }, { secret: 's', scheme: 'github', parse: newUser })
  }
  expect(await verify(base)).toEqual(inApp)
  await expect(verify('{"created_at":1}')).rejects.toMatchObject({ name: 'ParseError', path: ['created_at'] })
})

test('converters come only with the routes that need them, and with the option off there are none', async () => {
  expect(routes.servers[0].routes['get plain'].converter).toBeUndefined()
  const used = /converter\(.*?plan:\$(plan_\w+)/.exec(/^add\(0,\{name:"echoOwned".*/m.exec(read('routes.mjs'))[0])[1]
  const code = await bundle(`export { ${used} } from ${JSON.stringify(join(tempDir, 'plans.mjs'))}`)
  expect(code).toContain('user_id')
  expect(code).not.toContain('created_at')
  const [off, without] = await Promise.all([{ bodies: {} }, {}].map((options) => generateProject(document, options)))
  for (const file of ['routes.mjs', 'api.d.ts']) expect(off.read(file)).toBe(without.read(file))
  expect(without.read('routes.mjs')).not.toMatch(/convert|spelt|bigints/)
})
