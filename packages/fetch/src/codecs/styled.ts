import type { ParameterEncoder } from '../route.ts'
import type { JsonCodec } from '../types/settings.ts'
import { cookieText } from './cookie.ts'
import { type Days, isComposite, textOf, withDays } from './values.ts'

export interface Style {
  /** Default: `'query'`. `part` is a field of a multipart body, which is not percent-encoded. */
  in?: 'path' | 'query' | 'header' | 'cookie' | 'part'
  /** `json` and `text` stand for a parameter with `content`. Default: `'form'`. */
  style?: string
  explode?: boolean
  allowReserved?: boolean
  /** The document's name for a path parameter, which the matrix style writes. */
  name?: string
  days?: Days
  /** Null is an empty value, as in a form. Default: it is left out. */
  blanks?: boolean
}

type Pair = [name: string, value: string]

const delimiters: Record<string, string> = { spaceDelimited: ' ', pipeDelimited: '|', tabDelimited: '\t' }

function encoderFor({ in: place, style, allowReserved, explode }: Style): (text: string) => string {
  if (place === 'header' || place === 'part') return String
  // The cookie style sends text as it is, but for a semicolon and for what a header would lose or refuse.
  if (style === 'cookie') return (text) => text.replace(/[^ -:<-\xff]|^ | $/gu, encodeURIComponent)
  if (!allowReserved) return place === 'cookie' ? cookieText : encodeURIComponent
  // Characters that would end the value, or change the route, stay encoded. So does an encoded dot in a path.
  const kept =
    place === 'path'
      ? /%25(?!2e)[\da-f]{2}|%(24|26|2B|3A|40)/gi
      : place === 'cookie'
        ? /%25[\da-f]{2}|%(24|2F|3A|3D|3F|40)/gi
        : /%25[\da-f]{2}|%(24|2F|3A|3B|3D|3F|40)/gi
  return (text) => {
    const encoded = encodeURIComponent(text).replace(kept, decodeURIComponent)
    return explode && place !== 'path' ? encoded.replaceAll('%2C', ',') : encoded
  }
}

function refuseItem(delimiter: string): never {
  throw new TypeError(`an item holds the delimiter ${JSON.stringify(delimiter)}, and would be read as two`)
}

function bracketed(name: string, value: unknown, json: JsonCodec, blanks: boolean | undefined): Pair[] {
  if (value == null) return blanks && value === null ? [[name, '']] : []
  if (!isComposite(value)) return [[name, textOf(value, json)]]
  // A name such as `id[]` has its brackets already. With an index too, PHP would read a list of lists.
  if (Array.isArray(value) && name.endsWith('[]') && !value.some(isComposite)) {
    return value.flatMap((item) => bracketed(name, item, json, blanks))
  }
  if (Object.keys(value).some((key) => /[[\]]|^$/.test(key))) {
    throw new TypeError('a key is empty or holds a bracket, and would be read as another')
  }
  return Object.entries(value).flatMap(([key, item]) => {
    const pairs = bracketed(`${name}[${key}]`, item, json, blanks)
    if (pairs.length === 0 && Array.isArray(value) && item != null)
      throw new TypeError('an item is empty, and would be lost')
    return pairs
  })
}

/** The encoded names and values that a parameter becomes. A name is `''` where the style writes none. */
export function styledPairs(name: string, given: unknown, options: Style, json: JsonCodec): Pair[] {
  const { style = 'form', explode, blanks } = options
  const value = withDays(given, options.days)
  const encode = encoderFor(options)
  const isRaw = options.in === 'header' || options.in === 'part'
  const encodeName = (key: string): string => (isRaw ? key : encode(key).replaceAll('=', '%3D'))
  const label = encodeName(name)
  if (style === 'json') return [[label, encode(json.stringify(value) ?? '')]]
  if (style === 'text' || !isComposite(value)) return [[label, encode(textOf(value ?? '', json))]]
  if (style === 'deepObject')
    return bracketed(name, value, json, blanks).map(([key, text]) => [encodeName(key), encode(text)])

  const list = Array.isArray(value)
  const pairs = Object.entries(value).flatMap(([key, item]) =>
    (explode && !list && Array.isArray(item) ? item : [item])
      .filter((each) => (blanks ? each !== undefined : each != null))
      .map((each): Pair => [list ? label : encodeName(key), encode(textOf(each ?? '', json))]),
  )
  if (explode || pairs.length === 0) return pairs
  const items = list ? pairs.map((pair) => pair[1]) : pairs.flat()
  const delimiter = delimiters[style] ? encode(delimiters[style]) : ','
  if (items.some((item) => item.includes(delimiter))) refuseItem(delimiters[style] ?? ',')
  return [[label, items.join(delimiter)]]
}

/** No encoding tells a dot from a label's own, and a header has no encoding at all. */
function checkParts(parts: string[], pairs: Pair[], { in: place, style, explode }: Style): void {
  const delimiter = style === 'label' ? '.' : ','
  if (explode && parts.some((part) => part.includes(delimiter))) refuseItem(delimiter)
  if (place !== 'header') return
  if (explode && pairs.some(([key]) => key.includes('='))) refuseItem('=')
  if (parts.length > 0 && /^$|^[ \t]|[ \t]$/.test(parts.join())) {
    throw new TypeError('it starts or ends with an empty item or a space, which would be lost')
  }
}

/** Encodes a parameter whose style is not its location's default. */
export function styled(options: Style): ParameterEncoder {
  const { in: place = 'query', style, explode } = options
  return (key, value, json) => {
    if (value === null || (place === 'path' && value === '')) return ''
    const pairs = styledPairs(options.name ?? key, value, options, json)
    const named = pairs.map((pair) => pair.join('='))
    if (place === 'query') return named.join('&')
    if (place === 'cookie') return named.join('; ')
    if (style === 'matrix') return named.map((pair) => `;${pair}`).join('')
    const parts = explode && isComposite(value) && !Array.isArray(value) ? named : pairs.map((pair) => pair[1])
    if (isComposite(value) && style !== 'json' && style !== 'text') checkParts(parts, pairs, options)
    const text = style === 'label' ? parts.map((part) => `.${part}`).join('') : parts.join()
    // A header carries only Latin-1, and JSON has its own way to say the rest.
    return place === 'header' && style === 'json'
      ? text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
      : text
  }
}
