import { type Media, type Operation, responseFor, type Schema } from '@specwire/generator/model'
import { possibleTypes } from '@specwire/generator/validation'
import { isRecord, setMember } from '@specwire/server/internal'
import { seededRandom } from '../random.ts'
import type { Reply } from '../response/answer.ts'
import type { MockInput } from '../types.ts'
import { fieldsOf, itemSlotOf, jsonSchemaOf, listSlotOf, type Slot } from './envelopes.ts'
import { fit, meets, spellings, type Tools } from './fit.ts'
import { describePage, pageHeaders } from './page-facts.ts'
import { pageOf } from './pages.ts'
import { fieldsWithId, type Opened } from './shelves.ts'
import type { Entry } from './store.ts'

/** A valid request. `status` is that of its success, and `media` is what its body came as. */
export interface Call {
  operation: Operation
  url: string
  input: MockInput
  media: Media | undefined
  status: number
}

/** A call, with the shelf that it is about. */
export type Visit = Call & Opened

/** Each puts entries where an operation's answer has them. */
export interface Replies {
  itemReply(entry: Entry, visit: Visit): Reply
  listReply(visit: Visit): Reply | undefined
}

export function createReplies(tools: Tools): Replies {
  const { schemas, makeValue, seed } = tools

  const shown = (entry: Entry, schema: Schema, { collection, path }: Opened): unknown =>
    fit(fieldsWithId(entry, collection, tools), schema, [path, entry.serial], tools)

  /** A made-up answer with `value` in its slot. */
  function enveloped(schema: Schema, { path }: Slot, value: unknown, { operation }: Call): unknown {
    if (path.length === 0) return value
    const envelope = makeValue(schema, seededRandom(seed, operation.name))
    const holder = path.slice(0, -1).reduce((outer, name) => {
      if (!isRecord(outer[name])) setMember(outer, name, {})
      return outer[name] as Record<string, unknown>
    }, Object(envelope))
    setMember(holder, path.at(-1) ?? '', value)
    return envelope
  }

  function itemReply(entry: Entry, visit: Visit): Reply {
    const { operation, status, collection } = visit
    const schema = jsonSchemaOf(responseFor(operation, status))
    if (!schema) return { status }
    const slot = itemSlotOf(schema, collection.noun, schemas, collection.item)
    if (slot) {
      const item = shown(entry, slot.item, visit)
      return { status, body: enveloped(schema, slot, slot.isList ? [item] : item, visit) }
    }
    // A schema that says nothing gets the item, and one for a plain value gets its id.
    const isOpen = possibleTypes(schema, schemas)?.has('object') ?? true
    const candidates = isOpen ? [shown(entry, collection.item, visit)] : spellings(entry.id)
    return { status, body: candidates.find((candidate) => meets(candidate, schema, tools)) }
  }

  function listReply(visit: Visit): Reply | undefined {
    const { operation, status, collection, shelf, input, url } = visit
    const response = responseFor(operation, status)
    const schema = jsonSchemaOf(response)
    const slot = schema && listSlotOf(schema, collection.noun, schemas)
    if (!response || !schema || !slot) return undefined
    const names = [slot.item, collection.item].flatMap((item) => [...fieldsOf(item, schemas).keys()])
    const seen = (entry: Entry): Record<string, unknown> => ({
      ...entry.fields,
      ...Object(shown(entry, slot.item, visit)),
    })
    const page = pageOf(shelf.entries, operation, input.query, { names, fieldsOf: seen }, tools)
    const body = enveloped(
      schema,
      slot,
      page.entries.map((entry) => shown(entry, slot.item, visit)),
      visit,
    )
    describePage(body, schema, page, url, tools)
    return { status, body, headers: pageHeaders(response.headers, page, url) }
  }

  return { itemReply, listReply }
}
