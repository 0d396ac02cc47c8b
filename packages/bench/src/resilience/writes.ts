import { createApi } from '@specwire/fetch'
import { resilient } from '@specwire/fetch/middleware'
import { faultyServer, routes } from './faulty-server.ts'
import { attemptLimit, load, type Report, runIfMain } from './load.ts'

/** Writes to a server with 5% faults, with idempotency keys and without. */
export async function writesUnderFaults(calls = 10_000): Promise<Report> {
  const rows: Report['rows'] = []
  let holds = true
  for (const idempotencyKey of [true, false]) {
    const server = await faultyServer(0.05)
    // Unkeyed faults are final, so five in a row could open the breaker and hide what is measured here.
    const guard = resilient({ timeout: attemptLimit, retry: { idempotencyKey }, circuitBreaker: idempotencyKey && {} })
    const api = createApi({ baseUrl: server.url, routes, middleware: [guard] })
    const times = await load(calls, async (id) => (await api.post('payOrder', { params: { id }, body: { id } })).ok)
    server.close()
    const once = [...server.applied.values()].filter((times) => times === 1).length
    const repeated = [...server.arrived.values()].filter((times) => times > 1).length
    holds &&= idempotencyKey ? once === calls : repeated === 0
    rows.push([idempotencyKey ? 'Keyed' : 'Unkeyed', times.length, repeated, once, server.applied.size - once])
  }
  return {
    title: `${calls} writes under the same faults, each fault after the write took effect`,
    head: ['Writes', 'Confirmed', 'Sent more than once', 'Applied once', 'Applied more than once'],
    rows,
    claim: 'Each keyed write is applied once, and no unkeyed write is sent twice',
    holds,
  }
}

await runIfMain(import.meta.url, writesUnderFaults)
