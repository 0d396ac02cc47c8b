import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { taskBoard as boardServer } from '../../../playground/api/src/server.ts'
import { freePort } from '../../../test/support/process.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { documentOf, integer, json, list, object, string, taskBoard } from '../../mock/test/documents.ts'
import { run, runJson } from './run.ts'

/** The playground's API, with some of its answers replaced, and a project whose document names an idle server. */
async function setUp(replaced = {}, document = taskBoard) {
  const board = boardServer()
  const requests = []
  const strays = []
  const elsewhere = await listen((request, response) => response.end(String(strays.push(request.url))))
  const url = await listen((request, response) => {
    requests.push(`${request.method} ${request.url}`)
    const answer = replaced[request.url]
    if (!answer) return board(request, response)
    if (typeof answer === 'function') return answer(response, elsewhere)
    const [status, body, type = 'application/json'] = answer
    response.writeHead(status, { 'content-type': type }).end(typeof body === 'string' ? body : JSON.stringify(body))
  })
  const dir = scratchDir({ 'openapi.json': { ...document, servers: [{ url: elsewhere }] } })
  return { url, dir, requests, strays }
}

const withOutcome = ({ results }, wanted) =>
  Object.fromEntries(
    results.filter(({ outcome }) => outcome === wanted).map(({ operation, reasons }) => [operation, reasons]),
  )

test('the playground passes, on safe calls alone, and what was skipped says why', async () => {
  const { url, dir, requests, strays } = await setUp()
  const report = await runJson(dir, 'verify', url, '-H', 'Authorization: Bearer demo')
  expect(report).toMatchObject({ code: 0, failed: 0 })
  expect(report.results.filter(({ status }) => status === 200).map(({ operation }) => operation)).toEqual(
    expect.arrayContaining(['listTasks', 'getTask', 'streamEvents', 'listUsers', 'getUser', 'getCurrentUser']),
  )
  expect(withOutcome(report, 'skipped').deleteTask).toEqual(['it may change data. --unsafe sends it'])
  expect([requests.filter((line) => !line.startsWith('GET')), strays]).toEqual([[], []])
})

test('with --unsafe it also writes, and deletes last', async () => {
  const { url, dir, requests } = await setUp()
  const report = await runJson(dir, 'verify', url, '--unsafe', '--exclude', '/events', '--param', 'task_id=2')
  expect(report).toMatchObject({ code: 0, failed: 0 })
  expect(Object.keys(withOutcome(report, 'passed'))).toEqual(expect.arrayContaining(['createTask', 'uploadAttachment']))
  expect(requests.at(-1)).toBe('DELETE /tasks/2')
})

const user = { id: 'a', name: 'A', email: 'a@example.com' }

test.each([
  ['a wrong type', [200, [{ ...user, name: 1 }]], 'body[0].name: expected a string, got 1'],
  ['a missing field', [200, [{ id: 'a', name: 'A' }]], 'body[0].email: expected a value, got nothing'],
  ['an undeclared status', [201, [user]], 'status 201 is not declared (200, default)'],
  ['another media type', [200, '[]', 'text/plain'], 'the media type text/plain is not declared (application/json)'],
  ['broken JSON', [200, '[{'], 'the body cannot be read: it does not parse'],
  ['a wrong error body', [500, {}, 'application/problem+json'], 'body.title: expected a value, got nothing'],
])('it catches %s', async (_, answer, reason) => {
  const { url, dir } = await setUp({ '/users': answer })
  const { code, stdout } = await run(dir, 'verify', url, '--include', '/users')
  expect([code, stdout]).toEqual([1, expect.stringContaining(`failed  GET /users ${answer[0]}\n          ${reason}`)])
})

test("it checks a stream's items, gives up on a hang, and follows no redirect", async () => {
  const { url, dir, strays } = await setUp({
    '/events': (response) =>
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: {"type":"created"}\n\n'),
    '/users': () => {},
    '/me': (response, elsewhere) => response.writeHead(302, { location: elsewhere }).end(),
  })
  const only = (...paths) => paths.flatMap((path) => ['--include', path])
  expect(
    withOutcome(await runJson(dir, 'verify', url, ...only('/events', '/me'), '-H', 'X-Key: secret'), 'failed'),
  ).toEqual({
    streamEvents: ['items[0].task: expected a value, got nothing'],
    getCurrentUser: ['status 302 is not declared (200, 401)'],
  })
  expect(withOutcome(await runJson(dir, 'verify', url, ...only('/users'), '--timeout', '50'), 'failed')).toEqual({
    listUsers: ['no complete answer within 50 ms'],
  })
  expect(strays).toEqual([])
})

