import { randomId } from '../../bytes/random-id.ts'
import type { Attachable } from '../../client/create-api.ts'
import { tagOf } from '../../codecs/values.ts'
import { checkNumbers } from '../../errors/check-numbers.ts'
import { isUnreachable } from '../../errors/outage.ts'
import { QueuedError } from '../../errors/queued-error.ts'
import { untilAbort } from '../../http/abort.ts'
import { headersOf, isRead, isReplayable } from '../../http/request-facts.ts'
import { hasStreams } from '../../http/snapshot.ts'
import type { ApiRequest, Middleware, Next } from '../../request.ts'
import { transparent } from '../sharing/postpone.ts'
import { type Captured, type Client, capture, serverNameOf } from './capture.ts'
import { entriesIn } from './entries.ts'
import { type QueueEntry, readStored } from './entry.ts'
import { hasSecret } from './has-secret.ts'
import { indexedDbStore } from './indexed-db-store.ts'
import { line as createLine, type Place } from './line.ts'
import { lacksOnlyCredentials } from './replay.ts'
import { sender as createSender, type SenderOptions } from './sender.ts'
import type { QueueStore } from './store.ts'

export interface OfflineQueueOptions extends SenderOptions {
  /** Default: IndexedDB. Where there is none, as in a server render, nothing is queued. */
  store?: QueueStore | undefined
  /** Which writes may be stored. Default: all but those whose body has a field such as `password`. */
  filter?: ((request: ApiRequest) => boolean) | undefined
  /** The header that carries each write's key. Default: `'Idempotency-Key'`. */
  idempotencyKey?: string | undefined
}

export type OfflineQueue = Middleware & {
  /** All entries, oldest first. */
  list(): Promise<QueueEntry[]>
  /** Calls `listener` with all entries, now and after each change. Gives the way to stop. */
  watch(listener: (entries: QueueEntry[]) => void): () => void
  /** Removes an entry for good. */
  drop(id: string): Promise<void>
  /** Makes a refused entry pending again, and replays. With `force` it goes even without what its error says is missing. */
  retry(id: string, options?: { force?: boolean | undefined }): Promise<void>
  /** Replays now. It resolves when all is sent, or when an entry has to wait. */
  flush(): Promise<void>
  /** Stops replaying. The entries stay in the store. */
  close(): void
}

/** One call. Middleware further out, such as `retry`, may bring it to the queue several times. */
interface Write extends Captured {
  id: Promise<string>
  place: Place
  /** Its latest pass through the queue. */
  pass?: { request: ApiRequest; key: string; ended: Promise<unknown> }
  queued?: QueuedError
}

/** Answers after which middleware further out may send the same call again. */
const mayBeRepeated = ({ status }: Response): boolean => status >= 500 || [401, 408, 429].includes(status)

function isStorable(request: ApiRequest): boolean {
  // React Native's FormData only points at its files.
  const isReadable = hasStreams() || tagOf(request.body) !== 'FormData'
  return request.context.offlineQueue !== false && !isRead(request) && isReplayable(request) && isReadable
}

