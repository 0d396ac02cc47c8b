import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { inferDocument } from '../src/infer/document.ts'
import { collectValues } from '../src/infer/names/known-values.ts'

// Few keys make shapes repeat and nest in themselves, which is where merging can go wrong.
const key = fc.constantFrom('id', 'name', 'items', 'next', 'zebra7', '9731', 'zebra@example.com')
const text = fc.constantFrom('zebra', 'zebra7', 'next', '2024-01-01', 'zebra@example.com')
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.constantFrom(null, true, 9731, 0.5)),
    fc.array(tie('value'), { maxLength: 3 }),
    { arbitrary: fc.dictionary(key, tie('value'), { maxKeys: 4 }), weight: 3 },
  ),
}))
const samples = fc.array(fc.tuple(fc.constantFrom('pets', 'owners', 'me'), value), { minLength: 1, maxLength: 6 })

test('whatever the samples, Ajv finds each valid, and the document holds none of their values', () => {
  const ajv = addFormats(new Ajv2020({ strict: false, validateSchema: false }))
  const holds = (answers) => {
    const exchanges = answers.map(([path, answer]) => ({
      method: 'get',
      segments: [path],
      query: [],
      headers: [],
      status: 200,
      response: { type: 'application/json', values: [answer] },
    }))
    const { document } = inferDocument(exchanges, collectValues(exchanges))
    expect(JSON.stringify(document)).not.toMatch(/9731|2024|example|"zebra"/)
    for (const [path, answer] of answers) {
      const { schema } = document.paths[`/${path}`].get.responses[200].content['application/json']
      expect(ajv.validate({ ...schema, components: document.components }, answer), ajv.errorsText()).toBe(true)
    }
  }
  fc.assert(fc.property(samples, holds), { seed: 1, numRuns: 150 })
})
