import { setMaxListeners } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { createApi } from '@specwire/fetch'
import { auth, cache, dedupe, observe, offlineQueue, rateLimit, resilient } from '@specwire/fetch/middleware'
import { faultyServer, routes } from './faulty-server.ts'
import { load, type Report, runIfMain } from './load.ts'

/** Live memory in MiB, with buffers, once finalizers have had their turn. */
async function liveMemory(): Promise<number> {
  setFlagsFromString('--expose-gc')
  for (let round = 0; round < 3; round++) {
    runInNewContext('gc')()
    await setTimeout(50)
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 2 ** 20
}

/** Reads and writes through every middleware, with faults, ever new URLs and tokens, and one long-lived signal. */
export async function memoryOverCalls(calls = 100_000): Promise<Report> {
  const server = await faultyServer(0.002)
  const waiting = new Map<string, string>()
  const store = {
    keys: async () => [...waiting.keys()],
    get: async (id: string) => waiting.get(id),
    set: async (id: string, value: string) => waiting.set(id, value),
    delete: async (id: string) => waiting.delete(id),
  }
  const queue = offlineQueue({ store })
  const middleware = [
    observe({ onResponse: () => {} }),
    queue,
    cache({ ttl: 60_000 }),
    dedupe(),
    resilient({ timeout: 1000, retry: { baseDelay: 10 } }),
    rateLimit({ requests: 5000, per: 100 }),
    auth({ bearer: { token: ({ request }) => `${request.context.user}` } }),
  ]
  const { signal } = new AbortController()
  setMaxListeners(0, signal)
  const api = createApi({ baseUrl: server.url, routes, middleware, signal })
  const samples: number[] = []
  const rows: Report['rows'] = []
  let succeeded = 0
  for (let step = 0; step < 10; step++) {
    const times = await load(calls / 10, async (index) => {
      // Each id comes three times, so that some calls are shared and some are cached.
      const id = Math.floor((step * calls + index) / 3)
      const init = { params: { id }, context: { user: id } }
      return (await (index % 10 === 0 ? api.post('payOrder', init) : api.get('getOrder', init))).ok
    })
    // The server's own records would count too, since it runs in this process.
    server.forget()
    succeeded += times.length
    samples.push(await liveMemory())
    rows.push([((step + 1) * calls) / 10, succeeded, `${samples[step]?.toFixed(1)} MiB`])
  }
  queue.close()
  server.close()
  const growth = (samples[9] as number) - (samples[1] as number)
  return {
    title: `Live memory over ${calls} calls through all middleware`,
    head: ['Calls', 'Succeeded', 'Memory'],
    rows,
    claim: `After the first fifth it grows by less than 2 MiB (${growth.toFixed(2)})`,
    holds: growth < 2 && succeeded > calls * 0.99,
  }
}

await runIfMain(import.meta.url, memoryOverCalls)
