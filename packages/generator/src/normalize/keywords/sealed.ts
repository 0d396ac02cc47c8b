import { constrains } from './annotations.ts'
import type { SchemaPass } from './pass.ts'

/** TypeSpec closes an object with a schema that nothing meets. As an index signature it would let a typo through. */
export const readSealed: SchemaPass = (schema) => {
  for (const key of ['additionalProperties', 'unevaluatedProperties'] as const) {
    const { not } = schema[key] || {}
    if (not && !constrains(not)) schema[key] = false
  }
}
