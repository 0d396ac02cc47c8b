import type { Schema } from '../../normalize/schema.ts'
import { asArray, asObject, asString, isObject, type JsonObject, member } from '../../read/json-value.ts'
import type { Origins } from '../../read/locate.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { literalType } from '../syntax/literal-type.ts'
import { type TypeText, union } from '../types/text.ts'
import type { PathsFlags } from './flags.ts'
import { createNames, enumName, memberName, type Place, valuesName } from './names.ts'

export interface EnumMember {
  value: unknown
  name?: string
  description?: string
}

export interface EnumWriter {
  /** Notes where each enum within a schema stands, which is what names it. */
  locate(schema: Schema, place: Place): void
  typeOf(schema: Schema): TypeText
  /** An empty `enum`, or one on an array, is no part of the schema's type. Apps may still import its name. */
  declareUnused(schema: Schema): void
  declarations: string[]
}

export function enumDeclaration(name: string, members: EnumMember[]): string {
  const claim = createNames()
  const lines = members.map(({ value, name: wanted = String(value), description }) => {
    return `${docComment({ description }, '  ')}  ${claim(memberName(wanted))} = ${literalType(value)},\n`
  })
  return `export enum ${name} {\n${lines.join('')}}\n`
}

/** The schema as written that lists the values. Normalizing has unwrapped a composition of one. */
function listing(raw: unknown): JsonObject | undefined {
  if (!isObject(raw) || raw.const !== undefined) return undefined
  if (Array.isArray(raw.enum)) return raw
  return asArray(raw.allOf ?? raw.oneOf ?? raw.anyOf)
    .map(listing)
    .find(Boolean)
}

/** Normalizing moves a nullable composition's `enum` into a member of a union. That member still stands for it. */
export function traceMovedEnums(all: Iterable<Schema>, origins: Origins): void {
  for (const schema of all) {
    const [moved] = schema.anyOf ?? []
    const raw = origins.get(schema)
    if (raw && moved?.enum && !origins.has(moved)) origins.set(moved, raw)
  }
}

export function createEnumWriter(flags: PathsFlags, origins: Origins, claim: (name: string) => string): EnumWriter {
  const places = new Map<unknown, Place>()
  const declared = new Map<string, string>()
  const declarations: string[] = []

  function visit(raw: unknown, place: Place): void {
    if (!isObject(raw)) return
    places.set(raw, place)
    for (const [name, property] of Object.entries(asObject(raw.properties))) visit(property, [...place, name])
    for (const key of ['oneOf', 'anyOf'])
      for (const [index, each] of asArray(raw[key]).entries()) visit(each, [...place, key, String(index)])
    const patterns = Object.values(asObject(raw.patternProperties))
    for (const each of [raw.items, raw.prefixItems, raw.allOf, raw.additionalProperties, patterns].flat())
      visit(each, place)
  }

  function once(key: unknown[], wanted: string, declare: (name: string) => string): string {
    const known = declared.get(JSON.stringify(key))
    if (known) return known
    const name = claim(wanted)
    declared.set(JSON.stringify(key), name)
    declarations.push(declare(name))
    return name
  }

  function typeOf(schema: Schema, all: unknown[] = schema.enum ?? []): TypeText {
    const literals = (values: unknown[]): TypeText => union(values.map((value) => ({ text: literalType(value) })))
    const raw = flags.enum || flags.enumValues ? listing(origins.get(schema)) : undefined
    const place = places.get(raw)
    const isPlain = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number'
    if (!raw || !place || !asArray(raw.enum).every(isPlain)) return literals(all)

    const values = all.filter((value) => value !== null)
    const names = raw['x-enum-varnames'] ?? raw['x-enumNames']
    const descriptions = raw['x-enum-descriptions'] ?? raw['x-enumDescriptions']
    const isEnum = flags.enum && (!flags.conditionalEnums || Array.isArray(names ?? descriptions))
    if (isEnum && values.every(isPlain)) {
      const members = values.map((value, index) => ({
        value,
        name: asString(member(names, String(index))),
        description: asString(member(descriptions, String(index))),
      }))
      const spelt = members.map((each) => JSON.stringify(each))
      const key = flags.dedupeEnums ? spelt.sort() : [enumName(place), ...spelt]
      const text = once(key, enumName(place), (name) => enumDeclaration(name, members))
      return values.length < all.length ? union([{ text }, { text: 'null' }]) : { text }
    }
    if (flags.enumValues) {
      const list = `readonly (${literals(values).text})[] = [${values.map(literalType).join(', ')}]`
      once([valuesName(place), values], valuesName(place), (name) => `export const ${name}: ${list}\n`)
    }
    return literals(all)
  }

  return {
    locate(schema, place) {
      if (flags.enum || flags.enumValues) visit(origins.get(schema), place)
    },
    typeOf: (schema) => typeOf(schema),
    declareUnused(schema) {
      const listed = (flags.enum || flags.enumValues) && !schema.enum && member(origins.get(schema), 'enum')
      if (Array.isArray(listed) && (listed.length === 0 || schema.type?.includes('array'))) typeOf(schema, listed)
    },
    declarations,
  }
}