/** Stores the writes that cannot reach the server, rejects them with a `QueuedError`, and replays them in order. */
export function offlineQueue(options: OfflineQueueOptions = {}): OfflineQueue {
  const { filter = ({ input }) => !hasSecret(input.body) } = options
  checkNumbers('offlineQueue', 1, { retryDelay: options.retryDelay, maxAttempts: options.maxAttempts })
  const store = options.store ?? ('indexedDB' in globalThis ? indexedDbStore() : undefined)
  const header = (options.idempotencyKey ?? 'idempotency-key').toLowerCase()
  const clients = new Map<string, Client>()
  const writes = new WeakMap<ApiRequest['hooks'], Write>()
  const entries = entriesIn(store)
  const line = createLine()
  const sender = createSender({ store, entries, line, clients }, options)

  /** Stands outside all middleware, to see each write as its caller made it, and in the order of the calls. */
  const admit = transparent(async (request, next) => {
    const client = clients.get(serverNameOf(request))
    if (!store || !client || !isStorable(request) || writes.has(request.hooks)) return next(request)
    const captured = capture(request, client, options)
    const id = entries.nextId()
    const write: Write = { ...captured, id, place: line.join(request.url, id) }
    writes.set(request.hooks, write)
    try {
      return await next(request)
    } finally {
      // A timeout further out ends the call while its write is still being stored.
      void Promise.resolve(write.pass?.ended).then(write.place.leave).then(sender.resume)
    }
  })

  async function hasPending(server: string): Promise<boolean> {
    for await (const [, stored] of entries.each()) {
      if (typeof stored !== 'string' && stored.state === 'pending' && stored.server === server) return true
    }
    return false
  }

  async function enqueue(request: ApiRequest, write: Write, key: string, failure: unknown): Promise<never> {
    // Another tab would replay it at once, and knows nothing of the writes that are under way here.
    await write.place.waitForTurn(request)
    const id = await write.id
    if (write.withheld) entries.withheld.set(id, write.withheld)
    try {
      await entries.save(id, await write.stored({ header, value: key }, request.hooks.sent))
    } catch (error) {
      entries.withheld.delete(id)
      // It is not stored, so the caller must not take it for queued.
      throw failure ?? error
    }
    write.queued = new QueuedError(request.operation, id)
    write.place.leave()
    sender.later()
    if (!failure) sender.wake()
    throw write.queued
  }

  async function sendOrQueue(request: ApiRequest, next: Next, write: Write, key: string): Promise<Response> {
    if (write.queued) throw write.queued
    let failure: unknown
    try {
      const isFirst =
        (await untilAbort(write.place.waitForTurn(request), request.signal)) &&
        !(await hasPending(serverNameOf(request)).catch(() => false))
      if (isFirst && globalThis.navigator?.onLine !== false) {
        // The first attempt has the key too, since it may arrive although its answer does not.
        const response = await next({
          ...request,
          idempotencyKey: key,
          headers: { ...headersOf(request), [header]: key },
        })
        if (!mayBeRepeated(response)) write.place.leave()
        return response
      }
      if (request.signal?.aborted) throw request.signal.reason
    } catch (error) {
      if (!isUnreachable(error)) throw error
      failure = error
    }
    return enqueue(request, write, key, failure)
  }

  const middleware: Middleware = async (request, next) => {
    const write = writes.get(request.hooks)
    if (!store || !isStorable(request) || !filter(request)) {
      write?.place.leave()
      return next(request)
    }
    if (!clients.has(serverNameOf(request))) {
      throw new Error(`${request.operation}: pass offlineQueue() itself to createApi or api.use, so that it can replay`)
    }
    // Only what was a write at the call can be replayed as one.
    if (!write) return next(request)
    const last = write.pass
    const isRepeat = last?.request.url === request.url && last.request.body === request.body
    const key = headersOf(request)[header] ?? request.idempotencyKey ?? (isRepeat ? last.key : randomId())
    const answer = Promise.resolve(last?.ended).then(() => sendOrQueue(request, next, write, key))
    write.pass = { request, key, ended: answer.catch(() => {}) }
    return answer
  }

  const attach: Attachable['attach'] = (api, defaults) => {
    api.middleware = [admit, ...api.middleware]
    if (clients.has(api.serverName)) return
    clients.set(api.serverName, { api, defaults })
    sender.wake()
  }

  async function retry(id: string, { force = false } = {}): Promise<void> {
    const stored = readStored((await store?.get(id)) ?? '')
    if (typeof stored === 'string') throw new Error(`The queue has no readable entry ${id}`)
    const isWhole = entries.withheld.has(id)
    if (!isWhole && force) stored.missing = []
    if (!isWhole && lacksOnlyCredentials(stored)) stored.ownCredentials = false
    await entries.save(id, { ...stored, state: 'pending', attempts: 0, unanswered: 0, tried: false })
    await sender.flush()
  }

  const { list, drop, watch } = entries
  return Object.assign(transparent(middleware), {
    attach,
    retry,
    list,
    drop,
    watch,
    flush: sender.flush,
    close: sender.close,
  })
}
