import type { Converted } from '../normalize/schema-cache.ts'
import type { ReadCache } from '../read/reader.ts'
import type { Emitted } from './emit-cache.ts'

/**
 * What a watching generator keeps of one source between saves, so that each stage redoes only what an edit reaches.
 * Each stage checks what it takes from here, and the output never depends on it.
 */
export interface SourceCache extends ReadCache {
  converted?: Converted
  emitted?: Emitted
}
