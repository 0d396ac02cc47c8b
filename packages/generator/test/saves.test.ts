import { execFileSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { dump } from 'js-yaml'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { createGenerator, resolveOptions } from '../src/index.ts'
import { sharingWith } from '../src/read/edit.ts'
import { splice } from '../src/read/json-splice.ts'
import { parseYaml } from '../src/read/yaml.ts'
import { spliceYaml } from '../src/read/yaml-splice.ts'
import { header, json, number, object, ref, string } from './documents.ts'
import { filesIn, run, runIn } from './run.ts'

const names = ['A', 'B', 'C', 'ARequest', 'CallSuccess', 'Größe']
const name = fc.constantFrom(...names)

const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      string,
      { ...string, readOnly: true, description: 'é' },
      { ...number, default: 1 },
      { ...string, format: 'date' },
      { ...string, format: 'binary' },
      { enum: ['a'], deprecated: true },
      { type: 'years' },
      { ...string, format: 'colour' },
      { ...string, pattern: '(?i' },
    ),
    name.map(ref),
    // Large enough to be written once where it is repeated.
    fc.constantFrom(string, ref('A'), { ...string, format: 'colour' }).map((c) => object({ a: string, b: number, c })),
    fc
      .dictionary(fc.constantFrom('a', 'cursor'), tie('schema'), { minKeys: 1 })
      .map((properties) => object(properties)),
    fc.tuple(tie('schema'), tie('schema')).map((parts) => ({ allOf: [...parts, { required: ['a'] }] })),
    fc.tuple(tie('schema'), tie('schema')).map((anyOf) => ({ anyOf })),
    fc.tuple(tie('schema'), fc.constantFrom(number, { required: ['a'] })).map((oneOf) => ({ oneOf, nullable: true })),
    name.map((each) => ({ allOf: [ref(each)], nullable: true })),
    name.map((each) => ({ ...object({ a: string }), if: ref(each) })),
    fc.tuple(name, name).map((pair) => ({ oneOf: pair.map(ref), discriminator: { propertyName: 'a' } })),
  ),
}))

const pointer = (...keys) => ({ $ref: `#/${keys.join('/')}` })

const parameter = fc.record({
  name: fc.constantFrom('page_key', 'pageKey'),
  in: fc.constantFrom('query', 'header', 'nowhere'),
  schema,
})

const operation = fc
  .record({
    schema,
    shared: fc.subarray(['parameter', 'response', 'security']),
    status: fc.constantFrom(200, 404, '4XX'),
    id: fc.constantFrom('a', 'b', undefined),
    media: fc.constantFrom('application/json', 'multipart/form-data'),
  })
  .map(({ schema, shared, status, id, media }) => ({
    operationId: id,
    security: shared.includes('security') ? [{ key: [] }] : undefined,
    parameters: [
      shared.includes('parameter')
        ? pointer('components', 'parameters', 'P')
        : { name: 'page_key', in: 'query', required: true, schema: ref('B') },
    ],
    requestBody: { content: { [media]: { schema } } },
    responses: {
      201: shared.includes('response') ? pointer('components', 'responses', 'R') : json(ref('A')),
      [status]: json(schema),
    },
  }))

const setting = (keys, value) => fc.tuple(fc.constant(keys), fc.option(value, { nil: undefined }))
const response = fc
  .tuple(fc.constantFrom('application/json', '*/*'), fc.oneof(schema, name.map(ref)))
  .map(([type, schema]) => ({
    description: '',
    content: { [type]: { schema } },
  }))

