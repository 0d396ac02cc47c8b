import { createApi } from '@specwire/fetch'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createMock } from '../src/index.ts'
import { documentOf, string } from './documents.ts'
import { oddText, operation, plainText, valuesOf } from './random-calls.ts'

const seed = Number(process.env.SPECWIRE_SEED ?? 16)
const operations = fc.sample(operation, { seed, numRuns: 400 }).map((one, n) => ({ ...one, name: `op${n}` }))
const responses = { 204: { description: '' } }

/** Beside each operation stand those that a value would reach, if its slash or its colon went out as it is. */
function pathsOf({ name, path, method, parameters, content }) {
  const requestBody = content && { required: true, content }
  const own = [`/${name}${path}`, { [method]: { operationId: name, parameters, requestBody, responses } }]
  if (path !== '/{id}') return [own]
  const decoy = { [method]: { parameters: [{ name: 'id', in: 'path', required: true, schema: string }], responses } }
  const ends = parameters[0].allowReserved ? ['/sub'] : ['/sub', ':run']
  return [own, ...ends.map((end) => [`/${name}${path}${end}`, decoy])]
}

const document = JSON.parse(
  JSON.stringify(documentOf({ openapi: '3.2.0', paths: Object.fromEntries(operations.flatMap(pathsOf)) })),
)
const options = { convertCase: 'maintain' } as const
const [mock, { routes }] = await Promise.all([createMock({ document, ...options }), generateProject(document, options)])
const api = createApi({ baseUrl: 'http://127.0.0.1', routes, fetch: mock.fetch })

const sections = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies' }

/** The texts that the manual says are taken as encoded already, or trimmed by HTTP itself. */
function textFor({ in: place, allowReserved, content }, text) {
  if (place === 'header') return content ? text : text.filter((one) => !/^[ \t]|[ \t]$/.test(one))
  return allowReserved || place === 'cookie' ? text.filter((one) => !/%[\da-f]{2}/i.test(one)) : text
}

function callsOf({ name, method, parameters, content }, text, least = 0) {
  const values = parameters.map((parameter) => {
    const schema = parameter.schema ?? parameter.content['application/json'].schema
    const given = valuesOf(schema, textFor(parameter, text), least)
    return parameter.required ? given : fc.option(given, { nil: undefined })
  })
  const [[type, media] = []] = Object.entries(content ?? {})
  const allowReserved = Object.values(media?.encoding ?? {}).some((one) => one.allowReserved)
  const body = media ? valuesOf(media.schema, textFor({ allowReserved }, text), least) : fc.constant(undefined)
  return fc.tuple(body, ...values).map(([body, ...given]) => {
    const init = { params: {}, query: {}, headers: {}, cookies: {}, body }
    for (const [index, one] of parameters.entries()) init[sections[one.in]][one.name] = given[index]
    return { name, method, parameters, type, media, init }
  })
}

/** Outside JSON, null is absent, and so is an empty list or object. As an item of a list, that must still arrive. */
function visible(value, isItem = false) {
  if (typeof value !== 'object' || value === null) return value ?? undefined
  const isList = Array.isArray(value)
  const entries = Object.entries(value)
    .map(([key, member]) => [key, visible(member, isList)])
    .filter(([, member]) => member !== undefined)
  if (entries.length === 0 && !isItem) return undefined
  return isList ? entries.map(([, item]) => item) : new Map(entries)
}

const plain = (value) => JSON.parse(JSON.stringify(value ?? null))

/** Gives the client's reason where it refuses the call. */
async function roundTrip({ name, method, parameters, type, media, init }) {
  mock.reset()
  const thrown = await api.request(method, name, init).then(
    () => undefined,
    (error) => error,
  )
  if (thrown) {
    expect(mock.calls).toEqual([])
    const culprits = [
      ...parameters.flatMap((one) => [`${one.in.replace('cookie', 'cookies')} ${one.name}`, `params.${one.name}`]),
      ...Object.keys(media?.encoding ? init.body : {}).map((field) => `body.${field}`),
    ]
    expect(
      culprits.filter((culprit) => thrown.message.includes(`${culprit} is `)),
      thrown.message,
    ).toHaveLength(1)
    return thrown.message
  }
  const [call] = mock.calls
  expect([call.operation, call.refusal], call.url).toEqual([name, undefined])
  for (const parameter of parameters) {
    const [read, given] = [call, init].map((one) => one[sections[parameter.in]][parameter.name])
    const view = parameter.content ? plain : visible
    expect(view(read), `${parameter.in} ${parameter.name} of ${call.url}`).toEqual(view(given))
  }
  const view = type === 'application/json' ? plain : visible
  expect(view(call.body)).toEqual(view(init.body))
}

const callsWith = (text, least) => fc.constantFrom(...operations).chain((one) => callsOf(one, text, least))

test('the mock reaches the same operation and reads back what the client was given, or the client refuses it by name', async () => {
  const counts = { sent: 0, refused: 0 }
  const property = fc.asyncProperty(callsWith(oddText), async (call) => {
    counts[(await roundTrip(call)) ? 'refused' : 'sent']++
  })
  await fc.assert(property, { seed, numRuns: 2500 })
  expect(counts.sent).toBeGreaterThan(1000)
  expect(counts.refused).toBeGreaterThan(250)
})

test('plain words are refused only where a nested value or a number holds the delimiter', async () => {
  const property = fc.asyncProperty(callsWith(plainText, 1), async (call) => {
    const reason = await roundTrip(call)
    if (reason) expect(reason).toMatch(/holds the delimiter/)
  })
  await fc.assert(property, { seed, numRuns: 500 })
})
