import type { Schema, Schemas } from '../../normalize/schema.ts'
import type { TypeText } from './text.ts'
import type { Defaults, View } from './views.ts'

/** Writes what a schema says apart from its composition. */
export interface Shapes {
  enumType(schema: Schema): TypeText
  objectType(schema: Schema, isAlone: boolean, view: View, indent: string, scope: TypeScope): TypeText
  arrayType(schema: Schema, view: View, indent: string, scope: TypeScope): TypeText
}

/** What the writers of one file's types share. */
export interface TypeScope {
  schemas: Schemas
  defaults: Defaults
  /** The user's own types in the `formats` option. */
  formats: ReadonlyMap<string, TypeText>
  /** The formats whose strings are branded. Default: none. */
  brands?: readonly string[]
  /** For a file that has conventions of its own. Default: those of `api.d.ts`. */
  shapes?: Shapes
  /** The alias of a named schema in a view. */
  aliasOf(name: string, view: View): string
  /** Lines after the first start with `indent`. */
  write(schema: Schema, view: View, indent: string): TypeText
}
