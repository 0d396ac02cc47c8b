import type { JsonCodec } from '../types/settings.ts'

/**
 * OpenAPI's default styles. With a `separator` it is the exploded `form` of queries and cookies, and without one
 * the `simple` of paths and headers. Null is left out, and an object or a list inside a value is JSON.
 */
export function defaultStyle(
  name: string,
  value: unknown,
  json: JsonCodec,
  encode: (text: string) => string,
  separator?: string,
): string {
  const parts: string[] = []
  const isObject = typeof value === 'object' && !Array.isArray(value) && !(value as Date | null)?.toJSON
  const members = isObject ? Object.entries(value ?? {}) : [[name, value] as const]
  for (const [key, items] of members) {
    // Not `flat`, which alone would take a tenth of a call's time.
    for (let item of Array.isArray(items) ? items : [items]) {
      // An invalid Date throws from toISOString, where its toJSON would make the parameter vanish.
      item = item?.toISOString?.() ?? item?.toJSON?.() ?? item
      if (item == null) continue
      const label = separator ? `${encodeURIComponent(key)}=` : isObject ? `${encode(key)},` : ''
      parts.push(label + encode(typeof item === 'object' ? json.stringify(item) : item))
    }
  }
  return parts.join(separator)
}
