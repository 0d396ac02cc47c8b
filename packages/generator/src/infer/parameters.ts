import { type JsonObject, member } from '../read/json-value.ts'
import type { KnownValues } from './names/known-values.ts'
import { isFieldName, wordsOf } from './names/spelling.ts'
import type { Exchange } from './samples/exchange.ts'
import { parameterNames } from './samples/stated-route.ts'
import { isApiKey } from './security.ts'
import { formatOf } from './shapes/observe.ts'

const spellings: [string, RegExp][] = [
  ['integer', /^(?:0|-?[1-9]\d{0,14})$/],
  ['number', /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/],
  ['boolean', /^(?:true|false)$/],
]

/** Words for what a client takes from an answer and sends again. */
const handedBack = /^(?:ids?|cursor|token|after|before|next)$/

/** In a URL all is text. An id or a cursor that the bodies hold as a string stays one, so that it can be passed on. */
function schemaOfTexts(texts: string[], known: KnownValues, isHandedBack: boolean): JsonObject {
  const [type] = spellings.find(([, pattern]) => texts.every((text) => pattern.test(text))) ?? []
  if (type && !(isHandedBack && texts.some(known.isQuoted))) return { type }
  const formats = new Set(texts.map(formatOf))
  const [format] = formats.size === 1 ? formats : []
  return { type: 'string', ...(format && { format }) }
}

export function pathParameters(path: string, exchanges: Exchange[], known: KnownValues): JsonObject[] {
  const segments = path.split('/').slice(1)
  return parameterNames(path).map((name) => {
    const at = segments.indexOf(`{${name}}`)
    const texts = exchanges.flatMap((exchange) => exchange.segments[at] ?? [])
    // A file has no URL, but an answer often repeats its id.
    const repeated = exchanges.map(({ response }) => member(response?.values[0], name))
    const isNumeric = repeated.every((value) => typeof value === 'number')
    const unseen = { type: repeated.every(Number.isInteger) ? 'integer' : isNumeric ? 'number' : 'string' }
    return { name, in: 'path', required: true, schema: texts.length > 0 ? schemaOfTexts(texts, known, true) : unseen }
  })
}

/** Each part of `filter[status]`, `page.size` or `ids[]` has to be a name. */
function isQueryName(name: string, known: KnownValues): boolean {
  const parts = name.replace(/\[\]$/, '').replaceAll(']', '').split(/[[.]/)
  const isValue = (part: string): boolean => known.isIdentifier(part) || (/\d/.test(part) && known.isValue(part))
  if (name.includes('.') && known.isValue(name)) return false
  return parts.every((part) => isFieldName(part) && !isValue(part))
}

/** `leftOut` counts the names that look like values. */
export function queryParameters(exchanges: Exchange[], known: KnownValues): { list: JsonObject[]; leftOut: number } {
  const names = [...new Set(exchanges.flatMap(({ query }) => query.map(([name]) => name)))].filter(
    (one) => !isApiKey(one),
  )
  const kept = names.filter((name) => isQueryName(name, known))
  const list = kept.map((name) => {
    const calls = exchanges.map(({ query }) => query.flatMap(([key, value]) => (key === name ? value : [])))
    const schema = schemaOfTexts(
      calls.flat(),
      known,
      wordsOf(name).some((word) => handedBack.test(word)),
    )
    const isList = name.endsWith('[]') || calls.some((values) => values.length > 1)
    return {
      name,
      in: 'query',
      ...(calls.every((values) => values.length > 0) && { required: true }),
      schema: isList ? { type: 'array', items: schema } : schema,
    }
  })
  return { list, leftOut: names.length - kept.length }
}
