import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { SpecwireError } from '@specwire/generator'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startNode } from '../../../test/support/process.ts'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { startSession } from '../src/core.ts'
import { documentOf, patience } from './documents.ts'
import { at, watching } from './watching.ts'

const textOf = (dir: string, name: string) => readFileSync(join(dir, name), 'utf8')
const paths = async (generation) => (await generation.apis())[0].operations.map(({ path }) => path)

/** The workers that this thread starts during a test, and has not seen end. */
function liveWorkers() {
  const workers = new Set()
  const add = (worker) => workers.add(worker.on('exit', () => workers.delete(worker)))
  process.on('worker', add)
  onTestFinished(() => void process.off('worker', add))
  return workers
}

test('a start with nothing changed, a save and its summary leave the document unread on this thread', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  await startSession({}, dir, false)
  const parse = vi.spyOn(JSON, 'parse')
  onTestFinished(() => parse.mockRestore())
  const { session, logger } = await watching(dir)
  const started = session.generation
  expect(started.changed).toEqual([])

  writeFiles(dir, { 'openapi.json': at('/b') })
  await vi.waitFor(() => expect(logger.info).toHaveBeenCalledWith(expect.stringContaining('openapi.json: ')), patience)
  expect([await paths(started), await paths(session.generation)]).toEqual([['/a'], ['/b']])
  expect(parse.mock.calls.filter(([text]) => text.includes('"paths"'))).toEqual([])
})

test('the models are those of a build, also once the worker has ended with its session', async () => {
  const schemas = { A: { type: 'object', properties: { id: { type: 'string' } } } }
  const dir = scratchDir({ 'openapi.json': documentOf({ getIt: '/a' }, { components: { schemas } }) })
  const built = await (await startSession({}, dir, false)).generation.apis()
  const workers = liveWorkers()
  const [open, closed] = [await watching(dir), await watching(dir)]
  await closed.session.close()
  expect(workers.size).toBe(1)
  for (const { session } of [open, closed]) {
    const apis = await session.generation.apis()
    expect(apis).toEqual(built)
    expect(apis[0].schemas.get('A').properties.constructor).toBeUndefined()
  }
})

test("inline functions are called on this thread, and a config file's in the worker", async () => {
  const config = `import { threadId } from 'node:worker_threads'
    export default { operationName: () => 'stored', generators: [(api) => ({ thread: String(threadId) })] }`
  const dir = scratchDir({ 'openapi.json': at('/a'), 'specwire.config.mjs': config })
  let suffix = 'One'
  const { shows } = await watching(dir, {
    transform: async (document) => new Proxy({ ...document, info: { title: 'T', version: suffix } }, {}),
    operationName: ({ operationId }) => operationId + suffix,
  })
  await shows('getItOne')
  expect(Number(textOf(dir, 'df/thread'))).toBeGreaterThan(threadId)
  suffix = 'Two'
  writeFiles(dir, { 'openapi.json': at('/b') })
  await shows('getItTwo')
  await shows('Two')
})

test('errors arrive with their class, code, place and cause', async () => {
  const dir = scratchDir({ 'openapi.json': '{\n  "openapi":' })
  let generate = () => JSON.parse('')
  const { session, fails, shows } = await watching(dir, { generators: [(api) => generate(api)] })
  expect(session.error).toBeInstanceOf(SpecwireError)
  expect(session.error).toMatchObject({ code: 'bad-document', place: { file: 'openapi.json', line: 2 } })

  writeFiles(dir, { 'openapi.json': at('/a') })
  await fails('generators[0] threw')
  expect(session.error).toMatchObject({ code: 'bad-options', cause: { name: 'SyntaxError' } })
  generate = () => ({ a: () => '' })
  writeFiles(dir, { 'openapi.json': at('/b') })
  await fails('must be a string')
  generate = ({ operations }) => ({ a: operations[0].path })
  writeFiles(dir, { 'openapi.json': at('/c') })
  await shows('/c')
  expect(textOf(dir, 'df/a')).toBe('/c')
})

test("a URL is downloaded with this thread's fetch, which a config may have set up", async () => {
  vi.stubGlobal('fetch', async (_url, { headers }) => Response.json(at(`/${new Headers(headers).get('x-key')}`)))
  onTestFinished(() => void vi.unstubAllGlobals())
  const openapiFile = { path: 'http://127.0.0.1:1/openapi.json', headers: { 'x-key': 'mine' } }
  expect((await watching(scratchDir(), { openapiFile })).routes()).toContain('"/mine"')
})

test('a worker that dies, between saves or during one, is replaced unnoticed', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  const workers = liveWorkers()
  const kill = () => Promise.all([...workers].map((worker) => worker.terminate()))
  const actions = []
  const transform = async (document) => {
    await actions.pop()?.()
    return document
  }
  const { shows, logger } = await watching(dir, { transform })
  await kill()
  writeFiles(dir, { 'openapi.json': at('/b') })
  await shows('/b')
  actions.push(kill)
  writeFiles(dir, { 'openapi.json': at('/c') })
  await shows('/c')
  expect([actions, workers.size, logger.error.mock.calls]).toEqual([[], 1, []])
})

test('a document that kills each worker is an error that keeps the last output, until the next save', async () => {
  const config = "export default { operationName: ({ path }) => (path === '/fatal' ? process.exit(7) : undefined) }"
  const dir = scratchDir({ 'spec.json': at('/a'), 'specwire.config.mjs': config })
  await startSession({ openapiFile: 'spec.json' }, dir, false)
  writeFiles(dir, { 'spec.json': at('/fatal') })
  const workers = liveWorkers()
  const { session, routes, shows } = await watching(dir, { openapiFile: 'spec.json' })
  expect(session.error.message).toContain('worker thread stopped (exit code 7)')
  expect([workers.size, routes()]).toEqual([0, expect.stringContaining('"/a"')])
  writeFiles(dir, { 'spec.json': at('/b') })
  await shows('/b')
})

test("a bundler's session that is never closed lets its process end", async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  const script = `import { startSession } from '${new URL('../dist/core.js', import.meta.url)}'
    const { generation } = await startSession({ operationName: () => 'own' }, '.', true)
    console.log((await generation.apis())[0].operations[0].name)`
  const { code, output } = await startNode(dir, ['--input-type=module', '-e', script]).exited
  expect([code, output, existsSync(join(dir, 'df/api.d.ts'))]).toEqual([0, expect.stringContaining('own\n'), true])
})
