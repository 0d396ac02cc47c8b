import { asArray, isObject, isTrue, type JsonObject } from '../../read/json-value.ts'
import { constrains, takeConstraints } from './annotations.ts'
import type { SchemaPass } from './pass.ts'

function isMarked(raw: unknown): boolean {
  return isObject(raw) && (isTrue(raw.nullable) || isTrue(raw['x-nullable']))
}

/** 3.0 has no type for null, so schemars and Zod write a member that says only `nullable`. To the letter it is anything. */
export const readNullMembers: SchemaPass = (schema, raw) => {
  if (!schema.oneOf && !schema.anyOf) return
  for (const key of ['oneOf', 'anyOf'] as const) {
    for (const [index, each] of schema[key]?.entries() ?? []) {
      if (!constrains(each) && isMarked(asArray(raw[key])[index])) each.type = ['null']
    }
  }
}

/** Zod puts the mark in a part of its own, beside the reference. */
function hasMarkedPart({ allOf }: JsonObject): boolean {
  return (
    Array.isArray(allOf) &&
    allOf.some((part) => isMarked(part) && Object.keys(part).every((key) => /^(x-.*|nullable|description)$/.test(key)))
  )
}

/** Lets null through wherever the author said so, past an enum, a reference or a composition that would refuse it. */
export const liftNullable: SchemaPass = (schema, raw) => {
  const { type } = schema
  const marked = isMarked(raw) || hasMarkedPart(raw) || (type?.includes('null') && type.length > 1)
  const composed = schema.$ref !== undefined || schema.allOf || schema.oneOf || schema.anyOf || schema.not

  if (composed && marked) {
    if (type) schema.type = type.length > 1 ? type.filter((each) => each !== 'null') : type
    const isPlainUnion = schema.anyOf && !constrains(schema, 'anyOf')
    const members = isPlainUnion ? (schema.anyOf ?? []) : [takeConstraints(schema)]
    schema.anyOf = [...members, { type: ['null'] }]
  } else if (marked) {
    if (type && !type.includes('null')) schema.type = [...type, 'null']
    if (schema.enum && !schema.enum.includes(null)) schema.enum = [...schema.enum, null]
  }
}
