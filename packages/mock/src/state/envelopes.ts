// Finds where an answer holds its item, or its list of items.
import {
  type ApiResponse,
  type Operation,
  type Schema,
  type Schemas,
  successResponses,
} from '@specwire/generator/model'
import { facets, possibleTypes } from '@specwire/generator/validation'
import { memberSchema } from '@specwire/server/internal'
import { bare, idNames, stem } from '../names.ts'

/** A place in an answer. */
export interface Slot {
  /** The properties that lead to it. Empty for the answer itself. */
  path: string[]
  /** One item's schema. */
  item: Schema
  isList: boolean
}

const payloadName = /^(data|results?|items?|content|payload|records|rows|values?|list|entries|elements|hits)$/

/** What any member of a union declares. */
export function fieldsOf(schema: Schema, schemas: Schemas): Map<string, Schema> {
  const names = facets(schema, schemas).flatMap(({ properties = {} }) => Object.keys(properties))
  return new Map(names.map((name) => [name, memberSchema(schema, name, schemas)]))
}

export function jsonSchemaOf(response: ApiResponse | undefined): Schema | undefined {
  return response?.content.find(({ kind }) => kind === 'json')?.schema
}

export const successSchemaOf = (operation: Operation): Schema | undefined =>
  successResponses(operation).map(jsonSchemaOf).find(Boolean)

const hasId = (schema: Schema, schemas: Schemas): boolean =>
  [...fieldsOf(schema, schemas).keys()].some((name) => idNames.includes(bare(name)))

function slotAt(path: string[], schema: Schema, schemas: Schemas): Slot | undefined {
  const isList = possibleTypes(schema, schemas)?.has('array') ?? false
  const item = isList ? memberSchema(schema, 0, schemas) : schema
  return fieldsOf(item, schemas).size > 0 ? { path, item, isList } : undefined
}

/** The properties that hold objects or lists of them, those with a telling name first. */
function slotsIn({ path, item }: Slot, noun: string, schemas: Schemas): { named: Slot[]; all: Slot[] } {
  const all = [...fieldsOf(item, schemas)].flatMap(([name, schema]) => slotAt([...path, name], schema, schemas) ?? [])
  const named = all.filter((slot) => {
    const name = slot.path.at(-1) ?? ''
    return payloadName.test(bare(name)) || stem(name) === stem(noun)
  })
  return { named, all }
}

/** `noun` is the collection's name, which an envelope may use for what it holds. */
export function listSlotOf(schema: Schema, noun: string, schemas: Schemas): Slot | undefined {
  function within(slot: Slot | undefined): Slot | undefined {
    if (!slot || slot.isList) return slot
    // What has an id of its own is a thing that holds a list, and no page of one.
    if (slot.path.length > 1 || hasId(slot.item, schemas)) return undefined
    const { named, all } = slotsIn(slot, noun, schemas)
    const lists = all.filter(({ isList }) => isList)
    return named.map(within).find(Boolean) ?? (lists.length === 1 ? lists[0] : undefined)
  }
  return within(slotAt([], schema, schemas))
}

/** Where one item stands. With `item`, a property of that very schema is known to hold it. */
export function itemSlotOf(schema: Schema, noun: string, schemas: Schemas, item?: Schema): Slot | undefined {
  const whole = slotAt([], schema, schemas)
  if (!whole || whole.isList || hasId(schema, schemas)) return whole
  const isItem = (slot: Slot): boolean => slot.item.$ref !== undefined && slot.item.$ref === item?.$ref
  if (isItem(whole)) return whole
  const { named, all } = slotsIn(whole, noun, schemas)
  const isEnvelope = (slot: Slot): boolean =>
    !slot.isList && (hasId(slot.item, schemas) || fieldsOf(schema, schemas).size === 1)
  return all.find(isItem) ?? named.find(isEnvelope) ?? whole
}
