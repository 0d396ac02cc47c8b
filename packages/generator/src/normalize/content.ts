import { asObject, asString, isObject, isTrue, type JsonObject } from '../read/json-value.ts'
import type { Context } from './context.ts'
import type { Example, NormalMedia, ResponseHeader } from './document.ts'
import type { Schema } from './schema.ts'

/** The `example` and `examples` of a parameter or a media type. A dead reference among them is no loss. */
export function readExamples(raw: JsonObject, { references, origins }: Context): Example[] {
  const examples: Example[] = []
  const add = (example: Example, source: object): void => {
    origins.set(example, source)
    if (example.value !== undefined) examples.push(example)
  }
  if (raw.example !== undefined) add({ value: raw.example }, raw)
  const named = asObject(raw.examples)
  for (const name of Object.keys(named)) {
    const example = references.follow(named[name])
    if (example) add({ name, value: example.dataValue ?? example.value }, example)
  }
  return examples
}

/** The schema of a parameter or a header. Swagger 2 has its keywords on the object itself, and so do sloppy documents. */
export function readValueSchema(raw: JsonObject, owner: string, { schemas, origins }: Context): Schema {
  if (raw.schema !== undefined || raw.type === undefined) return schemas.read(raw, 'schema', owner)
  const { required, description, deprecated, example, examples, ...schema } = raw
  origins.set(schema, raw)
  return schemas.read({ schema }, 'schema', owner)
}

/** The `headers` of a response, or of a part's encoding. */
export function readHeaders(holder: JsonObject, owner: string, context: Context): ResponseHeader[] {
  if (!isObject(holder.headers)) return []
  return Object.entries(holder.headers).flatMap(([name, entry]) => {
    const raw = context.references.follow(entry, owner)
    if (!raw || name.toLowerCase() === 'content-type') return []
    const [media] = readContent(raw, owner, context)
    const examples = [...readExamples(raw, context), ...(media?.examples ?? [])]
    return {
      name,
      required: isTrue(raw.required),
      schema: media?.schema ?? readValueSchema(raw, owner, context),
      description: asString(raw.description),
      ...(media && { mediaType: media.type }),
      ...(isTrue(raw.explode) && { explode: true }),
      ...(isTrue(raw.deprecated) && { deprecated: true }),
      ...(examples.length > 0 && { examples }),
    }
  })
}

function readEncoding(raw: unknown, owner: string, context: Context): NormalMedia['encoding'] {
  if (!isObject(raw)) return new Map()
  return new Map(
    Object.entries(raw).map(([name, entry]) => {
      const { contentType, style, explode, allowReserved, headers } = asObject(entry)
      return [
        name,
        {
          contentType: asString(contentType),
          style: asString(style),
          explode: explode === undefined ? undefined : isTrue(explode),
          allowReserved: allowReserved === undefined ? undefined : isTrue(allowReserved),
          headers: headers === undefined ? undefined : readHeaders({ headers }, owner, context),
        },
      ]
    }),
  )
}

function readMedia(type: string, entry: unknown, owner: string, context: Context): NormalMedia {
  const raw = context.references.follow(entry, owner) ?? {}
  // A media type behind a reference is read for each of its users.
  const read = raw === entry ? context.schemas.readCached : context.schemas.read
  return {
    type,
    schema: read(raw, 'schema', owner),
    itemSchema: raw.itemSchema === undefined ? undefined : read(raw, 'itemSchema', owner),
    encoding: readEncoding(raw.encoding, owner, context),
    examples: readExamples(raw, context),
    source: raw,
  }
}

/** The `content` of a body, a response, a parameter or a header. Each is read once, however many use it. */
export function readContent(holder: JsonObject, owner: string, context: Context): NormalMedia[] {
  const { content } = holder
  const { cache, openContents } = context
  if (!isObject(content)) return []
  // A part's header may refer back to the header whose content this is.
  if (openContents.has(holder)) {
    cache.markUncacheable()
    return []
  }
  return cache.share('content', holder, () => {
    openContents.add(holder)
    const media = Object.keys(content).map((type) => readMedia(type, content[type], owner, context))
    openContents.delete(holder)
    return media
  })
}
