export type SchemaType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object'

/**
 * JSON Schema 2020-12 in one spelling. `nullable` is folded into `type`, `const` into `enum` and `example` into
 * `examples`. Each member of a discriminated union fixes its own tag, so no reader needs `discriminator`.
 * No cycle runs through `$ref`, `allOf`, `oneOf` and `anyOf` alone. `{}` allows anything and `{ not: {} }` nothing.
 */
export interface Schema {
  /** A key of `Api.schemas`, not a pointer. Only annotations stand beside it. */
  $ref?: string
  type?: SchemaType[]
  enum?: unknown[]
  /** `'binary'` marks raw bytes, however the document spelt that. */
  format?: string

  properties?: Record<string, Schema>
  required?: string[]
  additionalProperties?: Schema | false
  patternProperties?: Record<string, Schema>
  propertyNames?: Schema
  /** Only beside a composition. With none, it is `additionalProperties`. */
  unevaluatedProperties?: Schema | false
  minProperties?: number
  maxProperties?: number
  dependentRequired?: Record<string, string[]>

  prefixItems?: Schema[]
  items?: Schema | false
  /** Only beside a composition or `contains`. With neither, it is `items`. */
  unevaluatedItems?: Schema | false
  contains?: Schema
  minContains?: number
  maxContains?: number
  minItems?: number
  maxItems?: number
  uniqueItems?: boolean

  minLength?: number
  maxLength?: number
  pattern?: string
  contentEncoding?: string
  contentMediaType?: string
  contentSchema?: Schema

  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  multipleOf?: number

  allOf?: Schema[]
  oneOf?: Schema[]
  anyOf?: Schema[]
  not?: Schema
  if?: Schema
  then?: Schema
  else?: Schema
  /** The tag property of a `oneOf` or `anyOf`, as a hint for error messages. */
  discriminator?: { propertyName: string }

  title?: string
  description?: string
  deprecated?: boolean
  readOnly?: boolean
  writeOnly?: boolean
  default?: unknown
  examples?: unknown[]
  /** What `x-enum-varnames` and its kin say of the listed values. */
  enumMembers?: EnumMember[]

  /** Only in the app's shape of the `bodies` option: what stands in place of the string or the integer. */
  converted?: 'Date' | 'bigint'
  /** Only there too: the document's name for each property that has another in the app. */
  wireNames?: Record<string, string>
  /** Only there too: the property whose value selects an heir of this schema. */
  tagName?: string
}

export interface EnumMember {
  value: unknown
  name?: string
  description?: string
}

/** Named schemas, by the document's name. */
export type Schemas = ReadonlyMap<string, Schema>

/** Requests have no `readOnly` properties, and responses no `writeOnly` ones. */
export type Direction = 'request' | 'response'
