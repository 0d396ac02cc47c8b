import { notify } from '../../errors/notify.ts'

/** A key-value store, such as a Keyv instance or a Map. Values are strings, and `ttl` is in milliseconds. */
export interface CacheStore {
  get(key: string): unknown
  /** It has failed where it rejects or gives `false`. */
  set(key: string, value: string, ttl?: number): unknown
  delete(key: string): unknown
}

/** A user's store, which may fail or hang at any time. */
export interface GuardedStore {
  read(name: string): Promise<string | undefined>
  write(name: string, value: string, ttl?: number): Promise<void>
  remove(name: string): Promise<unknown>
  /** Runs work that uses the others. Where that fails or takes too long, it tells the user and gives undefined. */
  attempt<Value>(work: () => Promise<Value>): Promise<Value | undefined>
  /** Milliseconds for one attempt. */
  patience: number
}

/** The format's version is part of each key, so two releases can share a store. */
const prefix = 'specwire:1:'
const longestLife = 30 * 86_400_000

export function guard(store: CacheStore, patience: number, onError?: (error: unknown) => void): GuardedStore {
  return {
    patience,
    async read(name) {
      const value = await store.get(prefix + name)
      return typeof value === 'string' ? value : undefined
    },
    async write(name, value, ttl = longestLife) {
      // Keyv hands its errors to listeners, and tells the caller only this.
      const stored = await store.set(prefix + name, value, Math.ceil(Math.min(ttl, longestLife)))
      if (stored === false) throw new Error("The cache's store did not take a value. Is it down, or full?")
    },
    remove: async (name) => store.delete(prefix + name),
    async attempt(work) {
      let timer: ReturnType<typeof setTimeout> | undefined
      const late = new Promise<never>((_, reject) => {
        timer = setTimeout(() => reject(new Error(`The cache's store took longer than ${patience} ms`)), patience)
      })
      try {
        return await Promise.race([work(), late])
      } catch (error) {
        notify(onError, error)
        return undefined
      } finally {
        clearTimeout(timer)
      }
    },
  }
}
