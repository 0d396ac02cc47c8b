import type { Schema, SchemaType } from '../normalize/schema.ts'

export interface Bound {
  value: number
  exclusive: boolean
}

/** What several schemas ask of one value together. A list of schemas means all of them. */
export interface Shape {
  /** Absent where any type will do. */
  types?: SchemaType[]
  enum?: unknown[]
  formats: string[]
  patterns: string[]
  multiples: number[]
  lower: Bound
  upper: Bound
  length: Range
  size: Range
  propertyCount: Range
  uniqueItems: boolean
  prefixItems: Schema[][]
  items: Schema[]
  properties: Map<string, Schema[]>
  required: Set<string>
  additional: Schema[]
  /** No properties beyond the declared ones. */
  closed: boolean
}

export type Range = [min: number, max: number]

/** The JSON Schema type of a JSON value. A whole number is an `integer`. */
export function typeOfValue(value: unknown): SchemaType {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'number'
  return typeof value === 'string' ? 'string' : typeof value === 'boolean' ? 'boolean' : 'object'
}

/** JSON with sorted keys, so that equal values give equal text. */
export function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined'
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`
  const entries = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}:${canonical(member)}`)
  return `{${entries.sort().join()}}`
}

export function allowsType(types: readonly SchemaType[] | undefined, type: SchemaType): boolean {
  return !types || types.includes(type) || (type === 'integer' && types.includes('number'))
}

function commonTypes(a: SchemaType[] | undefined, b: SchemaType[]): SchemaType[] {
  if (!a) return b
  return [...new Set([...a, ...b])].filter((type) => allowsType(a, type) && allowsType(b, type))
}

function narrow(range: Range, min: number | undefined, max: number | undefined): void {
  if (min !== undefined && min > range[0]) range[0] = min
  if (max !== undefined && max < range[1]) range[1] = max
}

function addBounds(shape: Shape, { minimum, maximum, exclusiveMinimum, exclusiveMaximum }: Schema): void {
  if (minimum !== undefined && minimum > shape.lower.value) shape.lower = { value: minimum, exclusive: false }
  if (maximum !== undefined && maximum < shape.upper.value) shape.upper = { value: maximum, exclusive: false }
  if (exclusiveMinimum !== undefined && exclusiveMinimum >= shape.lower.value)
    shape.lower = { value: exclusiveMinimum, exclusive: true }
  if (exclusiveMaximum !== undefined && exclusiveMaximum <= shape.upper.value)
    shape.upper = { value: exclusiveMaximum, exclusive: true }
}

function addMembers(shape: Shape, part: Schema): void {
  for (const [name, property] of Object.entries(part.properties ?? {})) {
    shape.properties.set(name, [...(shape.properties.get(name) ?? []), property])
  }
  for (const name of part.required ?? []) shape.required.add(name)
  if (part.additionalProperties === false) shape.closed = true
  else if (part.additionalProperties) shape.additional.push(part.additionalProperties)
  if (part.items === false) narrow(shape.size, undefined, part.prefixItems?.length ?? 0)
  else if (part.items) shape.items.push(part.items)
}

function addOnce<T>(list: T[], value: T | undefined): void {
  if (value !== undefined && !list.includes(value)) list.push(value)
}

/** Merges the parts' own keywords. Their `$ref`, `allOf`, `oneOf` and `anyOf` are the caller's to expand. */
export function shapeOf(parts: readonly Schema[]): Shape {
  const shape: Shape = {
    formats: [],
    patterns: [],
    multiples: [],
    lower: { value: -Infinity, exclusive: false },
    upper: { value: Infinity, exclusive: false },
    length: [0, Infinity],
    size: [0, Infinity],
    propertyCount: [0, Infinity],
    uniqueItems: false,
    prefixItems: [],
    items: [],
    properties: new Map(),
    required: new Set(),
    additional: [],
    closed: false,
  }
  let prefixLength = 0
  for (const part of parts) {
    if (part.type) shape.types = commonTypes(shape.types, part.type)
    if (part.not && Object.keys(part.not).length === 0) shape.types = []
    if (part.enum) {
      const earlier = shape.enum && new Set(shape.enum.map(canonical))
      shape.enum = earlier ? part.enum.filter((value) => earlier.has(canonical(value))) : part.enum
    }
    addOnce(shape.formats, part.format)
    addOnce(shape.patterns, part.pattern)
    addOnce(shape.multiples, part.multipleOf)
    addBounds(shape, part)
    narrow(shape.length, part.minLength, part.maxLength)
    narrow(shape.size, part.minItems, part.maxItems)
    narrow(shape.propertyCount, part.minProperties, part.maxProperties)
    shape.uniqueItems ||= part.uniqueItems === true
    addMembers(shape, part)
    prefixLength = Math.max(prefixLength, part.prefixItems?.length ?? 0)
  }
  for (let index = 0; index < prefixLength; index++) {
    shape.prefixItems.push(parts.flatMap((part) => part.prefixItems?.[index] ?? (part.items || [])))
  }
  shape.enum &&= shape.enum.filter((value) => allowsType(shape.types, typeOfValue(value)))
  return shape
}

/** The least and the greatest whole number within a shape's bounds. */
export function integerRange({ lower, upper }: Shape): Range {
  return [
    lower.exclusive ? Math.floor(lower.value) + 1 : Math.ceil(lower.value),
    upper.exclusive ? Math.ceil(upper.value) - 1 : Math.floor(upper.value),
  ]
}
