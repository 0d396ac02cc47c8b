import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { createGenerator, resolveOptions } from '../src/index.ts'
import { copyOutput } from '../src/internal.ts'
import { header, json, number, object, ref, string } from './documents.ts'
import { filesIn, run, runIn } from './run.ts'

const documentOf = (B) => ({
  ...header,
  paths: { '/a': { get: { operationId: 'get_a', responses: { 200: json(ref('A')) } } } },
  components: { schemas: { A: object({ id: string }), B } },
})
const files = { 'openapi.json': documentOf(string) }
const giving = (...results) => ({ generators: results.map((result) => () => result) })
const staleIn = async (dir, options) => (await createGenerator(await resolveOptions(options, dir)).check()).stale

test('a generator gets the model, and its files hold exactly its text', async () => {
  const texts = { 'table.csv': 'a,ü\r\n1,2\r\n', 'a/b/c/d/e/empty': '', 'own.mjs': 'export default 1' }
  const names = (api) => ({ './names.json': JSON.stringify(api.operations.map(({ name }) => name)) })
  const options = { generators: [names, () => texts] }
  const { dir, output } = await run(files, options)
  expect(output).toMatchObject({ ...texts, 'names.json': '["getA"]' })
  expect([(await runIn(dir, options)).changed, await staleIn(dir, options)]).toEqual([[], []])

  copyOutput(join(dir, 'df'), join(dir, 'out'))
  expect({ ...filesIn(join(dir, 'out')), '.gitignore': '*\n' }).toEqual(output)
})

test('a start follows generators that come, change and go, though no document changed', async () => {
  const { dir } = await run(files)
  const steps = [{ a: '1\r\n' }, { a: '1\n' }, { 'a/b.md': '2' }, { a: '3' }].map((each) => giving(each))
  for (const options of [...steps, {}]) {
    const stale = await staleIn(dir, options)
    const { changed, output } = await runIn(dir, options)
    expect(stale).toContain(join(dir, 'df/.specwire-files'))
    expect(changed).toEqual(stale)
    expect(output).toEqual((await run(files, options)).output)
  }
})

test('committed files are known in a fresh checkout, with CRLF line ends too', async () => {
  const options = giving({ 'a.md': 'a\n', 'b.md': 'b\n' })
  const { output } = await run(files, options)
  const crlf = Object.entries(output).map(([name, text]) => [`df/${name}`, text.replaceAll('\n', '\r\n')])
  const dir = scratchDir({ ...files, ...Object.fromEntries(crlf) })
  expect(await staleIn(dir, options)).toEqual([])
  expect((await runIn(dir, giving({ 'a.md': 'a\n' }))).output).not.toHaveProperty(['b.md'])
})

test("a user's file is never replaced or removed", async () => {
  const dir = scratchDir({ ...files, 'df/mine.md': 'mine', 'outside.md': 'text' })
  await expect(runIn(dir, giving({ 'mine.md': 'new' }))).rejects.toThrow('mine.md was not written by Specwire')
  expect(filesIn(join(dir, 'df'))).toEqual({ 'mine.md': 'mine' })

  await runIn(dir, giving({ 'adopted.md': 'text', 'inside.md': 'text' }))
  const manifest = readFileSync(join(dir, 'df/.specwire-files'), 'utf8').replace('inside.md', '../outside.md')
  writeFiles(dir, { 'df/adopted.md': 'edited', 'df/.specwire-files': manifest })
  expect((await runIn(dir)).output).toMatchObject({ 'mine.md': 'mine', 'adopted.md': 'edited' })
  expect(existsSync(join(dir, 'outside.md'))).toBe(true)
})

test('a generated file that was edited is stale, and is written again', async () => {
  const options = giving({ 'a.md': 'text' })
  const { dir } = await run(files, options)
  writeFiles(dir, { 'df/a.md': 'edited' })
  expect(await staleIn(dir, options)).toEqual([join(dir, 'df/a.md')])
  expect((await runIn(dir, options)).output['a.md']).toBe('text')
})

test.each([
  ...['../a', 'a/../../b', '..\\a', '/a', 'C:/a', '', '.', 'a/', 'a\nb', 'routes.mjs.'].map((name) => [
    giving({ [name]: '' }),
    `generators[0] gave ${JSON.stringify(name)}, which is no file name inside tempDir`,
  ]),
  [giving({ 'API.d.ts': '' }), 'gave API.d.ts, but Specwire writes api.d.ts'],
  [giving({ 'routes.mjs/a': '' }), 'but Specwire writes routes.mjs'],
  [giving({ '.gitignore': '' }), 'but Specwire writes .gitignore'],
  [giving({ a: '' }, { a: '' }), 'generators[1] gave a, but generators[0] writes a'],
  [giving({ 'a/b': '', a: '' }), 'gave a, but generators[0] writes a/b'],
  [giving(undefined), 'gave undefined. Return texts by file name'],
  [giving(new Map([['a', '']])), 'gave map. Return texts by file name'],
  [giving({ 'a.json': {} }), "gave object for a.json. A file's content must be a string"],
  [{ generators: [() => ({}), () => JSON.parse('')] }, 'generators[1] threw: Unexpected end of JSON input'],
  [{ generators: () => ({}) }, 'The option generators must be a list of functions'],
])('bad generators are refused with nothing written: %$', async (options, message) => {
  const dir = scratchDir(files)
  await expect(runIn(dir, options)).rejects.toMatchObject({
    code: 'bad-options',
    message: expect.stringContaining(message),
  })
  expect(existsSync(join(dir, 'df'))).toBe(false)
})

test('a generator is called for each document, and only a file that is the same may be given twice', async () => {
  const both = { ...files, 'openapi2.json': header }
  const { output } = await run(both, { generators: [({ name }) => ({ [`${name}.md`]: name, shared: 'same' })] })
  expect(output).toMatchObject({
    'openapi.json.md': 'openapi.json',
    'openapi2.json.md': 'openapi2.json',
    shared: 'same',
  })
  await expect(run(both, { generators: [({ name }) => ({ one: name })] })).rejects.toThrow('Put api.name in the file')
})

test('what a generator does to the model reaches no other generator and no later save', async () => {
  function vandal(api) {
    api.schemas.get('A').properties.id.type[0] = 'boolean'
    api.operations.length = 0
    return {}
  }
  const witness = ({ operations, schemas }) => {
    const { properties } = schemas.get('A')
    return { seen: `${operations.length} ${properties.id.type} ${properties.constructor}` }
  }
  const dir = scratchDir(files)
  const generator = createGenerator(await resolveOptions({ generators: [vandal, witness] }, dir), { dev: true })
  await generator.run()
  const saved = { 'openapi.json': documentOf(number) }
  writeFiles(dir, saved)
  await generator.run()
  expect(filesIn(join(dir, 'df'))).toEqual((await run(saved, giving({ seen: '1 string undefined' }))).output)
})
