import { isTrue } from '../../json.ts'
import { constrains, takeConstraints } from './annotations.ts'
import type { SchemaPass } from './pass.ts'

/** Lets null through wherever the author said so, past an enum, a reference or a composition that would refuse it. */
export const liftNullable: SchemaPass = (schema, raw) => {
  const marked = isTrue(raw.nullable) || isTrue(raw['x-nullable'])
  const composed = schema.$ref !== undefined || schema.allOf || schema.oneOf || schema.anyOf || schema.not
  const { type } = schema

  if (composed && (marked || (type?.includes('null') && type.length > 1))) {
    if (type) schema.type = type.length > 1 ? type.filter((each) => each !== 'null') : type
    const isPlainUnion = schema.anyOf && !constrains(schema, 'anyOf')
    const members = isPlainUnion ? (schema.anyOf ?? []) : [takeConstraints(schema)]
    schema.anyOf = [...members, { type: ['null'] }]
  } else if (marked) {
    if (type && !type.includes('null')) schema.type = [...type, 'null']
    if (schema.enum && !schema.enum.includes(null)) schema.enum = [...schema.enum, null]
  }
}
