import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createApi } from '@specwire/fetch'
import createClient from 'openapi-fetch'
import { describe, expect, test } from 'vitest'
import { boardHandler } from '../../../playground/api/src/server.ts'
import { corpusDir, corpusTest } from '../../../test/support/corpus.ts'
import { generateProject } from '../../../test/support/project.ts'
import { listen } from '../../../test/support/server.ts'
import { createChecker } from '../../generator/src/validation.ts'
import { createValueMaker, seededRandom } from '../../mock/src/server.ts'
import { taskBoard } from '../../mock/test/documents.ts'
import { createHandler } from '../src/index.ts'
import { mounts } from './mounts.ts'

/** Both take the same call, with the document's names, and give the status and the data. */
const clients = {
  Specwire(baseUrl, routes) {
    const api = createApi({ baseUrl, routes })
    return async (method, path, { path: params, header, ...init } = {}) => {
      const { status, data } = await api.request(method, path, { ...init, params, headers: header })
      return { status, data }
    }
  },
  'openapi-fetch'(baseUrl) {
    const client = createClient({ baseUrl })
    return async (method, url, { path, query, header, body, parseAs } = {}) => {
      const raw =
        body instanceof Blob ? { bodySerializer: (bytes) => bytes, headers: { 'content-type': body.type } } : {}
      const { response, data } = await client.request(method, url, {
        params: { path, query, header },
        body,
        parseAs,
        ...raw,
      })
      return { status: response.status, data }
    }
  },
}

const pairs = Object.keys(mounts).flatMap((mount) => Object.keys(clients).map((client) => [client, mount]))

describe.each(pairs)('%s, through %s', (client, mount) => {
  test('calls every operation of the playground', async () => {
    const { routes, load } = await generateProject(taskBoard, { convertCase: 'maintain', server: true })
    const origin = await listen(mounts[mount](boardHandler(undefined, '/api')))
    const request = clients[client](`${origin}/api`, routes)
    const called = []
    async function call(status, method, path, init?) {
      const answer = await request(method, path, init)
      expect([path, answer.status]).toEqual([path, status])
      called.push(`${method} ${path}`)
      return answer.data
    }

    const events = (await call(200, 'get', '/events', { parseAs: 'stream' })).pipeThrough(new TextDecoderStream())
    const { id } = await call(201, 'post', '/tasks', { body: { title: 'New & é' } })
    let seen = ''
    for await (const chunk of events) {
      seen += chunk
      if (seen.includes('}\n\n')) break
    }
    expect(seen).toContain('"title":"New & é"')

    const path = { task_id: id }
    expect(await call(200, 'patch', '/tasks/{task_id}', { path, body: { assigneeId: 'web' } })).toMatchObject({
      assigneeId: 'web',
    })
    const page = await call(200, 'get', '/tasks', { query: { search: '& é', assignee_id: 'web', limit: 1 } })
    expect(page).toEqual({ items: [await call(200, 'get', '/tasks/{task_id}', { path })], nextCursor: null, total: 1 })
    const body = new FormData()
    body.set('file', new File([new Uint8Array([0, 255])], 'a.bin'))
    const attachment = await call(201, 'post', '/tasks/{task_id}/attachments', { path, body })
    const bytes = await call(200, 'get', '/attachments/{attachment_id}', {
      path: { attachment_id: attachment.id },
      parseAs: 'arrayBuffer',
    })
    expect([...new Uint8Array(bytes)]).toEqual([0, 255])
    await call(204, 'delete', '/tasks/{task_id}', { path })
    const [first] = await call(200, 'get', '/users')
    expect(await call(200, 'get', '/users/{user_id}', { path: { user_id: first.id } })).toEqual(first)
    expect(await call(200, 'get', '/me', { header: { authorization: 'Bearer demo' } })).toEqual(first)
    await call(200, 'get', '/exports/{export_id}', { path: { export_id: (await call(202, 'post', '/exports')).id } })
    const { operations } = (await load('server.mjs')).default.api
    expect(called.sort()).toEqual(operations.map(({ method, path }) => `${method} ${path}`).sort())
  })

  corpusTest('calls every operation of the Petstore', async () => {
    const text = readFileSync(join(corpusDir, 'petstore3.yaml'), 'utf8')
    const { routes, load } = await generateProject(text, { convertCase: 'maintain', server: true })
    const contract = (await load('server.mjs')).default
    const { operations, schemas } = contract.api
    const makeValue = createValueMaker(schemas, createChecker(schemas))
    const make = (schema) => makeValue(schema, seededRandom(1), { name: '', fresh: true })
    let arrived: Record<string, unknown>
    const answerOf = ({ responses }) => {
      const media = responses.find(({ status }) => status === '200')?.content[0]
      return media && make(media.schema)
    }
    const handlerOf = (operation) => (input) => {
      arrived = input
      return { status: 200, body: answerOf(operation) }
    }
    const handlers = Object.fromEntries(operations.map((operation) => [operation.name, handlerOf(operation)]))
    const origin = await listen(mounts[mount](createHandler(contract, handlers)))
    const request = clients[client](`${origin}/api/v3`, routes)

    for (const operation of operations) {
      const at = (place) =>
        Object.fromEntries(
          operation.parameters.flatMap((one) => (one.in === place ? [[one.name, make(one.schema)]] : [])),
        )
      const media = operation.body?.content[0]
      const body = media?.kind === 'binary' ? new Blob(['abc'], { type: media.type }) : media && make(media.schema)
      const sent = { path: at('path'), query: at('query'), header: at('header'), body }
      const { status, data } = await request(operation.method, operation.path, sent)
      expect([operation.name, status, data]).toEqual([operation.name, 200, answerOf(operation)])
      expect(arrived).toMatchObject({ params: sent.path, query: sent.query, headers: sent.header })
      expect(body instanceof Blob ? await arrived.body.text() : arrived.body).toEqual(
        body instanceof Blob ? 'abc' : body,
      )
    }
    expect(operations).toHaveLength(19)
  })
})
