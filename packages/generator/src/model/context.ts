import type { Case } from '../config/options.ts'
import type { ModelCache } from '../normalize/cache.ts'
import type { Schemas } from '../normalize/schema.ts'
import type { Warn } from '../problems/problem.ts'
import type { Origins } from '../read/locate.ts'

/** What the modelling of one document's operations shares. */
export interface ModelContext {
  schemas: Schemas
  /** The document's own. */
  baseUrl: string
  convertCase: Case
  origins: Origins
  warn: Warn
  cache: ModelCache
}
