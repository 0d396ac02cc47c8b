import type { Direction, Schema, Schemas } from '@specwire/generator/model'
import type { Random } from '../random.ts'

/** Where in a value the generator is, and how much it should make there. */
export interface Spot {
  /** The property's name, and the name of what holds it. They decide what looks real. */
  name: string
  owner: string
  depth: number
  /** The named schemas above. Meeting one again is a recursion. */
  above: readonly string[]
  /** The chance that an optional property is there. At 0, everything is as small as it can be. */
  fullness: number
  /** Leave out the document's examples, so that the items of a list differ. */
  fresh: boolean
  /** The value may be left out. */
  optional: boolean
}

/** One value in the making. */
export interface Draft {
  schemas: Schemas
  direction: Direction
  random: Random
  /** A value that meets all of `list`, as far as one can be found. */
  make(list: Schema[], spot: Spot): unknown
  accepts(list: Schema[], value: unknown): boolean
  depthOf(schema: Schema): number
}
