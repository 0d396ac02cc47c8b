import { anyValue } from '../../normalize/composition/spread-required.ts'
import type { Schema, SchemaType } from '../../normalize/schema.ts'
import { alternatives, conjuncts, facets } from '../../normalize/schema-lookup.ts'
import { brandType } from '../syntax/brand-type.ts'
import { literalType } from '../syntax/literal-type.ts'
import { arrayType } from './array-type.ts'
import { objectType, presentType } from './object-type.ts'
import type { Shapes, TypeScope } from './scope.ts'
import { intersection, neverType, type TypeText, union, unknownType } from './text.ts'
import { isDate, type View } from './views.ts'

/** TypeScript multiplies out an intersection of unions, and gives up at 100,000 members. */
const widestProduct = 10_000

function stringType(schema: Schema, view: View, { brands }: TypeScope): TypeText {
  const { format = '' } = schema
  const own = brands?.includes(format) ? { text: brandType(format), loose: true } : { text: 'string' }
  if (view.richLevels === 0) return own
  if (isDate(schema) && !view.isReceived) return union([own, { text: 'Date' }])
  if (format !== 'binary' || !view.files) return own
  const bytes = { text: view.isReceived ? 'File' : 'Blob' }
  return schema.contentMediaType?.startsWith('text/') ? union([bytes, { text: 'string' }]) : bytes
}

function primitiveType(type: SchemaType, schema: Schema, view: View, scope: TypeScope): TypeText {
  if (schema.converted && (type === 'string' || (type === 'integer' && schema.converted === 'bigint')))
    return { text: schema.converted }
  const custom = type === 'null' || schema.format === undefined ? undefined : scope.formats.get(schema.format)
  return (
    custom ?? (type === 'string' ? stringType(schema, view, scope) : { text: type === 'integer' ? 'number' : type })
  )
}

const ownShapes: Shapes = {
  enumType: (schema) => union((schema.enum ?? []).map((value) => ({ text: literalType(value) }))),
  objectType,
  arrayType,
}

function hasMembers(schema: Schema): boolean {
  return Boolean(
    schema.properties || schema.required || schema.additionalProperties || schema.patternProperties || schema.if,
  )
}

/** What a schema says apart from its composition. Beside one, a bare `object` or `array` adds nothing. */
function ownType(schema: Schema, isAlone: boolean, view: View, indent: string, scope: TypeScope): TypeText {
  const { enumType, objectType, arrayType } = scope.shapes ?? ownShapes
  if (schema.enum) return enumType(schema)
  if (!schema.type) {
    const written = hasMembers(schema) ? objectType(schema, isAlone, view, indent, scope) : unknownType
    return written.text === 'object' ? unknownType : written
  }
  if (schema.type.length === anyValue.length && !hasMembers(schema) && !schema.items) {
    if (anyValue.every((type) => schema.type?.includes(type))) return presentType
  }
  return union(
    schema.type.map((type) => {
      if (type === 'object') return objectType(schema, isAlone, view, indent, scope)
      if (type !== 'array') return primitiveType(type, schema, view, scope)
      return isAlone || schema.items || schema.prefixItems ? arrayType(schema, view, indent, scope) : unknownType
    }),
  )
}

function unionType(members: Schema[], view: View, indent: string, scope: TypeScope): TypeText {
  const written = union(members.map((member) => scope.write(member, view, indent)))
  if (!written.members?.some(({ text }) => text === 'string')) return written
  // A plain `string` would swallow the listed values, and an editor would no longer offer them.
  const listsStrings = members.some((member) =>
    facets(member, scope.schemas).some((part) => part.enum?.some((value) => typeof value === 'string')),
  )
  return listsStrings
    ? union(written.members.map((each) => (each.text === 'string' ? { text: '(string & {})' } : each)))
    : written
}

function breadthOf(schema: Schema, scope: TypeScope): number {
  return conjuncts(schema, scope.schemas).reduce((product, part) => product * (alternatives(part).length || 1), 1)
}

/** The parts of an `allOf`, less those that would make it too wide. Leaving one out only loosens the type. */
function affordable(schema: Schema, scope: TypeScope): Schema[] {
  let product = alternatives(schema).length || 1
  return (schema.allOf ?? []).filter((part) => {
    const breadth = breadthOf(part, scope)
    if (breadth > 1 && product > 1 && product * breadth > widestProduct) return false
    product *= breadth
    return true
  })
}

/** An `allOf` part that says only `type: object` would open the whole type to any property. */
function partType(part: Schema, view: View, indent: string, scope: TypeScope): TypeText {
  const isPlain = part.$ref === undefined && !part.allOf && alternatives(part).length === 0
  return isPlain && !part.not ? ownType(part, false, view, indent, scope) : schemaType(part, view, indent, scope)
}

export function schemaType(schema: Schema, view: View, indent: string, scope: TypeScope): TypeText {
  if (schema.$ref !== undefined) return { text: scope.aliasOf(schema.$ref, view) }
  if (schema.not && Object.keys(schema.not).length === 0) return neverType
  if (!schema.allOf && !schema.oneOf && !schema.anyOf) return ownType(schema, true, view, indent, scope)

  const bases = affordable(schema, scope).map((part) => partType(part, view, indent, scope))
  const unions = [schema.oneOf, schema.anyOf].map((members) =>
    members ? unionType(members, view, indent, scope) : unknownType,
  )
  const isAlone = [...bases, ...unions].every(({ text }) => text === 'unknown' || text === 'object')
  const parts = [...bases, ownType(schema, isAlone, view, indent, scope), ...unions]
  const telling = parts.filter(({ text }) => text !== 'object' && text !== 'unknown')
  if (telling.length > 0) return intersection(telling)
  return parts.some(({ text }) => text === 'object') ? { text: '{ [key: string]: unknown }' } : unknownType
}
