import { Ajv2020 } from 'ajv/dist/2020.js'
import openapiTypescript, { astToString } from 'openapi-typescript'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile } from '../../../test/support/typescript.ts'
import { header, prelude } from './documents.ts'
import { sampleSchemas } from './random-schemas.ts'

test('valid values compile, and a missing property or a wrong primitive does not', async () => {
  const { samples, schemas } = sampleSchemas(20_240_607, 300)
  const ajv = new Ajv2020({ strict: false, validateSchema: false }).addSchema({ components: { schemas } }, 'doc')
  const lines = samples.flatMap(({ valid, invalid }, index) => {
    const isValid = (value) => ajv.validate(`doc#/components/schemas/Sample${index}`, value)
    // Ajv has the last word: members of a oneOf may overlap, as it does not read the discriminator.
    const call = (value) => `takes<In<'Sample${index}'>>(${JSON.stringify(value)})`
    return [
      ...valid.filter(isValid).map(call),
      ...invalid.filter((value) => !isValid(value)).map((value) => `// @ts-expect-error\n${call(value)}`),
    ]
  })
  expect(lines.length).toBeGreaterThan(1500)
  const { dir } = await generateProject({ components: { schemas } }, {}, { 'values.ts': prelude + lines.join('\n') })
  expect(await compile(dir)).toEqual([])
})

test('plain schemas get the types that openapi-typescript gives them', async () => {
  const { schemas } = sampleSchemas(7, 400)
  // It ignores a `required` that stands apart from its properties, and it rewrites the members of a discriminator.
  const expanded = (schema) =>
    JSON.stringify(schema, (_, value) => (value?.$ref ? { is: schemas[value.$ref.split('/').at(-1)] } : value))
  const plain = Object.entries(schemas).filter(([, schema]) => !/"allOf"|"discriminator"/.test(expanded(schema)))
  expect(plain.length).toBeGreaterThan(300)
  const document = { ...header, components: { schemas: Object.fromEntries(plain) } }
  const checks = plain.map(([name]) => `is<Out<'${name}'>, components['schemas']['${name}']>()`)
  const { dir } = await generateProject(
    document,
    {},
    {
      'theirs.ts': astToString(await openapiTypescript(structuredClone(document))),
      'same.ts': `import type { components } from './theirs'\n${prelude}${checks.join('\n')}`,
    },
  )
  expect(await compile(dir)).toEqual([])
})
