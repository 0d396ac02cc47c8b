import type { Runtime } from './runtime.ts'

/** A cache's store and a queue's, which all clients share. `written` has every value that either was given. */
export function createStores({ lag }: Runtime, latency: number) {
  const cached = new Map<string, string>()
  const queued = new Map<string, string>()
  let lock = Promise.resolve()

  /** The stores as one run of an app sees them. Once it is killed, nothing of it arrives or returns. */
  function connect(life: { killed: boolean; death: Promise<void> }) {
    const travel = () => (life.killed ? new Promise(() => {}) : latency && lag(latency))
    const remote =
      (work) =>
      async (...args) => {
        await travel()
        const value = work(...args)
        await travel()
        return value
      }
    // Keyv does not reject while its server is down.
    const failing = (work, failure?: false) =>
      remote((...args) => {
        if (!stores.down) return work(...args)
        stores.failures++
        return failure
      })
    const writeTo = (map: Map<string, string>) => (key: string, value: string) => {
      stores.written.push(key, value)
      return !!map.set(key, value)
    }
    return {
      cache: {
        get: failing((key) => cached.get(key)),
        set: failing(writeTo(cached), false),
        delete: failing((key) => cached.delete(key), false),
      },
      queue: {
        keys: remote(() => [...queued.keys()]),
        get: remote((id) => queued.get(id)),
        set: remote(writeTo(queued)),
        delete: remote((id) => queued.delete(id)),
        lock(work) {
          lock = lock.then(() => Promise.race([work(), life.death]))
          return lock
        },
      },
    }
  }

  const stores = { connect, down: false, failures: 0, written: [] as string[] }
  return stores
}
