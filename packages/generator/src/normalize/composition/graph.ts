import type { Warn } from '../../problems/problem.ts'
import type { Schema } from '../schema.ts'

/** A Discriminator Object, with its references turned into schema names. */
export interface Tagging {
  propertyName: string
  /** The tag values of each mapped schema. */
  mapping: Map<string, string[]>
  /** The `defaultMapping`. */
  fallback: string | undefined
}

/** All the schemas of a document, for the passes that look across references. They edit it in place. */
export interface Graph {
  schemas: Map<string, Schema>
  /** Those that stand in operations, but not in one that comes from the cache, where all are settled. */
  inline: Schema[]
  /** Objects in which every schema `isSettled`, so that no pass has to look inside. */
  settled: Set<Schema>
  /** By a schema's `discriminator` object. */
  taggings: Map<object, Tagging>
  /** The tag values that schemas give themselves, through `x-discriminator-value`. */
  ownTags: Map<string, string>
  warn: Warn
}
