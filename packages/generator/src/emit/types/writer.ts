import type { Direction, Schema } from '../../normalize/schema.ts'

/**
 * Where a value travels, which decides what the client can take for it or make of it.
 * In `json`, bytes are a string. In a `form` field or part they are a Blob. In both `form` and `parameter`,
 * a date may be a Date. `parts` is a multipart form as a server receives it.
 */
export type Carrier = 'json' | 'form' | 'parameter' | 'parts'

/** Writes the types of one declaration file. */
export interface TypeWriter {
  /** The TypeScript type of a schema. Lines after the first start with `indent`. A union has no outer parentheses. */
  typeOf(schema: Schema, direction: Direction, carrier: Carrier, indent: string): string
  /** Claims an identifier close to `wanted` that nothing else in the file has, and that hides no global. */
  identifier(wanted: string): string
}
