import type { Schema, Schemas } from '../../normalize/schema.ts'
import type { TypeText } from './text.ts'
import type { Defaults, View } from './views.ts'

/** What the writers of one file's types share. */
export interface TypeScope {
  schemas: Schemas
  defaults: Defaults
  /** The `formats` option. */
  formats: ReadonlyMap<string, TypeText>
  /** The alias of a named schema in a view. */
  aliasOf(name: string, view: View): string
  /** Lines after the first start with `indent`. */
  write(schema: Schema, view: View, indent: string): TypeText
}
