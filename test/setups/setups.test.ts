import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/scratch.ts'
import { checkProject } from '../support/typescript.ts'
import { document, documented, link, project, scriptOf, shell } from './project.ts'

async function succeeds(dir, line) {
  const { code, output } = await shell(dir, line)
  expect(code, output).toBe(0)
  return output
}

const compilerOptions = { strict: true, target: 'es2022', types: [], skipDefaultLibCheck: true }
const bundled = { ...compilerOptions, module: 'preserve', noEmit: true }

/** It compiles only where calls are typed, and gives the URL that the route led to. */
const typedCall = `
export async function call() {
  const fetch = async (url: unknown) => Response.json({ title: String(url) })
  const { data } = await api.with({ baseUrl: 'http://127.0.0.1', fetch }).get('getTask', { params: { taskId: '7' } })
  // @ts-expect-error
  const wrong = () => api.get('noSuchOperation')
  return data?.title
}
`
const url = 'http://127.0.0.1/tasks/7'

test("after init, create-vite's own build checks calls in a fresh clone", async () => {
  const dir = project(
    {
      'package.json': { type: 'module', scripts: { build: 'tsc -b && vite build' }, devDependencies: { vite: '*' } },
      'openapi.json': document,
      'index.html': '<script type="module" src="/src/main.ts"></script>',
      'vite.config.ts': 'export default { plugins: [] }',
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': { compilerOptions: { ...bundled, skipLibCheck: true }, include: ['src'] },
      'src/main.ts': `import { createApi } from '@specwire/fetch'\nconst api = createApi()\n${typedCall}`,
    },
    ['@specwire/vite-plugin'],
  )
  await succeeds(dir, 'specwire init')
  rmSync(join(dir, 'df'), { recursive: true })
  expect(await succeeds(dir, scriptOf(dir, 'build'))).toContain('dist/index.html')
})

test('a CommonJS backend runs from dist alone, with one copy of each error class', async () => {
  const [config, manifest] = documented('A CommonJS backend')
  const dir = project({
    'package.json': manifest,
    'specwire.config.json': config,
    'openapi.json': document,
    'tsconfig.json': { compilerOptions: { ...compilerOptions, module: 'commonjs', outDir: 'dist' }, include: ['src'] },
    'src/main.ts': `import { retry } from '@specwire/fetch/middleware'\nimport { api } from './api'\napi.use(retry())\n${typedCall}`,
  })
  expect(await succeeds(dir, 'specwire init')).toContain('Note: tsc does not copy')
  await succeeds(dir, scriptOf(dir, 'build'))

  const deployed = project({
    'run.mjs': `import { createRequire } from 'node:module'
      import { HttpError } from '@specwire/fetch'
      const require = createRequire(import.meta.url)
      console.log(await require('./dist/main.js').call(), require('@specwire/fetch').HttpError === HttpError)`,
  })
  cpSync(join(dir, 'dist'), join(deployed, 'dist'), { recursive: true })
  expect(await succeeds(deployed, 'node run.mjs')).toContain(`${url} true`)
})

test('Jest with ts-jest runs typed calls, with codecs and validators', async () => {
  const dir = project(
    {
      'package.json': {},
      'jest.config.cjs': documented('Jest')[0],
      'specwire.config.json': { validation: true },
      'openapi.json': document,
      'tsconfig.json': {
        compilerOptions: { ...compilerOptions, module: 'commonjs', esModuleInterop: true },
        include: ['src', 'df/**/*.d.ts'],
      },
      'src/call.test.ts': `import { createApi } from '@specwire/fetch'
        declare const test: any, expect: any
        const api = createApi()
        ${typedCall}
        test('call', async () => expect(await call()).toBe('${url}'))`,
    },
    ['ts-jest', '@babel/plugin-transform-modules-commonjs'],
  )
  expect(await succeeds(dir, 'specwire generate && jest --cacheDirectory .cache')).toMatch(/Tests: +1 passed/)
})

test('a workspace package gives its users typed calls to each document, as source and built by tsdown', async () => {
  const manifest = { name: 'shared', type: 'module', dependencies: { '@specwire/fetch': '*' } }
  const root = project(
    {
      'shared/package.json': manifest,
      'shared/openapi.json': document,
      'shared/openapi-billing.json': { openapi: '3.1.0', info: { title: 'Billing', version: '1' }, paths: {} },
      'shared/tsconfig.json': { compilerOptions: bundled, include: ['src'] },
      'shared/src/index.ts': documented('A shared workspace package')[0],
      'app/tsconfig.json': { compilerOptions: bundled },
      'app/main.mts': `import { api } from 'shared'\nexport type Billing = SpecwireServers['openapi-billing.json']\n${typedCall}`,
      'app/run.mjs': "import { api } from 'shared'\nconsole.log(api.route('get', 'getTask').path)",
    },
    ['typescript'],
  )
  const [shared, app] = [join(root, 'shared'), join(root, 'app')]
  link(shared, join(root, 'node_modules/shared'))
  await succeeds(shared, 'specwire generate && tsdown --dts')

  writeFiles(shared, { 'package.json': { ...manifest, exports: './src/index.ts' } })
  expect(await checkProject(app)).toEqual([])

  writeFiles(shared, { 'package.json': { ...manifest, exports: './dist/index.mjs' } })
  for (const folder of ['src', 'df']) rmSync(join(shared, folder), { recursive: true })
  expect(await checkProject(app)).toEqual([])
  expect(await succeeds(app, 'node run.mjs')).toBe('/tasks/{task_id}\n')
})

test('no linter or formatter complains of generated files, even where they are committed', async () => {
  const dir = project(
    {
      'package.json': { devDependencies: { prettier: '*' } },
      'openapi.json': document,
      'specwire.config.json': { validation: true },
      'biome.json': {},
      'jsconfig.json': { compilerOptions: { ...bundled, checkJs: true }, include: ['df'] },
      'eslint.config.mjs': `import js from '@eslint/js'
        import ts from 'typescript-eslint'
        export default [js.configs.recommended, ...ts.configs.recommended]`,
    },
    ['@eslint/js', 'typescript-eslint'],
  )
  await succeeds(dir, 'specwire init')
  rmSync(join(dir, 'df/.gitignore'))
  await succeeds(dir, 'eslint df --max-warnings 0 --report-unused-disable-directives')
  await succeeds(dir, 'oxlint df --deny-warnings')
  await succeeds(dir, 'biome check df --error-on-warnings')
  await succeeds(dir, 'prettier --check df')
  expect(await checkProject(dir, '7', 'jsconfig.json')).toEqual([])
})
