import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'

const documentWith = (lines: string) => `openapi: 3.1.0
info: { title: Test, version: '1' }
paths:
  /a:
    get:
      operationId: getIt
${lines.replace(/^/gm, '      ')}
      responses: { '200': { description: Fine } }
`

test("another tool's tags inside an extension are passed over", async () => {
  const { routes, warnings } = await generateProject(
    documentWith(
      'x-integration:\n  uri: !Sub arn:a\n  role: !GetAtt [Role, Arn]\n  when: !If\n    a: !Ref b\nx-one: !Ref c',
    ),
  )
  expect([Object.keys(routes.servers[0].routes), warnings]).toEqual([['get getIt', 'get /a'], []])
})

test('elsewhere such a tag is an error with its place, since the value would be misread', async () => {
  await expect(generateProject(documentWith('parameters: !include parameters.yaml'))).rejects.toThrow(
    /openapi.yaml:7:.*tag/,
  )
})
