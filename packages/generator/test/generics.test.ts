import { describe, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile } from '../../../test/support/typescript.ts'
import { createMock } from '../../mock/src/index.ts'
import { header, json, number, object, prelude, ref, string } from './documents.ts'

const bound = (schema) => ({ $defs: { item: { $dynamicAnchor: 'item', ...schema } } })
const answering = (schema) => ({ get: { responses: { 200: json(schema) } } })

describe.each([
  ['with no $id', () => ({})],
  ['with an $id on each schema', (name) => ({ $id: `https://schemas.test/${name}` })],
])('a generic page %s', (_, id) => {
  const document = {
    paths: {
      '/users': answering(ref('Users')),
      '/counts': answering({ ...id('counts'), ...bound(number), ...ref('Page') }),
      '/tags': answering(ref('Tags')),
    },
    components: {
      schemas: {
        Users: { ...id('users'), ...bound(ref('User')), ...ref('Page') },
        Tags: { ...id('tags'), ...bound(string), allOf: [ref('Page'), object({ total: number })] },
        Page: { ...id('page'), ...bound({}), ...object({ rows: ref('Rows'), next: ref('Page') }, ['rows']) },
        Rows: { type: 'array', minItems: 1, items: { $dynamicRef: '#item' } },
        User: object({ email: string }, ['email']),
      },
    },
  }

  test('has the bound type in types and validators', async () => {
    const code = `${prelude}
      is<Out<'Users'>['rows'], { email: string }[]>()
      is<NonNullable<Out<'Users'>['next']>['rows'], { email: string }[]>()
      is<Out<'Tags'>['rows'], string[]>()
      is<Out<'Page<User>'>, Out<'Users'>>()
      is<Out<'Page'>['rows'], unknown[]>()`
    const { dir, load, warnings } = await generateProject(document, { validation: true }, { 'case.ts': code })
    expect([warnings, await compile(dir)]).toEqual([[], []])
    const validators = await load('schemas/response.mjs')
    const takers = (row) =>
      ['Users', 'Tags', 'Page'].filter((name) => !validators[name]['~standard'].validate({ rows: [row] }).issues)
    expect([takers({ email: '' }), takers('a'), takers(1)]).toEqual([['Users', 'Page'], ['Tags', 'Page'], ['Page']])
  })

  test('has it in the mock', async () => {
    const mock = await createMock({ document: { ...header, ...document } })
    const first = async (path) => (await (await mock.fetch(`http://127.0.0.1${path}`)).json()).rows[0]
    expect(await Promise.all(['/users', '/counts', '/tags'].map(first))).toEqual([
      { email: expect.any(String) },
      expect.any(Number),
      expect.any(String),
    ])
  })
})
