import { createApi } from '@specwire/fetch'
import { resilient } from '@specwire/fetch/middleware'
import { importFrom, install } from '../peers.ts'
import { faultyServer, routes } from './faulty-server.ts'
import { attemptLimit, load, type Report, runIfMain } from './load.ts'

type Ky = (url: string, options: object) => { json(): Promise<unknown> }

/** Reads from a server with 5% faults: bare fetch, ky and `resilient`, each allowed the same time and retries. */
export async function readsUnderFaults(calls = 10_000): Promise<Report> {
  const { default: ky } = await importFrom<{ default: Ky }>(install('ky', 'ky@1'), 'ky')
  // Neither peer bounds a stalled body, so their calls get a last limit that lets the run end.
  const lastLimit = (): AbortSignal => AbortSignal.timeout(5000)
  const contestants: Record<string, (url: string) => (id: number) => Promise<boolean>> = {
    fetch: (url) => async (id) => {
      const response = await fetch(`${url}/orders/${id}`, { signal: AbortSignal.timeout(attemptLimit) })
      return !!(await response.json()) && response.ok
    },
    'ky 1': (url) => async (id) => {
      const retry = { limit: 3, retryOnTimeout: true }
      const signal = lastLimit()
      // ky's own link to the signal can be collected while a body stalls, so the limit is also a race.
      const late = new Promise<never>((_, reject) => signal.addEventListener('abort', reject))
      return !!(await Promise.race([ky(`${url}/orders/${id}`, { timeout: attemptLimit, retry, signal }).json(), late]))
    },
    resilient: (baseUrl) => {
      const api = createApi({ baseUrl, routes, middleware: [resilient({ timeout: attemptLimit })] })
      return async (id) => (await api.get('getOrder', { params: { id } })).ok
    },
  }
  const rows: Report['rows'] = []
  let lost = 0
  for (const [name, connect] of Object.entries(contestants)) {
    const server = await faultyServer(0.05)
    const times = await load(calls, connect(server.url))
    server.close()
    lost = calls - times.length
    const at = (share: number): string => `${times[Math.floor(times.length * share)]?.toFixed(0)} ms`
    rows.push([name, `${((times.length / calls) * 100).toFixed(2)}%`, lost, at(0.5), at(0.99), server.requests])
  }
  return {
    title: `${calls} reads, with 5% of requests hanging, stalling, reset or answered 502`,
    head: ['Client', 'Success', 'Lost', 'Median of successes', '99th percentile', 'Requests'],
    rows,
    claim: 'resilient loses at most one call',
    holds: lost <= 1,
  }
}

await runIfMain(import.meta.url, readsUnderFaults)
