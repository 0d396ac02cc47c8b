import type { JsonCodec } from '../route.ts'

/**
 * OpenAPI's default styles. With a `separator` it is the exploded `form` of queries and cookies, and without one
 * the `simple` of paths and headers. Null is left out at any depth.
 */
export function defaultStyle(
  name: string,
  value: unknown,
  json: JsonCodec,
  encode: (text: string) => string,
  separator?: string,
): string {
  // An invalid Date throws from toISOString, where its toJSON would make the parameter vanish.
  const plain = (value as Date | null)?.toISOString?.() ?? (value as Date | null)?.toJSON?.() ?? value
  if (typeof plain !== 'object') return (separator ? `${encode(name)}=` : '') + encode(`${plain}`)
  const list = Array.isArray(plain)
  return Object.entries(plain ?? {})
    .flatMap(([key, items]) =>
      [items].flat().flatMap((item) => {
        const text = typeof item === 'object' && !(item as Date | null)?.toJSON ? json.stringify(item) : item
        return item == null
          ? []
          : (list || separator ? '' : `${encode(key)},`) +
              defaultStyle(list ? name : key, text, json, encode, separator)
      }),
    )
    .join(separator)
}
