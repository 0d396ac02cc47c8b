import type { Schema } from '../../normalize/schema.ts'
import { resolveSchema } from '../../normalize/schema-lookup.ts'
import { dictionary } from '../../read/json-value.ts'
import type { MediaHabit } from './habit.ts'

function isByteVector({ type, items, format, contentMediaType }: Schema): boolean {
  const isMarked = format === 'binary' || (contentMediaType !== undefined && !/json|^text\//i.test(contentMediaType))
  return Boolean(isMarked && type?.includes('array') && items && items.type?.join() === 'integer')
}

function asFile({ type = [], items, minItems, maxItems, ...rest }: Schema): Schema {
  return { ...rest, type: type.map((each) => (each === 'array' ? 'string' : each)), format: 'binary' }
}

/** utoipa writes a file's `Vec<u8>` as an array of integers. In JSON it is one, so only a multipart body changes. */
export const readByteVectors: MediaHabit = (media, schemas) => {
  if (media.kind !== 'multipart') return
  const form = resolveSchema(media.schema, schemas)
  const fields = Object.entries(form.properties ?? {})
  if (!fields.some(([, field]) => isByteVector(field))) return
  const properties = dictionary<Schema>()
  for (const [name, field] of fields) properties[name] = isByteVector(field) ? asFile(field) : field
  media.schema = { ...form, properties }
}