test('it finds ids in lists, stays below the base URL, and bounds its concurrency', async () => {
  const get = (operationId, schema = integer) => ({ get: { operationId, responses: { 200: json(schema) } } })
  const many = Array.from({ length: 6 }, (_, n) => `/n${n}`)
  const paths = {
    '/pets/{pet_id}': get('getPet'),
    '/pets': get('listPets', object({ data: list(object({ id: string })) })),
    '/shops/{id}': get('getShop'),
    '/../outside': get('outside'),
    ...Object.fromEntries(many.map((path) => [path, get(path.slice(1))])),
  }
  let [open, most] = [0, 0]
  const slowly = (response) => {
    most = Math.max(most, ++open)
    setTimeout(() => open-- && response.setHeader('content-type', 'application/json').end('1'), 20)
  }
  const answers = {
    '/v1/pets': [200, { data: [{ id: 'rex' }] }],
    '/v1/pets/rex': [200, 1],
    ...Object.fromEntries(many.map((path) => [`/v1${path}`, slowly])),
  }
  const { url, dir, requests } = await setUp(answers, documentOf({ paths }))
  const report = await runJson(dir, 'verify', `${url}/v1/`, '--concurrency', '2')
  expect([report.passed, report.failed, requests.length, most <= 2]).toEqual([8, 0, 8, true])
  expect(withOutcome(report, 'skipped')).toEqual({
    getShop: [expect.stringContaining('--param id=')],
    outside: ['its path leads outside the base URL'],
  })
})

test.each(['[{"id":9007199254740993}]', '{"data":[9007199254740993]}'])(
  'an id in %s keeps its digits',
  async (text) => {
    const id = { name: 'id', in: 'path', required: true, schema: { ...integer, format: 'int64' } }
    const responses = { 200: json({}) }
    const paths = { '/pets': { get: { responses } }, '/pets/{id}': { get: { parameters: [id], responses } } }
    const { url, dir } = await setUp(
      { '/pets': [200, text], '/pets/9007199254740993': [200, 1] },
      documentOf({ paths }),
    )
    expect(await runJson(dir, 'verify', url)).toMatchObject({ code: 0, passed: 2 })
  },
)

test('it exits 2 where nothing answers, and never prints a header', async () => {
  const { dir, url } = await setUp()
  const down = await run(dir, 'verify', `http://127.0.0.1:${await freePort()}`, '-H', 'X-Key: very-secret')
  const malformed = await run(dir, 'verify', url, '-H', 'very-secret')
  expect([down.code, down.stderr, malformed.code]).toEqual([2, expect.stringContaining('Is the API running?'), 2])
  expect(JSON.stringify([down, malformed])).not.toContain('very-secret')
})

/** A server for these paths, which keeps each request. */
async function serving(paths, handle, members = {}) {
  const requests = []
  const url = await listen(async (incoming, response) => {
    const body = await buffer(incoming)
    const request = { line: `${incoming.method} ${incoming.url}`, headers: incoming.headers, body }
    requests.push(request)
    const [status, answer] = [await handle(request)].flat()
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(answer))
  })
  return { url, requests, dir: scratchDir({ 'openapi.json': documentOf({ paths, ...members }) }) }
}

const operation = (operationId, members) => ({ operationId, responses: { 200: { description: '' } }, ...members })

