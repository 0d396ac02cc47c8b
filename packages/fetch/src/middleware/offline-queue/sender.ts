import { notify } from '../../errors/notify.ts'
import { inBackground } from '../../http/abort.ts'
import type { Client, StorageRules } from './capture.ts'
import type { Entries } from './entries.ts'
import { type QueueEntry, type Stored, toEntry } from './entry.ts'
import type { Line } from './line.ts'
import { isReachable, type Outcome, replay } from './replay.ts'
import type { QueueStore } from './store.ts'

export interface SenderOptions extends StorageRules {
  /** Milliseconds until a failed replay is tried again. It doubles, up to a minute. Default: 1,000. */
  retryDelay?: number | undefined
  /** Failures, other than an outage, that an entry may meet before it is refused and lets the rest go. Default: 10. */
  maxAttempts?: number | undefined
  /** Called when this tab or process has delivered an entry. */
  onSent?: ((entry: QueueEntry, status: number) => void) | undefined
  /** Called once for an entry that is refused or unreadable. Default: a warning on the console. */
  onProblem?: ((entry: QueueEntry) => void) | undefined
}

/** Replays a queue's entries in order, now and on a timer. */
export interface Sender {
  flush(): Promise<void>
  /** The same, with nobody waiting for it. */
  wake(): void
  /** Starts the timer, unless it runs. */
  later(): void
  /** Goes on where it has stopped for a write that was under way. */
  resume(): void
  close(): void
}

/** An entry has to wait: for as long as the server has asked, or else for the backoff. */
interface Pause {
  wait?: number | undefined
}

/** The last so many of `maxAttempts` count only where the server answers other requests. */
const confirmations = 3
/** Replays have no end, so a server that always asks for no wait must not get them in a tight loop. */
const shortestWait = 250

function warn({ id, operation, state, error }: QueueEntry): void {
  console.warn(`The queued write ${operation || id} is ${state}, and is kept: ${error?.message}`)
}

export function sender(
  queue: { store: QueueStore | undefined; entries: Entries; line: Line; clients: Map<string, Client> },
  options: SenderOptions,
): Sender {
  const { store, entries, line, clients } = queue
  const { retryDelay = 1000, maxAttempts = 10, onProblem = warn } = options
  const reported = new Set<string>()
  let flushing: Promise<void> = Promise.resolve()
  let nextFlush: Promise<void> | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let failures = 0
  let heldBack = false
  let closed = false

  async function afterFailure(stored: Stored, outcome: Exclude<Outcome, { kind: 'sent' }>): Promise<Stored> {
    const { kind, error, sent } = outcome
    const attempts = stored.attempts + Number(kind === 'failed' || kind === 'refused')
    let unanswered = stored.unanswered ?? 0
    if (kind === 'unanswered' && sent && (unanswered < maxAttempts - confirmations || (await isReachable(sent))))
      unanswered++
    const refused = kind === 'refused' || attempts >= maxAttempts || unanswered >= maxAttempts
    if (unanswered >= maxAttempts)
      error.message += '. The server answers others, so look for a redirect, CORS or a size limit'
    return { ...stored, attempts, unanswered, error, tried: true, state: refused ? 'refused' : 'pending' }
  }

  async function send(id: string, stored: Stored, client: Client): Promise<Pause | undefined> {
    // This run may be killed before the answer, and the next must know that the server has seen the key.
    if (stored.tried === false) await store?.set(id, JSON.stringify({ ...stored, tried: true })).catch(() => {})
    const outcome = await replay(client, stored, entries.withheld.get(id), options.secrets)
    if (outcome.kind === 'sent') {
      await entries.drop(id)
      failures = 0
      notify(options.onSent, toEntry(id, stored), outcome.status)
      return undefined
    }
    const updated = await afterFailure(stored, outcome)
    // It may have been dropped while it was on its way.
    if ((await store?.get(id)) == null) return undefined
    await entries.save(id, updated)
    if (updated.state === 'pending') return { wait: outcome.wait }
    notify(onProblem, toEntry(id, updated))
    return undefined
  }

  async function sendAll(): Promise<Pause | undefined> {
    for await (const [id, stored] of entries.each()) {
      if (closed) return undefined
      if (typeof stored === 'string') {
        if (!reported.has(id)) notify(onProblem, toEntry(id, stored))
        reported.add(id)
        continue
      }
      const client = clients.get(stored.server)
      if (stored.state !== 'pending' || !client) continue
      heldBack = await line.hasOlder(id)
      const pause = heldBack || globalThis.navigator?.onLine === false ? {} : await send(id, stored, client)
      if (pause) return pause
    }
    return undefined
  }

  const wake = (): void => void flush().catch(console.error)

  /** The timer and the listener exist only while something waits. */
  function schedule(pause: Pause | undefined): void {
    clearTimeout(timer)
    timer = undefined
    globalThis.removeEventListener?.('online', wake)
    if (!pause || closed) return
    const backoff = Math.min(retryDelay * 2 ** failures++, Math.max(retryDelay, 60_000))
    // What is stored outlives the process, so it need not keep the process alive.
    timer = inBackground(
      wake,
      pause.wait === undefined ? backoff : Math.max(pause.wait, Math.min(backoff, shortestWait)),
    )
    globalThis.addEventListener?.('online', wake)
  }

  function flush(): Promise<void> {
    // A replay that is under way may have missed the newest entry, so one more follows it.
    nextFlush ??= flushing.then(async () => {
      nextFlush = undefined
      let pause: Pause | undefined = {}
      const work = async (): Promise<void> => {
        pause = await sendAll()
      }
      try {
        if ((await store?.keys())?.length) await (store?.lock ? store.lock(work) : work())
        else pause = undefined
      } finally {
        schedule(pause)
      }
    })
    flushing = nextFlush.catch(() => {})
    return nextFlush
  }

  return {
    flush,
    wake,
    later: () => void (timer ?? schedule({})),
    resume: () => void (heldBack && wake()),
    close() {
      closed = true
      schedule(undefined)
    },
  }
}
