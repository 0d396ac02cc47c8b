import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile } from '../../../test/support/typescript.ts'
import { json, object, ref, string } from './documents.ts'

const person = (description) => ({
  ...object({
    nickname: { ...string, description: 'What friends say.' },
    id: { ...string, readOnly: true },
    team: ref('Team'),
  }),
  required: ['nickname', 'id'],
  description,
})
const document = {
  paths: {
    '/a': {
      post: { operationId: 'add', requestBody: json(person('New.')), responses: { 200: json(person('Added.')) } },
    },
  },
  components: {
    schemas: {
      Team: object({ lead: person('Who leads.'), members: { type: 'array', items: person() } }),
      Other: object({ one: object({ nickname: { type: 'number' }, id: string, team: string }) }),
    },
  },
}

const use = `import { createApi, type ApiObject } from '@specwire/fetch'
declare const team: ApiObject['Team']
export const deep: string | undefined = team.lead?.team?.members?.[0]?.id
export const lead = team.lead?.nickname
export const added = createApi().post('add', { body: { nickname: 'a' } })
// @ts-expect-error a request has no id
createApi().post('add', { body: { nickname: 'a', id: '1' } })
// @ts-expect-error a look-alike keeps its own type
export const other: string | undefined = ({} as ApiObject['Other']).one?.nickname`

const { dir, tempDir, read, load } = await generateProject(document, { validation: true }, { 'use.ts': use })

test('an object that is repeated inline is typed once for each direction, and keeps its types', async () => {
  expect(read('api.d.ts').match(/What friends say/g)).toHaveLength(2)
  expect(await compile(dir, { compilerOptions: { declaration: true } })).toEqual([])
})

test('its hover text spells it out, with the description of the place where it stands', () => {
  const file = join(dir, 'hover.ts')
  const text = "declare const team: SpecwireServers['openapi.json']['schemas']['response']['Team']; team.lead!.nickname"
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file, join(tempDir, 'api.d.ts')],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCompilationSettings: () => ({ strict: true, types: [], lib: ['lib.es5.d.ts'] }),
  })
  const hover = (word) => {
    const { displayParts, documentation } = service.getQuickInfoAtPosition(file, text.indexOf(word))
    return [displayParts, documentation].map((parts) => ts.displayPartsToString(parts).replace(/\s+/g, ' '))
  }
  expect(hover('lead')).toEqual([expect.stringContaining('lead?: { nickname: string; id: string;'), 'Who leads.'])
  expect(hover('nickname')[1]).toBe('What friends say.')
})

test('it has one validator for each direction, which reports the place of each use', async () => {
  const folder = 'validators/openapi_json'
  const holding = readdirSync(join(tempDir, folder)).filter((name) =>
    read(`${folder}/${name}`).includes('nickname:ofType("string")'),
  )
  expect(holding).toHaveLength(2)
  const [{ Team: sent }, { Team: received }] = await Promise.all(
    ['request', 'response'].map((view) => load(`schemas/${view}.mjs`)),
  )
  const value = { lead: { nickname: 1, id: '' }, members: [{ nickname: '', team: { lead: { id: '' } } }] }
  const paths = (schema) => schema['~standard'].validate(value).issues.map(({ path }) => path.join('.'))
  expect(paths(sent)).toEqual(['lead.nickname', 'members.0.team.lead.nickname'])
  expect(paths(received)).toEqual(['lead.nickname', 'members.0.id', 'members.0.team.lead.nickname'])
})
