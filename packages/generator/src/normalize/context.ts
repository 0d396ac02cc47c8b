import type { Warn } from '../problems/problem.ts'
import type { JsonObject } from '../read/json-value.ts'
import type { Origins } from '../read/locate.ts'
import type { ModelCache } from './cache.ts'
import type { References } from './references.ts'
import type { SchemaReader } from './schema-reader.ts'

/** What the readers of one document's operations share. */
export interface Context {
  document: JsonObject
  references: References
  schemas: SchemaReader
  origins: Origins
  cache: ModelCache
  /** The objects whose `content` is being read. */
  openContents: Set<object>
  warn: Warn
}
