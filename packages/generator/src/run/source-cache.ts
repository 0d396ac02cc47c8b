import type { Origins } from '../read/locate.ts'
import type { ReadCache } from '../read/reader.ts'
import type { Emitted } from './emit-cache.ts'
import type { Modelled } from './model-cache.ts'

/**
 * What a watching generator keeps of one source between saves, so that each stage redoes only what an edit reaches.
 * Each stage checks what it takes from here, and the output never depends on it.
 */
export interface SourceCache extends ReadCache {
  modelled?: Modelled
  /** Weak, and the same for each run, so that what is kept of a model keeps its places. */
  origins: Origins
  emitted?: Emitted
}
