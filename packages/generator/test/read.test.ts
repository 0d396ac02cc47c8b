import { execFile } from 'node:child_process'
import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import fc from 'fast-check'
import { dump } from 'js-yaml'
import { describe, expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { formatProblem, formatWarnings } from '../src/index.ts'
import { parsePlainJson } from '../src/read/plain-json.ts'
import { header, json, object, ref, string } from './documents.ts'
import { run } from './run.ts'

const document = {
  ...header,
  paths: { '/a': { get: { description: 'Größe // 1\n/* 2 */', responses: { 200: json(ref('A')) } } } },
  components: { schemas: { A: { enum: ['ü', 'a,]'] } } },
}
const text = JSON.stringify(document, null, 2)
const yaml = dump(document)
const utf16 = (content) => Buffer.from(content, 'utf16le')
const as = (path) => ({ openapiFile: { path, name: 'openapi.json' } })
const apiOf = async (content) => (await (await run({ 'openapi.yaml': content })).apis())[0]

test('a $ref that YAML takes for a comment is warned of', async () => {
  const unquoted = yaml
    .replace(/\$ref: .*/, '$ref: #/components/schemas/A')
    .replace('      responses:', '      parameters:\n        - $ref: #/components/parameters/P\n$&')
  const { warnings } = await run({ 'openapi.yaml': unquoted })
  const lines = warnings.filter(({ message }) => message.includes('empty $ref')).map(({ place }) => place.line)
  expect(lines.map((line) => unquoted.split('\n')[line - 1].trim())).toEqual([
    '- $ref: #/components/parameters/P',
    '$ref: #/components/schemas/A',
  ])
})

test('the rest of the warnings that lint does not know are found with generate', () => {
  const lastLine = (code) => formatWarnings(Array(4).fill({ code, message: 'Odd' })).at(-1)
  expect(lastLine('ambiguous-conversion')).toContain('`specwire generate --json` lists')
  expect(lastLine('invalid-schema')).toContain('`specwire lint` lists')
})

test('dropping the indentation of JSON changes neither what is valid nor what it means', () => {
  const token = fc.constantFrom(...'[]{}:,1-é"\\ \t\n\0', '  ', '"a"', '"  "', '\\"', 'tr', 'ue')
  const outcomes = new Set()
  const property = fc.property(fc.array(token, { maxLength: 6 }), (tokens) => {
    const text = `[${tokens.join('')}]`
    let expected: unknown
    try {
      expected = JSON.parse(text)
    } catch {}
    outcomes.add(expected === undefined)
    expect(parsePlainJson(Buffer.from(text), 10)).toEqual(expected)
  })
  fc.assert(property, { seed: 5, numRuns: 20_000, examples: [[['1', '  ', '1']], [['"', '\\"', '  ', '"']]] })
  expect(outcomes.size).toBe(2)
})

describe('files as people save them', () => {
  test.each([
    ['a byte-order mark', 'a.json', `\ufeff${text}`],
    ['UTF-16 from PowerShell', 'a.json', utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['big-endian UTF-16 with no mark', 'a.yaml', utf16(yaml).swap16()],
    ['CRLF', 'a.yaml', yaml.replaceAll('\n', '\r\n')],
    ['YAML called JSON', 'a.JSON', yaml],
    ['JSON called YAML', 'a.yml', text],
    ['comments and trailing commas', 'a.json', `// top\n${text.replace(/\n}$/, ', /* "end" */\n}')}`],
    ["Python's Infinity", 'a.json', text.replace('"enum"', '"maximum": Infinity, "minimum": NaN, "enum"')],
    ['a leading --- in YAML', 'a.yaml', `---\n${yaml}`],
    ['a leading --- in JSON', 'a.json', `---\n${text}`],
    ['YAML in flow style', 'a.yaml', dump(document, { flowLevel: 0 })],
  ])('%s gives the same output', async (_, name, content) => {
    expect((await run({ [name]: content }, as(name))).output).toEqual((await run({ 'openapi.json': text })).output)
  })

  test.each([
    ['', /openapi.json {2}The file is empty/],
    ['\n<!DOCTYPE html><title>Sign in</title>', /HTML page/],
    [text.replace('  "paths"', '<<<<<<< HEAD\n  "paths"'), /openapi.json:7:1 .*merge-conflict/],
    ['version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 2\n', /Git LFS/],
    [{ info: { _postman_id: '1' }, item: [] }, /Postman collection/],
    [Buffer.from('openapi: 3.1.0\ninfo:\n  title: Caf\xe9\n', 'latin1'), /openapi.json:3:13 .*legacy code page/],
    ['{\n  "openapi": "3.1.0"\n  "info": {}\n}', /openapi.json:3:3 {2}Invalid JSON: comma expected/],
    ['{"openapi": "3.1.0", "a": tru}', /openapi.json:1:27 {2}Invalid JSON/],
    [text.slice(0, 40), /Invalid JSON/],
    ['openapi: 3.1.0\ninfo:\n  a: 1\n b: 2\n', /openapi.json:4:2 {2}Invalid YAML/],
    ['```yaml\nopenapi: 3.1.0\n```', /Markdown code block/],
    ['openapi:\u00a03.1.0\ninfo: {}', /openapi.json:1:9 .*no-break space/],
    [{ openapi: '4.0.0' }, /Version 4.0.0 is not supported/],
    [{ detail: 'Not Found' }, /no openapi or swagger field/],
  ])('the wrong kind of file is named (%#)', async (content, message) => {
    await expect(run({ 'openapi.json': content })).rejects.toThrow(message)
  })
})

describe('YAML', () => {
  test('is read as its author meant', async () => {
    const api = await apiOf(`
openapi: 3.0
info: { title: T, version: 1.10 }
x-base: &base { type: string, description: Shared }
paths:
  /a:
    get:
      responses:
        200: { description: Fine }
components:
  schemas:
    Word:
      enum: [no, 2024-01-01, 1.0, 007, true]
      type: string
    Merged: { <<: *base, description: Own }
    Count: { type: integer, enum: [1, 0x10] }
`)
    expect([api.version, api.operations[0].responses[0].status]).toEqual(['1.10', '200'])
    expect(api.schemas.get('Word').enum).toEqual(['no', '2024-01-01', '1.0', '007', 'true'])
    expect(api.schemas.get('Merged')).toEqual({ type: ['string'], description: 'Own' })
    expect(api.schemas.get('Count').enum).toEqual([1, 16])
  })

  test('may close a brace or continue a string under its key, as most parsers allow', async () => {
    const api = await apiOf(`---
openapi: 3.1.0
components:
  schemas:
    A:
      description: |
        { it's
        "text
      title: "one
      two"
      enum: [
      it's, "]", # ]
      ]
`)
    expect(api.schemas.get('A')).toEqual({ description: '{ it\'s\n"text\n', title: 'one two', enum: ["it's", ']'] })
  })

  test('with a key given twice has a warning', async () => {
    const { warnings } = await run({ 'openapi.yaml': 'openapi: 3.1.0\ninfo: {}\ninfo: {}\n' })
    expect(warnings).toMatchObject([{ code: 'duplicate-key', place: { line: 3 } }])
  })
})

describe('warnings', () => {
  const flawed = { ...header, components: { schemas: { Pet: { allOf: [string, ref('Pett')] } } } }

  test.each([
    ['openapi.json', JSON.stringify(flawed, null, 2), '"$ref"'],
    ['openapi.yaml', dump(flawed), '$ref'],
  ])('in %s have their line and column', async (name, content, token) => {
    const lines = content.split('\n')
    const line = lines.findIndex((each) => each.includes(token))
    const { warnings } = await run({ [name]: content })
    expect(warnings.map(formatProblem)).toEqual([
      `${name}:${line + 1}:${lines[line].indexOf(token) + 1}  The schema Pet refers to #/components/schemas/Pett, which does not exist. Did you mean Pet?`,
    ])
  })

  test('are grouped, and a terminal does not obey their text', async () => {
    const properties = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [index, ref(`\u001b[2J${index}`)]))
    const { warnings } = await run({
      'openapi.json': { ...header, components: { schemas: { A: object(properties) } } },
    })
    const lines = formatWarnings(warnings)
    expect([warnings.length, lines.length]).toEqual([200, 4])
    expect(lines[3]).toContain('197 more')
    expect(lines.join()).not.toContain('\u001b')
  })
})

