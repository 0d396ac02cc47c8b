import type { Warn } from '../problems/problem.ts'
import type { JsonObject } from '../read/json-value.ts'
import type { Origins } from '../read/locate.ts'
import type { NormalMedia, NormalParameter } from './document.ts'
import type { References } from './references.ts'
import type { SchemaReader } from './schema-reader.ts'

/** What the readers of one document's operations share. */
export interface Context {
  document: JsonObject
  references: References
  schemas: SchemaReader
  origins: Origins
  /** The parameters and contents already read, by their object: most stand behind a reference, and are much used. */
  parameters: Map<object, NormalParameter>
  contents: Map<object, NormalMedia[]>
  warn: Warn
}
