import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { createGenerator, resolveOptions } from '../packages/generator/src/index.ts'
import { copyApp } from './support/playground.ts'
import { startNode } from './support/process.ts'

const tsc = fileURLToPath(new URL('typescript-7/node_modules/typescript/bin/tsc', import.meta.url))

test.each(['vite', 'next', 'webpack', 'rsbuild'])('the %s app compiles against the document', async (name) => {
  const { dir } = await copyApp(name)
  await createGenerator(await resolveOptions({ openapiFile: '../../openapi.json', validation: true }, dir)).run()
  expect(await startNode(dir, [tsc]).exited).toEqual({ code: 0, output: '' })
})

test('the API server compiles', async () => {
  const dir = fileURLToPath(new URL('../playground/api', import.meta.url))
  expect(await startNode(dir, [tsc]).exited).toEqual({ code: 0, output: '' })
})