/** The keys of what to set, and its value. Undefined removes it. */
const edit = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(
      name.map((each) => ['components', 'schemas', each]),
      fc.option(schema, { nil: undefined }),
    ),
  },
  {
    weight: 3,
    arbitrary: fc.tuple(
      name.map((each) => ['components', 'schemas', each, 'properties', 'a']),
      schema,
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constantFrom('/a', '/b').map((path) => ['paths', path, 'post']),
      operation,
    ),
  },
  setting(['components', 'securitySchemes', 'key'], fc.constant({ type: 'apiKey', in: 'query', name: 'page_key' })),
  setting(['components', 'parameters', 'P'], parameter),
  setting(['components', 'responses', 'R'], response),
  setting(['paths', '/a', 'parameters'], fc.tuple(parameter)),
  setting(['paths', '/c'], fc.constant(pointer('paths', '~1a'))),
  setting(['security'], fc.constant([{ key: [] }])),
)

const spellings = {
  'openapi.json': (document) => JSON.stringify(document, null, 1),
  'openapi.yaml': (document) => dump(JSON.parse(JSON.stringify(document))),
}

test.for([
  ['openapi.json', {}],
  ['openapi.json', { validation: true }],
  ['openapi.yaml', {}],
])(
  'a watching generator gives the bytes and warnings of a cold run, after any series of saves of %s, with %j',
  async ([file, options]) => {
    const start = fc.record({
      a: operation,
      b: operation,
      P: parameter,
      R: response,
      schemas: fc.array(schema, { minLength: 6, maxLength: 6 }),
    })
    const property = fc.asyncProperty(
      start,
      fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 6, maxLength: 10 }),
      fc.constantFrom('cold', 'with nothing changed', 'warmed'),
      async ({ a, b, schemas, P, R }, saves, how) => {
        const named = Object.fromEntries(names.map((each, index) => [each, object({ a: string, b: schemas[index] })]))
        let document = {
          ...header,
          paths: { '/a': { post: a }, '/b': { post: b } },
          components: { schemas: named, parameters: { P }, responses: { R } },
        }
        const dir = scratchDir({ [file]: spellings[file](document) })
        const first = how === 'cold' ? undefined : await (await runIn(dir, options)).apis()
        const generator = createGenerator(await resolveOptions(options, dir), { dev: true })
        const started = await generator.run()
        if (how === 'warmed') await generator.warm()
        for (const [index, edits] of saves.entries()) {
          if (first && index === 1) expect(await started.apis()).toEqual(first)
          document = JSON.parse(JSON.stringify(document))
          for (const [keys, value] of JSON.parse(JSON.stringify(edits))) {
            let holder = document
            for (const key of keys.slice(0, -1)) holder = holder[key] ??= {}
            holder[keys.at(-1)] = value ?? undefined
          }
          const text = spellings[file](document)
          writeFiles(dir, { [file]: text })
          const { warnings } = await generator.run()
          const cold = await run({ [file]: text }, options)
          expect(filesIn(join(dir, 'df'))).toEqual(cold.output)
          expect(warnings).toEqual(cold.warnings)
        }
      },
    )
    await fc.assert(property, { seed: 5, numRuns: options.validation ? 25 : 50 })
  },
)

test('a save that edits a schema reaches the comments, the hidden properties and the warnings of its users', async () => {
  const textOf = (B) => {
    const schemas = { B, A: object({ b: ref('B'), c: object({ d: { ...string, format: 'colour' } }) }) }
    return JSON.stringify({ ...header, paths: {}, components: { schemas } }, null, 1)
  }
  const dir = scratchDir()
  const generator = createGenerator(await resolveOptions({ validation: true }, dir), { dev: true })
  const plain = object({ a: string })
  for (const B of [
    plain,
    object({ a: string, e: number }),
    { ...plain, description: 'Bee' },
    { ...plain, readOnly: true },
  ]) {
    writeFiles(dir, { 'openapi.json': textOf(B) })
    const { warnings } = await generator.run()
    const cold = await run({ 'openapi.json': textOf(B) }, { validation: true })
    expect(filesIn(join(dir, 'df'))).toEqual(cold.output)
    expect(warnings).toEqual(cold.warnings)
    expect(warnings[0].place.line).toBe(textOf(B).split('colour')[0].split('\n').length)
  }
})

