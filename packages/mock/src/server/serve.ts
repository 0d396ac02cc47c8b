import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Api, MockOptions } from '@specwire/generator/model'
import { cutOff, dropRest, problem, send } from '@specwire/server/internal'
import { createEngine, type Engine } from '../engine.ts'
import { checkMockOptions } from '../options.ts'
import { createStore, type Store } from '../state/store.ts'
import type { MockCall } from '../types.ts'
import { ConnectionReset } from '../wire.ts'
import { readUpTo, toRequest } from './http.ts'
import { corsHeaders, hasLocalHost, isLocalName } from './origins.ts'

export interface ServeOptions {
  /** Default: a free one. */
  port?: number
  /** Default: `'127.0.0.1'`. */
  host?: string
  /** Origins that may read answers, beside the local ones. Default: none. */
  origins?: string[]
  /** A larger request body gets 413. Default: 10 MiB. */
  maxBodyBytes?: number
  /**
   * For a dev server's calls: a path is `/<server name>/<the path that the client asked for>`, behind any base path,
   * and the server does not keep the process alive. Default: `false`, which serves the first document.
   */
  embedded?: boolean
  /** Is told of each request once its outcome is known. A hang is known at its start. */
  onCall?(call: Pick<MockCall, 'method' | 'url' | 'status' | 'operation' | 'fault' | 'refusal'>, ms: number): void
}

export interface MockServer {
  origin: string
  /** Answers from these documents from now on, with the state that still fits them. It throws for wrong options, and then nothing changes. */
  load(apis: Api[], options: MockOptions): void
  close(): Promise<void>
}

const defaultMaxBodyBytes = 10 * 2 ** 20

export async function serve(settings: ServeOptions = {}): Promise<MockServer> {
  const { port = 0, host = '127.0.0.1', origins = [], maxBodyBytes = defaultMaxBodyBytes, embedded = false } = settings
  let engines: Engine[] = []
  let stores = new Map<string, Store>()

  async function answer(
    incoming: IncomingMessage,
    signal: AbortSignal,
    onCall: (call: MockCall) => void,
  ): Promise<Response | [number, string]> {
    if (isLocalName(host) && !hasLocalHost(incoming))
      return [403, 'The mock answers only under a local host name. Use --host to open it up.']
    const [, name = '', path = ''] = (embedded ? /^\/([^/?]*)(.*)/s : /^()(.*)/s).exec(incoming.url ?? '') ?? []
    const engine = embedded ? engines.find(({ api }) => encodeURIComponent(api.name) === name) : engines[0]
    if (!engine) return [404, 'The mock has no such document.']
    if (/^(TRACE|TRACK|CONNECT)$/.test(incoming.method ?? ''))
      return [405, `The mock does not take ${incoming.method}.`]
    const body = await readUpTo(incoming, maxBodyBytes)
    if (body)
      return engine.handle(toRequest(incoming, new URL(`${origin}/${path.replace(/^\//, '')}`), body, signal), onCall)
    dropRest(incoming)
    return [413, `The body is larger than ${maxBodyBytes} bytes.`]
  }

  async function handle(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const cors = corsHeaders(incoming, origins)
    outgoing.setHeaders(new Map(Object.entries({ ...cors, vary: 'origin, prefer, accept' })))
    if (incoming.method === 'OPTIONS' && 'access-control-request-method' in incoming.headers) {
      outgoing.writeHead(204).end()
      return
    }
    const started = performance.now()
    const left = new AbortController()
    outgoing.on('close', () => left.abort())
    let call: Parameters<NonNullable<ServeOptions['onCall']>>[0] = {
      method: incoming.method ?? '',
      url: origin + incoming.url,
      status: undefined,
      operation: undefined,
    }
    let told = false
    const tell = (): void => {
      if (!told) settings.onCall?.(call, performance.now() - started)
      told = true
    }
    const refusal = (status: number, reason: string): Response => {
      call = { ...call, status, refusal: reason }
      return problem(status, reason)
    }
    try {
      const outcome = await answer(incoming, left.signal, (record) => {
        call = record
        queueMicrotask(() => record.fault?.includes('hang') && tell())
      })
      const response = Array.isArray(outcome) ? refusal(...outcome) : outcome
      tell()
      if (outgoing.hasHeader('access-control-allow-origin'))
        outgoing.setHeader('access-control-expose-headers', [...response.headers.keys()].join(', '))
      await send(response, outgoing, left.signal)
    } catch (error) {
      const isExpected = error instanceof ConnectionReset || left.signal.aborted
      if (!isExpected && !outgoing.headersSent)
        await send(refusal(500, `The mock failed: ${error}`), outgoing, left.signal)
      // A reset may overtake bytes that were sent before it, so a body that has begun is only cut off.
      else if (outgoing.headersSent) cutOff(outgoing)
      else if (!left.signal.aborted) outgoing.socket?.resetAndDestroy()
      tell()
    }
  }

  const server = createServer((incoming, outgoing) => void handle(incoming, outgoing).catch(() => outgoing.destroy()))
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, host, resolve))
  if (embedded) server.unref().on('connection', (socket) => socket.unref())
  const shownHost = host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host
  const origin = `http://${shownHost}:${(server.address() as AddressInfo).port}`
  return {
    origin,
    load(apis, options) {
      checkMockOptions(
        options,
        apis.flatMap(({ operations }) => operations),
      )
      stores = new Map(apis.map(({ name }) => [name, stores.get(name) ?? createStore()]))
      engines = apis.map((api) => createEngine(api, { ...options, anyPrefix: embedded, store: stores.get(api.name) }))
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve()).closeAllConnections()
      }),
  }
}
