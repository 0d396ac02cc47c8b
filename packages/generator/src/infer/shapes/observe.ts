import { isObject, type JsonObject } from '../../read/json-value.ts'
import { formatFunctions, formatPatterns } from '../../validation/formats.ts'
import type { KnownValues } from '../names/known-values.ts'
import { dataKeys, type Members } from '../names/map-keys.ts'
import { isPlural, singular } from '../names/route-words.ts'
import type { Label, ObjectShape, Scalar, Shape } from './shape.ts'

export interface Position {
  label: Label
  /** The name for the items of a list here, and of an envelope's. */
  itemLabel?: Label
  /** The key that the values stand under. */
  key?: string
  depth?: number
}

/** Gives the shape of the values that stand in one place. */
export type Observe = (values: unknown[], position: Position) => Shape

const deepest = 64
const envelopeKey = /^(?:items?|data|results?|records|rows|entries|content|list|values?|nodes|hits|payload)$/i

/** It asks the validators' own tests, so that they accept each sample. */
export function formatOf(text: string): string {
  const fits = (name: string): boolean | undefined =>
    formatFunctions.get(name)?.(text) ?? formatPatterns.get(name)?.test(text)
  return (text.length <= 254 && ['uuid', 'date', 'date-time', 'email'].find(fits)) || ''
}

function scalarOf(value: unknown): Scalar {
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'number'
  return typeof value === 'boolean' ? 'boolean' : typeof value === 'string' ? 'string' : 'null'
}

function membersOf(objects: JsonObject[]): Members {
  const members: Members = new Map()
  for (const object of objects) {
    for (const [key, value] of Object.entries(object)) {
      if (!members.get(key)?.push(value)) members.set(key, [value])
    }
  }
  return members
}

/** `found` collects each object's shape. */
export function createObserver(known: KnownValues, found: ObjectShape[]): Observe {
  function within({ label, itemLabel, depth = 0 }: Position): Position {
    const text = isPlural(label.text) ? singular(label.text) : `${label.text} item`
    return { label: itemLabel ?? { ...label, text }, depth: depth + 1 }
  }

  function observeObjects(objects: JsonObject[], position: Position): ObjectShape {
    const { label, itemLabel, key: holder = '', depth = 0 } = position
    const members = membersOf(objects)
    const data = dataKeys(members, holder, known)
    const shape: ObjectShape = { count: objects.length, properties: new Map(), labels: [label] }
    found.push(shape)
    for (const [key, values] of members) {
      if (data.has(key)) continue
      const own: Label = { text: key, owner: label.text, rank: 2 }
      const wrapped = envelopeKey.test(key) ? itemLabel : undefined
      if (wrapped && label.text === wrapped.text) shape.labels = [{ ...label, text: `${label.text} response` }]
      const inner = { label: wrapped ?? own, itemLabel: wrapped, key, depth: depth + 1 }
      shape.properties.set(key, { count: values.length, shape: observe(values, inner) })
    }
    const entries = [...data].flatMap((key) => members.get(key) ?? [])
    const named = { ...label, text: label.text.replace(/(?<=.)(?:By[A-Z]|_by_).*/, '') }
    if (entries.length > 0) shape.entries = observe(entries, within({ ...position, label: named }))
    return shape
  }

  function observe(values: unknown[], position: Position): Shape {
    const shape: Shape = { scalars: new Set(), formats: new Set() }
    if ((position.depth ?? 0) > deepest) return { ...shape, isUnknown: true }
    const lists: unknown[][] = []
    const objects: JsonObject[] = []
    for (const value of values) {
      if (Array.isArray(value)) lists.push(value)
      else if (value instanceof Blob) {
        shape.scalars.add('string')
        shape.formats.add('binary')
      } else if (isObject(value)) objects.push(value)
      else shape.scalars.add(scalarOf(value))
      if (typeof value === 'string' && !shape.formats.has('')) shape.formats.add(formatOf(value))
    }
    if (lists.length > 0) shape.items = observe(lists.flat(), within(position))
    if (objects.length > 0) shape.object = observeObjects(objects, position)
    return shape
  }

  return observe
}