test("a save keeps the bodies' schemas that it does not touch, but not one whose reference has died", async () => {
  const textOf = (schemas) => {
    const responses = { 200: json(object({ a: string })), 404: json(object({ b: ref('B') })) }
    return JSON.stringify({ ...header, paths: { '/a': { get: { responses } } }, components: { schemas } }, null, 1)
  }
  const dir = scratchDir()
  const generator = createGenerator(await resolveOptions({}, dir), { dev: true })
  async function bodiesWith(schemas) {
    writeFiles(dir, { 'openapi.json': textOf(schemas) })
    const [api] = await (await generator.run()).apis()
    return api.operations[0].responses.map(({ content }) => content[0].schema)
  }
  const before = await bodiesWith({ B: string })
  const after = await bodiesWith({ C: string })
  expect(after[0]).toBe(before[0])
  expect([before[1].properties.b, after[1].properties.b]).toEqual([{ $ref: 'B' }, {}])
})

/** Saves each document in turn, holds the output against a cold run's, and gives the models. */
async function modelsAfter(file, documents) {
  const dir = scratchDir()
  const generator = createGenerator(await resolveOptions({}, dir), { dev: true })
  const models = []
  for (const document of documents) {
    const files = { [file]: spellings[file](document) }
    writeFiles(dir, files)
    const { apis, warnings } = await generator.run()
    const cold = await run(files)
    expect([filesIn(join(dir, 'df')), warnings]).toEqual([cold.output, cold.warnings])
    models.push((await apis())[0])
    expect(models.at(-1)).toEqual((await cold.apis())[0])
  }
  return models
}

test.for(Object.keys(spellings))(
  'a save of %s in several places keeps the operations that it does not reach',
  async (file) => {
    const get = (name) => ({ get: { responses: { 200: json(ref(name)) } } })
    const A = object({ a: string })
    const [before, after] = await modelsAfter(file, [
      { ...header, paths: { '/a': get('A'), '/b': get('B') }, components: { schemas: { A, B: A } } },
      {
        ...header,
        info: { title: 'New', version: '2' },
        paths: { '/new': get('B'), '/a': get('A'), '/b': get('B') },
        components: { schemas: { A, B: { ...string, format: 'binary' } } },
      },
    ])
    expect(after.operations[1]).toBe(before.operations[0])
    expect(after.operations[2].responses[0].content[0].kind).toBe('binary')
  },
)

test("a save that edits the document's root reaches each operation", async () => {
  const paths = { '/a': { get: { responses: { 200: { description: '', schema: string } } } } }
  const documentOf = (produces) => ({ swagger: '2.0', info: header.info, produces, paths })
  const models = await modelsAfter('openapi.json', [documentOf(['application/json']), documentOf(['text/csv'])])
  expect(models.map(({ operations }) => operations[0].responses[0].content[0].kind)).toEqual(['json', 'text'])
})

test("a save that edits a path's own parameters reaches its operations", async () => {
  const documentOf = (name) => ({
    ...header,
    paths: { '/a': { parameters: [{ name, in: 'query', schema: string }], get: { responses: { 200: json(string) } } } },
  })
  const models = await modelsAfter('openapi.json', [documentOf('a'), documentOf('b')])
  expect(models.map(({ operations }) => operations[0].parameters[0].name)).toEqual(['a', 'b'])
})

test('a branch whose condition a save takes away is read as it then stands', async () => {
  const branch = { else: { properties: { a: string } } }
  // With a second edit the file is parsed whole, and the branch is then the last save's own object.
  const models = await modelsAfter('openapi.json', [
    { ...header, paths: {}, components: { schemas: { A: { if: { required: ['b'] }, ...branch } } } },
    { ...header, paths: { '/a': {} }, components: { schemas: { A: branch } } },
  ])
  expect(models.map(({ schemas }) => schemas.get('A').else.type)).toEqual([undefined, ['object']])
})

