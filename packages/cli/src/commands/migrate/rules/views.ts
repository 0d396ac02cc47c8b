import type { Api, Direction, Schema } from '@specwire/generator'

/** A schema and all that it is made of. */
function reachable(roots: Schema[], api: Api): Set<Schema> {
  const found = new Set(roots)
  for (const schema of found) {
    const { $ref = '', properties = {}, additionalProperties, items, prefixItems, allOf, oneOf, anyOf } = schema
    const parts = [
      api.schemas.get($ref),
      Object.values(properties),
      additionalProperties,
      items,
      prefixItems,
      allOf,
      oneOf,
      anyOf,
    ]
    for (const part of parts.flat()) if (part) found.add(part)
  }
  return found
}

const answered = new WeakMap<Api, Set<Schema>>()

/**
 * The view that stands for openapi-typescript's one type of a schema. The response's is that same type unless a
 * property is write-only. Undefined where neither has all that the app may use.
 */
export function viewOf(schema: Schema, api: Api): Direction | undefined {
  if (![...reachable([schema], api)].some(({ writeOnly }) => writeOnly)) return 'response'
  const bodies = api.operations.flatMap(({ responses }) => responses.flatMap(({ content }) => content))
  const inResponses =
    answered.get(api) ??
    reachable(
      bodies.map((media) => media.schema),
      api,
    )
  answered.set(api, inResponses)
  return inResponses.has(schema) ? undefined : 'request'
}
