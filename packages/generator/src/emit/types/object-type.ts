import type { Schema, Schemas } from '../../normalize/schema.ts'
import {
  facets,
  hasDefault,
  isHidden,
  listedValues,
  possibleTypes,
  subschemas,
  surfaceOf,
} from '../../normalize/schema-lookup.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { quote, typeKey } from '../syntax/literal.ts'
import type { TypeScope } from './scope.ts'
import { neverType, type TypeText, union, unknownType } from './text.ts'
import { below, type View } from './views.ts'

/** Any JSON value. Unlike `unknown`, it takes `undefined` out of the optional property that it meets. */
export const presentType: TypeText = union([{ text: '{}' }, { text: 'null' }])

interface Member {
  name: string
  schema: Schema
  type: TypeText
  required: boolean
}

/** The type of the properties that are not declared, where the schema speaks of them. */
function otherProperties(schema: Schema, view: View, indent: string, scope: TypeScope): TypeText | undefined {
  if (!schema.patternProperties && !schema.additionalProperties) return undefined
  const others = [...Object.values(schema.patternProperties ?? {}), schema.additionalProperties || []].flat()
  return others.length > 0 ? union(others.map((each) => scope.write(each, view, indent))) : undefined
}

function branchesOf(schema: Schema, schemas: Schemas): Schema[] {
  return [schema.then, schema.else].flatMap((each) => (each ? facets(each, schemas) : []))
}

/** Whether the type of `outer` has that of `inner` spelt out in it. A reference is a name, but in a condition's branch. */
function spellsOut(outer: Schema, inner: Schema, schemas: Schemas): boolean {
  const reached = new Set([outer])
  for (const each of reached) for (const next of [...subschemas(each), ...branchesOf(each, schemas)]) reached.add(next)
  return reached.has(inner)
}

/** What the branches of a condition declare, by property. One that holds the condition again may be anything. */
function conditionalProperties(schema: Schema, { schemas }: TypeScope): Map<string, Schema[]> {
  const declared = new Map<string, Schema[]>()
  for (const branch of branchesOf(schema, schemas)) {
    for (const [name, property] of Object.entries(branch.properties ?? {}))
      declared.set(name, [...(declared.get(name) ?? []), spellsOut(property, schema, schemas) ? {} : property])
  }
  return declared
}

function membersOf(
  schema: Schema,
  others: TypeText | undefined,
  view: View,
  indent: string,
  scope: TypeScope,
): Member[] {
  const { properties = {}, type } = schema
  const required = new Set(schema.required)
  const members: Member[] = []
  for (const name in properties) {
    const property = properties[name] ?? {}
    if (isHidden(property, view.direction, scope.schemas)) continue
    const isPresent = required.has(name) || (scope.defaults[view.direction] && hasDefault(property, scope.schemas))
    let written = scope.write(property, view, indent)
    // Every object inherits these, so a literal that leaves one out has the inherited one.
    if (!isPresent && view.direction === 'request' && name in Object.prototype && !name.startsWith('__')) {
      written = union([written, { text: `Object[${quote(name)}]` }])
    }
    members.push({ name, schema: property, type: written, required: isPresent })
  }
  const conditional = schema.if && conditionalProperties(schema, scope)
  for (const name of conditional ? new Set([...required, ...conditional.keys()]) : required) {
    if (Object.hasOwn(properties, name)) continue
    const declared = conditional?.get(name)
    const written = declared && union(declared.map((each) => scope.write(each, view, indent)))
    const fallback = type || !required.has(name) ? unknownType : presentType
    members.push({
      name,
      schema: declared ? { anyOf: declared } : {},
      type: written ?? others ?? fallback,
      required: required.has(name),
    })
  }
  return members
}

/** An index signature has to cover the declared properties too. An inline object is not spelt out a second time. */
function covering(others: TypeText, members: Member[], scope: TypeScope): TypeText {
  const declared = members.flatMap(({ schema, type, required }): TypeText[] => {
    const kinds = type.text.includes('\n') ? possibleTypes(schema, scope.schemas) : [type.text]
    const coarse = Array.from(kinds ?? ['unknown'], (kind) => ({ text: kind === 'array' ? 'object' : kind }))
    return [...(type.text.includes('\n') ? coarse : [type]), ...(required ? [] : [{ text: 'undefined' }])]
  })
  return union([others, ...declared])
}

/** `isAlone` is false beside a composition, which may declare more properties than this schema knows of. */
export function objectType(schema: Schema, isAlone: boolean, outer: View, indent: string, scope: TypeScope): TypeText {
  const view = below(outer)
  const inner = `${indent}  `
  let others = otherProperties(schema, view, inner, scope)
  const members = membersOf(schema, others, view, inner, scope)
  const declaresNone = Object.keys(schema.properties ?? {}).length === 0
  if (declaresNone && isAlone && schema.type) others ??= schema.additionalProperties === false ? neverType : unknownType

  if (members.length === 0) {
    if (!others) return { text: 'object' }
    const names = schema.propertyNames && listedValues(schema.propertyNames, scope.schemas)
    const index = names?.length ? `[key in ${names.map((name) => quote(String(name))).join(' | ')}]?` : '[key: string]'
    return {
      text: others.text.includes('\n')
        ? `{\n${inner}${index}: ${others.text}\n${indent}}`
        : `{ ${index}: ${others.text} }`,
    }
  }

  let text = '{\n'
  for (const { name, schema: property, type, required } of members) {
    text += `${docComment(documented(property, scope), inner)}${inner}${typeKey(name)}${required ? '' : '?'}: ${type.text}\n`
  }
  if (others) text += `${inner}[key: string]: ${covering(others, members, scope).text}\n`
  return { text: `${text}${indent}}` }
}

/** An editor shows a property's own comment, and not that of its type. */
function documented(property: Schema, { schemas }: TypeScope): Schema {
  const target = property.$ref === undefined ? undefined : surfaceOf(property.$ref, schemas)
  if (!target || (property.description && !target.deprecated)) return property
  const summary = target.description?.trim().split(/\n\s*\n/, 1)[0]
  return { description: summary, deprecated: target.deprecated, ...property }
}
