import { basename } from 'node:path'
import { findSources, loadApi, resolveOptions } from '@specwire/generator'
import { createChecker } from '@specwire/generator/validation'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { corpusFiles, corpusTest } from '../../../test/support/corpus.ts'
import { generateProject } from '../../../test/support/project.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { surveyMock } from '../../bench/src/corpus/mock.ts'
import { secondValidator } from '../../bench/src/corpus/second-validator.ts'
import { createValueMaker } from '../src/data/values.ts'
import { seededRandom } from '../src/random.ts'
import { documentOf, ref } from './documents.ts'

const some = (members, always = {}) =>
  fc.record(members, { requiredKeys: [] }).map((picked) => ({ ...always, ...picked }))
const small = fc.integer({ min: 0, max: 2 })
const large = fc.integer({ min: 3, max: 9 })
const key = fc.constantFrom('a', 'b', 'c', 'a/b')

const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    fc.oneof(
      some(
        { minLength: small, maxLength: large, pattern: fc.constantFrom('^[a-z]+$', '\\d', '^\\p{Lu}') },
        { type: 'string' },
      ),
      some({ format: fc.constantFrom('date', 'date-time', 'uuid', 'ipv4') }, { type: 'string' }),
      some(
        { minimum: small, exclusiveMaximum: large, multipleOf: fc.constantFrom(2, 0.5), type: fc.constant('integer') },
        { type: 'number' },
      ),
      fc.constantFrom(
        { type: 'boolean' },
        { type: ['string', 'null'] },
        { enum: ['a', 1, null, { a: [1] }] },
        { const: 'a' },
        ref('Tree'),
      ),
    ),
    tie('schema').chain((items) =>
      some({ minItems: small, maxItems: large, uniqueItems: fc.boolean() }, { type: 'array', items }),
    ),
    fc.record({
      type: fc.constant('array'),
      prefixItems: fc.tuple(tie('schema')),
      items: fc.oneof(fc.constant(false), tie('schema')),
    }),
    { arbitrary: tie('object'), weight: 3 },
    fc
      .tuple(fc.constantFrom('oneOf', 'anyOf'), tie('schema'), tie('schema'))
      .map(([keyword, ...members]) => ({ [keyword]: members })),
    fc.tuple(tie('schema'), tie('schema')).map((members) => ({
      oneOf: members.map((value, n) => ({
        type: 'object',
        required: ['kind'],
        properties: { kind: { const: n }, value },
      })),
    })),
    tie('schema').map((not) => ({ not })),
  ),
  object: fc
    .tuple(
      fc.dictionary(key, fc.tuple(tie('schema'), fc.constantFrom({}, {}, { readOnly: true }, { writeOnly: true })), {
        maxKeys: 3,
      }),
      fc.uniqueArray(key),
    )
    .chain(([members, required]) => {
      const properties = Object.fromEntries(
        Object.entries(members).map(([name, [one, mark]]) => [name, { ...one, ...mark }]),
      )
      const always = { type: 'object', properties, required: required.filter((name) => name in properties) }
      return some({ additionalProperties: fc.constantFrom(false, { type: 'integer' }), maxProperties: large }, always)
    }),
}))

const junk = fc.constantFrom(
  null,
  true,
  0,
  -1,
  1.5,
  1e9,
  '',
  'a',
  'A1',
  '😀'.repeat(5),
  'x'.repeat(12),
  '2023-02-30',
  [],
  [1, 1],
  {},
  { a: 1 },
)

/** Follows `steps` into a value, and there replaces a member, removes it, or adds another. */
function broken(value, [step, ...steps], how, other) {
  if (typeof value !== 'object' || !value || step === undefined) return other
  const entries = Object.entries(value)
  const index = step % Math.max(entries.length, 1)
  if (steps.length === 0 && how === 'remove') entries.splice(index, 1)
  else if (entries.length === 0 || (steps.length === 0 && how === 'add'))
    entries.push(['z', entries[index]?.[1] ?? other])
  else entries[index][1] = broken(entries[index][1], steps, how, other)
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

test('on valid values and on broken ones, the generated validators agree with an independent one', async () => {
  const names = fc.sample(schema, { seed: 7, numRuns: 120 }).map((one, n) => [`S${n}`, one])
  const Tree = {
    type: 'object',
    required: ['id'],
    properties: { id: { type: 'integer' }, children: { type: 'array', items: ref('Tree') } },
  }
  const document = structuredClone(
    documentOf({ paths: {}, components: { schemas: { Tree, ...Object.fromEntries(names) } } }),
  )
  const project = await generateProject(document, { validation: true })
  const [{ schemas }] = await project.apis()
  const verdicts = { true: 0, false: 0 }

  for (const direction of ['request', 'response']) {
    const ours = await project.load(`schemas/${direction}.mjs`)
    const make = createValueMaker(schemas, createChecker(schemas), direction)
    const theirs = new Map(names.map(([name]) => [name, secondValidator(document, ref(name), direction)]))
    const edits = fc.tuple(fc.array(fc.nat(9), { maxLength: 4 }), fc.constantFrom('replace', 'remove', 'add'), junk)
    const property = fc.property(fc.constantFrom(...theirs.keys()), fc.nat(), edits, (name, seed, edit) => {
      const valid = make({ $ref: name }, seededRandom(seed))
      for (const value of [valid, broken(valid, ...edit)]) {
        const isValid = !ours[name]['~standard'].validate(value).issues
        verdicts[isValid]++
        expect(isValid, JSON.stringify([value, document.components.schemas[name]])).toBe(
          theirs.get(name)(value).length === 0,
        )
      }
    })
    fc.assert(property, { seed: 7, numRuns: 2000 })
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(2000)
})

// `npm run corpus` does this for every document.
for (const file of corpusFiles().filter((path) => /petstore|hf-tgi|powerdns|spotify/.test(path))) {
  corpusTest(
    `each operation of ${basename(file)} takes the client's call, and both validators take its answer`,
    async () => {
      const dir = scratchDir()
      const options = await resolveOptions({ openapiFile: file }, dir)
      const { api, document } = await loadApi(findSources(options)[0], options)
      expect(await surveyMock(file, api, document, dir)).toEqual({ valid: api.operations.length, misses: [] })
    },
  )
}
