import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile } from '../../../test/support/typescript.ts'
import { resolveOptions } from '../src/index.ts'
import { readStamp } from '../src/run/stamp.ts'
import { run, runIn } from './run.ts'

const titled = (title, name = 'id') => ({ title, type: 'object', properties: { [name]: { type: 'integer' } } })

test("a schema's title is a further name, which never displaces another", async () => {
  const schemas = {
    'def-0': titled('Book'),
    'def-1': titled('Shelf of books'),
    'def-2': titled('Author', 'other'),
    'def-3': titled('def_0', 'other'),
    Author: titled('The one who wrote it'),
    'Item-Input': titled('Item'),
    'Item-Output': titled('Item'),
  }
  const source = `import type { ApiObject } from '@specwire/fetch'
import { Book } from './df/schemas/response.mjs'
export const book: ApiObject['Book'] & ApiObject<'request'>['def-0'] & ApiObject['Shelf of books'] = { id: 1 }
export const author: ApiObject['Author'] = { id: 1 }
export const vendor: 'specwire' = Book['~standard'].vendor
// @ts-expect-error
export const wrong: ApiObject['Book'] = { id: 'one' }
// @ts-expect-error
export type Shared = ApiObject['Item']
// @ts-expect-error
export type Heading = ApiObject['The one who wrote it']
`
  const document = { paths: {}, components: { schemas } }
  const { dir, load } = await generateProject(document, { validation: true }, { 'use.ts': source })
  expect(await compile(dir)).toEqual([])
  const { Book, def_0 } = await load('schemas/response.mjs')
  expect(Book).toBe(def_0)
  expect(Book['~standard'].validate({ id: 'one' }).issues).toHaveLength(1)
})

test('with ready-made names, a start with nothing changed is still skipped', async () => {
  const paths = { '/cats': { get: { operationId: 'CatsController_findAll' } } }
  const options = { operationName: 'nestjs' }
  const { dir, output } = await run({ 'openapi.json': { openapi: '3.1.0', paths } }, options)
  expect(output['api.d.ts']).toContain('catsFindAll')
  expect(readStamp(await resolveOptions(options, dir))).toBeDefined()
  expect((await runIn(dir)).output['api.d.ts']).toContain('catsControllerFindAll')
})
