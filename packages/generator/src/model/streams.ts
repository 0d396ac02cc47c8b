import type { NormalMedia } from '../normalize/document.ts'
import { constrains } from '../normalize/keywords/annotations.ts'
import type { Schema, Schemas } from '../normalize/schema.ts'
import {
  alternatives,
  conjuncts,
  facets,
  findProperty,
  listedValues,
  possibleTypes,
  resolveSchema,
} from '../normalize/schema-lookup.ts'
import type { EventKind, Media } from './api.ts'

const eventFields = new Set(['data', 'event', 'id', 'retry', 'comment'])

function isText(schema: Schema, schemas: Schemas): boolean {
  const types = possibleTypes(schema, schemas)
  return types ? [...types].every((type) => type === 'string' || type === 'null') : !constrains(schema)
}

/** Before `itemSchema`, producers gave the item's schema, or an array of it, as the body's. */
function declaredItem({ itemSchema, schema }: NormalMedia, schemas: Schemas): Schema {
  const { type, items } = resolveSchema(schema, schemas)
  return itemSchema ?? (type?.includes('array') ? items || {} : schema)
}

export function lineItems(media: NormalMedia, schemas: Schemas): Pick<Media, 'itemSchema'> {
  const item = declaredItem(media, schemas)
  // A string as the body's schema describes the raw stream.
  return { itemSchema: item === media.schema && isText(item, schemas) ? {} : item }
}

/** The `data` of each kind of event, where the schema describes whole events and not their data. */
function dataOfEvents(item: Schema, isItemSchema: boolean, schemas: Schemas): Schema[] | undefined {
  const names = facets(item, schemas).flatMap((part) => Object.keys(part.properties ?? {}))
  const isEvent = names.includes('data') && names.every((name) => eventFields.has(name))
  if (!isEvent || !(isItemSchema || names.includes('event'))) return undefined
  const shared = findProperty(item, 'data', schemas) ?? {}
  const kinds = conjuncts(item, schemas).flatMap(alternatives)
  const each = kinds.flatMap((kind) => {
    const own = facets(kind, schemas).flatMap((part) => part.properties?.data ?? [])
    return own.length > 0 ? own : shared
  })
  return kinds.length > 0 ? each : [shared]
}

export function fieldsBesideData({ itemSchema }: NormalMedia, schemas: Schemas): Pick<Media, 'eventFields'> {
  if (!itemSchema || !dataOfEvents(itemSchema, true, schemas)) return {}
  const parts = facets(itemSchema, schemas)
  const fields = ['event', 'id', 'retry'].flatMap((name) => {
    const anyOf = parts.flatMap(({ properties }) => properties?.[name] ?? [])
    return anyOf.length > 0 ? [[name, { anyOf }] as const] : []
  })
  return { eventFields: { type: ['object'], properties: Object.fromEntries(fields) } }
}

/** The schema of the JSON in an event's data, or undefined for plain text. */
function jsonIn(data: Schema, schemas: Schemas): Schema | undefined {
  const parts = conjuncts(data, schemas)
  const embedded = parts.find((part) => part.contentSchema)?.contentSchema
  if (embedded || parts.some((part) => part.contentMediaType?.includes('json'))) return embedded ?? {}
  return isText(data, schemas) ? undefined : data
}

type Events = Pick<Media, 'itemSchema' | 'jsonEvents' | 'mixedEvents' | 'events'>

function isEndMark(data: Schema, schemas: Schemas): boolean {
  return resolveSchema(data, schemas).enum?.join() === '[DONE]'
}

/** How to read events, from the schema of each kind of `data`. */
export function eventData(declared: Schema[], schemas: Schemas): Events {
  const kinds = declared.filter((data) => !isEndMark(data, schemas))
  const json = [...new Set(kinds.map((data) => jsonIn(data, schemas)))]
  const known = json.filter((schema) => schema !== undefined)
  // One kind of plain text makes all data text: nothing tells the client which to parse.
  if (known.length < json.length || !known[0]) return { itemSchema: { type: ['string'] }, jsonEvents: false }
  return { itemSchema: known.length > 1 ? { anyOf: known } : known[0], jsonEvents: true }
}

function kindOf(data: Schema, schemas: Schemas): EventKind {
  if (!conjuncts(data, schemas).some((part) => constrains(part))) return { schema: {}, format: 'mixed' }
  const json = jsonIn(data, schemas)
  return json ? { schema: json, format: 'json' } : { schema: data, format: 'text' }
}

/** The kinds of event by name, where the schema is a union of whole events, each of which lists its own names. */
function namedKinds(item: Schema, schemas: Schemas): Map<string, EventKind> | undefined {
  const members = conjuncts(item, schemas).flatMap(alternatives)
  const shared = findProperty(item, 'data', schemas) ?? {}
  const kinds = new Map<string, EventKind>()
  for (const member of members) {
    const event = findProperty(member, 'event', schemas)
    const names = event && listedValues(event, schemas)
    const data = findProperty(member, 'data', schemas) ?? shared
    if (isEndMark(data, schemas)) continue
    if (!names?.length) return undefined
    for (const name of names) {
      const kind = kindOf(data, schemas)
      const earlier = kinds.get(`${name || 'message'}`)
      if (earlier && earlier.format !== kind.format) return undefined
      kinds.set(`${name || 'message'}`, earlier ? { ...kind, schema: { anyOf: [earlier.schema, kind.schema] } } : kind)
    }
  }
  return kinds.size > 0 ? kinds : undefined
}

/** How to read events of these kinds. */
export function namedEvents(events: ReadonlyMap<string, EventKind>): Events {
  const kinds = [...events.values()]
  const jsonEvents = kinds.some(({ format }) => format !== 'text')
  const mixedEvents = jsonEvents && kinds.some(({ format }) => format !== 'json')
  const schemas = [...new Set(kinds.map(({ schema }) => schema))]
  return { events, jsonEvents, mixedEvents, itemSchema: schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? {}) }
}

export function eventItems(media: NormalMedia, schemas: Schemas): Events {
  const item = declaredItem(media, schemas)
  const data = dataOfEvents(item, item === media.itemSchema, schemas)
  const kinds = data && namedKinds(item, schemas)
  return kinds ? namedEvents(kinds) : eventData(data ?? [item], schemas)
}
