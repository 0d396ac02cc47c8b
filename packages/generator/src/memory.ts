import type { Pieces } from './emit/reuse.ts'
import type { Converted } from './normalize/reuse.ts'
import type { LastJson } from './read/json-splice.ts'

/**
 * What a watching generator keeps of one source between saves, so that each stage redoes only what an edit reaches.
 * Each stage checks what it takes from here, and the output never depends on it.
 */
export interface Memory {
  json?: LastJson
  converted?: Converted
  pieces?: Pieces
}
