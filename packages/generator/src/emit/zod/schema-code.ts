import { anyValue } from '../../normalize/composition/spread-required.ts'
import { constrains } from '../../normalize/keywords/annotations.ts'
import type { Schema, SchemaType } from '../../normalize/schema.ts'
import { alternatives, conjuncts, possibleTypes, wholeValueKeywords } from '../../normalize/schema-lookup.ts'
import { tagOf } from '../../validation/rules.ts'
import { type Shape, shapeOf } from '../../validation/shape.ts'
import { quote } from '../syntax/literal.ts'
import type { View } from '../types/views.ts'
import { arrayCode, objectCode } from './containers.ts'
import { bigintCode, enumCode, numberCode, stringCode } from './primitives.ts'
import type { ZodScope } from './scope.ts'

/** Each member of a union is joined with all that stands beside it. Past this many combinations, a union is skipped. */
const mostCombinations = 1000

/** These say nothing of a value by themselves. */
export const joining: string[] = ['$ref', 'allOf', 'discriminator']

const unionOf = (codes: string[]): string =>
  codes.length > 1 ? `z.union([${codes.join(', ')}])` : (codes[0] ?? 'z.never()')

function typeCode(type: SchemaType, shape: Shape, parts: Schema[], view: View, scope: ZodScope): string {
  if (type === 'object') return objectCode(shape, parts, view, scope)
  if (type === 'array') return arrayCode(shape, view, scope)
  const { converted } = parts.find((part) => part.converted) ?? {}
  if (converted === 'Date' && type === 'string') return 'z.date()'
  if (converted === 'bigint' && (type === 'string' || type === 'integer')) return bigintCode(shape)
  if (type === 'string') return stringCode(shape, parts, view, scope)
  return type === 'number' || type === 'integer' ? numberCode(shape, type === 'integer') : `z.${type}()`
}

/** For parts with no union among them. */
function plainCode(parts: Schema[], view: View, scope: ZodScope): string {
  for (const part of parts) {
    for (const keyword of wholeValueKeywords) {
      const isNever = keyword === 'not' && Object.keys(part.not ?? {}).length === 0
      if (part[keyword] !== undefined && !isNever) scope.skip(part, keyword)
    }
  }
  const shape = shapeOf(parts)
  if (!parts.some((part) => constrains(part, ...joining, ...wholeValueKeywords)) && !shape.types) return 'z.unknown()'
  const allowed: unknown[] = shape.enum ?? shape.types ?? [...anyValue]
  const others = allowed.filter((each) => each !== (shape.enum ? null : 'null'))
  if (others.length === 0) return allowed.length > 0 ? 'z.null()' : 'z.never()'
  const code = shape.enum
    ? enumCode(others, scope)
    : unionOf([...new Set(others.map((type) => typeCode(type as SchemaType, shape, parts, view, scope)))])
  return others.length < allowed.length ? `${code}.nullable()` : code
}

function isPossible(parts: Schema[]): boolean {
  const shape = shapeOf(parts)
  return (shape.enum ?? shape.types)?.length !== 0
}

const remainders = new WeakMap<Schema, Record<string, Schema>>()

/** A part without its bases, which are listed beside it, and without `keyword`. It is the same object each time, by which a recursion is noticed. */
function without(keyword: 'allOf' | 'oneOf' | 'anyOf', part: Schema): Schema {
  if (!part[keyword]) return part
  const known = remainders.get(part) ?? {}
  const rest = { ...part }
  delete rest.allOf
  delete rest[keyword]
  known[keyword] ??= rest
  remainders.set(part, known)
  return known[keyword]
}

/** The code for a value that meets all of `parts`, which are the conjuncts of some schemas. Zod can pick only from one whole object. */
export function schemaCode(parts: Schema[], view: View, scope: ZodScope): string {
  const { schemas } = scope
  const holder = parts.findLast((part) => part.oneOf ?? part.anyOf)
  if (!holder) return plainCode(parts, view, scope)
  const keyword = holder.oneOf ? 'oneOf' : 'anyOf'
  const beside = parts
    .map((part) => without(part === holder ? keyword : 'allOf', part))
    .filter((part) => constrains(part, ...joining))
  // Zod cannot read a tag's values from a union that has a `never` in it.
  const members = (holder[keyword] ?? []).filter((member) => isPossible([...beside, ...conjuncts(member, schemas)]))
  const combinations = beside.reduce((product, part) => product * (alternatives(part).length || 1), members.length)
  if (combinations > members.length && combinations > mostCombinations) {
    scope.skip(holder, keyword)
    return scope.write(beside, view)
  }

  const codes = members.map((member) => scope.write([...beside, member], view))
  const types = members.flatMap((member) => [...(possibleTypes(member, schemas) ?? anyValue)])
  const areApart = new Set(types).size === types.length
  if (areApart && codes.length === 2 && codes[1] === 'z.null()') return `${codes[0]}.nullable()`
  const tag = members.length > 1 && tagOf(members, { schemas, direction: view.direction })
  const areObjects = [...beside, ...members].every((each) =>
    conjuncts(each, schemas).every((part) => !part.oneOf && !part.anyOf),
  )
  if (tag && areObjects) return `z.discriminatedUnion(${quote(tag.property)}, [${codes.join(', ')}])`
  return keyword === 'oneOf' && !areApart && !tag ? `z.xor([${codes.join(', ')}])` : unionOf(codes)
}
