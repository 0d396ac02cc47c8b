import { EventEmitter, on } from 'node:events'
import { request as send } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import express from 'express'
import { describe, expect, test, vi } from 'vitest'
import { listen } from '../../../test/support/server.ts'
import { createHandler } from '../src/index.ts'
import { toNodeHandler } from '../src/node.ts'
import { mounts } from './mounts.ts'
import { content, json, object, ok, serve, string } from './serve.ts'

const named = object({ name: { ...string, format: 'email' } })
const document = {
  paths: {
    '/echo': {
      post: {
        operationId: 'echo',
        requestBody: { content: { ...json(named).content, 'application/x-www-form-urlencoded': { schema: named } } },
        responses: ok(json(named)),
      },
    },
    '/events': { get: { operationId: 'events', responses: ok(content('text/event-stream', string)) } },
  },
}
const echo = ({ body }) => ({ status: 200, body })

test('it runs on web APIs alone, where no code can be evaluated', async () => {
  const { tempDir } = await serve(document, {})
  const contents = `import { createHandler } from '@specwire/server'
    import contract from ${JSON.stringify(join(tempDir, 'server.mjs'))}
    globalThis.handle = createHandler(contract, { echo: ${echo} })`
  const stdin = { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) }
  const [bundle] = (await build({ stdin, bundle: true, write: false, platform: 'browser' })).outputFiles
  expect(bundle.text).not.toMatch(/\bFunction\(|\beval\(/)

  const scope = {
    Request,
    Response,
    Headers,
    URL,
    URLSearchParams,
    Blob,
    FormData,
    ReadableStream,
    TextDecoder,
    TextEncoder,
    structuredClone,
  }
  runInNewContext(bundle.text, scope, { contextCodeGeneration: { strings: false, wasm: false } })
  const post = (name) =>
    scope.handle(new Request('http://127.0.0.1/echo', { method: 'POST', body: new URLSearchParams({ name }) }))
  expect(await (await post('a@example.com')).json()).toEqual({ name: 'a@example.com' })
  expect((await post('a')).status).toBe(400)
})

describe('in Node', async () => {
  const { contract } = await serve(document, {})
  const handlerWith = (handlers, options = {}) => createHandler(contract, handlers, { basePath: '/api', ...options })

  test.each(['Hono', 'Express', 'node:http'])('%s answers 413 to a client that is still sending', async (name) => {
    const origin = await listen(mounts[name](handlerWith({ echo })))
    let left = 64
    const pull = (controller) => (left-- > 0 ? controller.enqueue(new Uint8Array(2 ** 16)) : controller.close())
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, duplex: 'half' }
    expect((await fetch(`${origin}/api/echo`, { ...init, body: new ReadableStream({ pull }) })).status).toBe(413)
    expect((await fetch(`${origin}/api/echo`, { ...init, body: '{"name":"a@example.com"}' })).status).toBe(200)
  })

  test.each([
    [{ path: '/open/../api/echo' }, 400],
    [{ path: '/open/%2e%2E/api/echo' }, 400],
    [{ path: '/api\\echo' }, 400],
    [{ path: '/open', headers: { host: 'localhost/api/echo?' } }, 404],
    [{ path: '/api/echo', headers: { host: '[' } }, 400],
    [{ path: '/api/echo', method: 'TRACE' }, 405],
  ])('%j cannot show the handler another path than the middleware saw', async (options, status) => {
    const origin = await listen(toNodeHandler(handlerWith({ echo })))
    const answer = await new Promise((resolve) => send(origin, { method: 'POST', ...options }, resolve).end())
    expect(JSON.parse(await text(answer)).status).toBe(status)
  })

  test("a stand-in for a request, as Nuxt's $fetch makes, has its body read", async () => {
    const listener = toNodeHandler(handlerWith({ echo }))
    const body = '{"name":"a@example.com"}'
    const origin = await listen((incoming, outgoing) => listener(Object.assign(incoming, { body }), outgoing))
    const answer = await fetch(`${origin}/api/echo`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
    })
    expect(await answer.text()).toBe(body)
  })

  test('a caller that leaves aborts the request, which is no error', async () => {
    const [onError, ended] = [vi.fn(), { isOver: false }]
    async function* wait(signal) {
      yield { data: 'a' }
      await new Promise((resolve) => signal.addEventListener('abort', resolve))
      ended.isOver = true
      throw signal.reason
    }
    const events = ({ request }) => ({ status: 200, body: wait(request.signal) })
    const origin = await listen(toNodeHandler(handlerWith({ events }, { onError })))
    await (await fetch(`${origin}/api/events`)).body.cancel()
    await vi.waitUntil(() => ended.isOver, 20_000)
    expect(onError).not.toHaveBeenCalled()
  })

  test('a stream whose caller left before it began ends, so that the host has no error to log', async () => {
    async function* changes(signal) {
      for await (const [data] of on(new EventEmitter(), 'change', { signal })) yield { data }
    }
    const handle = handlerWith({ events: ({ request }) => ({ status: 200, body: changes(request.signal) }) })
    const answer = await handle(new Request('http://127.0.0.1/api/events', { signal: AbortSignal.abort() }))
    expect(await answer.text()).toBe(':\n\n')
  })

  test('a body that another parser took is an error that says so, and Express gets what onError throws again', async () => {
    const handle = handlerWith({ echo }, { onError: (error) => Promise.reject(error) })
    const app = express().use(express.urlencoded(), toNodeHandler(handle), (error, _request, response, _next) =>
      response.send(error.message),
    )
    const answer = await fetch(`${await listen(app)}/api/echo`, {
      method: 'POST',
      body: new URLSearchParams({ name: 'a' }),
    })
    expect(await answer.text()).toContain('Mount the handler before any body parser')
  })
})
