import type { Schema } from '../schema.ts'
import { constrains } from './annotations.ts'
import type { SchemaPass } from './pass.ts'

const isNothing = (schema: Schema | false | undefined): boolean => !!schema && !!schema.not && !constrains(schema.not)

/** TypeSpec closes an object with a schema that nothing meets. As an index signature it would let a typo through. */
export const readSealed: SchemaPass = (schema) => {
  if (isNothing(schema.additionalProperties)) schema.additionalProperties = false
  if (isNothing(schema.unevaluatedProperties)) schema.unevaluatedProperties = false
}
