import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { json, object, parameter, paths as pathsOf, string } from './fixtures/document.ts'
import { secondDocument, typedDocument } from './fixtures/typed-document.ts'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))
const bold = readFileSync(here('fixtures/bold.ts.txt'), 'utf8')
const project = (app: string) => generateProject(typedDocument, {}, { 'openapi2.json': secondDocument, 'app.ts': app })

/** The declarations that ship. The source, unlike them, needs the DOM's types. */
const paths = {
  '@specwire/fetch': [here('../dist/index.d.ts')],
  '@specwire/fetch/middleware': [here('../dist/middleware.d.ts')],
  '@specwire/fetch/webhooks': [here('../dist/webhooks.d.ts')],
}

const cold = `
import { type ApiData, type ApiObject, createApi, paginate, poll, unwrap } from '@specwire/fetch'
import { auth } from '@specwire/fetch/middleware'
const api = createApi({ serverName: 'any.json', headers: { a: 1 }, middleware: [auth({ any: { username: '', password: '' } })] })
const result = await api.post('anything', { params: { a: 1 }, query: { b: 1 }, body: { c: 1 }, contentType: 'a/b' })
result.data.any.thing
result.error?.body.any.thing
if (result.status === 404) result.error?.message.length
unwrap(await createApi('/').get('/any')).any
;(await api.request('purge', 'any', { parseAs: 'json' })).data.any
const user: ApiObject['User'] & ApiObject<'request', 'b.json'>['User'] & ApiData<'get', 'any'> = { any: 1 }
for await (const page of paginate(api, 'get', 'any', {}, { next: (each) => each.next, pageParamName: 'any' })) page.any
await poll(api, 'get', 'any', { params: user }, { until: (job) => job.done })
`

const mistakes = `import { createApi } from '@specwire/fetch'
const api = createApi()
api.get('getUsr')
api.get('createUser', { body: { name: 'a' } })
api.get('listUsers', { query: { limit: 1, ofset: 1 } })
api.post('createUser', { body: { name: 1 } })
api.get('getUser', { params: {} })
api.get('getUser')
api.post('createUser')
api.delete('/users')
api.request('post', 'listUsers', {})
api.request('get', 'getUser')
api.get('getUser', {})
api.get('getUsr', { params: { userId: '1' } })
api.post('createUser', { body: {} })
api.post('createUser', {})
`

describe.each(typescriptVersions)('TypeScript %s', (version) => {
  test('bold, calls are checked and results narrow, also with exact optional properties and emitted declarations', async () => {
    const compilerOptions = { paths, exactOptionalPropertyTypes: true, declaration: true }
    expect(await compile((await project(bold)).dir, { version, compilerOptions })).toEqual([])
  })

  test('cold, any call compiles and its data is any', async () => {
    expect(await compile(scratchDir({ 'app.ts': cold }), { version, compilerOptions: { paths } })).toEqual([])
  })

  test('each mistake is one short error that names it', async () => {
    const errors = await compile((await project(mistakes)).dir, { version, compilerOptions: { paths } })
    expect(errors).toEqual([
      expect.stringMatching(/'"getUsr"' is not assignable to parameter of type 'keyof GetOperations'/),
      expect.stringMatching(/wrong method: createUser is called with post/),
      expect.stringMatching(/'ofset' does not exist.*Did you mean to write 'offset'/),
      expect.stringMatching(/Type 'number' is not assignable to type 'string'/),
      expect.stringMatching(/Property 'userId' is missing/),
      expect.stringMatching(/missing argument: getUser needs { params }/),
      expect.stringMatching(/missing argument: createUser needs { body }/),
      expect.stringMatching(/(?=.*is called with get)(?=.*is called with post)/),
      expect.stringMatching(/wrong method: listUsers is called with get/),
      expect.stringMatching(/missing argument: getUser needs { params }/),
      expect.stringMatching(/Property 'params' is missing/),
      expect.stringMatching(/'"getUsr"' is not assignable to parameter of type 'keyof GetOperations'/),
      expect.stringMatching(/Property 'name' is missing/),
      expect.stringMatching(/Property 'body' is missing/),
    ])
    expect(Math.max(...errors.map(({ length }) => length))).toBeLessThan(320)
  })
})

test("a consumer with Node's types and no DOM compiles", async () => {
  const compilerOptions = { paths, lib: ['ES2023'], types: ['node'], typeRoots: [here('../../../node_modules/@types')] }
  expect(await compile((await project(bold)).dir, { compilerOptions })).toEqual([])
})

function editor({ dir, tempDir }) {
  const file = join(dir, 'app.ts')
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file, join(tempDir, 'api.d.ts')],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCompilationSettings: () => ({
      paths,
      strict: true,
      types: [],
      lib: ['lib.es2022.d.ts'],
      module: ts.ModuleKind.Preserve,
    }),
  })
  return { service, file }
}

test("hovering shows descriptions and deprecation, and completions offer the method's names and the init's keys", async () => {
  const app = `import { createApi } from '@specwire/fetch'
    createApi().get('getUser', { params: { userId: '1' } })
    createApi().get('listUsers', { query: { bornOn: '' } })
    createApi().delete('')
    createApi().post('createUser', { })`
  const { service, file } = editor(await project(app))
  const hover = (word: string) => {
    const info = service.getQuickInfoAtPosition(file, app.indexOf(word))
    return [ts.displayPartsToString(info?.documentation), ...(info?.tags ?? []).map(({ name }) => name)]
  }
  expect(hover('params')).toEqual(['Reads one user.', 'deprecated'])
  expect(hover('userId')).toEqual(['Whose record to read.'])
  expect(hover('bornOn')).toContain('deprecated')
  const offered = (before: string) =>
    service.getCompletionsAtPosition(file, app.indexOf(before) + before.length, {})?.entries.map(({ name }) => name)
  expect(offered("delete('").sort()).toEqual(['/users/{user_id}', 'deleteUser'])
  expect(offered("'createUser', {")).toContain('body')
})

test('completing a name costs under five type instantiations for each operation', async () => {
  const app = `import { createApi } from '@specwire/fetch'
    createApi().get('')
    createApi().get('', {})
    createApi().request('get', 'unfinished', {})`
  async function instantiations(count: number) {
    const operations = Array.from({ length: count }, (_, index) => [
      `get /things${index}/{id} thing${index}`,
      { parameters: [parameter('path', 'id')], responses: { 200: json(object({ [`a${index}`]: string })) } },
    ])
    const document = { paths: pathsOf(Object.fromEntries(operations)) }
    const { service, file } = editor(await generateProject(document, {}, { 'app.ts': app }))
    for (const before of ["get('", "'')\n    createApi().get('", "'get', 'un"]) {
      const { entries } = service.getCompletionsAtPosition(file, app.indexOf(before) + before.length, {})
      expect(entries).toHaveLength(count * 2)
    }
    return service.getProgram().getTypeChecker().getInstantiationCount()
  }
  expect((await instantiations(110)) - (await instantiations(10))).toBeLessThan(500)
})
