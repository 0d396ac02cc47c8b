import type { Reading, Route, TextReading } from '../route.ts'
import { essence, matchType } from './media-type.ts'

/** By media type. `any` goes by the real Content-Type, where the document says nothing about the body. */
export type Declared = Record<string, Reading> | 'json' | 'skip' | 'any'

const isJson = (type: string): boolean => /[/+]json$/.test(essence(type))

/** A string that Express labels as HTML, as it does any. A whole page comes from a proxy or a login wall. */
export const bareString: TextReading = {
  isText: (body) => !/^\s*(<!--.*?-->\s*)?<(!doctype|html|head|body)\b/is.test(body),
}

function byType(type: string): Reading {
  return !type || isJson(type) ? 'json' : /^text\/|[/+](xml|yaml)$/.test(essence(type)) ? 'text' : 'blob'
}

/** The reading for a type that is not declared. Servers are loose with labels, but never turn bytes into JSON. */
function nearest(readings: Reading[], type: string): Reading {
  const has = (reading: Reading): boolean => readings.includes(reading)
  const stream = readings.find((reading) => typeof reading === 'function')
  // A page that nobody declared comes from a proxy or a login wall.
  if (essence(type) === 'text/html') return has('json') ? 'json' : 'refuse'
  if (stream && /event-stream|ndjson|jsonl|json-seq/i.test(type)) return stream
  if (has('text') && (/^text\//i.test(type) || !has('blob'))) return has('json') && !type ? 'json' : 'text'
  if (has('blob') && (type || !has('json'))) return 'blob'
  return has('json') ? 'json' : (stream ?? 'refuse')
}

/** Decides how to read an answer. Keys are statuses, ranges, `ok` for any other success, and `default`. */
export function answers(statuses: Record<string, Declared>): NonNullable<Route['read']> {
  return (status, type, accept) => {
    if (status === 204 || status === 205 || status === 304) return 'skip'
    const ok = status >= 200 && status < 300
    const declared = statuses[status] ?? statuses[`${Math.floor(status / 100)}XX`] ?? statuses[ok ? 'ok' : 'default']
    if (declared === 'any') return byType(type)
    if (typeof declared !== 'object') return declared ?? 'json'
    const all = Object.keys(declared)
    // `accept` has narrowed the type of `data`, so no other declared type may come through.
    const types = ok && accept && all.includes(accept) ? [accept] : all
    const match = matchType(types, type)
    if (match) return declared[match] as Reading
    const readings = types.map((each) => declared[each] as Reading)
    if (!ok) return readings.includes('json') ? 'json' : 'refuse'
    // Servers answer a request for one dialect of JSON under the plain label.
    if (isJson(type) && readings.includes('json')) return 'json'
    return matchType(all, type) ? 'refuse' : nearest(readings, type)
  }
}
