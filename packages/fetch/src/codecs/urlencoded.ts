import type { ParameterEncoder } from '../route.ts'
import type { CallSettings, JsonCodec } from '../types/settings.ts'
import { holdsFile, isBytes } from './files.ts'
import { encodeFields, type FormOptions } from './form-fields.ts'
import type { MediaEncoder } from './media-type.ts'
import { styledPairs } from './styled.ts'
import { isComposite, tagOf, textOf } from './values.ts'

function encodeForm(body: unknown, options: FormOptions, json: JsonCodec): string {
  if (typeof body === 'string' || tagOf(body) === 'URLSearchParams') return `${body}`
  const pairs = encodeFields(body, options, (name, value, declared) => {
    if (holdsFile(value, isBytes)) throw new TypeError('a file can only go in a multipart body')
    // With no `encoding`, an array repeats its name and an object is JSON.
    const style = declared ?? (isComposite(value) && !Array.isArray(value) ? { style: 'json' } : { explode: true })
    return styledPairs(name, value, { ...style, blanks: true }, json)
  })
  return pairs.map((pair) => pair.join('=')).join('&')
}

/** Encodes an `application/x-www-form-urlencoded` body. */
export function urlencoded(options: FormOptions = {}): MediaEncoder {
  return (body, type, json) => [encodeForm(body, options, json), type]
}

/** Makes a call's whole query the value of one nameless parameter, which `querystring` encodes. */
export function wholeQuery(input: CallSettings): CallSettings {
  return { ...input, query: { '': input.url ? undefined : (input.query ?? undefined) } }
}

/** Encodes OpenAPI 3.2's `in: querystring`, where one value is the whole query. */
export function querystring(kind: 'form' | 'json' | 'text', options: FormOptions = {}): ParameterEncoder {
  return (_, value, json) =>
    kind === 'form'
      ? encodeForm(value, options, json).replaceAll('#', '%23')
      : encodeURIComponent(kind === 'json' ? (json.stringify(value) ?? '') : textOf(value, json))
}
