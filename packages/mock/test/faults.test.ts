import { request } from 'node:http'
import { createApi, NetworkError, ParseError, TimeoutError } from '@specwire/fetch'
import { retry, timeout } from '@specwire/fetch/middleware'
import { buildApi } from '@specwire/generator/model'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { createMock } from '../src/index.ts'
import { serve } from '../src/server.ts'
import { taskBoard } from './documents.ts'

const { routes } = await generateProject(taskBoard)

afterEach(() => vi.useRealTimers())

async function served(faults, settings) {
  const server = await serve(settings)
  onTestFinished(() => server.close())
  server.load([buildApi(taskBoard)], { faults })
  return server.origin
}

const ways = {
  'mock.fetch': async (faults) => ({ baseUrl: '/', fetch: (await createMock({ document: taskBoard, faults })).fetch }),
  'a socket': async (faults) => ({ baseUrl: await served(faults) }),
}

describe.each(Object.keys(ways))('through %s', (way) => {
  const client = async (faults, ...middleware) => createApi({ ...(await ways[way](faults)), routes, middleware })

  test.each([
    [{ reset: true }, NetworkError],
    [{ body: 'truncated' }, NetworkError],
    [{ body: 'malformed' }, ParseError],
  ])('%o rejects as a real one does', async (fault, error) => {
    await expect((await client(fault)).get('listUsers')).rejects.toThrow(error)
  })

  test('a hang lasts until the caller gives up', async () => {
    await expect((await client({ hang: true }, timeout(30))).get('listUsers')).rejects.toThrow(TimeoutError)
  })

  test("a status comes with Retry-After, and with the document's body", async () => {
    const api = await client({ status: 429, retryAfter: 7 })
    const { response, error } = await api.get('listUsers')
    expect([response.headers.get('retry-after'), error.status, error.body.status]).toEqual(['7', 429, 429])
    expect((await api.get('listTasks')).error.message).toBe('The mock answers listTasks with 429.')
  })

  test('a script fails twice, then succeeds, for one operation only', async () => {
    const onRetry = vi.fn()
    const faults = { operation: 'get /users', script: [{ status: 503 }, { reset: true }] }
    const api = await client(faults, retry({ baseDelay: 1, onRetry }))
    expect([(await api.get('listTasks')).ok, onRetry.mock.calls.length]).toEqual([true, 0])
    expect([(await api.get('listUsers')).ok, onRetry.mock.calls.length]).toEqual([true, 2])
  })
})

test('latency holds an answer back, and an abort ends the wait and its timer', async () => {
  const mock = await createMock({ document: taskBoard, faults: { latency: 500 } })
  vi.useFakeTimers()
  const controller = new AbortController()
  const [slow, aborted] = [mock.fetch('/users'), mock.fetch('/users', { signal: controller.signal })]
  await vi.advanceTimersByTimeAsync(499)
  const timers = vi.getTimerCount()
  controller.abort('enough')
  await expect(aborted).rejects.toBe('enough')
  expect([mock.calls[0].status, vi.getTimerCount()]).toEqual([undefined, timers - 1])
  await vi.advanceTimersByTimeAsync(1)
  expect((await slow).status).toBe(200)
})

test('a rate strikes that share, and the same seed gives the same run, whatever else is called', async () => {
  async function run(seed, between) {
    const mock = await createMock({ document: taskBoard, seed, faults: { status: 502, rate: 0.25 } })
    const statuses = []
    for (let n = 0; n < 200; n++) {
      if (between) await mock.fetch(between)
      statuses.push((await mock.fetch('/users/1')).status)
    }
    return statuses
  }
  const first = await run(1)
  // Three standard deviations of 200 draws at 0.25 are 18.
  expect(Math.abs(first.filter((status) => status === 502).length - 50)).toBeLessThan(19)
  expect(await run(1, '/tasks/1')).toEqual(first)
  expect(await run(2)).not.toEqual(first)
})

test('times ends a fault, rules take turns, and setFaults starts again', async () => {
  const mock = await createMock({
    document: taskBoard,
    faults: [
      { status: 500, times: 2 },
      { status: 503, times: 1 },
    ],
  })
  for (let n = 0; n < 4; n++) await mock.fetch('/users')
  mock.setFaults({ script: ['ok', { status: 504 }] })
  for (let n = 0; n < 3; n++) await mock.fetch('/users')
  expect(mock.calls.map(({ status }) => status)).toEqual([500, 500, 503, 200, 200, 504, 200])
  expect(mock.calls[0].fault).toBe('status 500')
})

test.each([
  [{ status: 503, rate: 20 }, 'rate must be a share from 0 to 1'],
  [{ latancy: 1 }, 'Did you mean latency?'],
  [{ rate: 0.5 }, 'must say what goes wrong'],
  [{ script: [{ status: 99 }] }, 'status must be a status from 200 to 599'],
  [{ hang: true, operation: 'listUser' }, 'Did you mean listUsers?'],
])('the fault %o is refused', async (faults, message) => {
  await expect(createMock({ document: taskBoard, faults })).rejects.toThrow(message)
})

describe('the server', () => {
  test('listens on loopback, and lets only local and named pages read it', async () => {
    const origin = await served([], { origins: ['https://preview.example'] })
    expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:/)
    const allowed = async (page) => {
      const headers = { origin: page, 'access-control-request-method': 'PATCH' }
      return (await fetch(`${origin}/tasks/1`, { method: 'OPTIONS', headers })).headers.has(
        'access-control-allow-origin',
      )
    }
    const pages = [
      'http://localhost:5173',
      'http://[::1]:1',
      'https://preview.example',
      'http://localhost.example',
      'null',
    ]
    expect(await Promise.all(pages.map(allowed))).toEqual([true, true, true, false, false])
  })

  test('refuses a request under a foreign host name', async () => {
    const origin = await served([])
    const response = await new Promise((resolve) =>
      request(`${origin}/users`, { headers: { host: 'site.example' } }, resolve).end(),
    )
    expect(response.resume().statusCode).toBe(403)
  })

  test('refuses a body past the limit, with or without a length, and carries on', async () => {
    const origin = await served([], { maxBodyBytes: 1000 })
    const send = async (body) =>
      (
        await fetch(`${origin}/tasks`, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body,
          duplex: 'half',
        })
      ).status
    const large = new Blob([new Uint8Array(2 ** 20)])
    expect([await send(large), await send(large.stream()), await send('{"title":"a"}')]).toEqual([413, 413, 201])
  })
})
