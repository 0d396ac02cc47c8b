import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { createGenerator, formatWarnings, resolveOptions } from '../src/index.ts'
import { header, string } from './documents.ts'
import { run } from './run.ts'

test.each([
  ['specwire.config.ts', (dir) => `const tempDir: string = '${dir}'\nexport default { tempDir, bundle: 'all' }`],
  ['specwire.config.mjs', (dir) => `export default await { tempDir: '${dir}', bundle: 'all' }`],
  ['specwire.config.js', (dir) => `module.exports = { tempDir: '${dir}', bundle: 'all' }`],
  ['specwire.config.json', (dir) => `{ "$schema": "", "tempDir": "${dir}", /* why */ "bundle": "all" }`],
])('%s is read afresh each time, and inline options win', async (name, config) => {
  const dir = scratchDir({ [name]: config('one') })
  expect(await resolveOptions({ tempDir: undefined }, dir)).toMatchObject({ tempDir: join(dir, 'one'), bundle: 'all' })
  writeFiles(dir, { [name]: config('two') })
  expect(await resolveOptions({ bundle: 'used' }, dir)).toMatchObject({ tempDir: join(dir, 'two'), bundle: 'used' })
})

test.each([
  [{ tempdir: 'a' }, 'Unknown option tempdir. Did you mean tempDir?'],
  [{ openapiFile: { path: 'a', header: {} } }, 'Unknown option openapiFile.header. Did you mean headers?'],
  [{ convertCase: 'Camel' }, 'must be one of camel, snake, pascal, maintain. Did you mean camel?'],
  [{ include: '/pets' }, 'The option include must be a list of patterns'],
  [{ openapiFile: { path: 'a', headers: { a: undefined } } }, 'is an environment variable unset?'],
])('%j is refused with advice', async (options, message) => {
  await expect(resolveOptions(options, scratchDir())).rejects.toThrow(message)
})

test('a fault in the config file names the file', async () => {
  const resolve = (text) => resolveOptions({}, scratchDir({ 'specwire.config.ts': text }))
  await expect(resolve('export default { bundel: 1 }')).rejects.toThrow('specwire.config.ts  Unknown option bundel')
  await expect(resolve('export default {')).rejects.toThrow('specwire.config.ts  The config file failed to load')
})

test('a second config file gets a warning, also from a run that finds nothing changed', async () => {
  const dir = scratchDir({ 'openapi.json': header, 'specwire.config.ts': 'export default {}' })
  const warnings = async () => formatWarnings((await createGenerator(await resolveOptions({}, dir)).run()).warnings)
  expect(await warnings()).toEqual([])
  writeFiles(dir, { 'specwire.config.json': { mock: true } })
  expect(await warnings()).toEqual([
    expect.stringContaining('specwire.config.json  This file is not read, since specwire.config.ts comes first'),
  ])
})

test('transform edits the document before anything is made from it', async () => {
  const transform = async (document) => ({ ...document, components: { schemas: { Added: string } } })
  expect((await run({ 'openapi.json': header }, { transform })).output['api.d.ts']).toContain('type Added = string')
  await expect(run({ 'openapi.json': header }, { transform: () => {} })).rejects.toThrow('gave no document')
})
