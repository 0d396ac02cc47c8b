import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { expect, onTestFinished, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { run, start } from './run.ts'

const documentWith = (name) =>
  JSON.stringify({
    openapi: '3.0.3',
    info: { title: name, version: '1' },
    paths: {},
    components: { schemas: { [name]: { properties: { size: { type: 'integer', default: 1 } } } } },
  })
const project = (files = {}) => scratchDir({ 'openapi.json': documentWith('Cat'), ...files })
const read = (dir, name) => readFileSync(join(dir, name), 'utf8')

test('the document comes from a file, from standard input or from the project, and the types alone go out', async () => {
  const dir = project({ 'dog.json': documentWith('Dog') })
  const piping = (text, ...args) =>
    start(dir, ['types', ...args], { stdin: () => Readable.from([Buffer.from(text)]) }).exited
  const named = await run(dir, 'types', 'dog.json')
  expect(named).toMatchObject({ code: 0, stderr: '', stdout: expect.stringMatching(/^\/\/ Generated.*Dog: \{/s) })
  expect(await piping(documentWith('Dog'))).toEqual(named)
  expect(await piping(documentWith('Dog'), '-')).toEqual(named)
  expect((await piping('')).stdout).toContain('Cat: {')
  expect(await piping('', '-')).toMatchObject({ code: 2, stderr: expect.stringContaining('is empty') })
  expect(await piping('<html>')).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('stdin') })
})

test('--check exits 1 for a missing or stale file and writes nothing, whatever the line ends', async () => {
  const dir = project()
  const check = async (...flags) => (await run(dir, 'types', '-o', 'a/b.ts', '--check', ...flags)).code
  expect([await check(), existsSync(join(dir, 'a'))]).toEqual([1, false])
  expect((await run(dir, 'types', '-o=a/b.ts')).stdout).toBe('Wrote a/b.ts.\n')
  writeFileSync(join(dir, 'a/b.ts'), read(dir, 'a/b.ts').replaceAll('\n', '\r\n'))
  expect([await check(), await check('--immutable')]).toEqual([0, 1])
})

test.each([
  [[], 'size: number'],
  [['--default-non-nullable'], 'size: number'],
  [['--default-non-nullable=false'], 'size?: number'],
  [['--default-non-nullable', 'false'], 'size?: number'],
  [['--no-default-non-nullable'], 'size?: number'],
  [['--defaultNonNullable=false'], 'size?: number'],
  [['-t', 'true'], 'export type components'],
])('%j is spelt as openapi-typescript takes it', async (flags, expected) => {
  expect((await run(project(), 'types', ...flags, 'openapi.json')).stdout).toContain(expected)
})

test.each([
  [['--content-never'], '--content-never is not supported'],
  [['-ap'], 'Use --additional-properties'],
  [['--enums'], "unknown option '--enums'"],
  [['--enum=yes'], 'takes true or false'],
  [['--check'], 'Name it with --output'],
  [['specs/*.json'], 'redocly.yaml'],
  [['-c', 'gone.yaml'], 'no Redocly config'],
  [['-o', 'openapi.json'], 'the document itself'],
  [['-o', 'node_modules'], 'is no file'],
])('%j is an error that says why', async (flags, message) => {
  const dir = project()
  expect(await run(dir, 'types', ...flags)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
  expect(read(dir, 'openapi.json')).toBe(documentWith('Cat'))
})

test("each of a redocly.yaml's apis is written, from that file's folder and with its headers", async () => {
  const server = createServer((request, response) => response.end(documentWith(request.headers['x-name'])))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close())
  const origin = `http://127.0.0.1:${server.address().port}`
  const dir = project({
    'conf/redocly.yaml': `apis:
  cats@v1: { root: ../openapi.json, x-openapi-ts: { output: ./cats.ts } }
  far: { root: "${origin}/v1/doc", x-openapi-ts: { output: ../far.ts } }
resolve: { http: { headers: [{ matches: "${origin}/**", name: X-Name, envVariable: NAME }] } }`,
  })
  const { stdout } = await start(dir, ['types', '-c', 'conf'], { env: { NAME: 'Owl' } }).exited
  expect(stdout).toBe('Wrote conf/cats.ts.\nWrote far.ts.\n')
  expect(read(dir, 'conf/cats.ts')).toContain('Cat: {')
  expect(read(dir, 'far.ts')).toContain('Owl: {')
})

test.each([
  ['apis: { a: { root: openapi.json } }', 'needs a root, and an output'],
  ['decorators: { remove-x-internal: on }', 'remove-x-internal are not supported'],
])('a redocly.yaml with %s is refused', async (config, message) => {
  expect(await run(project({ 'redocly.yaml': config }), 'types')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
})