describe('under a memory cap', () => {
  const entry = new URL('../dist/index.js', import.meta.url).href
  const script = `
    const { createGenerator, resolveOptions } = await import(${JSON.stringify(entry)})
    await createGenerator(await resolveOptions({}, '.')).run().then(() => console.log('done'), (error) => console.log(error.code, error.message))`
  const capped = async (cwd, megabytes = 128) =>
    (
      await promisify(execFile)(
        process.execPath,
        [`--max-old-space-size=${megabytes}`, '--input-type=module', '-e', script],
        {
          cwd,
        },
      )
    ).stdout

  const laughs = Array.from({ length: 30 }, (_, i) => `x-${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`).join('\n')
  const tower = Array.from({ length: 500 }, (_, i) => `x-${i + 1}: &a${i + 1} [*a${i}]`).join('\n')
  const many = Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [i, { $ref: `missing${i}.json` }]))

  test.each([
    ['deep JSON', { 'openapi.json': '['.repeat(20_000_000) }, /^limit .*400 levels/],
    ['deep YAML', { 'openapi.yaml': `a: ${'['.repeat(100_000)}` }, /^limit .*400 levels/],
    ['aliases that multiply', { 'openapi.yaml': `openapi: 3.1.0\nx-0: &a0 ha\n${laughs}` }, /^limit .*aliases expand/],
    ['aliases that nest', { 'openapi.yaml': `openapi: 3.1.0\nx-0: &a0 ha\n${tower}` }, /^limit .*400 levels/],
    ['an alias inside itself', { 'openapi.yaml': 'openapi: 3.1.0\nx: &a [*a]' }, /inside its own anchor/],
    ['too many files', { 'openapi.json': { ...header, components: { schemas: many } } }, /^limit .*more files/],
  ])('%s is refused', async (_, files, message) => {
    expect(await capped(scratchDir(files))).toMatch(message)
  })

  test('a file past the size limit is refused unread', async () => {
    const dir = scratchDir({ 'openapi.json': '{' })
    truncateSync(join(dir, 'openapi.json'), 2 ** 28 + 1)
    expect(await capped(dir)).toMatch(/^limit .*256 MiB/)
  })

  const doubling = Array.from(
    { length: 15 },
    (_, i) => `    S${i + 1}: &a${i + 1} { properties: { a: *a${i}, b: *a${i} } }`,
  )
  const arrays = `${'{ type: array, items: '.repeat(390)}{}${' }'.repeat(390)}`

  test.each([
    ['aliases that double', `    S0: &a0 { type: string }\n${doubling.join('\n')}`],
    ['deep arrays', `    Deep: ${arrays}`],
  ])('%s get their validators', async (_, schemas) => {
    const files = {
      'openapi.yaml': `openapi: 3.1.0\ncomponents:\n  schemas:\n${schemas}`,
      'specwire.config.json': { validation: true },
    }
    expect(await capped(scratchDir(files), 512)).toBe('done\n')
  })

  test('nesting just within the limit and a long chain of references are generated', async () => {
    let deep = string
    for (let depth = 0; depth < 390; depth++) deep = { type: 'array', items: deep }
    const chain = Array.from({ length: 20_000 }, (_, i) => [`S${i}`, object({ next: i ? ref(`S${i - 1}`) : deep })])
    const schemas = Object.fromEntries(chain.reverse())
    expect(await capped(scratchDir({ 'openapi.json': JSON.stringify({ ...header, components: { schemas } }) }))).toBe(
      'done\n',
    )
  })
})
