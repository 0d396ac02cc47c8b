import { dictionary } from '../../read/json-value.ts'
import { constrains, takeConstraints } from '../keywords/annotations.ts'
import type { Schema, Schemas, SchemaType } from '../schema.ts'
import {
  commonTypes,
  conjuncts,
  isHidden,
  listedValues,
  possibleTypes,
  propertiesOf,
  resolveSchema,
  subschemas,
} from '../schema-lookup.ts'
import type { Graph } from './graph.ts'

/** A longer line of inheritance is merged, so that no reader has to recurse along all of it. */
const longestChain = 96
const mergeable = [
  '$ref',
  'allOf',
  'type',
  'properties',
  'required',
  'additionalProperties',
  'unevaluatedProperties',
  'discriminator',
  'format',
]

function excludeEachOther(a: Schema, b: Schema, schemas: Schemas): boolean {
  if (commonTypes(possibleTypes(a, schemas), possibleTypes(b, schemas))?.size === 0) return true
  const [first, second] = [listedValues(a, schemas), listedValues(b, schemas)]
  return Boolean(first && second && !first.some((value) => typeof value === 'object' || second.includes(value)))
}

function differInDirection(a: Schema, b: Schema, schemas: Schemas): boolean {
  return (['request', 'response'] as const).some((way) => isHidden(a, way, schemas) !== isHidden(b, way, schemas))
}

function itemsOf(schema: Schema, schemas: Schemas): Schema | undefined {
  const { type, items, prefixItems, allOf } = resolveSchema(schema, schemas)
  return type?.includes('array') && !prefixItems && !allOf && items !== false ? (items ?? {}) : undefined
}

/** Producers repeat a base's plain properties in each heir. */
function isRepeat(a: Schema, b: Schema): boolean {
  const spelling = (schema: Schema): string => JSON.stringify({ ...schema, title: 0, description: 0, examples: 0 })
  return a === b || (subschemas(a).length === 0 && subschemas(b).length === 0 && spelling(a) === spelling(b))
}

function clash(a: Schema, b: Schema, schemas: Schemas): boolean {
  if (isRepeat(a, b)) return false
  const areArrays = itemsOf(a, schemas) && itemsOf(b, schemas)
  return Boolean(areArrays) || differInDirection(a, b, schemas) || excludeEachOther(a, b, schemas)
}

/** One property that two parts declare. Where both cannot hold, the later one is an override. */
function combine(earlier: Schema, later: Schema, schemas: Schemas, depth = 0): Schema {
  if (isRepeat(earlier, later) || !constrains(earlier) || excludeEachOther(earlier, later, schemas)) {
    return later.readOnly === undefined && earlier.readOnly ? { ...later, readOnly: true } : later
  }
  if (!constrains(later)) return { ...earlier, ...later }
  const [first, second] = [itemsOf(earlier, schemas), itemsOf(later, schemas)]
  // The parts stay in one list, so that a long line of heirs does not nest them.
  const parts =
    earlier.allOf && Object.keys(earlier).every((key) => /^(allOf|description)$/.test(key)) ? earlier.allOf : [earlier]
  if (!first || !second || depth > 4)
    return { description: later.description ?? earlier.description, allOf: [...parts, later] }
  const [a, b] = [resolveSchema(earlier, schemas), resolveSchema(later, schemas)]
  const type = a.type?.filter((each) => b.type?.includes(each))
  return { ...a, ...b, type, items: combine(first, second, schemas, depth + 1) }
}

function needsMerge(parts: Schema[], schemas: Schemas): boolean {
  const declared = new Map<string, Schema>()
  for (const { properties = {} } of parts) {
    for (const [name, property] of Object.entries(properties)) {
      const earlier = declared.get(name)
      if (earlier && clash(earlier, property, schemas)) return true
      declared.set(name, property)
    }
  }
  return parts.some((part) => {
    const { additionalProperties: others, unevaluatedProperties: rest, properties = {} } = part
    // Only the type of a whole object can have an index signature.
    if (rest) return constrains(rest)
    // Swashbuckle closes a base class, which to the letter refuses all that its heirs add.
    if (rest === false) return propertiesOf(part, schemas).size < declared.size
    return (
      others !== undefined && (others === false || constrains(others)) && Object.keys(properties).length < declared.size
    )
  })
}

/** Whether an inline schema may repeat these: they are small, and none could come to hold it in turn. */
function canRepeat(properties: Schema[]): boolean {
  const all = [...properties]
  for (const schema of all) {
    if (all.length > 2000 || (schema.allOf && !isWrapper(schema))) return false
    for (const child of subschemas(schema)) all.push(child)
  }
  return true
}

/** An `allOf` that adds no property to its one part, and so is never merged. */
function isWrapper({ allOf = [], properties }: Schema): boolean {
  return !properties && allOf.length < 2
}

/**
 * Makes one object of an `allOf` whose parts would not give what the author meant if each were applied alone.
 * Any other `allOf` stays, which keeps the names of its parts.
 */
export function mergeAllOf(schema: Schema, { schemas }: Graph, isNamed: boolean): void {
  if (!schema.allOf) return
  const parts = conjuncts(schema, schemas)
  if (parts.some((part) => constrains(part, ...mergeable) || part.type?.includes('object') === false)) return
  if (parts.length <= longestChain && !needsMerge(parts, schemas)) return
  const own = new Set([schema, ...schema.allOf])
  const borrowed = parts.filter((part) => !own.has(part)).flatMap((part) => subschemas({ ...part, allOf: undefined }))
  if (!isNamed && !canRepeat(borrowed)) return

  const properties = dictionary<Schema>()
  for (const part of parts) {
    for (const [name, property] of Object.entries(part.properties ?? {})) {
      const earlier = properties[name]
      properties[name] = earlier ? combine(earlier, property, schemas) : property
    }
  }
  const required = [...new Set(parts.flatMap((part) => part.required ?? []))]
  const others = parts.flatMap(({ additionalProperties }) => additionalProperties ?? [])
  const rest = parts.findLast((part) => part.unevaluatedProperties !== undefined)?.unevaluatedProperties
  // What a part leaves open is never unevaluated.
  const additionalProperties = others.findLast((each) => each !== false) ?? rest ?? others[0]
  const type: SchemaType[] = [...(possibleTypes(schema, schemas) ?? ['object'])]
  const { discriminator } = takeConstraints(schema)
  Object.assign(schema, { type, properties }, discriminator && { discriminator }, required.length > 0 && { required })
  if (additionalProperties !== undefined) schema.additionalProperties = additionalProperties
}
