import { createHash } from 'node:crypto'

/** A document with one GET for each entry of `routes`, from name to path. */
export function documentOf(routes: Record<string, string>, more = {}) {
  const paths = Object.entries(routes).map(([operationId, path]) => [
    path,
    { get: { operationId, responses: { 204: { description: 'Fine.' } } } },
  ])
  return { openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths: Object.fromEntries(paths), ...more }
}

/** Enough operations for a table that `bundle: 'auto'` splits. Hashes do not compress. */
export const filler = Object.fromEntries(
  Array.from({ length: 120 }, (_, count) => [
    `filler${count}`,
    `/${createHash('sha256').update(`${count}`).digest('hex')}`,
  ]),
)

/** A module whose `call(name)` gives the path that the client would fetch, or why it would not. Nothing is sent. */
export const caller = `import { createApi } from '@specwire/fetch'
const api = createApi({ baseUrl: 'http://127.0.0.1', fetch: async (url) => new Response(null, { status: 204, headers: { url } }) })
export const call = (name) => api.get(name).then(({ response }) => new URL(response.headers.get('url')).pathname, (error) => error.message)
`

export const patience = { timeout: 30_000, interval: 20 }
