import { type ChildProcess, fork, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { onPath } from '../../../test/support/on-path.ts'
import { freePort } from '../../../test/support/process.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { bundle } from './fixtures/bundle.ts'

const redisServer = onPath('redis-server')
const patiently = { timeout: 30_000, interval: 50 }

const app = `import KeyvRedis from '@keyv/redis'
  import { createApi } from '@specwire/fetch'
  import { cache, dedupe } from '@specwire/fetch/middleware'
  import { Keyv } from 'keyv'

  const [baseUrl, redisUrl] = process.argv.slice(2)
  const store = new Keyv(new KeyvRedis(redisUrl)).on('error', () => {})
  let told = 0
  const layer = cache({ ttl: 600_000, store, onStoreError: () => told++ })
  const api = createApi({ baseUrl, routes: false, middleware: [layer, dedupe()] })
  const commands = {
    read: async (path) => (await api.get(path)).data,
    write: async (path) => (await api.put(path)).ok,
    invalidate: (pattern) => layer.invalidate(pattern),
    clear: () => layer.clear(),
    told: () => told,
  }
  process.on('message', async ([name, value]) => process.send([await commands[name](value)]))`

function ended(child: ChildProcess) {
  onTestFinished(() => void child.kill('SIGKILL'))
  return child
}

/** It keeps its data in `dir`, so that the old answers are still there when it is back. */
async function startRedis(port: number, dir: string) {
  const redis = ended(
    spawn(redisServer, ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', dir, '--save', '3600 1']),
  )
  let log = ''
  redis.stdout.on('data', (text) => {
    log += text
  })
  await vi.waitFor(() => expect(log).toContain('Ready to accept'), patiently)
  return () => redis.kill('SIGTERM') && once(redis, 'exit')
}

test.runIf(redisServer)('two processes share a Redis, and a write while it is down is not forgotten', async () => {
  const versions: Record<string, number> = {}
  let requests = 0
  const baseUrl = await listen(({ method, url }, response) => {
    versions[url] = (versions[url] ?? 0) + Number(method === 'PUT')
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify({ version: versions[url], request: ++requests }))
  })
  const dir = scratchDir({ 'app.cjs': await bundle(app, { platform: 'node', format: 'cjs' }) })
  const port = await freePort()
  const stop = await startRedis(port, dir)
  const [a, b] = [1, 2].map(() => {
    const child = ended(fork(join(dir, 'app.cjs'), [baseUrl, `redis://127.0.0.1:${port}`], { execArgv: [] }))
    return async (...command: string[]) => child.send(command) && (await once(child, 'message'))[0][0]
  })
  /** Waits until both are served one and the same answer, and gives it. */
  const shared = (path: string) =>
    vi.waitFor(async () => {
      const answer = await a('read', path)
      expect(await b('read', path)).toEqual(answer)
      return answer
    }, patiently)

  const kept = await shared('/users')
  await shared('/tasks/1')
  await a('write', '/tasks/1')
  await vi.waitFor(async () => expect(await b('read', '/tasks/1')).toMatchObject({ version: 1 }), patiently)
  await shared('/tasks/1')

  await stop()
  const toldBefore = await a('told')
  expect(await a('write', '/tasks/1')).toBe(true)
  expect(await a('told')).toBeGreaterThan(toldBefore)
  expect(await b('read', '/tasks/1')).toMatchObject({ version: 2 })

  await startRedis(port, dir)
  // The writer makes no further call, so it has to repeat the drop by itself.
  await vi.waitFor(async () => {
    expect(await b('read', '/users')).toEqual(kept)
    expect(await b('read', '/tasks/1')).toMatchObject({ version: 2 })
  }, patiently)

  const task = await shared('/tasks/1')
  await a('invalidate', '/tasks/**')
  expect((await shared('/tasks/1')).request).toBeGreaterThan(task.request)
  expect(await shared('/users')).toEqual(kept)
  await b('clear')
  expect((await shared('/users')).request).toBeGreaterThan(kept.request)
})
