import type { Snapshot } from '../../http/snapshot.ts'
import type { Resource } from './resource.ts'

export interface CacheEntry {
  /** The generation of its URL when it was asked for. A write starts a new one, which outdates every user's entries. */
  generation: string
  /** By `Date.now()`. */
  storedAt: number
  answer: Snapshot
}

/** Where `cache()` keeps its entries. No method rejects. */
export interface Storage {
  get(key: string): Promise<CacheEntry | undefined>
  /** `secrets` must not be written anywhere outside this process. */
  set(key: string, entry: CacheEntry, keepFor: number, secrets: () => string[]): Promise<void>
  /** Starts a generation where there is none. Gives undefined where the store fails. */
  generation(resource: Resource): Promise<string | undefined>
  /** Starts a new generation. Unless the write is `certain`, that has the same lineage as the last. */
  written(url: string, certain: boolean): Promise<void>
  invalidate(pattern: string): Promise<void>
  clear(): Promise<void>
}

/** A generation is `lineage` or `lineage~id`. An older entry of the same lineage is not fresh, but may stand in. */
export function lineageOf(generation: string): string {
  return generation.replace(/~.*/, '')
}
