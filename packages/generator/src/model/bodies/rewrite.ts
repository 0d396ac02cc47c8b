import type { BodiesOptions } from '../../config/options.ts'
import type { Schema, Schemas } from '../../normalize/schema.ts'
import { alternatives, conjuncts, mapSubschemas, possibleTypes } from '../../normalize/schema-lookup.ts'
import { dictionary } from '../../read/json-value.ts'
import { namesIn } from './names.ts'
import { createFinder } from './walk.ts'

export type Aspect = keyof BodiesOptions

/** What is converted. With `orNumber`, as in a parameter, an integer may be given either way. */
export type Mode = (Aspect | 'orNumber')[]

/** What stays the same from one attempt to the next. */
export interface Setting {
  schemas: Schemas
  mode: Mode
  appName(schema: Schema, name: string): string
  /** What a schema leaves as it is on the wire, at any depth. */
  exempt: Map<Schema, Aspect[]>
}

export interface Rewriter {
  /** `label` says where the schema stands, for a warning. */
  rewrite(schema: Schema, mode: Mode, label: string): Schema
  /** The named schemas, and one more for each that stands somewhere in another shape. Call it last. */
  schemas(): Map<string, Schema>
  /** For each new schema that has parts: the one that it was made from. */
  origins: Map<Schema, { schema: Schema; label: string }>
}

function aspectOf({ format }: Schema): Aspect | undefined {
  return format === 'date-time' ? 'dates' : format === 'int64' || format === 'uint64' ? 'bigint' : undefined
}

/** A `date-time` or an `int64` in one piece, however many parts describe it. */
function scalarOf(schema: Schema, schemas: Schemas): [Aspect, Schema] | undefined {
  const parts = conjuncts(schema, schemas)
  const aspect = parts.map(aspectOf).findLast(Boolean)
  if (!aspect || parts.some((part) => part.enum || alternatives(part).length > 0)) return undefined
  const types = [...(possibleTypes(schema, schemas) ?? [])]
  if (!types.includes('string') && (aspect === 'dates' || !types.includes('number'))) return undefined
  if (types.includes('object') || types.includes('array')) return undefined
  const { $ref, allOf, ...merged }: Schema = Object.assign({}, ...parts)
  return [
    aspect,
    { ...merged, type: types.map((type) => (type === 'number' && aspect === 'bigint' ? 'integer' : type)) },
  ]
}

function withConversion(aspect: Aspect, scalar: Schema, mode: Mode): Schema {
  if (!mode.includes(aspect)) return scalar
  const converted: Schema = { ...scalar, converted: aspect === 'dates' ? 'Date' : 'bigint' }
  return mode.includes('orNumber') ? { description: scalar.description, anyOf: [scalar, converted] } : converted
}

function renameKeys<Value>(record: Record<string, Value>, rename: (name: string) => string): Record<string, Value> {
  const renamed = dictionary<Value>()
  for (const [name, value] of Object.entries(record)) renamed[rename(name)] = value
  return renamed
}

/** Renames the properties of `copy`, which is its own to change. */
function renameIn(copy: Schema, rename: (name: string) => string): void {
  const changed = namesIn(copy).filter((name) => rename(name) !== name)
  if (changed.length === 0) return
  copy.wireNames = Object.assign(dictionary<string>(), Object.fromEntries(changed.map((name) => [rename(name), name])))
  if (copy.properties) copy.properties = renameKeys(copy.properties, rename)
  if (copy.required) copy.required = copy.required.map(rename)
  if (copy.dependentRequired) {
    const lists = Object.entries(copy.dependentRequired).map(([name, others]) => [name, others.map(rename)])
    copy.dependentRequired = renameKeys(Object.fromEntries(lists), rename)
  }
  // It speaks of the document's spelling.
  delete copy.propertyNames
}

/** Copies schemas into the app's shape. */
export function createRewriter({ schemas, mode: usual, appName, exempt }: Setting): Rewriter {
  const holds = {
    case: createFinder(schemas, (schema) => namesIn(schema).some((name) => appName(schema, name) !== name)),
    dates: createFinder(schemas, (schema) => aspectOf(schema) === 'dates'),
    bigint: createFinder(schemas, (schema) => aspectOf(schema) === 'bigint'),
  }
  const origins: Rewriter['origins'] = new Map()
  const wanted = new Map([...schemas.keys()].map((name) => [name, { name, mode: usual }]))
  const variants = new Map<string, string>()

  /** The part of a mode that makes a difference to a schema. */
  const telling = (schema: Schema, mode: Mode): string =>
    mode.filter((aspect) => holds[aspect === 'orNumber' ? 'bigint' : aspect](schema)).join()

  function variantOf(name: string, mode: Mode): string {
    const key = `${telling({ $ref: name }, mode)} ${name}`
    let variant = variants.get(key)
    if (variant !== undefined) return variant
    variant = `${name}Wire`
    for (let count = 2; wanted.has(variant); count++) variant = `${name}Wire${count}`
    variants.set(key, variant)
    wanted.set(variant, { name, mode })
    return variant
  }

  function rewrite(schema: Schema, given: Mode, label: string): Schema {
    const mode = given.filter((aspect) => !exempt.get(schema)?.some((each) => each === aspect))
    if (schema.enum || (schema.$ref !== undefined && telling(schema, mode) === telling(schema, usual))) return schema
    const scalar = scalarOf(schema, schemas)
    if (scalar) return withConversion(...scalar, mode)
    if (schema.$ref !== undefined) return { ...schema, $ref: variantOf(schema.$ref, mode) }
    const copy = mapSubschemas(schema, (child) => rewrite(child, mode, label))
    if (mode.includes('case')) renameIn(copy, (name) => appName(schema, name))
    const tag = alternatives(schema).length === 0 ? schema.discriminator?.propertyName : undefined
    if (tag !== undefined) copy.tagName = mode.includes('case') ? appName(schema, tag) : tag
    // Validators find the tag by themselves, under its new name.
    delete copy.discriminator
    // A parameter is never converted, so its parts need not agree.
    const hasParts = copy.allOf || copy.oneOf || copy.anyOf || copy.if
    if (hasParts && !mode.includes('orNumber')) origins.set(copy, { schema, label })
    return copy
  }

  return {
    rewrite,
    origins,
    schemas() {
      const rewritten = new Map<string, Schema>()
      // The map grows while it is walked.
      for (const [variant, { name, mode }] of wanted) {
        const schema = rewrite(schemas.get(name) ?? {}, mode, name)
        // A title is a further name, and stays with the schema that the document named.
        if (variant !== name && schema !== schemas.get(name)) delete schema.title
        rewritten.set(variant, schema)
      }
      return rewritten
    },
  }
}
