import { randomId } from '../../bytes/random-id.ts'
import { notify } from '../../errors/notify.ts'
import type { Withheld } from './capture.ts'
import { type QueueEntry, readStored, type Stored, toEntry } from './entry.ts'
import type { QueueStore } from './store.ts'

type Watcher = (entries: QueueEntry[]) => void

/** A queue's entries, in its store and in memory. One that cannot be read is the reason why. */
export interface Entries {
  /** Oldest first. */
  each(): AsyncGenerator<[id: string, stored: Stored | string]>
  list(): Promise<QueueEntry[]>
  /** Ids sort in the order in which they were asked for. */
  nextId(): Promise<string>
  save(id: string, stored: Stored): Promise<void>
  drop(id: string): Promise<void>
  watch(listener: Watcher): () => void
  withheld: Map<string, Withheld>
}

export function entriesIn(store: QueueStore | undefined): Entries {
  const withheld = new Map<string, Withheld>()
  const watchers = new Set<Watcher>()
  let announcing: Promise<unknown> = Promise.resolve()
  let lastTick = Promise.resolve(0)

  async function* each(): ReturnType<Entries['each']> {
    for (const id of (await store?.keys())?.sort() ?? []) {
      const text = await store?.get(id)
      if (text != null) yield [id, readStored(text)]
    }
  }

  async function list(): Promise<QueueEntry[]> {
    const all: QueueEntry[] = []
    for await (const [id, stored] of each()) all.push(toEntry(id, stored))
    return all
  }

  /** One at a time, so that a watcher never gets an older list after a newer one. */
  function announce(listeners: Iterable<Watcher> = watchers): void {
    if (watchers.size === 0) return
    const tell = (all: QueueEntry[]): void => {
      for (const listener of listeners) if (watchers.has(listener)) notify(listener, all)
    }
    announcing = announcing.then(list).then(tell, console.error)
  }

  /** A clock that was set back does not put a write before a stored one. */
  async function tickAfter(last: number): Promise<number> {
    const ids = (await store?.keys().catch(() => undefined)) ?? []
    return ids.reduce(
      (tick, id) => Math.max(tick, Number(/^\d{16}/.exec(id)) + 1),
      Math.max(last + 1, Date.now() * 100),
    )
  }

  return {
    each,
    list,
    withheld,
    nextId() {
      lastTick = lastTick.then(tickAfter)
      return lastTick.then((tick) => `${`${tick}`.padStart(16, '0')}-${randomId().slice(0, 8)}`)
    },
    async save(id, stored) {
      await store?.set(id, JSON.stringify(stored))
      announce()
    },
    async drop(id) {
      await store?.delete(id)
      withheld.delete(id)
      announce()
    },
    watch(listener) {
      watchers.add(listener)
      announce([listener])
      const stop = store?.watch?.(() => announce([listener]))
      return () => {
        watchers.delete(listener)
        stop?.()
      }
    },
  }
}
