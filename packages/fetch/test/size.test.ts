import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { bundle } from './fixtures/bundle.ts'
import { array, binary, content, empty, integer, json, object, parameter, paths, string } from './fixtures/document.ts'

const repository = ['owner', 'repo'].map((name) => parameter('path', name))
const paging = ['page', 'per_page'].map((name) => parameter('query', name, integer))
const responses = { 200: json(object({})), 304: empty, 404: json(object({})) }

/** Five operations of the shape and length of GitHub's. */
const plain = {
  'get /repos/{owner}/{repo} repos/get': { tags: ['repos'], parameters: repository, responses },
  'get /repos/{owner}/{repo}/issues issues/list-for-repo': {
    tags: ['issues'],
    parameters: [...repository, ...paging, parameter('query', 'labels', array(string))],
  },
  'post /repos/{owner}/{repo}/issues issues/create': { tags: ['issues'], parameters: repository, requestBody: json() },
  'get /repos/{owner}/{repo}/pulls pulls/list': { tags: ['pulls'], parameters: [...repository, ...paging] },
  'get /users/{username} users/get-by-username': { tags: ['users'], parameters: [parameter('path', 'username')] },
}

async function built(operations: Record<string, object>, app: string) {
  const { tempDir } = await generateProject({ servers: [{ url: 'https://api.example.com' }], paths: paths(operations) })
  return bundle(app, { minify: true, alias: { '@specwire/fetch/routes': join(tempDir, 'routes.mjs') } })
}

const app = `import { createApi } from '@specwire/fetch'; globalThis.api = createApi()`

// A whole table brings the reader of undeclared events. A split one, as in the benchmark, leaves it to its lazy chunk.
test('the client with five plain routes is at most 4,100 bytes gzipped', async () => {
  const code = await built(plain, app)
  expect(code).toContain('usersGetByUsername')
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(4100)
})

test('the code for streams, multipart and rare styles comes only with a route that needs it', async () => {
  const rare = {
    '[DONE]': { responses: { 200: content({ 'text/event-stream': object({ a: string }) }) } },
    'Content-Disposition': { requestBody: content({ 'multipart/form-data': object({ file: binary }) }) },
    deepObject: { parameters: [parameter('query', 'a', array(string), { style: 'pipeDelimited' })] },
  }
  const without = await built(plain, app)
  for (const [mark, operation] of Object.entries(rare)) {
    expect(without).not.toContain(mark)
    expect(await built({ 'post /rare rare': operation }, app)).toContain(mark)
  }
})

test('an app ships only the middleware that it imports', async () => {
  const code = await built(plain, `import { timeout } from '@specwire/fetch/middleware'; globalThis.layer = timeout`)
  expect(code).toContain('timed out')
  expect(code).not.toMatch(/retry-after|indexedDB|etag|REDACTED|half-open|grant_type/)
})
