import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { createGenerator, findSources, formatProblem, resolveOptions } from '../src/index.ts'
import { header, json, number, object, string } from './documents.ts'
import { filesIn, run, runIn } from './run.ts'

const withSchemas = (schemas) => ({ ...header, components: { schemas } })
const schemasOf = async ({ apis }) => Object.fromEntries((await apis())[0].schemas)

describe('finding documents', () => {
  const namesIn = async (files, options = {}) =>
    findSources(await resolveOptions(options, scratchDir(files))).map(({ name }) => name)

  test('every openapi* document in the root is one, and openapi.json is the default', async () => {
    const files = {
      'openapi-a.YAML': 'swagger: "2.0"',
      'openapi.json': header,
      'openapitools.json': { spaces: 2 },
      'api.json': header,
    }
    expect(await namesIn(files)).toEqual(['openapi.json', 'openapi-a.YAML'])
  })

  test('a name is as written, but never holds a secret', async () => {
    const openapiFile = ['./b.json', { path: 'c.json', name: 'c' }, 'http://me:secret@127.0.0.1/d.json?token=secret']
    expect(await namesIn({}, { openapiFile })).toEqual(['./b.json', 'c', 'http://127.0.0.1/d.json'])
  })

  test('with none, the error says where one was looked for', async () => {
    const dir = scratchDir()
    await expect(runIn(dir)).rejects.toThrow(`openapi*.json, .yaml and .yml in ${dir}`)
    await expect(runIn(dir, { openapiFile: 'spec\\api.json' })).rejects.toThrow(join(dir, 'spec', 'api.json'))
  })
})

describe('a document in several files', () => {
  const files = {
    'openapi.json': {
      ...withSchemas({ Pet: { $ref: 'my schemas/pet.yaml' } }),
      paths: { '/pets': { $ref: 'paths.json#/pets' } },
      'x-logo': { $ref: 'never-read.json' },
    },
    'paths.json': {
      pets: { get: { responses: { default: { $ref: '#/answer' } } } },
      answer: json({ $ref: 'my%20schemas/pet.yaml' }),
    },
    'my schemas/pet.yaml': 'properties:\n  default: { $ref: "owner.json#/Owner" }\n  toy: { $ref: toy.json }',
    'my schemas/owner.json': { Owner: object({ pet: { $ref: '../openapi.json#/components/schemas/Pet' } }) },
  }

  test('may have cycles, and each file is an input, even a missing one', async () => {
    const result = await run(files)
    expect(await schemasOf(result)).toMatchObject({
      Pet: { properties: { default: { $ref: 'Owner' }, toy: {} } },
      Owner: { properties: { pet: { $ref: 'Pet' } } },
    })
    expect((await result.apis())[0].operations[0].responses[0].content[0].schema).toEqual({ $ref: 'Pet' })
    expect(result.warnings.map(formatProblem)).toEqual([
      expect.stringMatching(/^my schemas\/pet.yaml:3:10 .*toy.json, but there is no such file/),
    ])
    const expected = [...Object.keys(files), 'my schemas/toy.json'].map((name) => join(result.dir, name))
    expect(result.generator.inputs().sort()).toEqual(expected.sort())
  })

  test('fails with the place where one of them is broken', async () => {
    await expect(run({ ...files, 'paths.json': '{\n"pets": }' })).rejects.toThrow('paths.json:2:9')
  })
})

describe('a URL source', () => {
  /** Serves `pages` by path, with an ETag, and keeps each request's headers. A string is a redirect. */
  async function serve(pages) {
    const requests = []
    const origin = await listen((request, response) => {
      const page = pages[request.url]
      requests.push(request.headers)
      if (page === null) return request.socket.destroy()
      if (typeof page === 'string') return response.writeHead(302, { location: page }).end()
      const etag = `"${JSON.stringify(page)?.length}"`
      const status = !page ? 404 : request.headers['if-none-match'] === etag ? 304 : 200
      response.writeHead(status, { etag }).end(JSON.stringify(page))
    })
    return { origin, requests }
  }
  const headers = { 'x-token': 'hunter2' }

  test('sends its headers to its own origin alone, and writes them nowhere', async () => {
    const other = await serve({ '/b.json': number, '/moved.json': string })
    const own = await serve({
      '/api.json': withSchemas({ A: { $ref: 'a.json' }, B: { $ref: `${other.origin}/b.json` } }),
      '/a.json': `${other.origin}/moved.json`,
    })
    const result = await run(
      {},
      { openapiFile: { path: `${own.origin}/api.json`, headers }, refOrigins: [other.origin] },
    )
    expect(await schemasOf(result)).toEqual({ A: { type: ['string'] }, B: { type: ['number'] } })
    expect([own, other].map(({ requests }) => requests.map((each) => each['x-token']))).toEqual([
      ['hunter2', 'hunter2'],
      [undefined, undefined],
    ])
    expect(JSON.stringify(filesIn(result.dir))).not.toContain('hunter2')
  })

  test('reaches neither another origin nor a local file', async () => {
    const other = await serve({ '/b.json': number })
    const dir = scratchDir({ 'private.json': { const: 'private' } })
    const path = join(dir, 'private.json')
    const schemas = { B: { $ref: `${other.origin}/b.json` }, C: { $ref: pathToFileURL(path).href }, D: { $ref: path } }
    const own = await serve({ '/api.json': withSchemas(schemas) })
    const result = await runIn(dir, { openapiFile: `${own.origin}/api.json` })
    expect(await schemasOf(result)).toEqual({ B: {}, C: {}, D: {} })
    expect(result.warnings.map(({ message }) => message).join()).toMatch(/refOrigins.*cannot read local files/)
    await run({ 'openapi.json': withSchemas({ B: schemas.B }) })
    expect(other.requests).toEqual([])
  })

  test('is asked again with its ETag, and in dev its last copy outlives an outage', async () => {
    const pages = { '/api.json': withSchemas({ A: string }) }
    const { origin, requests } = await serve(pages)
    const options = await resolveOptions({ openapiFile: { path: `${origin}/api.json`, headers } }, scratchDir())
    const generator = createGenerator(options, { dev: true })
    await generator.run()
    expect((await generator.run()).changed).toEqual([])
    expect(requests[1]['if-none-match']).toBeDefined()

    pages['/api.json'] = null
    expect(await generator.run()).toMatchObject({ changed: [], warnings: [{ code: 'unreachable' }] })
    await expect(createGenerator(options).run()).rejects.toThrow(/api.json {2}The document could not be fetched/)

    pages['/api.json'] = withSchemas({ Another: string })
    expect((await generator.run()).changed).toEqual(
      ['api.d.ts', 'models.d.mts'].map((name) => join(options.tempDir, name)),
    )
  })

  test('with a bad header does not show its value', async () => {
    const { origin } = await serve({})
    const error = await run({}, { openapiFile: { path: origin, headers: { 'x-token': 'hunter2\nx' } } }).catch(
      (each) => each,
    )
    expect(error.message).toMatch(/The header x-token has a character/)
    expect(error.stack).not.toContain('hunter2')
  })
})
