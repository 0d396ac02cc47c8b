import type { JsonObject } from '../../read/json-value.ts'
import type { Schema } from '../schema.ts'

/** Mends one habit of producers in `schema`, the copy of `raw` whose children are already normalized. */
export type SchemaPass = (schema: Schema, raw: JsonObject, flaw: (message: string, key?: string) => void) => void
