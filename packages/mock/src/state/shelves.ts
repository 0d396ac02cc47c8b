import { isRecord } from '@specwire/server/internal'
import { bare, stem } from '../names.ts'
import { seededRandom } from '../random.ts'
import type { Collection } from './collections.ts'
import { fieldsOf } from './envelopes.ts'
import { meets, spellings, type Tools } from './fit.ts'
import { asField, idIn, newId } from './ids.ts'
import type { Entry, Shelf, Store } from './store.ts'

/** A collection at one path, such as the comments of one task. */
export interface Opened {
  collection: Collection
  path: string
  shelf: Shelf
  /** The item that it is below. */
  above?: { opened: Opened; entry: Entry }
}

export interface Shelves {
  /** `values` are those of the path's parameters, in order. Undefined where an item above does not exist. */
  open(collection: Collection, values: string[]): Opened | undefined
  /** Stores a shelf in place of the opened one. False where there is no room. */
  save(opened: Opened, shelf: Shelf): boolean
}

const seedCounts = { top: 12, nested: 3 }
const people = /^(assignee|owner|author|creator|reporter|member|(created|updated)by)$/

const slotsOf = (path: string): number => path.split('{}').length - 1

export const pathBelow = (path: string, id: string): string => `${path}/${encodeURIComponent(id)}`

export function createShelves(collections: Collection[], store: Store, tools: Tools): Shelves {
  const { schemas, makeValue, seed } = tools
  const roots = collections.filter(({ path, idParameter }) => idParameter && slotsOf(path) === 0)
  /** Stored under an earlier version of the document, a shelf may have ids that no longer fit. */
  const checked = new WeakSet<Shelf>()

  /** The ids that a collection starts with, oldest first. */
  function seedIds(collection: Collection, path: string, count: number): Entry[] {
    const entries: Entry[] = []
    for (let serial = 1; serial <= count; serial++)
      entries.push({ id: newId(collection, path, { entries, lastSerial: serial - 1 }, tools), serial, fields: {} })
    return entries
  }

  /** Has a property such as `projectId` name a thing that exists: the one above, or else a seeded one. */
  function link(
    fields: Record<string, unknown>,
    { collection, path, above }: Omit<Opened, 'shelf'>,
    serial: number,
  ): void {
    for (const [name, schema] of fieldsOf(collection.item, schemas)) {
      const word = /^(.+)id$/.exec(bare(name))?.[1]
      if (!word || name === collection.idField) continue
      const isNamed = ({ noun }: Collection): boolean => stem(noun) === stem(people.test(word) ? 'user' : word)
      const isAbove = above && isNamed(above.opened.collection)
      const target = isAbove || fields[name] == null ? undefined : roots.find(isNamed)
      const index = Math.floor(seededRandom(seed, path, serial, name)() * seedCounts.top)
      const id = isAbove ? above.entry.id : target && seedIds(target, target.path, index + 1).at(-1)?.id
      fields[name] = spellings(id).find((spelling) => meets(spelling, schema, tools)) ?? fields[name]
    }
  }

  function seeded(place: Omit<Opened, 'shelf'>): Shelf {
    const { collection, path, above } = place
    const { home } = collection
    const held = home === undefined ? undefined : [above?.entry.fields[home] ?? []].flat().filter(isRecord)
    const entries = seedIds(
      collection,
      path,
      held?.length ?? seedCounts[slotsOf(collection.path) > 0 ? 'nested' : 'top'],
    )
    for (const [index, entry] of entries.entries()) {
      const value =
        held?.[index] ??
        makeValue(collection.item, seededRandom(seed, path, index), { name: collection.noun, fresh: true })
      const own = held && idIn(held[index] ?? {}, collection)
      if (asField(own, collection, tools) !== undefined && !entries.some(({ id }) => id === `${own}`))
        entry.id = `${own}`
      Object.assign(entry.fields, isRecord(value) && value)
      if (!held) link(entry.fields, place, entry.serial)
    }
    return { entries: entries.reverse(), lastSerial: entries.length }
  }

  function shelfAt(place: Omit<Opened, 'shelf'>): Shelf {
    const stored = store.get(place.path)
    const fits = ({ id }: Entry): boolean => asField(id, place.collection, tools) !== undefined
    const shelf = stored && (checked.has(stored) || stored.entries.every(fits)) ? stored : seeded(place)
    if (shelf !== stored) store.offer(place.path, shelf)
    checked.add(shelf)
    return shelf
  }

  function open(collection: Collection, values: string[]): Opened | undefined {
    const { parent } = collection
    const rest = [...values]
    const path = collection.path.replaceAll('{}', () => encodeURIComponent(rest.shift() ?? ''))
    const opened = parent && open(parent, values)
    const entry = parent && opened?.shelf.entries.find(({ id }) => id === values[slotsOf(parent.path)])
    if (parent && !entry) return undefined
    const place = { collection, path, above: opened && entry && { opened, entry } }
    return { ...place, shelf: shelfAt(place) }
  }

  /** Each shelf that changes: this one, and those above it whose items hold it in a property. */
  function changes({ collection, path, above }: Opened, shelf: Shelf): [string, Shelf][] {
    const { home } = collection
    checked.add(shelf)
    if (!above || home === undefined) return [[path, shelf]]
    const { opened, entry } = above
    const held = shelf.entries.map((each) => fieldsWithId(each, collection, tools)).reverse()
    const entries = opened.shelf.entries.map((each) =>
      each === entry ? { ...each, fields: { ...each.fields, [home]: held } } : each,
    )
    return [[path, shelf], ...changes(opened, { ...opened.shelf, entries })]
  }

  return { open, save: (opened, shelf) => store.keep(new Map(changes(opened, shelf))) }
}

export function fieldsWithId({ id, fields }: Entry, collection: Collection, tools: Tools): Record<string, unknown> {
  const { idField, idHolder } = collection
  if (idField === undefined) return fields
  const own = { [idField]: asField(id, collection, tools) ?? id }
  return { ...fields, ...(idHolder === undefined ? own : { [idHolder]: { ...Object(fields[idHolder]), ...own } }) }
}
