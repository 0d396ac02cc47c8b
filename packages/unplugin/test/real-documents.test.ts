import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect } from 'vitest'
import { corpusDir, corpusTest } from '../../../test/support/corpus.ts'
import { listen } from '../../../test/support/server.ts'
import { compile } from '../../../test/support/typescript.ts'
import { buildAndRun, project } from './project.ts'

corpusTest.each([
  [
    'petstore3.yaml',
    "api.put('updateUser', { params: { username: 'a b' }, body: { firstName: 'A' } })",
    'PUT /user/a%20b {"firstName":"A"}',
  ],
  [
    'mealie.json',
    "api.put('updateOneApiOrganizersTagsItemIdPut', { params: { itemId: '7' }, body: { name: 'Soup' } })",
    'PUT /api/organizers/tags/7 {"name":"Soup"}',
  ],
  [
    'immich.json',
    "api.patch('updateAlbumInfo', { params: { id: '7' }, body: { albumName: 'Summer' } })",
    'PATCH /albums/7 {"albumName":"Summer"}',
  ],
])('with %s, a Vite build gives types that compile, and a call by name arrives', async (name, call, expected) => {
  const baseUrl = await listen(async (request, response) => {
    const line = `${request.method} ${request.url} ${await text(request)}`
    response.writeHead(200, { 'Content-Type': 'application/json', line }).end('{}')
  })
  const dir = project({
    [name]: readFileSync(join(corpusDir, name)),
    'src/main.js': "import { line } from './typed.ts'\nconsole.log(line)",
    'src/typed.ts': `import { createApi } from '@specwire/fetch'
const api = createApi('${baseUrl}')
export const line = (await ${call}).response.headers.get('line')
// @ts-expect-error
export const wrong = () => api.get('noSuchOperation')`,
  })
  expect(await buildAndRun('Vite', dir, { options: { openapiFile: name } })).toEqual([expected])
  expect(await compile(dir)).toEqual([])
})
