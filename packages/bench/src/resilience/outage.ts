import { setTimeout } from 'node:timers/promises'
import { createApi } from '@specwire/fetch'
import { resilient } from '@specwire/fetch/middleware'
import { faultyServer, routes } from './faulty-server.ts'
import { type Report, runIfMain } from './load.ts'

const callsEachSecond = 50

/** A steady flow of calls through `resilient` with its defaults, while the server is down and then comes back. */
async function run(seconds: number, breaker: boolean): Promise<{ calls: number; requests: number; recovery: number }> {
  const server = await faultyServer(0)
  const api = createApi({ baseUrl: server.url, routes, middleware: [resilient({ circuitBreaker: breaker && {} })] })
  const pending: Promise<unknown>[] = []
  let recoveredAt: number | undefined
  const call = async (): Promise<void> => {
    const result = await api.get('getOrder', { params: { id: 1 } }).catch(() => undefined)
    if (result?.ok) recoveredAt ??= performance.now()
  }
  const start = performance.now()
  const flowUntil = async (done: () => boolean): Promise<void> => {
    while (!done()) {
      pending.push(call())
      await setTimeout(start + (pending.length * 1000) / callsEachSecond - performance.now())
    }
  }

  server.down = true
  await flowUntil(() => pending.length >= seconds * callsEachSecond)
  const during = { calls: pending.length, requests: server.requests }
  const backAt = performance.now()
  server.down = false
  await flowUntil(() => recoveredAt !== undefined || performance.now() - backAt > 30_000)
  await Promise.all(pending)
  server.close()
  return { ...during, recovery: (recoveredAt ?? Infinity) - backAt }
}

export async function fullOutage(seconds = 60): Promise<Report> {
  const [without, guarded] = await Promise.all([run(seconds, false), run(seconds, true)])
  const cut = 1 - guarded.requests / without.requests
  const row = (name: string, { calls, requests, recovery }: typeof without): Report['rows'][number] => [
    name,
    calls,
    requests,
    `${(recovery / 1000).toFixed(1)} s`,
  ]
  return {
    title: `An outage of ${seconds} s, with ${callsEachSecond} calls a second`,
    head: ['Client', 'Calls', 'Requests that reached the server', 'First success after its return'],
    rows: [row('Retries alone', without), row('resilient', guarded)],
    claim: `The breaker cuts the requests by 95% or more (${(cut * 100).toFixed(1)}%), and recovers by itself`,
    holds: cut >= 0.95 && Number.isFinite(guarded.recovery),
  }
}

await runIfMain(import.meta.url, fullOutage)
