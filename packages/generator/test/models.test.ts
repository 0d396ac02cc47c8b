import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'tsdown'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { header, json, number, object, prelude, ref, string } from './documents.ts'

const schemas = {
  Task: object({ id: { ...string, readOnly: true }, status: ref('TaskStatus') }, ['id', 'status']),
  TaskStatus: { ...string, enum: ['todo', 'in_progress', 'done'] },
  Size: { enum: ['S', 'XL', null] },
  'simple-user': object({ login: string }),
  File: object({ size: number }),
  Note: object({ text: string }),
  NoteRequest: object({ mine: number }),
}
const document = { paths: { '/task': { get: { responses: { 200: json(ref('Task')) } } } }, components: { schemas } }

test.each(typescriptVersions)('each schema is a type in both views, on TypeScript %s', async (version) => {
  const code = `
    import { Size, TaskStatus } from './df/models.mjs'
    import type * as M from './df/models.mjs'
    is<M.Task, Out<'Task'>>()
    is<M.TaskRequest, { status: 'todo' | 'in_progress' | 'done' }>()
    takes<TaskStatus>(TaskStatus.InProgress)
    is<typeof TaskStatus.Done, 'done'>()
    is<Size, 'S' | 'XL' | null>()
    is<M.SimpleUser | M.simpleUser | M.SimpleUserRequest, { login?: string }>()
    is<M.File, { size?: number }>()
    is<M.NoteRequest, { mine?: number }>()
    is<M.Openapi2Task, number>()
    ${prelude}`
  const other = { ...header, components: { schemas: { Task: number } } }
  const { dir } = await generateProject(document, {}, { 'use.ts': code, 'openapi2.json': other })
  expect(await compile(dir, { version })).toEqual([])
})

test.each([
  [
    'values',
    { enum: ['IN_REVIEW', 'name', '-name', '+1', '', 2, -2, true, '>=', '__proto__'] },
    {
      InReview: 'IN_REVIEW',
      Name: 'name',
      MinusName: '-name',
      Plus1: '+1',
      Empty: '',
      _2: 2,
      Minus2: -2,
      True: true,
      '>=': '>=',
      Proto: '__proto__',
    },
  ],
  ['values that would share a name', { enum: ['a-b', 'a_b', 'c'] }, { 'a-b': 'a-b', a_b: 'a_b', C: 'c' }],
  [
    'x-enum-varnames',
    { enum: [1, 2, 3], 'x-enum-varnames': ['LOW', 'very "high"'] },
    { LOW: 1, 'very "high"': 2, _3: 3 },
  ],
  [
    'x-enumNames, beside null',
    { type: ['integer', 'null'], enum: ['1', null], 'x-enumNames': ['One', 'None'] },
    { One: 1 },
  ],
  ['x-ms-enum', { enum: ['a'], 'x-ms-enum': { values: [{ value: 'a', name: 'First' }] } }, { First: 'a' }],
  [
    'titles',
    {
      type: 'integer',
      oneOf: [
        { const: 0, title: 'GUILD_TEXT' },
        { const: 1, title: 'DM' },
      ],
    },
    { GuildText: 0, Dm: 1 },
  ],
])("an enum's members are named by %s", async (_, Kind, members) => {
  const { load, dir } = await generateProject({ components: { schemas: { Kind } } })
  expect((await load('models.mjs')).Kind).toEqual(members)
  expect(await compile(dir)).toEqual([])
})

test("go to definition lands on the schema's type, and declarations use its name", async () => {
  const source = `import { createApi } from '@specwire/fetch'
    import type { TaskRequest } from './df/models.mjs'
    export const load = async (draft: TaskRequest) => (await createApi().get('/task')).data`
  const { dir, read } = await generateProject(document, {}, { 'use.ts': source })
  const file = join(dir, 'use.ts')
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFileSync(name, 'utf8')),
    getCompilationSettings: () => ({ noLib: true, module: ts.ModuleKind.Preserve }),
    getDefaultLibFileName: () => 'lib.d.ts',
  })
  const [found] = service.getDefinitionAtPosition(file, source.lastIndexOf('TaskRequest'))
  expect(found.fileName).toBe(join(dir, 'df/api.d.ts'))
  expect(read('api.d.ts').slice(found.textSpan.start)).toMatch(/^TaskRequest = {\n {2}status: TaskStatus/)

  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '/', outDir: 'out' }
  expect(await compile(dir, { version: '5.9', compilerOptions: emit })).toEqual([])
  expect(readFileSync(`${dir}/out${dir}/use.d.ts`, 'utf8')).toMatch(
    /Promise<import\("\.\/df\/[\w.]+"\)\.Task \| undefined>/,
  )
})

test('an enum that the app does not use is not shipped', async () => {
  const app = `import { Size } from './df/models.mjs'\nconsole.log(Size)`
  const { dir } = await generateProject(document, {}, { 'app.js': app })
  await build({ cwd: dir, entry: 'app.js', config: false, dts: false, logLevel: 'silent' })
  const code = readFileSync(join(dir, 'dist/app.mjs'), 'utf8')
  expect([code.includes('XL'), code.includes('in_progress')]).toEqual([true, false])
})
