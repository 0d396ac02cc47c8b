import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import express from 'express'
import { middleware as validator } from 'express-openapi-validator'
import { expect } from 'vitest'
import { corpusDir, corpusTest } from '../../../test/support/corpus.ts'
import { generateProject } from '../../../test/support/project.ts'
import { listen } from '../../../test/support/server.ts'
import { findSources, loadApi, resolveOptions } from '../../generator/src/index.ts'
import { resolveSchema } from '../../generator/src/model.ts'
import { createApi } from '../src/index.ts'
import { auth } from '../src/middleware.ts'

const formats = {
  uuid: '3f2b8c1e-7d4a-4b6f-9c3e-5a1d2e8f7b90',
  'date-time': '2024-03-01T12:00:00.000Z',
  date: '2024-03-01',
}

/** A valid value with every property, and with characters that need encoding. */
function sample(given, schemas): unknown {
  const schema = resolveSchema(given, schemas)
  const branch = (schema.anyOf ?? schema.oneOf ?? schema.allOf)?.[0]
  if (schema.enum) return schema.enum[0]
  if (branch) return sample(branch, schemas)
  if (schema.format === 'binary') return new File(['bytes'], 'a.bin')
  const properties = Object.entries(schema.properties ?? {}).map(([name, each]) => [name, sample(each, schemas)])
  if (schema.type?.[0] === 'array') return [sample(schema.items, schemas), sample(schema.items, schemas)]
  const plain = { object: Object.fromEntries(properties), integer: 1, number: 1.5, boolean: true }
  return plain[schema.type?.[0]] ?? formats[schema.format?.replace('uuid4', 'uuid')] ?? 'é &=+,'
}

/** The document with only these paths and the schemas that they use. The validator cannot compile all the others. */
function cutTo(document, names: string[]) {
  const paths = Object.fromEntries(names.map((name) => [name, document.paths[name]]))
  const schemas: Record<string, unknown> = {}
  const parts = [paths, { ...document.components, schemas }]
  for (const part of parts) {
    for (const [, name] of JSON.stringify(part).matchAll(/"#\/components\/schemas\/([^"]+)"/g)) {
      if (!(name in schemas)) parts.push(document.components.schemas[name])
      schemas[name] = document.components.schemas[name]
    }
  }
  return structuredClone({ ...document, servers: [{ url: '/' }], paths, components: parts[1] })
}

/** OpenAPI sends an object in a form as JSON, which Express leaves as text. */
function parseFormObjects(request, _: unknown, next: () => void) {
  const parse = (value): unknown =>
    Array.isArray(value) ? value.map(parse) : value[0] === '{' ? JSON.parse(value) : value
  if (request.is('urlencoded')) for (const name in request.body) request.body[name] = parse(request.body[name])
  next()
}

/** Calls the chosen operations through express-openapi-validator, in each media type that the client encodes. */
async function callAll(file: string, chosen: (operation) => boolean) {
  const { dir, routes } = await generateProject(readFileSync(join(corpusDir as string, file), 'utf8'))
  const options = await resolveOptions({}, dir)
  const { api: model, document } = await loadApi(findSources(options)[0], options)
  const apiSpec = cutTo(
    document,
    model.operations.filter(chosen).map(({ path }) => path),
  )
  const app = express()
    .use(express.json(), express.urlencoded({ extended: true }), parseFormObjects, express.raw())
    .use(
      validator({
        apiSpec,
        validateApiSpec: false,
        validateRequests: { coerceTypes: true },
        formats: { uuid4: /^[\da-f-]{36}$/ },
      }),
    )
    .use((_: unknown, response) => response.status(204).end())
    .use((error, _: unknown, response, _next: unknown) =>
      response.status(error.status ?? 500).json({ message: error.message }),
    )
  const credentials = Object.fromEntries([...model.securitySchemes.keys()].map((name) => [name, 'token']))
  const api = createApi({ baseUrl: await listen(app), routes, middleware: [auth(credentials)] })

  const calls: { name: string; init: object; method: string; refusal: string | undefined }[] = []
  for (const { name, method, parameters, body } of model.operations.filter(chosen)) {
    const group = (place: string) =>
      Object.fromEntries(
        parameters.filter((each) => each.in === place).map((each) => [each.key, sample(each.schema, model.schemas)]),
      )
    for (const media of body?.content.filter(({ kind }) => kind !== 'text') ?? [undefined]) {
      const content = media && { contentType: media.type, body: sample(media.schema, model.schemas) }
      const init = { params: group('path'), query: group('query'), headers: group('header'), ...content }
      calls.push({ name, method, init, refusal: (await api.request(method, name, init)).error?.message })
    }
  }
  const refusals = calls.flatMap(({ name, init, refusal }) =>
    refusal ? `${name} ${init.contentType}: ${refusal}` : [],
  )
  return { api, refusals, operations: new Set(calls.map(({ name }) => name)).size }
}

const takesForm = ({ body }) => body?.content.some(({ kind }) => kind === 'form' || kind === 'multipart')

corpusTest(
  'a validating server accepts a call to every operation of the pet store, and refuses a wrong one',
  async () => {
    const { api, refusals, operations } = await callAll('petstore3.yaml', () => true)
    expect([refusals, operations]).toEqual([[], 19])
    expect((await api.post('addPet', { body: { name: 'Rex' } })).error?.message).toContain('photoUrls')
  },
)

corpusTest.each([
  ['mealie.json', 11],
  ['komga.json', 5],
])('it accepts the form and multipart operations of %s', async (file, count) => {
  const { refusals, operations } = await callAll(file, takesForm)
  expect([refusals, operations]).toEqual([[], count])
})