test.for(Object.keys(spellings))(
  'a save of %s that maps the last of many tags to another file has that file read',
  async (file) => {
    const textOf = (target) => {
      const others = Array.from({ length: 50 }, (_, index) => [`dog${index}`, '#/components/schemas/Cat'])
      const mapping = { ...Object.fromEntries(others), cat: target }
      const Pet = { ...object({ kind: string }), discriminator: { propertyName: 'kind', mapping } }
      return spellings[file]({ ...header, paths: {}, components: { schemas: { Pet, Cat: string } } })
    }
    const dir = scratchDir({ [file]: textOf('Cat'), 'cat.json': JSON.stringify(object({ a: string })) })
    const generator = createGenerator(await resolveOptions({}, dir), { dev: true })
    await generator.run()
    writeFiles(dir, { [file]: textOf('cat.json') })
    expect((await generator.run()).warnings).toEqual([])
    expect(generator.inputs()).toContain(join(dir, 'cat.json'))
  },
)

test('a watcher does not hold on to the text of each YAML file that it has parsed whole', () => {
  const script = `
    import { writeFileSync } from 'node:fs'
    const { createGenerator, resolveOptions } = await import(${JSON.stringify(new URL('../dist/index.js', import.meta.url))})
    const generator = createGenerator(await resolveOptions({}, '.'), { dev: true })
    let text = 'x-padding: ' + 'a'.repeat(2 ** 21) + '\\ncomponents:\\n  schemas:\\n'
    const held = []
    for (let save = 0; save < 20; save++) {
      text += '    S' + save + ':\\n      description: The schema that came with save ' + save + '\\n'
      writeFileSync('openapi.yaml', 'openapi: 3.1.' + save + '\\n' + text)
      await generator.run()
      gc()
      gc()
      const { heapUsed, external } = process.memoryUsage()
      held.push(heapUsed + external)
    }
    console.log((held[19] - held[4]) / 2 ** 20)`
  const flags = ['--expose-gc', '--input-type=module', '-e', script]
  const growth = execFileSync(process.execPath, flags, { cwd: scratchDir({ 'openapi.yaml': '' }), encoding: 'utf8' })
  // Keeping them all would take 30 MiB more.
  expect(Number.parseFloat(growth)).toBeLessThan(10)
})

test('warming writes nothing, and spares the first save and its summary the parsing of the document', async () => {
  const textOf = (a) => JSON.stringify({ ...header, paths: {}, components: { schemas: { A: object({ a }) } } })
  const { dir } = await run({ 'openapi.json': textOf(string) })
  const generator = createGenerator(await resolveOptions({}, dir), { dev: true })
  const started = await generator.run()
  rmSync(join(dir, 'df'), { recursive: true })
  await generator.warm()
  expect(existsSync(join(dir, 'df'))).toBe(false)

  const parse = vi.spyOn(JSON, 'parse')
  onTestFinished(() => parse.mockRestore())
  writeFiles(dir, { 'openapi.json': textOf(number) })
  await generator.run()
  expect((await started.apis())[0].schemas.get('A').properties.a.type).toEqual(['string'])
  expect(parse.mock.calls.filter(([text]) => text.includes('"paths":'))).toEqual([])
  expect(await generator.warm()).toBe(false)
})

test('an edit of any bytes is spliced to what JSON.parse gives, or left to it', () => {
  const text = '{"a": {"b": [1, {"c": "ü]"}], "b": [2, {"__proto__": {"d": []}}]}, "ö": {"e": {}}, "f": [[3], [4]]}'
  const last = { bytes: Buffer.from(text), value: JSON.parse(text), spans: [] }
  const insert = fc.constantFrom('', ' ', '5', ',6', '"', ']', '],[', '}', 'é', '"x":1', '"b":0,', '\\')
  let spliced = 0
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(3), insert), { minLength: 10 })
  const property = fc.property(edits, (series) => {
    let current = last
    for (const [at, removed, added] of series) {
      const edited = String(current.bytes).slice(0, at) + added + String(current.bytes).slice(at + removed)
      const next = splice(current, Buffer.from(edited))
      if (!next) continue
      spliced++
      expect(JSON.stringify(next.value)).toBe(JSON.stringify(JSON.parse(edited)))
      current = next
    }
  })
  fc.assert(property, { seed: 5, numRuns: 1000 })
  expect(spliced).toBeGreaterThan(200)
  expect(last.value).toEqual(JSON.parse(text))
})

