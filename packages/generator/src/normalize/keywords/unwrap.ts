import type { Schema } from '../schema.ts'
import { absorb, constrains } from './annotations.ts'

function isLone(schema: Schema, key: 'allOf' | 'oneOf' | 'anyOf'): boolean {
  return schema[key]?.length === 1 && !constrains(schema, key)
}

/** Before 3.1, a reference could have a description only inside a composition of one. */
export function unwrapLoneMember(schema: Schema): void {
  if (!schema.allOf && !schema.oneOf && !schema.anyOf) return
  if (schema.allOf) {
    for (const part of schema.allOf) if (!constrains(part)) absorb(schema, part)
    schema.allOf = schema.allOf.filter((part) => constrains(part))
    if (schema.allOf.length === 0) delete schema.allOf
  }
  const key = schema.allOf ? 'allOf' : schema.oneOf ? 'oneOf' : 'anyOf'
  const lone = isLone(schema, key) ? schema[key]?.[0] : undefined
  if (!lone) return
  delete schema[key]
  absorb(schema, lone)
}
