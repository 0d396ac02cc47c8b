import { createApi } from '@specwire/fetch'
import { generateProject } from '../../../test/support/project.ts'
import { createHandler } from '../src/index.ts'

export { integer, json, list, object, ref, string } from '../../mock/test/documents.ts'

export const ok = (media = {}, rest = {}) => ({ 200: { description: '', ...media, ...rest } })
export const content = (type, schema, rest = {}) => ({ content: { [type]: { schema, ...rest } } })
export const file = { type: 'string', format: 'binary' }

/** Generates a document's contract and routes, and joins our client to a handler for it. */
export async function serve(document, handlers, options = {}, generating = {}) {
  const project = await generateProject(document, { server: true, ...generating })
  const contract = (await project.load('server.mjs')).default
  const handle = createHandler(contract, handlers, options)
  const call = (path, init?) => handle(new Request(`http://127.0.0.1${path}`, { duplex: 'half', ...init }))
  const post = (path, body, type = 'application/json') =>
    call(path, { method: 'POST', body, headers: body instanceof FormData ? {} : { 'content-type': type } })
  const api = createApi({
    baseUrl: 'http://127.0.0.1',
    routes: project.routes,
    fetch: (url, init) => handle(new Request(url, init)),
  })
  return { ...project, contract, handle, call, post, api }
}

/** A handler that notes what it gets. */
export function recorder(reply = { status: 200 }) {
  const inputs = []
  return Object.assign((input) => inputs.push(input) && reply, { inputs })
}
