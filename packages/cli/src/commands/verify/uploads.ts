import type { Media, Schema, Schemas } from '@specwire/generator'
import { facets, possibleTypes } from '@specwire/generator/validation'
import { sampleFile } from '@specwire/mock/server'

const bytesIn = (schema: Schema, schemas: Schemas): Schema | undefined =>
  facets(schema, schemas).find(({ format }) => format === 'binary')

/** A real file, or as many as a list needs, for each field of a multipart body that takes one. */
export function filesFor({ kind, schema, encoding }: Media, schemas: Schemas): [string, File | File[]][] {
  if (kind !== 'multipart') return []
  const fields = facets(schema, schemas).flatMap(({ properties = {} }) => Object.entries(properties))
  return fields.flatMap(([name, field]): [string, File | File[]][] => {
    const list = facets(field, schemas).find(({ items }) => items && bytesIn(items, schemas))
    const bytes = bytesIn(list?.items || field, schemas)
    if (!bytes || field.readOnly) return []
    const file = sampleFile(encoding.get(name)?.contentType ?? bytes.contentMediaType ?? '*/*')
    return [[name, list ? Array.from({ length: list.minItems || 1 }, () => file) : file]]
  })
}

/** Puts real files where a made-up body has words for them. */
export function withFiles(body: unknown, media: Media, schemas: Schemas): unknown {
  if (media.kind !== 'multipart') return body
  if (possibleTypes(media.schema, schemas)?.has('object') === false) {
    // Such a schema names no field, so this is the name that most servers use.
    const form = new FormData()
    form.set('file', sampleFile('*/*'))
    return form
  }
  const made: Record<string, unknown> = { ...Object(body) }
  // Of a union, only the member that was made counts.
  const isUnion = facets(media.schema, schemas).some((part) => part.oneOf ?? part.anyOf)
  for (const [name, files] of filesFor(media, schemas)) if (!isUnion || name in made) made[name] = files
  return made
}
