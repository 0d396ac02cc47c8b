import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../../packages/cli/test/run.ts'
import { writeFiles } from '../support/scratch.ts'
import { oldProject } from './project.ts'
import { shop } from './shop.ts'
import { clientFile, imports, migrated, read, shopApp } from './shop-app.ts'

const before = `${imports}// café\nshow(await client.GET('/items', {\n\tparams: {\n\t\tquery: {},\n\t},\n}))\n`
const after = `import { withErrorBody } from '@specwire/fetch/compat'
${imports}// café\nshow(await withErrorBody(client.get('/items', {\n\tquery: {},\n})))\n`

test.each([
  ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
])('a file in %s stays so', async (_, encode) => {
  const { dir } = await migrated('', { 'src/use.ts': encode(before) })
  expect(readFileSync(join(dir, 'src/use.ts'))).toEqual(encode(after))
})

test('the scripts of components are rewritten, and a call in markup is listed', async () => {
  const vue = (script) => `<template><p v-if="a < b">{{ error?.detail }}</p></template>
<script setup lang="ts" generic="T extends Map<string, number>">
${script}
</script>
`
  const svelte = (script) =>
    `<script lang="ts">\n  ${imports}  ${script}\n</script>\n{#await client.GET('/items')}{/await}`
  const { dir, listed } = await migrated('', {
    'src/A.vue': vue(`${imports}const { error } = await client.GET('/items')`),
    'src/B.svelte': svelte("client.GET('/items', { params: { query: {} } })"),
  })
  expect(read(dir, 'src/A.vue')).toBe(
    vue(`${after.split('\n')[0]}\n${imports}const { error } = await withErrorBody(client.get('/items'))`),
  )
  expect(read(dir, 'src/B.svelte')).toBe(svelte("client.get('/items', { query: {} })"))
  expect(listed).toEqual([expect.stringMatching(/^src\/B.svelte:5 /)])
})

test('a file that does not parse is named and skipped', async () => {
  const broken = `${imports}client.GET('/items', {{`
  const { dir, exitCode, listed, text } = await migrated("client.GET('/items')", { 'src/broken.ts': broken })
  expect([exitCode, text, read(dir, 'src/broken.ts')]).toEqual([1, "client.get('/items')", broken])
  expect(listed).toEqual([expect.stringMatching(/^src\/broken.ts:2 {2}The file was skipped/)])
})

test('--dry-run prints a diff that git can apply, and writes nothing', async () => {
  const dir = await shopApp({ 'src/use.ts': before })
  const { code, stdout } = await run(dir, 'migrate', '--dry-run')
  expect([code, read(dir, 'src/use.ts')]).toEqual([0, before])
  expect(['df', 'specwire.config.json'].filter((name) => existsSync(join(dir, name)))).toEqual([])
  execFileSync('git', ['apply'], { cwd: dir, input: stdout })
  expect(read(dir, 'src/use.ts')).toBe(after)
  expect(JSON.parse(read(dir, 'specwire.config.json'))).toEqual({ convertCase: 'maintain' })
})

test('only what git can bring back is written over', async () => {
  const dir = await shopApp({ 'src/use.ts': before, '.gitignore': 'node_modules' })
  const git = (...args) => execFileSync('git', args, { cwd: dir, stdio: 'pipe' })
  async function expectRefusal(names) {
    expect(await run(dir, 'migrate')).toMatchObject({ code: 2, stderr: expect.stringContaining(`: ${names}. Commit`) })
    expect(read(dir, 'src/api.ts')).toBe(clientFile)
  }
  await expectRefusal('src/api.ts, src/use.ts')
  git('init')
  git('add', 'src/api.ts')
  await expectRefusal('src/use.ts')
  git('add', '.')
  writeFiles(dir, { 'src/use.ts': `${before}// more\n` })
  await expectRefusal('src/use.ts')
  writeFiles(dir, { 'src/use.ts': before, 'src/other.ts': '// new' })
  expect((await run(dir, 'migrate')).code).toBe(0)
  expect(read(dir, 'src/use.ts')).toBe(after)
})

test("the document and its flags are taken from the app's script", async () => {
  const dir = oldProject({
    'app/package.json': {
      scripts: { types: 'specwire types ../api.json --default-non-nullable=false -o src/schema.ts' },
    },
    'api.json': shop,
    'app/src/api.ts': `${clientFile}client.GET('/items')`,
  })
  expect((await run(join(dir, 'app'), 'migrate', '--force')).code).toBe(0)
  expect(JSON.parse(read(dir, 'app/specwire.config.json'))).toEqual({
    openapiFile: '../api.json',
    convertCase: 'maintain',
    responseDefaultNonNullable: false,
  })
})

test('a config file is added to, and one that says otherwise stops everything', async () => {
  const { dir } = await migrated('', { 'specwire.config.ts': "export default {\n  tempDir: 'src/df',\n}\n" })
  expect(read(dir, 'specwire.config.ts')).toBe(
    "export default {\n  convertCase: 'maintain',\n  tempDir: 'src/df',\n}\n",
  )
  expect(read(dir, 'src/api.ts')).toContain("import routes from './df/routes.mjs'")
  await expect(migrated('', { 'specwire.config.json': { convertCase: 'snake' } })).rejects.toThrow(
    'Nothing was changed',
  )
})

test('calls that are on Specwire already do not have their names changed', async () => {
  const own = "import { createApi } from '@specwire/fetch'\ncreateApi().get('listItems', { query: { pageSize: 1 } })"
  await expect(migrated('', { 'src/new.ts': own })).rejects.toThrow('write pageSize, and openapi-fetch calls page_size')
})

test('a plugin that is there delivers the routes', async () => {
  const { dir } = await migrated('', {
    'vite.config.ts': "import specwire from '@specwire/vite-plugin'\nexport default { plugins: [specwire()] }",
  })
  expect(read(dir, 'src/api.ts')).toContain("createApi({ baseUrl: '/api' })")
})
