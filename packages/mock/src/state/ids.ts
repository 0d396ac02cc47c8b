import type { Schema } from '@specwire/generator/model'
import { coerce, memberSchema } from '@specwire/server/internal'
import { bare, idNames } from '../names.ts'
import { seededRandom } from '../random.ts'
import type { Collection } from './collections.ts'
import { meets, spellings, type Tools } from './fit.ts'
import type { Shelf } from './store.ts'

function idSchemaOf({ item, idHolder, idField = 'id' }: Collection, { schemas }: Tools): Schema {
  return memberSchema(idHolder === undefined ? item : memberSchema(item, idHolder, schemas), idField, schemas)
}

/** The id that an item's fields hold. */
export function idIn(fields: Record<string, unknown>, { idHolder, idField }: Collection): unknown {
  return idField && Object(idHolder === undefined ? fields : fields[idHolder])[idField]
}

/** An id as its property holds it. Undefined where that or the path would refuse it. */
export function asField(id: unknown, collection: Collection, tools: Tools): unknown {
  const { idField, idParameter } = collection
  if ((typeof id !== 'string' && typeof id !== 'number') || /^\.?\.?$/.test(`${id}`)) return undefined
  const inPath = idParameter?.schema ?? {}
  if (!meets(coerce(`${id}`, inPath, tools), inPath, tools)) return undefined
  const field = idField === undefined ? {} : idSchemaOf(collection, tools)
  return spellings(id).find((spelling) => meets(spelling, field, tools))
}

const attempts = 20

/** An id that the shelf at `path` does not have yet. Where the schemas allow it, ids count up from 1. */
export function newId(collection: Collection, path: string, { entries, lastSerial }: Shelf, tools: Tools): string {
  const { idField = 'id', idParameter } = collection
  const { makeValue, seed } = tools
  const random = seededRandom(seed, path, lastSerial)
  const taken = new Set(entries.map(({ id }) => id))
  const counts = [...idNames, 'number'].includes(bare(idField)) || /id$/i.test(idField)
  const makers = [idSchemaOf(collection, tools), idParameter?.schema ?? {}].map(
    (schema) => (): unknown => makeValue(schema, random, { name: idField, fresh: true }),
  )
  let count = lastSerial
  const counter = (): number => {
    do count++
    while (taken.has(`${count}`))
    return count
  }
  for (let attempt = 0; attempt < attempts; attempt++) {
    for (const make of counts ? [counter, ...makers] : [...makers, counter]) {
      const id = make()
      if (!taken.has(`${id}`) && asField(id, collection, tools) !== undefined) return `${id}`
    }
  }
  return `${counter()}`
}
