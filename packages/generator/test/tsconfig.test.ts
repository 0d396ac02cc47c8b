import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { tsconfigWarning } from '../src/tsconfig.ts'

function warningFor(files, tempDir = 'df', folder = '.') {
  const root = join(scratchDir({ '.git/HEAD': '', 'src/main.ts': '', ...files }), folder)
  return tsconfigWarning({ root, tempDir: join(root, tempDir) })
}

const utf16 = (config) => Buffer.from(`\ufeff${JSON.stringify(config)}`, 'utf16le')
const solution = { files: [], references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }] }

test.each([
  ['the pattern of the docs', { 'tsconfig.json': { include: ['src', 'df/**/*.d.ts'] } }],
  ['the folder', { 'tsconfig.json': '\ufeff{ // comment\n "include": ["./df",], }' }],
  ['a pattern for all files', { 'tsconfig.json': { include: ['**/*.ts'] } }],
  ['no include at all', { 'tsconfig.json': {} }],
  ['files', { 'tsconfig.json': { include: ['src'], files: ['df/api.d.ts'] } }],
  ['a base config', { 'tsconfig.json': { extends: './conf/base.json' }, 'conf/base.json': { include: ['../df'] } }],
  [
    'a referenced config',
    { 'tsconfig.json': { files: [], references: [{ path: 'app' }] }, 'app/tsconfig.json': { include: ['../df'] } },
  ],
  ['a jsconfig', { 'jsconfig.json': { include: ['src', 'df'] } }],
  [
    'a reference directive',
    { 'tsconfig.json': { include: ['src'] }, 'src/env.d.ts': '/// <reference path="../df/api.d.ts" />' },
  ],
  ['UTF-16', { 'tsconfig.json': utf16({ include: ['src', 'df'] }) }],
  [
    'a reference that passes an exclude',
    { 'tsconfig.json': { exclude: ['df'] }, 'src/a.d.ts': '/// <reference types="../df/api" />' },
  ],
  [
    'configs that a framework writes',
    {
      'tsconfig.json': { files: [], references: [{ path: '.nuxt/tsconfig.app.json' }] },
      '.nuxt/tsconfig.app.json': { include: ['../src'] },
    },
  ],
  ['nothing to check them', {}],
  ['a base that is yet to be written', { 'tsconfig.json': { extends: './.kit/tsconfig.json' } }],
])('there is no warning with %s', (_, files) => {
  expect(warningFor(files)).toBeUndefined()
})

test.each([
  ['only src', { 'tsconfig.json': { include: ['src'] } }, 'tsconfig.json'],
  ['UTF-16', { 'tsconfig.json': utf16({ include: ['src'] }) }, 'tsconfig.json'],
  ['big-endian UTF-16', { 'tsconfig.json': utf16({ include: ['src'] }).swap16() }, 'tsconfig.json'],
  [
    'a base in UTF-16',
    { 'tsconfig.json': { extends: './a.json' }, 'a.json': utf16({ include: ['src'] }) },
    'tsconfig.json',
  ],
  [
    'a base with only options',
    { 'tsconfig.json': { extends: './tsconfig.base.json', include: ['src'] }, 'tsconfig.base.json': {} },
    'tsconfig.json',
  ],
  [
    'references',
    {
      'tsconfig.json': solution,
      'tsconfig.app.json': { include: ['src'] },
      'tsconfig.node.json': { include: ['vite.config.ts'] },
    },
    'tsconfig.app.json',
  ],
])('with %s, the warning names the file to edit', (_, files, file) => {
  expect(warningFor(files)).toContain(`Add "df/**/*.d.ts" to "include" in ${file},`)
})

test.each([
  ['an exclude', { exclude: ['df'] }, 'keeps them out with "exclude"'],
  [
    'an exclude that beats the include',
    { include: ['src', 'df/**/*.d.ts'], exclude: ['./df/'] },
    'keeps them out with "exclude"',
  ],
  ["a framework's list", { extends: './.kit/tsconfig.json' }, 'inherits its "include"'],
])('with %s, the warning names the cause and a reference file', (_, tsconfig, cause) => {
  const warning = warningFor({ 'tsconfig.json': tsconfig, '.kit/tsconfig.json': { include: ['../src/**/*.ts'] } })
  expect(warning).toContain(`tsconfig.json ${cause}`)
  expect(warning).toContain('`/// <reference types="../df/api.d.ts" />` as src/specwire.d.ts')
})

test('a hidden tempDir is not matched by wildcards, and one inside src is', () => {
  expect(warningFor({ 'tsconfig.json': {} }, '.api')).toContain('".api/**/*.d.ts"')
  expect(warningFor({ 'tsconfig.json': { include: ['src'] } }, 'src/api')).toBeUndefined()
})

test("an app with no config of its own is judged by the workspace's", () => {
  const files = { 'tsconfig.json': { include: ['apps/*/src'] }, 'apps/web/src/main.ts': '' }
  expect(warningFor(files, 'df', 'apps/web')).toContain(
    'Add "apps/web/df/**/*.d.ts" to "include" in ../../tsconfig.json',
  )
})
