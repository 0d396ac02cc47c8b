import type { Schema, Schemas } from '../../normalize/schema.ts'
import type { View } from '../types/views.ts'

/** What the code of one Zod module is written with. */
export interface ZodScope {
  schemas: Schemas
  /** Whether a property with a default counts as present. */
  fillsDefaults: boolean
  /** The code for a value that meets all of `schemas`. */
  write(schemas: Schema[], view: View): string
  /** A value that the document gives, in the shape of the `bodies` option. */
  inApp(value: unknown, schema: Schema): unknown
  /** The name of something in the validators' runtime, which is then imported. */
  fromRuntime(name: string): string
  /** Tells the user that a keyword goes unchecked. */
  skip(schema: Schema, keyword: string): void
}