test('--wait outlasts a closed port and a 503, reads the document only then, and sends no credentials', async () => {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const late = await runJson(scratchDir(), 'verify', url, `${url}/openapi.json`, '--wait', '50')
  expect(late).toEqual({ code: 2, error: expect.stringMatching(/was not up within 50 ms \(.*ECONNREFUSED/) })

  const waiting = runJson(scratchDir(), 'verify', url, `${url}/openapi.json`, '--wait', '30000', '-H', 'X-Key: k')
  const seen = []
  const server = createServer((request, response) => {
    seen.push([request.url, request.headers['x-key']])
    response.statusCode = seen.length === 1 ? 503 : request.url === '/' ? 404 : 200
    response.end(JSON.stringify(documentOf({ paths: { '/a': { get: operation('a') } } })))
  }).listen(port, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  expect(await waiting).toMatchObject({ code: 0, passed: 1 })
  expect(seen).toEqual([
    ['/', undefined],
    ['/', undefined],
    ['/openapi.json', undefined],
    ['/a', 'k'],
  ])
})

describe('--check-auth', () => {
  const parameters = [
    { name: 'X-Tenant', in: 'header', required: true, schema: string },
    { name: 'k', in: 'query', schema: string },
  ]
  const paths = {
    '/guarded': { get: operation('guarded'), delete: operation('erase') },
    '/forgotten': { get: operation('forgotten', { parameters }) },
    '/hidden': { get: operation('hidden') },
    '/broken': { get: operation('broken', { responses: { 422: { description: '' } } }) },
    '/public': { get: operation('public', { security: [] }) },
    '/optional': { get: operation('optional', { security: [{ bearer: [] }, {}] }) },
  }
  const securitySchemes = { bearer: { type: 'http', scheme: 'bearer' }, k: { type: 'apiKey', in: 'query', name: 'k' } }
  const refusals = { 'GET /guarded': 401, 'GET /hidden': 404 }
  const handle = ({ line, headers }) =>
    line === 'GET /broken' ? 422 : (!headers.authorization && refusals[line]) || 200
  const secured = () =>
    serving(paths, handle, { security: [{ bearer: [] }, { k: [] }], components: { securitySchemes } })
  const credentials = ['-H', 'Authorization: Bearer demo', '-H', 'X-Tenant: acme', '--param', 'k=key']
  const verdicts = ({ results }) => Object.fromEntries(results.map((one) => [one.operation, one.anonymous?.verdict]))

  test('fails an operation that answers with no credentials, and sends no write unasked', async () => {
    const { url, dir, requests } = await secured()
    const report = await runJson(dir, 'verify', url, '--check-auth', ...credentials)
    expect(verdicts(report)).toEqual({
      guarded: 'refused',
      forgotten: 'accepted',
      hidden: 'refused',
      broken: 'unclear',
    })
    expect([report.code, withOutcome(report, 'failed')]).toEqual([
      1,
      { forgotten: ['it is secured, but a call with no credentials got 200'] },
    ])
    const sent = requests.filter(({ line }) => /forgotten|DELETE/.test(line))
    expect(sent.map(({ line, headers }) => [line, headers.authorization, headers['x-tenant']])).toEqual([
      ['GET /forgotten', undefined, 'acme'],
      ['GET /forgotten?k=key', 'Bearer demo', 'acme'],
    ])
    expect((await run(dir, 'verify', url, ...credentials)).code).toBe(0)
  })

  test('checks writes with --unsafe, and calls once where no credentials are given', async () => {
    const { url, dir, requests } = await secured()
    const { code, stdout } = await run(dir, 'verify', url, '--check-auth', '--unsafe', '--include', '/guarded')
    expect([code, requests.map(({ line }) => line)]).toEqual([1, ['GET /guarded', 'DELETE /guarded']])
    expect(stdout).toContain('called with no credentials: 1 refused, 1 accepted, 0 unclear.')
    expect((await run(dir, 'verify', url, '--check-auth', '--include', 'get /guarded')).code).toBe(0)
  })
})

test('an upload is a real file of the type that the document names', async () => {
  const file = { type: 'string', format: 'binary' }
  const schema = object({ avatar: file, scans: list(file, { minItems: 2 }), note: { enum: ['Hello'] } })
  const form = { schema, encoding: { scans: { contentType: 'image/tiff, application/pdf' } } }
  const upload = (name, content) => ({ post: operation(name, { requestBody: { required: true, content } }) })
  const paths = {
    '/form': upload('form', { 'application/json': { schema }, 'multipart/form-data': form }),
    '/raw': upload('raw', { 'image/jpeg': {} }),
  }
  const { url, dir, requests } = await serving(paths, () => 200)
  expect(await runJson(dir, 'verify', url, '--unsafe')).toMatchObject({ code: 0, passed: 2 })
  const [{ body, headers }, raw] = requests
  const described = async ([name, part]) =>
    typeof part === 'string' ? [name, part] : [name, part.name, part.type, (await part.text()).slice(1, 4)]
  expect(await Promise.all([...(await new Response(body, { headers }).formData())].map(described))).toEqual([
    ['avatar', 'sample.png', 'image/png', 'PNG'],
    ['scans', 'sample.pdf', 'application/pdf', 'PDF'],
    ['scans', 'sample.pdf', 'application/pdf', 'PDF'],
    ['note', 'Hello'],
  ])
  expect([raw.headers['content-type'], raw.body.toString('hex', 0, 3)]).toEqual(['image/jpeg', 'ffd8ff'])
})

test("an unexpected status comes with the request line and the server's message, less any credential", async () => {
  const parameters = ['page', 'k'].map((name) => ({ name, in: 'query', schema: string }))
  const quote = ({ line, headers }) => [400, { detail: `Bad ${line} from ${headers.authorization.slice(7)}\u001b[2J` }]
  const components = { securitySchemes: { k: { type: 'apiKey', in: 'query', name: 'k' } } }
  const { url, dir } = await serving({ '/a': { get: operation('a', { parameters }) } }, quote, { components })
  const flags = ['-H', 'Authorization: Bearer very"secret', '--param', 'page=7', '--param', 'k=a+secret/é']
  expect((await run(dir, 'verify', url, ...flags)).stdout).toContain(`failed  GET /a 400
          status 400 is not declared (200)
          sent: GET /a?page=7&k=***
          got:  {"detail":"Bad GET /a?page=7&k=*** from ***\\u001b[2J"}
`)
  expect(JSON.stringify(await runJson(dir, 'verify', url, ...flags))).not.toContain('secret')
})
