import { type Api, responseFor } from '@specwire/generator/model'
import { createTrim, Refusal } from '@specwire/server/internal'
import { bare } from '../names.ts'
import type { Reply } from '../response/answer.ts'
import { findCollections, pathParametersOf, type Role } from './collections.ts'
import { fieldsOf } from './envelopes.ts'
import type { Tools } from './fit.ts'
import { asField, idIn, newId } from './ids.ts'
import { type Call, createReplies, type Visit } from './replies.ts'
import { createShelves, pathBelow } from './shelves.ts'
import { type Entry, mostCharacters, mostEntries, type Store } from './store.ts'
import { changedFields, newFields, type Written, writtenBy } from './writes.ts'

/** Gives a reply in the wire's shape, or undefined for a call that fits no collection. */
export type State = (call: Call) => Reply | undefined

export function createState(api: Api, store: Store, given: Omit<Tools, 'trim'>): State {
  const { schemas } = given
  const tools: Tools = { ...given, trim: createTrim(schemas, 'response') }
  const trimRequest = createTrim(schemas, 'request')
  const collections = findCollections(api)
  const shelves = createShelves(collections, store, tools)
  const owners = new Map(
    collections.flatMap((collection) => [...collection.roles.keys()].map((one) => [one, collection] as const)),
  )
  const { itemReply, listReply } = createReplies(tools)
  store.dropSeeded()

  function save(visit: Visit, entries: Entry[], lastSerial: number = visit.shelf.lastSerial): void {
    if (shelves.save(visit, { entries, lastSerial })) return
    throw new Refusal(
      507,
      `The mock holds at most ${mostEntries} items and ${mostCharacters} characters. Delete some, or reset it.`,
    )
  }

  /** In `/tasks/{task_id}/comments`, a comment's `taskId` is the path's. */
  function fromPath({ operation, input, collection }: Visit): Record<string, unknown> {
    const names = [...fieldsOf(collection.item, schemas).keys()]
    const pairs = pathParametersOf(operation).flatMap(({ name, key }) =>
      names.filter((field) => bare(field) === bare(name)).map((field) => [field, input.params[key]]),
    )
    return Object.fromEntries(pairs)
  }

  function create(visit: Visit, written: Written, chosenId: unknown): Reply {
    const { collection, path, shelf, operation, url } = visit
    const id =
      asField(chosenId, collection, tools) === undefined ? newId(collection, path, shelf, tools) : `${chosenId}`
    if (shelf.entries.some((entry) => entry.id === id)) return { status: 409 }
    const serial = shelf.lastSerial + 1
    const entry = {
      id,
      serial,
      fields: { ...newFields(written, collection.item, [path, serial], tools), ...fromPath(visit) },
    }
    save(visit, [entry, ...shelf.entries], serial)
    const status = operation.responses.some((response) => response.status === '201') ? 201 : visit.status
    const hasLocation = responseFor(operation, status)?.headers.some(({ name }) => bare(name) === 'location')
    const { pathname } = new URL(url)
    const location = operation.method === 'post' ? pathBelow(pathname.replace(/\/$/, ''), id) : pathname
    return {
      ...itemReply(entry, { ...visit, status }),
      headers: hasLocation && collection.idParameter ? { location } : {},
    }
  }

  function change(visit: Visit, entry: Entry, written: Written): Reply {
    const { operation, media, collection, path, shelf } = visit
    const how = operation.method === 'put' ? 'replace' : media?.type.includes('merge-patch') ? 'merge-patch' : 'merge'
    const changed = {
      ...entry,
      fields: changedFields(entry.fields, written, how, collection.item, [path, entry.serial], tools),
    }
    save(
      visit,
      shelf.entries.map((each) => (each === entry ? changed : each)),
    )
    return itemReply(changed, visit)
  }

  function remove(visit: Visit, entry: Entry): Reply {
    store.dropBelow(pathBelow(visit.path, entry.id))
    save(
      visit,
      visit.shelf.entries.filter((each) => each !== entry),
    )
    return itemReply(entry, visit)
  }

  function act(role: Role, visit: Visit, id: string | undefined): Reply | undefined {
    const { collection, operation, input, media, shelf } = visit
    if (role === 'list') return listReply(visit)
    const written = writtenBy(input.body, media, collection.item, trimRequest, tools)
    if (role === 'create') {
      const isChosen = written?.settable.has(collection.idHolder ?? collection.idField ?? '')
      return written && create(visit, written, isChosen ? idIn(written.fields, collection) : undefined)
    }
    const entry = shelf.entries.find((each) => each.id === id)
    if (entry && role === 'change') return written && change(visit, entry, written)
    if (entry) return role === 'read' ? itemReply(entry, visit) : remove(visit, entry)
    // Where nothing else makes an item, a PUT does.
    const makes = operation.method === 'put' && ![...collection.roles.values()].includes('create')
    return makes && written ? create(visit, written, id) : { status: 404 }
  }

  return (call) => {
    const collection = owners.get(call.operation)
    const role = collection?.roles.get(call.operation)
    if (!collection || !role) return undefined
    const values = pathParametersOf(call.operation).map(({ key }) => `${call.input.params[key]}`)
    const opened = shelves.open(collection, values)
    return opened ? act(role, { ...call, ...opened }, values.at(-1)) : { status: 404 }
  }
}
