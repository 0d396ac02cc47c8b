import type { Schema } from '../schema.ts'
import { alternatives, commonTypes, possibleTypes } from '../schema-lookup.ts'
import type { Graph } from './graph.ts'

/** Settles the `type` that stands beside a composition. */
export function settleOwnType(schema: Schema, { schemas }: Graph): void {
  const { type, allOf, oneOf, anyOf } = schema
  if (!type || schema.enum) return
  const own = possibleTypes({ type }, schemas)
  const composed = possibleTypes({ allOf, oneOf, anyOf }, schemas)

  // `type: string` with `anyOf: [{ format: a }, { format: b }]`
  if (!composed && !type.includes('object')) {
    for (const part of alternatives(schema))
      if (!possibleTypes(part, schemas) && part.$ref === undefined) part.type = type
  }
  if (!composed || schema.properties) return

  // NestJS writes `type: object` or `type: string` beside a reference to anything.
  const common = commonTypes(own, composed)?.size
  if (common === 0 || (common === composed.size && !type.includes('integer'))) delete schema.type
}
