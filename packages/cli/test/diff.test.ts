import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { dump } from 'js-yaml'
import { expect, test } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { documentOf, json, object, string } from '../../mock/test/documents.ts'
import { run, runJson } from './run.ts'

const giving = (schema) => documentOf({ paths: { '/a': { get: { responses: { 200: json(schema) } } } } })
const [one, two] = [object({ a: string }), object({ a: string, b: string })]

test('it exits 1 on a breaking change alone, from files in either format and from URLs', async () => {
  const url = await listen((_, response) => response.end(JSON.stringify(giving(one))))
  const dir = scratchDir({ 'one.json': giving(one), 'two.yaml': dump(giving(two)) })
  expect(await run(dir, 'diff', 'one.json', url)).toMatchObject({ code: 0, stdout: 'No changes.\n' })
  expect(await runJson(dir, 'diff', url, 'two.yaml')).toMatchObject({
    code: 0,
    breaking: false,
    changes: [{ code: 'property-added' }],
  })
  expect(await run(dir, 'diff', 'two.yaml', 'one.json')).toMatchObject({
    code: 1,
    stdout: 'Breaking\n  - GET /a: 200 body.b (response) was removed\n\n1 removed (1 breaking).\n',
  })
  expect((await run(dir, 'diff', 'one.json', 'none.json')).code).toBe(2)
})

test('REV:path reads a document and the files that it refers to from git', async () => {
  const dir = scratchDir({ 'my app/openapi.json': giving({ $ref: 'a.json' }), 'my app/a.json': two })
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
      { cwd: dir },
    )
  git('init', '-q')
  git('add', '.')
  git('commit', '-qm', 'First')
  writeFiles(dir, { 'my app/a.json': one })
  const app = join(dir, 'my app')
  for (const old of ['HEAD:openapi.json', 'HEAD:./openapi.json', 'HEAD:my app/openapi.json'])
    expect(await runJson(app, 'diff', old, 'openapi.json')).toMatchObject({
      code: 1,
      changes: [{ code: 'property-removed' }],
    })
  const failure = async (...args) => (await run(app, 'diff', ...args, 'openapi.json')).stderr
  expect(await failure('next:openapi.json')).toContain('git does not know the revision next')
  expect(await failure('--', '--all:openapi.json')).toContain('git does not know the revision --all')
  expect(await failure('HEAD:gone.json')).toContain('The revision HEAD has no file gone.json')
})

test("in Markdown, a document's text stays text", async () => {
  const odd = '@team <img> [a](b) |'
  const dir = scratchDir({
    'one.json': giving(object({ 'a`|\n': { enum: ['x'] } })),
    'two.json': giving(object({ 'a`|\n': { enum: ['x', odd] } })),
  })
  expect((await run(dir, 'diff', 'one.json', 'two.json', '--markdown')).stdout.split('\n').slice(4)).toEqual([
    '### Breaking',
    '',
    '| Operations | Where | Change |',
    '| --- | --- | --- |',
    '| `GET /a` | `200 body["a\'\\|\\n"]` (response) | can now be "@&#8203;team \\<img\\> \\[a\\](b) \\|" |',
    '',
  ])
})

test("a callback's payload is compared as a webhook's is", async () => {
  const version = (maxLength) => {
    const requestBody = { content: { 'application/json': { schema: { type: 'string', maxLength } } } }
    const callbacks = { onPaid: { $ref: '#/components/callbacks/Paid' } }
    const components = { callbacks: { Paid: { '{$request.body#/url}': { post: { requestBody } } } } }
    return { openapi: '3.0.3', paths: { '/orders': { post: { callbacks } } }, components }
  }
  const dir = scratchDir({ 'old.json': version(5), 'new.json': version(9) })
  expect(await run(dir, 'diff', 'old.json', 'new.json')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/onPaid of POST \/orders .* maxLength went from 5 to 9/),
  })
})
