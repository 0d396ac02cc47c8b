import { randomId } from '../../bytes/random-id.ts'
import type { Attachable, LooseApi } from '../../client/create-api.ts'
import { checkNumbers } from '../../errors/check-numbers.ts'
import { notify } from '../../errors/notify.ts'
import { isUnreachable } from '../../errors/outage.ts'
import { QueuedError } from '../../errors/queued-error.ts'
import { longestTimer } from '../../http/abort.ts'
import { headersOf, isRead, isReplayable } from '../../http/request-facts.ts'
import type { ApiRequest, Middleware } from '../../request.ts'
import type { ClientOptions } from '../../types/options.ts'
import { builtIn } from '../sharing/built-in.ts'
import {
  ownRequest,
  type QueueEntry,
  readStored,
  type Stored,
  serverNameOf,
  toEntry,
  toStored,
  type Withheld,
} from './entry.ts'
import { indexedDbStore } from './indexed-db-store.ts'
import { replay } from './replay.ts'
import type { QueueStore } from './store.ts'

export interface OfflineQueueOptions {
  /** Default: IndexedDB. Where there is none, as in a server render, nothing is queued. */
  store?: QueueStore | undefined
  /** Which writes may be stored. Default: all but those whose body has a field such as `password`. */
  filter?: ((request: ApiRequest) => boolean) | undefined
  /** The header that carries each write's key. Default: `'Idempotency-Key'`. */
  idempotencyKey?: string | undefined
  /** Milliseconds until a failed replay is tried again. It doubles, up to a minute. Default: 1,000. */
  retryDelay?: number | undefined
  /** Answers of 401 or 500 that an entry may get before it is refused and stops holding up the rest. Default: 10. */
  maxAttempts?: number | undefined
  /** Called when this tab or process has delivered an entry. */
  onSent?: ((entry: QueueEntry, status: number) => void) | undefined
  /** Called once for an entry that is refused or unreadable. Default: a warning on the console. */
  onProblem?: ((entry: QueueEntry) => void) | undefined
}

export type OfflineQueue = Middleware & {
  /** All entries, oldest first. */
  list(): Promise<QueueEntry[]>
  /** Calls `listener` with all entries, now and after each change. Gives the way to stop. */
  watch(listener: (entries: QueueEntry[]) => void): () => void
  /** Removes an entry for good. */
  drop(id: string): Promise<void>
  /** Makes a refused entry pending again, and replays. */
  retry(id: string): Promise<void>
  /** Replays now. It resolves when all is sent, or when an entry has to wait. */
  flush(): Promise<void>
  /** Stops replaying. The entries stay in the store. */
  close(): void
}

const secretField = /passw|secret|(access|refresh|id|api|auth).?(token|key)|^token$/i

function hasSecret(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || !value || depth > 3 || ArrayBuffer.isView(value)) return false
  const fields =
    Symbol.iterator in value && !Array.isArray(value) ? [...(value as URLSearchParams)] : Object.entries(value)
  return fields.some(
    ([name, field]) => (secretField.test(name) && typeof field === 'string') || hasSecret(field, depth + 1),
  )
}

function warn({ id, operation, state, error }: QueueEntry): void {
  console.warn(`The queued write ${operation || id} is ${state}, and is kept: ${error?.message}`)
}

