import { existsSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { brandNames } from '../src/config/brands.ts'
import { createGenerator, resolveOptions } from '../src/index.ts'
import { json, object, prelude, ref, string } from './documents.ts'

const text = (format) => ({ ...string, format })
const formats = Object.fromEntries([...brandNames.keys()].map((format) => [format, 'branded']))

const document = {
  paths: {
    '/users/{id}': {
      put: {
        operationId: 'saveUser',
        parameters: [
          { in: 'path', name: 'id', required: true, schema: text('uuid') },
          { in: 'query', name: 'since', schema: text('date-time') },
        ],
        requestBody: { required: true, ...json(object({ email: text('email') }, ['email'])) },
        responses: { 200: { description: 'Saved.', ...json(ref('User')) } },
      },
    },
  },
  components: {
    schemas: {
      User: object(
        {
          id: text('uuid'),
          email: { type: ['string', 'null'], format: 'email' },
          friends: { type: 'array', items: text('uuid') },
          seen: { type: ['string', 'integer'], format: 'date-time' },
          size: { type: 'integer', format: 'byte' },
        },
        ['id', 'email', 'friends', 'seen', 'size'],
      ),
    },
  },
}

const code = `${prelude}
import { createApi as create } from '@specwire/fetch'
import { createQueryClient } from '@specwire/query'
import { type Email, type IsoDateTime, isEmail, toEmail, toUuid, type Uuid } from './df/formats.mjs'
is<Out<'User'>, { id: Uuid; email: Email | null; friends: Uuid[]; seen: IsoDateTime | number; size: number }>()
declare const typed: string
const [client, id, email] = [create(), toUuid(typed), toEmail(typed)]
export const plain: string = id
client.put('saveUser', { params: { id }, query: { since: new Date() }, body: { email } })
createQueryClient(client).queryFilter('put', 'saveUser', { params: { id } })
// @ts-expect-error
createQueryClient(client).queryFilter('put', 'saveUser', { params: { id: typed } })
if (isEmail(typed)) client.put('saveUser', { params: { id }, body: { email: typed } })
// @ts-expect-error
client.put('saveUser', { params: { id: typed }, body: { email } })
// @ts-expect-error
client.put('saveUser', { params: { id }, body: { email: id } })
`

test.each(typescriptVersions)('on TypeScript %s, a branded format takes only checked strings', async (version) => {
  const { dir, read } = await generateProject(document, { formats }, { 'main.ts': code })
  expect(await compile(dir, { version })).toEqual([])
  expect(read('api.d.ts') + read('formats.d.mts')).not.toMatch(/\bimport\b/)
})

const samples = {
  Uuid: ['123e4567-e89b-12d3-a456-426614174000', '123e4567-e89b-12d3-a456'],
  Email: ['ada@example.com', 'ada.example.com'],
  Uri: ['urn:isbn:0451450523', '/relative'],
  Url: ['https://example.com/a?b', 'https://example.com/a b'],
  UriReference: ['../a#b', '%zz'],
  UriTemplate: ['/users/{id}', '/users/{id'],
  Hostname: ['api.example.com', '-api.example.com'],
  Ipv4: ['192.0.2.1', '192.0.2.256'],
  Ipv6: ['2001:db8::1', '2001:db8:::1'],
  IsoDate: ['2024-02-29', '2023-02-29'],
  IsoTime: ['23:59:00Z', '24:00:00Z'],
  IsoDateTime: ['2024-02-29T12:00:00+01:00', '2024-02-29'],
  IsoDuration: ['P1DT12H', '1 day'],
  JsonPointer: ['/a/~0b', 'a/b'],
  Base64: ['aGk=', 'aGk'],
}

test.each([false, true])('with validation %s, each brand has a test and a checked maker', async (validation) => {
  const made = await (await generateProject(document, { formats, validation })).load('formats.mjs')
  for (const name of brandNames.values()) {
    const [good, bad] = samples[name]
    expect([good, bad, [good], null].map(made[`is${name}`]), name).toEqual([true, false, false, false])
    expect(made[`to${name}`](good)).toBe(good)
    expect(() => made[`to${name}`](bad)).toThrow(TypeError)
  }
  expect(() => made.toEmail('ada')).toThrow('toEmail needs a string of the format email.')
})

test('only the brands that are asked for are written, and they go with the option', async () => {
  const options = { formats: { uuid: 'branded', uri: 'URL' } }
  const { dir, tempDir, load } = await generateProject(document, options)
  expect(Object.keys(await load('formats.mjs'))).toEqual(['isUuid', 'toUuid'])
  const run = async (given) => createGenerator(await resolveOptions(given, dir)).run()
  expect((await run(options)).changed).toEqual([])
  await run({})
  expect(['formats.mjs', 'validators/runtime.mjs'].filter((file) => existsSync(join(tempDir, file)))).toEqual([])
})

test.each([
  ['uuid4', "The option formats.uuid4 cannot be 'branded'. Did you mean uuid?"],
  ['object-id', 'Give it a type of your own. Those that can are uuid, email'],
])('the format %s has no brand, and the error says what to do', async (format, message) => {
  await expect(resolveOptions({ formats: { [format]: 'branded' } }, scratchDir())).rejects.toThrow(message)
})

test.each(typescriptVersions)(
  'on TypeScript %s, a Zod schema takes plain strings, and brands them',
  async (version) => {
    const Json = {
      anyOf: [
        text('uuid'),
        { type: 'array', items: ref('Json') },
        { type: 'object', additionalProperties: ref('Json') },
      ],
    }
    const schemas = {
      ...document.components.schemas,
      Json,
      Team: object({ lead: ref('User'), kind: { enum: ['a'] }, notes: ref('Json') }),
    }
    const main = `${prelude}
import type * as z from 'zod'
import { Team, User } from './df/zod/response.mjs'
declare const typed: string
const lead: z.input<typeof User> = { id: typed, email: '', friends: [typed], seen: 1, size: 1 }
export const team: z.input<typeof Team> = { lead, kind: 'a', notes: [{ a: [typed] }] }
// @ts-expect-error
team.kind = typed
export const parsed: Out<'User'> = User.parse(lead)
`
    const { dir } = await generateProject(
      { ...document, components: { schemas } },
      { formats, zod: true },
      { 'main.ts': main },
    )
    const zod = realpathSync(fileURLToPath(new URL('../node_modules/zod', import.meta.url)))
    symlinkSync(zod, join(dir, 'node_modules/zod'), 'junction')
    expect(await compile(dir, { version })).toEqual([])
  },
)
