import type { ParameterEncoder } from '../route.ts'
import type { CallSettings, JsonCodec } from '../types/settings.ts'
import type { MediaEncoder } from './media-type.ts'
import { type Style, styledPairs } from './styled.ts'
import { type Days, isComposite, own, tagOf, textOf, withDays } from './values.ts'

export interface FormOptions {
  /** By property, where `encoding` gives a style or a media type. */
  styles?: Record<string, Style>
  days?: Days
}

function encodeForm(body: unknown, { styles, days }: FormOptions, json: JsonCodec): string {
  if (typeof body === 'string' || tagOf(body) === 'URLSearchParams') return `${body}`
  const fields = tagOf(body) === 'FormData' ? [...(body as FormData)] : Object.entries(withDays(body, days) ?? {})
  return fields
    .flatMap(([name, value]) => {
      if (value == null) return []
      // With no `encoding`, an array repeats its name and an object is JSON.
      const style =
        own(styles, name) ?? (isComposite(value) && !Array.isArray(value) ? { style: 'json' } : { explode: true })
      return styledPairs(name, value, style, json).map((pair) => pair.join('='))
    })
    .join('&')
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