test('sharing with the last value changes nothing of the new one, and gives the last where they are the same', () => {
  const key = fc.constantFrom('a', 'b', '0', '__proto__')
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, null),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }))
  const text = value.map((each) => JSON.stringify(each))
  const property = fc.property(text, text, (before, after) => {
    const last = JSON.parse(before)
    expect(JSON.stringify(sharingWith(last, JSON.parse(after)))).toBe(after)
    expect(sharingWith(last, JSON.parse(before))).toBe(last)
    expect(JSON.stringify(last)).toBe(before)
  })
  fc.assert(property, { seed: 5, numRuns: 3000 })
})

test('an edit of any bytes of YAML is spliced to what parsing it all gives, or left to that', () => {
  const text = `info:
  version: 1.10
paths:
  /a/{id}:
    get:
      tags:
      - a:
          b: ü
      description: |+
        x:
          y: 1

  # A comment.
  '/b':
    "post":
      summary: "long
        z:
          w: 2"
components:
  flow:
    {
    inner:
      { a: 1 }
    }
  schemas:
    A:
      type: string
      enum:
        - 1.0
    200:
      properties:
        b:
          default: 2
last:
  a: 1
`
  const insert = fc.constantFrom(
    ...['', ' ', '  ', '\n', '\r\n', '\r', '\t', '5', 'é', '"', "'", '{', '}', '#', ':', '- ', '|', '&x ', '*x', '!y '],
    ...['\n---\n', '\n...\n', '\n<<: { q: 1 }'],
    ...[0, 2, 4, 6, 8].flatMap((indent) =>
      ['k: 1\n', 'A:\n', 'type: 1\n', '? k\n'].map((line) => ' '.repeat(indent) + line),
    ),
  )
  let spliced = 0
  const edit = fc.tuple(fc.nat(text.length), fc.nat(3), insert, fc.boolean())
  const property = fc.property(fc.array(edit, { minLength: 10 }), (series) => {
    let current = { bytes: Buffer.from(text), value: parseYaml(text, 'a').value }
    for (const [offset, removed, added, isAtLineStart] of series) {
      const before = String(current.bytes)
      const at = isAtLineStart ? before.lastIndexOf('\n', offset) + 1 : offset
      const edited = before.slice(0, at) + added + before.slice(at + removed)
      const next = spliceYaml(current, Buffer.from(edited))
      if (!next) continue
      spliced++
      const whole = parseYaml(edited, 'a')
      expect([JSON.stringify(next.value), whole.isPlainYaml]).toEqual([JSON.stringify(whole.value), true])
      current = next
    }
  })
  fc.assert(property, { seed: 5, numRuns: 600 })
  expect(spliced).toBeGreaterThan(500)
})

test('a save of a YAML document keeps the schemas that it does not touch', async () => {
  const textOf = (a) =>
    dump(
      { ...header, paths: {}, components: { schemas: { A: object({ a }), B: object({ b: number }) } } },
      { noRefs: true },
    )
  const dir = scratchDir()
  const generator = createGenerator(await resolveOptions({}, dir), { dev: true })
  async function schemasWith(a) {
    writeFiles(dir, { 'openapi.yaml': textOf(a) })
    return (await (await generator.run()).apis())[0].schemas
  }
  const [before, after] = [await schemasWith(string), await schemasWith(number)]
  expect(after.get('A').properties.a.type).toEqual(['number'])
  expect(after.get('B')).toBe(before.get('B'))
})
