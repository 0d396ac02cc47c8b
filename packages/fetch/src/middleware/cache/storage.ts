import type { Snapshot } from '../../http/snapshot.ts'

export interface CacheEntry {
  /** The generation of its URL when it was asked for. A write starts a new one, which outdates every user's entries. */
  generation: string
  /** By `Date.now()`. */
  storedAt: number
  answer: Snapshot
}

/** Where `cache()` keeps its entries. No method rejects. */
export interface Shelf {
  get(key: string): Promise<CacheEntry | undefined>
  /** `secrets` must not be written anywhere outside this process. */
  set(key: string, entry: CacheEntry, keepFor: number, secrets: () => string[]): Promise<void>
  /** Starts a generation where there is none. Gives undefined where the store fails. */
  generation(url: string): Promise<string | undefined>
  invalidate(url: string): Promise<void>
  clear(): void
}
