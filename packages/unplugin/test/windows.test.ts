import { resolveOptions } from '@specwire/generator'
import { expect, test, vi } from 'vitest'
import { routesFileOf, specifierFor } from '../src/routes/specifier.ts'

vi.mock('node:path', async (original) => (await original<typeof import('node:path')>()).win32)

test('a root spelt with c: and with C: gives the same options, and so the same files', async () => {
  const [lower, upper] = await Promise.all(['c:\\my app', 'C:\\my app'].map((root) => resolveOptions({}, root)))
  expect(lower).toEqual(upper)
  expect(routesFileOf(lower)).toBe('C:\\my app\\df\\routes.mjs')
})

test.each([
  ['c:\\my app\\src\\a.ts', '../df/routes.mjs'],
  ['C:\\my app\\src\\a.ts', '../df/routes.mjs'],
  ['c:\\my app\\a.ts', './df/routes.mjs'],
  ['D:\\sdk\\a.ts', 'C:/my app/df/routes.mjs'],
])('%s imports %s', (importer, specifier) => {
  expect(specifierFor('C:\\my app\\df\\routes.mjs', importer)).toBe(specifier)
})
