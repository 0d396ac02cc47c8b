import type { SchemaPass } from './pass.ts'

/** Before 3.1, `exclusiveMinimum` was a switch on `minimum`. */
export const liftExclusiveBounds: SchemaPass = (schema, raw) => {
  if (raw.exclusiveMinimum === true && schema.minimum !== undefined) {
    schema.exclusiveMinimum = schema.minimum
    delete schema.minimum
  }
  if (raw.exclusiveMaximum === true && schema.maximum !== undefined) {
    schema.exclusiveMaximum = schema.maximum
    delete schema.maximum
  }
}
