import type { JsonCodec } from '../route.ts'

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && !(value as Date | null)?.toJSON && !!value
}

/** One value as text. A Date has a `toJSON`, and so becomes a timestamp without quotes. */
function text(value: unknown, json: JsonCodec): string {
  return `${isRecord(value) ? json.stringify(value) : ((value as Date).toJSON?.() ?? value)}`
}

/** Each value that is there, with its property's name, or with `name` for a primitive or an array's item. */
function pairs(name: string, value: unknown): [string, unknown][] {
  const all: [string, unknown][] = Array.isArray(value)
    ? value.map((item) => [name, item])
    : isRecord(value)
      ? Object.entries(value)
      : [[name, value]]
  return all.filter((pair) => pair[1] != null)
}

/** OpenAPI's `simple` style, the default in paths and headers. */
export function simple(value: unknown, json: JsonCodec, encode: (text: string) => string): string {
  if (typeof value !== 'object') return encode(`${value}`)
  return pairs('', value)
    .map(([key, item]) => (key && `${encode(key)},`) + encode(text(item, json)))
    .join()
}

/** OpenAPI's exploded `form` style, the default in queries and cookies. */
export function form(name: string, value: unknown, json: JsonCodec, separator: string): string {
  if (typeof value !== 'object') return `${encodeURIComponent(name)}=${encodeURIComponent(`${value}`)}`
  return pairs(name, value)
    .map(([key, item]) => form(key, Array.isArray(item) ? item : text(item, json), json, separator))
    .filter(Boolean)
    .join(separator)
}
