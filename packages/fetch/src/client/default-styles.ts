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
  const parts: string[] = []
  for (const [key, items] of Object.entries(plain ?? {})) {
    for (const item of [items].flat()) {
      if (item == null) continue
      if (!Array.isArray(plain) && !separator) parts.push(encode(key))
      const text = typeof item === 'object' && !(item as Date).toJSON ? json.stringify(item) : item
      parts.push(defaultStyle(Array.isArray(plain) ? name : key, text, json, encode, separator))
    }
  }
  return parts.join(separator)
}
