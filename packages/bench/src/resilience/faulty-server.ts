import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Routes } from '@specwire/fetch'

export interface FaultyServer {
  url: string
  /** While true, every request gets a 503. */
  down: boolean
  requests: number
  /** By path: how often each write arrived, and how often it took effect. */
  arrived: Map<string, number>
  applied: Map<string, number>
  /** Empties the records of writes. */
  forget(): void
  close(): void
}

const body = JSON.stringify({ id: 1, title: 'An order', lines: [1, 2, 3] })
const headers = { 'content-type': 'application/json', 'content-length': body.length }

const faults: ((response: ServerResponse) => unknown)[] = [
  () => 'hang',
  (response) => response.writeHead(200, headers).write(body.slice(0, 10)),
  (response) => response.socket?.resetAndDestroy(),
  (response) => response.writeHead(502).end(),
]

/** A seeded linear congruential generator, so that each contestant meets the same series of faults. */
function seeded(seed: number): () => number {
  let state = seed
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state / 2 ** 32
  }
}

function count(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1)
}

/**
 * A server on loopback at which `rate` of the requests hang, stall in the body, are reset or get a 502. A write takes
 * effect before its fault, the worst case for a client that retries, and at most once for each `Idempotency-Key`.
 */
export async function faultyServer(rate: number): Promise<FaultyServer> {
  const random = seeded(5)
  const keys = new Set<unknown>()

  function answer(request: IncomingMessage, response: ServerResponse): unknown {
    state.requests++
    request.resume()
    if (state.down) return response.writeHead(503).end()
    if (request.method === 'POST') {
      const key = request.headers['idempotency-key']
      count(state.arrived, `${request.url}`)
      if (key === undefined || !keys.has(key)) count(state.applied, `${request.url}`)
      keys.add(key)
    }
    const fault = random() < rate ? faults[Math.floor(random() * faults.length)] : undefined
    return fault ? fault(response) : response.writeHead(200, headers).end(body)
  }

  const server = createServer(answer)
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const state: FaultyServer = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    down: false,
    requests: 0,
    arrived: new Map(),
    applied: new Map(),
    forget() {
      for (const records of [keys, state.arrived, state.applied]) records.clear()
    },
    close: () => server.close().closeAllConnections(),
  }
  return state
}

const path = '/orders/{id}'

/** The table that the generator writes for this server's two operations, behind a bearer token. */
export const routes: Routes = {
  servers: [
    {
      name: 'orders',
      version: '1',
      schemes: { bearer: { in: 'header', name: 'authorization', prefix: 'Bearer' } },
      security: [{ bearer: [] }],
      routes: {
        'get getOrder': { name: 'getOrder', method: 'get', path },
        'post payOrder': { name: 'payOrder', method: 'post', path },
      },
    },
  ],
}