/** Stores the writes that cannot reach the server, rejects them with a `QueuedError`, and replays them in order. */
export function offlineQueue(options: OfflineQueueOptions = {}): OfflineQueue {
  const {
    retryDelay = 1000,
    maxAttempts = 10,
    onProblem = warn,
    filter = ({ input }) => !hasSecret(input.body),
  } = options
  checkNumbers('offlineQueue', 1, { retryDelay, maxAttempts })
  const store = options.store ?? ('indexedDB' in globalThis ? indexedDbStore() : undefined)
  const keyHeader = (options.idempotencyKey ?? 'idempotency-key').toLowerCase()
  const clients = new Map<string, { api: LooseApi; defaults: readonly ClientOptions[] }>()
  const withheld = new Map<string, Withheld>()
  const watchers = new Set<(entries: QueueEntry[]) => void>()
  const reported = new Set<string>()
  let flushing: Promise<void> = Promise.resolve()
  let nextFlush: Promise<void> | undefined
  let announcing: Promise<unknown> = Promise.resolve()
  let timer: ReturnType<typeof setTimeout> | undefined
  let failures = 0
  let lastTick = Promise.resolve(0)
  let closed = false

  async function* entries(): AsyncGenerator<[string, Stored | string]> {
    for (const id of (await store?.keys())?.sort() ?? []) {
      const text = await store?.get(id)
      if (text != null) yield [id, readStored(text)]
    }
  }

  async function list(): Promise<QueueEntry[]> {
    const all: QueueEntry[] = []
    for await (const [id, stored] of entries()) all.push(toEntry(id, stored))
    return all
  }

  /** One at a time, so that a watcher never gets an older list after a newer one. */
  function announce(listeners: Iterable<(entries: QueueEntry[]) => void> = watchers): void {
    if (watchers.size === 0) return
    const tell = (all: QueueEntry[]): void => {
      for (const listener of listeners) if (watchers.has(listener)) notify(listener, all)
    }
    announcing = announcing.then(list).then(tell, console.error)
  }

  async function save(id: string, stored: Stored): Promise<void> {
    await store?.set(id, JSON.stringify(stored))
    announce()
  }

  async function drop(id: string): Promise<void> {
    await store?.delete(id)
    withheld.delete(id)
    announce()
  }

  /** Gives the least time to wait where an entry could not be sent. */
  async function sendAll(): Promise<number | undefined> {
    for await (const [id, stored] of entries()) {
      if (closed) return undefined
      if (typeof stored === 'string') {
        if (!reported.has(id)) notify(onProblem, toEntry(id, stored))
        reported.add(id)
        continue
      }
      const api = clients.get(stored.server)?.api
      if (stored.state !== 'pending' || !api) continue
      if (globalThis.navigator?.onLine === false) return 0
      const outcome = await replay(api, stored, withheld.get(id))
      if (outcome.kind === 'sent') {
        await drop(id)
        failures = 0
        notify(options.onSent, toEntry(id, stored), outcome.status)
        continue
      }
      // It may have been dropped while it was on its way.
      if ((await store?.get(id)) == null) continue
      const attempts = stored.attempts + (outcome.kind === 'outage' ? 0 : 1)
      const refused = outcome.kind === 'refused' || attempts >= maxAttempts
      const updated: Stored = { ...stored, attempts, error: outcome.error, state: refused ? 'refused' : 'pending' }
      await save(id, updated)
      if (!refused) return outcome.wait ?? 0
      notify(onProblem, toEntry(id, updated))
    }
    return undefined
  }

  const wake = (): void => void flush().catch(console.error)

  /** The timer and the listener exist only while something waits. */
  function schedule(wait: number | undefined): void {
    clearTimeout(timer)
    timer = undefined
    globalThis.removeEventListener?.('online', wake)
    if (wait === undefined || closed) return
    const backoff = Math.min(retryDelay * 2 ** failures++, Math.max(retryDelay, 60_000))
    timer = setTimeout(wake, Math.min(Math.max(wait, backoff), longestTimer))
    // What is stored outlives the process, so it need not keep the process alive.
    Object(timer).unref?.()
    globalThis.addEventListener?.('online', wake)
  }

  function flush(): Promise<void> {
    // A replay that is under way may have missed the newest entry, so one more follows it.
    nextFlush ??= flushing.then(async () => {
      nextFlush = undefined
      let wait: number | undefined = 0
      const work = async (): Promise<void> => {
        wait = await sendAll()
      }
      try {
        if ((await store?.keys())?.length) await (store?.lock ? store.lock(work) : work())
        else wait = undefined
      } finally {
        schedule(wait)
      }
    })
    flushing = nextFlush.catch(() => {})
    return nextFlush
  }

  /** A write's place in the order of the calls. A clock that was set back does not put it before a stored one. */
  function nextTick(): Promise<number> {
    lastTick = lastTick.then(async (last) => {
      const ids = (await store?.keys().catch(() => undefined)) ?? []
      return ids.reduce(
        (tick, id) => Math.max(tick, Number(/^\d{16}/.exec(id)) + 1),
        Math.max(last + 1, Date.now() * 100),
      )
    })
    return lastTick
  }

  async function hasPending(server: string): Promise<boolean> {
    for await (const [, stored] of entries()) {
      if (typeof stored !== 'string' && stored.state === 'pending' && stored.server === server) return true
    }
    return false
  }

  const middleware: Middleware = async (request, next) => {
    const { context, signal, operation } = request
    if (!store || context.offlineQueue === false || isRead(request) || !isReplayable(request) || !filter(request)) {
      return next(request)
    }
    const server = serverNameOf(request)
    const client = clients.get(server)
    if (!client)
      throw new Error(`${operation}: pass offlineQueue() itself to createApi or api.use, so that it can replay`)
    // Built before any wait, since the caller may go on to change the objects that it passed.
    const own = ownRequest(request, client.defaults)
    const tick = await nextTick()
    // The first attempt has the key too, since it may arrive although its answer does not.
    const key = { [keyHeader]: headersOf(request)[keyHeader] ?? randomId() }
    const behind = await hasPending(server).catch(() => false)
    let failure: unknown
    if (!behind && globalThis.navigator?.onLine !== false) {
      try {
        return await next({ ...request, headers: { ...headersOf(request), ...key } })
      } catch (error) {
        if (!isUnreachable(error)) throw error
        failure = error
      }
    } else if (signal?.aborted) throw signal.reason

    const built = await toStored(own, key)
    const id = `${`${tick}`.padStart(16, '0')}-${randomId().slice(0, 8)}`
    if (built.stored.ownCredentials) withheld.set(id, built.withheld)
    try {
      await save(id, built.stored)
    } catch (error) {
      withheld.delete(id)
      // It is not stored, so the caller must not take it for queued.
      throw failure ?? error
    }
    if (!timer) schedule(0)
    if (behind) wake()
    throw new QueuedError(operation, id)
  }

  const attach: Attachable['attach'] = (api, defaults) => {
    if (clients.has(api.serverName)) return
    clients.set(api.serverName, { api, defaults })
    wake()
  }

  return Object.assign(builtIn(middleware), {
    attach,
    list,
    drop,
    flush,
    watch(listener: (entries: QueueEntry[]) => void) {
      watchers.add(listener)
      announce([listener])
      const stop = store?.watch?.(() => announce([listener]))
      return () => {
        watchers.delete(listener)
        stop?.()
      }
    },
    async retry(id: string) {
      const stored = readStored((await store?.get(id)) ?? '')
      if (typeof stored === 'string') throw new Error(`The queue has no readable entry ${id}`)
      await save(id, { ...stored, state: 'pending', attempts: 0, ownCredentials: withheld.has(id) })
      await flush()
    },
    close() {
      closed = true
      schedule(undefined)
    },
  })
}
