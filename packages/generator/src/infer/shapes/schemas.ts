import { convertCase } from '../../model/case.ts'
import type { JsonObject } from '../../read/json-value.ts'
import { wordsOf } from '../names/spelling.ts'
import { takeName } from '../names/unique.ts'
import { type Label, latest, type ObjectShape, type Scalar, type Shape } from './shape.ts'

export interface SchemaWriter {
  schemaOf(shape: Shape): JsonObject
  /** The schemas that `schemaOf` has referred to. */
  components(): JsonObject
}

const scalarOrder: Scalar[] = ['string', 'integer', 'number', 'boolean', 'null']
/** Generated types of these names would hide JavaScript's own. */
const globals = ['Array', 'Blob', 'Date', 'Error', 'File', 'Map', 'Object', 'Promise', 'Record', 'Set', 'String']

/** A component's name is ASCII. */
const pascal = (text: string): string => convertCase(text.replace(/[^\w ]/g, ' '), 'pascal').replace(/^[\W\d_]+/, '')

/** `billingAddress` and `shippingAddress` make `Address`. */
function bestLabel(labels: Label[]): Label {
  const rank = Math.min(...new Set(labels.map((label) => label.rank)))
  const best = labels.filter((label) => label.rank === rank)
  const [first = { text: '', owner: '', rank }] = best
  const ending = wordsOf(first.text).at(-1) ?? ''
  const shareEnding = rank === 2 && best.every(({ text }) => wordsOf(text).at(-1) === ending)
  return shareEnding && best.some(({ text }) => text !== first.text) ? { ...first, text: ending } : first
}

/** A shape with no properties is a map, or says nothing, and needs no name. */
function nameShapes(objects: ObjectShape[]): Map<ObjectShape, string> {
  const taken = new Set([...globals, ''])
  const labelled = objects
    .filter(({ successor, properties }) => !successor && properties.size > 0)
    .map((object) => ({ object, ...bestLabel(object.labels) }))
    .sort((a, b) => a.rank - b.rank)
  return new Map(
    labelled.map(({ object, text, owner }) => {
      const wanted = taken.has(pascal(text)) ? pascal(`${owner} ${text}`) : pascal(text)
      return [object, takeName(wanted || 'Item', taken)]
    }),
  )
}

export function createSchemaWriter(objects: ObjectShape[]): SchemaWriter {
  const names = nameShapes(objects)
  const referred = new Map<ObjectShape, string>()
  const open = new Set<ObjectShape>()

  function objectSchema({ count, properties, entries }: ObjectShape): JsonObject {
    const required = [...properties].filter(([, property]) => property.count === count).map(([key]) => key)
    const schemas = Array.from(properties, ([key, { shape }]) => [key, schemaOf(shape)])
    return {
      type: 'object',
      ...(schemas.length > 0 && { properties: Object.fromEntries(schemas) }),
      ...(required.length > 0 && { required }),
      ...(entries && { additionalProperties: schemaOf(entries) }),
    }
  }

  function reference(object: ObjectShape): JsonObject {
    const name = names.get(object)
    if (name) {
      referred.set(object, name)
      return { $ref: `#/components/schemas/${name}` }
    }
    if (open.has(object)) return { type: 'object' }
    open.add(object)
    const schema = objectSchema(object)
    open.delete(object)
    return schema
  }

  function schemaOf({ scalars, formats, items, object, isUnknown }: Shape): JsonObject {
    if (isUnknown) return {}
    const types = scalarOrder.filter((type) => scalars.has(type) && !(type === 'integer' && scalars.has('number')))
    // Null alone shows that a value is nullable, and not what it is otherwise.
    if (types.join() === 'null' && !items && !object) return { description: 'Only null was seen.' }
    const [format] = formats.size === 1 ? formats : []
    const members = [
      ...(object ? [reference(latest(object))] : []),
      ...(items ? [{ type: 'array', items: schemaOf(items) }] : []),
      ...(types.length > 0 ? [{ type: types.length > 1 ? types : types[0], ...(format && { format }) }] : []),
    ]
    return members.length > 1 ? { anyOf: members } : (members[0] ?? {})
  }

  return {
    schemaOf,
    components() {
      const written: [string, JsonObject][] = []
      for (const [object, name] of referred) written.push([name, objectSchema(object)])
      return Object.fromEntries(written.sort(([a], [b]) => (a < b ? -1 : 1)))
    },
  }
}
