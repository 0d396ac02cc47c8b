// What a request makes of an item's fields.
import { isHidden, type Media, type Schema } from '@specwire/generator/model'
import { conjuncts, defaultIn } from '@specwire/generator/validation'
import { isRecord, memberSchema, setMember, type Trim } from '@specwire/server/internal'
import { asResponse } from '../data/examples.ts'
import { bare } from '../names.ts'
import { seededRandom } from '../random.ts'
import { fieldsOf } from './envelopes.ts'
import { meets, type Tools } from './fit.ts'

type Fields = Record<string, unknown>

/** What a request says of an item. */
export interface Written {
  fields: Fields
  /** Each property that it could have set. */
  settable: Map<string, Schema>
}

const created = /^(created|inserted|added)(at|on|date|time)?$|^(date|time)(created|added)$|^creation(date|time)$/
const updated = /^(last)?(updated|modified|changed)(at|on|date|time)?$|^(date|time)(updated|modified)$/

/** A file is not kept. Its name, size and type are, for an item that has such properties. */
function describingFiles(fields: Fields): Fields {
  const isFile = (value: unknown): boolean => [value].flat()[0] instanceof Blob
  const [file] = Object.values(fields)
    .flat()
    .filter((value) => value instanceof File)
  const { name, size, type } = file ?? {}
  const facts = file && {
    name,
    filename: name,
    fileName: name,
    file_name: name,
    size,
    contentType: type,
    content_type: type,
  }
  return { ...facts, ...Object.fromEntries(Object.entries(fields).filter(([, value]) => !isFile(value))) }
}

/** Undefined for a body that is no object, such as a list or a JSON Patch. `trim` leaves what a request has. */
export function writtenBy(
  body: unknown,
  media: Media | undefined,
  item: Schema,
  trim: Trim,
  tools: Tools,
): Written | undefined {
  const { schemas } = tools
  if (!media) return { fields: {}, settable: new Map() }
  if (!isRecord(body)) return undefined
  const declared = fieldsOf(media.schema, schemas)
  const [only = '', second] = declared.keys()
  const inner = body[only]
  if (second === undefined && isRecord(inner) && !fieldsOf(item, schemas).has(only))
    return writtenBy(inner, { ...media, schema: memberSchema(media.schema, only, schemas) }, item, trim, tools)
  const fields = asResponse(trim(body, media.schema), media.schema, schemas) as Fields
  const settable = new Map([...declared].filter(([, schema]) => !isHidden(schema, 'request', schemas)))
  return { fields: describingFiles(fields), settable }
}

function stamped(fields: Fields, item: Schema, names: RegExp[], { settable }: Written, tools: Tools): Fields {
  const now = new Date().toISOString()
  const times = [...fieldsOf(item, tools.schemas)].filter(
    ([name, schema]) =>
      !settable.has(name) && names.some((pattern) => pattern.test(bare(name))) && meets(now, schema, tools),
  )
  return { ...fields, ...Object.fromEntries(times.map(([name]) => [name, now])) }
}

/** What was left out has its default, or else is empty or absent. What only a server sets is made up. */
export function newFields(written: Written, item: Schema, place: unknown[], tools: Tools): Fields {
  const { schemas, makeValue, seed } = tools
  const required = new Set(conjuncts(item, schemas).flatMap((part) => part.required ?? []))
  const fields: Fields = {}
  for (const [name, schema] of fieldsOf(item, schemas)) {
    const asked = written.settable.get(name)
    const blanks = !asked ? [[], false] : required.has(name) ? [null, [], false, ''] : []
    const usual = [asked && defaultIn(asked, schemas), defaultIn(schema, schemas), ...blanks].find((value) =>
      meets(value, schema, tools),
    )
    const value =
      usual !== undefined || asked ? usual : makeValue(schema, seededRandom(seed, place, name), { name, fresh: true })
    if (value !== undefined) setMember(fields, name, value)
  }
  return stamped({ ...fields, ...written.fields }, item, [created, updated], written, tools)
}

/** RFC 7396: objects merge, and null removes. */
function mergePatch(before: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch
  const merged = { ...(isRecord(before) && before) }
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) delete merged[name]
    else setMember(merged, name, mergePatch(merged[name], value))
  }
  return merged
}

/** A PUT starts each property that it could have set afresh. Any other change keeps what it does not name. */
export function changedFields(
  before: Fields,
  written: Written,
  how: 'replace' | 'merge' | 'merge-patch',
  item: Schema,
  place: unknown[],
  tools: Tools,
): Fields {
  const kept = Object.fromEntries(Object.entries(before).filter(([name]) => !written.settable.has(name)))
  const after = {
    replace: () => ({ ...newFields(written, item, place, tools), ...kept, ...written.fields }),
    merge: () => ({ ...before, ...written.fields }),
    'merge-patch': () => mergePatch(before, written.fields) as Fields,
  }[how]()
  return stamped(after, item, [updated], written, tools)
}
