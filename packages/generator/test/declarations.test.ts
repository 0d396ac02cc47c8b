import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { compile } from '../../../test/support/typescript.ts'

// Every plugin's `Options` comes from here, so an app without @types/node loads these declarations too.
test("the built declarations need none of Node's types", async () => {
  const entry = fileURLToPath(new URL('../dist/index.js', import.meta.url))
  expect(await compile(scratchDir({ 'app.ts': `export type { Options } from ${JSON.stringify(entry)}` }))).toEqual([])
})
