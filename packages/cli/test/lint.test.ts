import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { documentOf, json, string, taskBoard } from '../../mock/test/documents.ts'
import { run, runJson } from './run.ts'

const sloppy = `openapi: 3.0.3
info: { title: Pets, version: '1' }
paths:
  /pets:
    get:
      responses:
        '200':
          description: Fine
        default: { description: Failed }
    post:
      operationId: save
      sumary: Saves
      responses:
        '400': { description: Wrong }
  /pets/{id}:
    put:
      operationId: save
      responses:
        '200':
          description: Fine
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Pett' }
components:
  schemas:
    Pet:
      type: object
      properties:
        age:
          type: integer
          example: old
        size: { type: string, format: shoe }
`

const found = async (files) =>
  (await runJson(scratchDir(files), 'lint')).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`)

test("the playground's document is clean", async () => {
  expect(await run(scratchDir({ 'openapi.json': taskBoard }), 'lint', '--strict')).toMatchObject({
    code: 0,
    stdout: 'No problems.\n',
  })
})

test('each finding has its file, line and rule, in any encoding', async () => {
  const expected = [
    '5 missing-operation-id',
    '7 untyped-response',
    '12 invalid-document',
    '13 missing-response',
    '16 undeclared-path-parameter',
    '17 duplicate-operation-id',
    '18 no-error-response',
    '19 untyped-response',
    '23 dead-reference',
    '31 invalid-example',
    '32 unknown-format',
  ].map((line) => `openapi.yaml:${line}`)
  expect(await found({ 'openapi.yaml': sloppy })).toEqual(expected)
  expect(await found({ 'openapi.yaml': Buffer.from(`\ufeff${sloppy.replaceAll('\n', '\r\n')}`, 'utf16le') })).toEqual(
    expected,
  )
})

test('the report says what to do', async () => {
  const { code, stdout } = await run(scratchDir({ 'openapi.yaml': sloppy }), 'lint')
  expect(code).toBe(1)
  expect(stdout).toContain(
    'openapi.yaml:12:7  paths./pets.post may not have sumary. Did you mean summary?\n  error invalid-document  Fix: ',
  )
  expect(stdout).toContain('9 errors, 2 warnings.')
})

const fine = { 200: { description: '', ...json(string) }, 400: { description: '' } }
const withOperation = (openapi, members) =>
  documentOf({ openapi, paths: { '/a': { get: { operationId: 'a', responses: fine, ...members } } } })

test('rules can be turned off or changed, and only errors fail unless --strict is given', async () => {
  const document = withOperation('3.1.0', { responses: { 200: fine[200] } })
  const codeWith = async (lint, ...flags) =>
    (await run(scratchDir({ 'openapi.json': document, 'specwire.config.json': { lint } }), 'lint', ...flags)).code
  expect([await codeWith({}), await codeWith({}, '--strict')]).toEqual([0, 1])
  expect([
    await codeWith({ 'no-error-response': 'error' }),
    await codeWith({ 'no-error-response': 'off' }, '--strict'),
  ]).toEqual([1, 0])
  expect(await codeWith({ 'no-error-respons': 'off' })).toBe(2)
})

const flaws = [
  [{ tags: 'pets' }, 'paths./a.get.tags is "pets", where the specification expects an array.'],
  [
    { parameters: [{ name: 'q', in: 'query', schema: string, required: 'yes' }] },
    'paths./a.get.parameters.0.required is "yes", where the specification expects a boolean.',
  ],
  [{ parameters: [{ name: 'q', in: 'query' }] }, expect.stringMatching(/^paths.\/a.get.parameters.0 needs .*schema/)],
  [{ externalDocs: {} }, 'paths./a.get.externalDocs needs url.'],
]
for (const version of ['3.0.3', '3.1.1', '3.2.0']) {
  test.each(flaws)(`in ${version}, the invalid %j is one finding`, async (members, message) => {
    const { findings } = await runJson(scratchDir({ 'openapi.json': withOperation(version, members) }), 'lint')
    expect(findings).toMatchObject([{ rule: 'invalid-document', message }])
  })
}

test('Swagger 2 is checked against its own schema', async () => {
  const responses = { 200: { description: '', schema: string }, 400: {} }
  const { findings } = await runJson(
    scratchDir({
      'openapi.json': {
        swagger: '2.0',
        info: { title: '' },
        paths: { '/a': { get: { operationId: 'a', responses } } },
      },
    }),
    'lint',
  )
  expect(findings.map(({ message }) => message)).toEqual([
    'info needs version.',
    'paths./a.get.responses.400 needs description.',
  ])
})

test('a flaw in another file is placed there', async () => {
  const files = {
    'openapi.json': documentOf({ paths: { '/a': { $ref: 'paths/a.yaml' } } }),
    'paths/a.yaml': `get:\n  operationId: a\n  deprecated: maybe\n  responses: ${JSON.stringify(fine)}\n`,
  }
  expect(await found(files)).toEqual(['paths/a.yaml:3 invalid-document'])
})

const pet = { type: 'object', properties: { name: string } }
const rulesFor = async (path, members) => {
  const document = documentOf({ paths: { [path]: { post: { operationId: 'a', responses: fine, ...members } } } })
  return (await runJson(scratchDir({ 'openapi.json': document }), 'lint')).findings.map(({ rule }) => rule)
}

test.each([
  [{ schema: pet }, true],
  [{ schema: { anyOf: [{ allOf: [pet] }, { type: 'null' }] }, explode: false }, true],
  [{ schema: { type: 'array', items: pet } }, true],
  [{ schema: pet, style: 'deepObject' }, false],
  [{ schema: pet, style: 'form' }, false],
  [json(pet), false],
  [{ schema: { type: 'array', items: string } }, false],
  [{ schema: {} }, false],
])('the query parameter %j is an object with no style: %s', async (members, isFound) => {
  const parameters = [{ name: 'filter', in: 'query', ...members }]
  expect(await rulesFor('/a', { parameters })).toEqual(isFound ? ['unstyled-query-object'] : [])
})

test.each([
  ['/files/{path}', { schema: { type: 'array', items: string } }, true],
  ['/files/{path}', { schema: { type: 'array', items: string }, style: 'simple' }, false],
  ['/files/{path}', { schema: { type: 'array', items: { type: 'integer' } } }, false],
  ['/files/{path}', { schema: string }, false],
  ['/files/{path=shelves/*/books/*}', { schema: string }, false],
  ['/files/*', undefined, true],
  ['/files/**/meta', undefined, true],
  ['/files/(.*)', undefined, true],
  ['/files/:path{.+}', { schema: string }, true],
  ['/files/a*b:copy', undefined, false],
])('%s with %j is a wildcard that no call fills: %s', async (path, members, isFound) => {
  const parameters = members ? [{ name: 'path', in: 'path', required: true, ...members }] : []
  expect((await rulesFor(path, { parameters })).includes('wildcard-path')).toBe(isFound)
})

test.each([
  [{ oneOf: [{ type: 'object' }, pet] }, true],
  [{ anyOf: [pet, {}] }, true],
  [{ type: 'array', items: { oneOf: [{ type: 'object', additionalProperties: true }, { allOf: [pet] }] } }, true],
  [{ oneOf: [{ type: 'object', additionalProperties: string }, pet] }, false],
  [{ oneOf: [{ type: 'object' }, string] }, false],
  [{ anyOf: [{ type: 'null' }, pet] }, false],
])('the body %j is a union that checks nothing: %s', async (schema, isFound) => {
  expect(await rulesFor('/a', { requestBody: json(schema) })).toEqual(isFound ? ['open-union'] : [])
})

test('findings that are alike are shown once with their count, unless each is asked for', async () => {
  const paths = Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [
      `/n${n}`,
      { get: { responses: { 200: fine[200] }, [n ? 'tag' : 'note']: 1 } },
    ]),
  )
  const dir = scratchDir({ 'openapi.json': documentOf({ paths }) })
  const labelsOf = ({ stdout }) => stdout.match(/(?<=^ {2})(error|warning) [\w-]+( \(\d+ times)?/gm)
  const report = await run(dir, 'lint')
  expect(labelsOf(report)).toEqual([
    'error missing-operation-id (30 times',
    'warning no-error-response (30 times',
    'error invalid-document',
    'error invalid-document (29 times',
  ])
  expect(report.stdout).toContain('60 errors, 30 warnings.')
  expect(labelsOf(await run(dir, 'lint', '--all'))).toHaveLength(90)
  expect((await runJson(dir, 'lint')).findings).toHaveLength(90)
})
