import { asObject, asString, isObject, isTrue, type JsonObject } from '../read/json-value.ts'
import type { Context } from './context.ts'
import type { Example, NormalMedia } from './document.ts'

/** The `example` and `examples` of a parameter or a media type. A dead reference among them is no loss. */
export function readExamples(raw: JsonObject, { references, origins }: Context): Example[] {
  const examples: Example[] = []
  const add = (example: Example, source: object): void => {
    origins.set(example, source)
    if (example.value !== undefined) examples.push(example)
  }
  if (raw.example !== undefined) add({ value: raw.example }, raw)
  for (const [name, entry] of Object.entries(asObject(raw.examples))) {
    const example = references.follow(entry)
    if (example) add({ name, value: example.dataValue ?? example.value }, example)
  }
  return examples
}

function readEncoding(raw: unknown): NormalMedia['encoding'] {
  return new Map(
    Object.entries(asObject(raw)).map(([name, entry]) => {
      const { contentType, style, explode, allowReserved } = asObject(entry)
      return [
        name,
        {
          contentType: asString(contentType),
          style: asString(style),
          explode: explode === undefined ? undefined : isTrue(explode),
          allowReserved: allowReserved === undefined ? undefined : isTrue(allowReserved),
        },
      ]
    }),
  )
}

/** The `content` of a body, a response, a parameter or a header. */
export function readContent(holder: JsonObject, owner: string, context: Context): NormalMedia[] {
  if (!isObject(holder.content)) return []
  const known = context.contents.get(holder)
  if (known) return known
  const content = Object.entries(holder.content).map(([type, entry]) => {
    const raw = context.references.follow(entry, owner) ?? {}
    return {
      type,
      schema: context.schemas.read(raw, 'schema', owner),
      itemSchema: raw.itemSchema === undefined ? undefined : context.schemas.read(raw, 'itemSchema', owner),
      encoding: readEncoding(raw.encoding),
      examples: readExamples(raw, context),
      source: raw,
    }
  })
  context.contents.set(holder, content)
  return content
}
