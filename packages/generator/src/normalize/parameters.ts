import { asArray, asString, isTrue, type JsonObject } from '../read/json-value.ts'
import { readContent, readExamples, readValueSchema } from './content.ts'
import type { Context } from './context.ts'
import type { NormalParameter } from './document.ts'
import { collectionStyle } from './swagger/collection-format.ts'

/** The Parameter Objects of a path and one of its operations. The operation's replace the path's. */
export function gatherParameters(holders: JsonObject[], owner: string, { references, warn }: Context): JsonObject[] {
  const found = new Map<string, JsonObject>()
  for (const holder of holders) {
    for (const entry of asArray(holder.parameters)) {
      const raw = references.follow(entry, owner)
      if (!raw) continue
      const name = typeof raw.name === 'number' ? String(raw.name) : asString(raw.name)
      if (name || raw.in === 'body' || raw.in === 'querystring') {
        found.set(`${raw.in} ${raw.in === 'header' ? name?.toLowerCase() : name}`, raw)
      } else warn('invalid-parameter', `${owner} has a parameter with no name, which is left out. Name it.`, raw)
    }
  }
  return [...found.values()]
}

function parameterOf(raw: JsonObject, owner: string, context: Context): NormalParameter {
  return {
    name: String(raw.name ?? ''),
    in: asString(raw.in)?.trim().toLowerCase() ?? '',
    required: isTrue(raw.required),
    style: asString(raw.style),
    explode: raw.explode === undefined ? undefined : isTrue(raw.explode),
    allowReserved: isTrue(raw.allowReserved),
    allowEmptyValue: isTrue(raw.allowEmptyValue),
    schema: readValueSchema(raw, owner, context),
    content: readContent(raw, owner, context),
    description: asString(raw.description),
    deprecated: isTrue(raw.deprecated),
    examples: readExamples(raw, context),
    source: raw,
    ...(raw.style ? {} : collectionStyle(raw)),
  }
}

/** Most stand behind a reference and are much used, so each is read once. */
export function readParameter(raw: JsonObject, owner: string, context: Context): NormalParameter {
  return context.cache.share('parameter', raw, () => parameterOf(raw, owner, context))
}
