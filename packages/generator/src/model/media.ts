import type { NormalMedia } from '../normalize/document.ts'
import type { Schema, Schemas } from '../normalize/schema.ts'
import { facets, possibleTypes, resolveSchema } from '../normalize/schema-lookup.ts'
import type { Encoding, Media, MediaKind } from './api.ts'
import type { ModelContext } from './context.ts'
import { essence } from './essence.ts'
import { unwrapSseItem } from './habits/aspnet.ts'
import { readGatewayStream } from './habits/grpc-gateway.ts'
import type { MediaHabit } from './habits/habit.ts'
import { readEventIterator, readOptionalBody } from './habits/orpc.ts'
import { readSseEmitter } from './habits/spring.ts'
import { readByteVectors } from './habits/utoipa.ts'
import { eventItems, fieldsBesideData, lineItems } from './streams.ts'
import { styleIn } from './styles.ts'

const kinds: [RegExp, MediaKind][] = [
  [/^text\/event-stream$/, 'sse'],
  [/[/+](x-)?(ndjson|jsonl|jsonlines|json-lines|json-seq|ldjson)$|^application\/stream\+json$/, 'lines'],
  [/[/+](x-)?json$|^application\/x-amz-json/, 'json'],
  [/^application\/x-www-form-urlencoded$/, 'form'],
  [/^multipart\//, 'multipart'],
  [/^text\/|^application\/(.+\+)?(x-)?(xml|ya?ml|javascript|graphql|sql|jwt|jose|toml|csv|sdp)$/, 'text'],
]

const habits: MediaHabit[] = [
  readGatewayStream,
  unwrapSseItem,
  readSseEmitter,
  readByteVectors,
  readEventIterator,
  readOptionalBody,
]

const preference: MediaKind[] = ['json', 'form', 'multipart', 'lines', 'sse', 'text', 'binary']

/** Printable ASCII only: a media type goes into a header. */
const wellFormed = /^[\w!#$&^.+*-]+\/[\w!#$&^.+*-]+(?: *;[ -~]*)?$/

function isBytes(schema: Schema, schemas: Schemas, formats = ['binary']): boolean {
  if (resolveSchema(schema, schemas).properties) return false
  const parts = facets(schema, schemas)
  const isString = parts.every(({ type }) => type?.every((each) => each === 'string' || each === 'null') ?? true)
  return isString && parts.some(({ format }) => formats.includes(format ?? ''))
}

/** Spring declares a wildcard for whatever it sends, so the schema has to tell. */
function wildcardKind(schema: Schema, schemas: Schemas): MediaKind {
  // springdoc has written `byte[]` both as one such string and as an array of them.
  const { items } = resolveSchema(schema, schemas)
  if (isBytes(schema, schemas, ['binary', 'byte']) || (items && isBytes(items, schemas, ['byte']))) return 'binary'
  const types = possibleTypes(schema, schemas)
  const isPlainString = types?.size === 1 && types.has('string') && !facets(schema, schemas).some((part) => part.enum)
  return isPlainString ? 'text' : 'json'
}

function kindOf(type: string, schema: Schema, schemas: Schemas): MediaKind {
  if (type === '*/*' || type === 'application/*') return wildcardKind(schema, schemas)
  const kind = kinds.find(([pattern]) => pattern.test(type))?.[1] ?? 'binary'
  return (kind === 'json' || kind === 'text') && isBytes(schema, schemas) ? 'binary' : kind
}

function encodingOf({ encoding }: NormalMedia): Map<string, Encoding> {
  if (encoding.size === 0) return new Map()
  return new Map(
    [...encoding].map(([name, declared]) => {
      const { contentType, style, explode, allowReserved, headers } = declared
      const styled = style !== undefined || explode !== undefined || allowReserved !== undefined
      const typed = contentType !== undefined && /^[ -~]+$/.test(contentType)
      return [
        name,
        {
          ...(typed && { contentType }),
          ...(styled && { ...styleIn('query', declared), allowReserved }),
          ...(headers && { headers }),
        },
      ]
    }),
  )
}

function toMedia(media: NormalMedia, schemas: Schemas): Media {
  const declared = wellFormed.test(media.type.trim()) ? media.type.trim() : '*/*'
  const name = essence(declared)
  const kind = kindOf(name, media.schema, schemas)
  const type = kind === 'json' && name.includes('*') ? 'application/json' : declared
  const items = kind === 'sse' ? eventItems(media, schemas) : kind === 'lines' ? lineItems(media, schemas) : undefined
  const fields = kind === 'sse' ? fieldsBesideData(media, schemas) : undefined
  const model = {
    type,
    kind,
    schema: media.schema,
    ...items,
    ...fields,
    encoding: encodingOf(media),
    examples: media.examples,
  }
  for (const habit of habits) habit(model, schemas)
  return model
}

/** Whether a form's schema has a field that is a file, or a list of them. */
export function hasFile(schema: Schema, schemas: Schemas): boolean {
  return facets(schema, schemas)
    .flatMap((part) => Object.values(part.properties ?? {}))
    .flatMap((field) => facets(field, schemas))
    .some((field) => field.format === 'binary' || (field.items && isBytes(field.items, schemas)))
}

/** Lower is better. The type's name settles a tie, so the order of a document's keys never matters. */
function rank({ type, kind, schema }: Media, schemas: Schemas): number {
  const name = essence(type)
  // An urlencoded body cannot carry a file.
  const place = preference.indexOf(kind) + (kind === 'form' && hasFile(schema, schemas) ? 1.5 : 0)
  const isUsual = ['application/json', 'multipart/form-data', 'text/plain', 'application/octet-stream'].includes(name)
  // Kubernetes lists JSON Patch with the schema of a merge patch.
  const isUnlikely = name.includes('*') || name === 'application/json-patch+json'
  return place * 100 + (isUsual ? 0 : isUnlikely ? 20 : 10) + (type.includes(';') ? 1 : 0)
}

/** The media types of one body, the preferred one first. Of those that differ only in parameters, one stays. */
export function toContent(content: NormalMedia[], { schemas, origins, cache }: ModelContext): Media[] {
  const all = content.map((each) => {
    const media = cache.share('media', each, () => toMedia(each, schemas))
    origins.set(media, each.source)
    return media
  })
  if (all.length < 2) return all
  all.sort((a, b) => rank(a, schemas) - rank(b, schemas) || (a.type < b.type ? -1 : a.type > b.type ? 1 : 0))
  return all.filter((media, index) => all.findIndex(({ type }) => essence(type) === essence(media.type)) === index)
}
