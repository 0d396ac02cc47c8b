import { isPlatformHeader } from '@specwire/generator/internal/runtime'
import type { Parameter } from '@specwire/generator/model'
import { jsonIn } from './bounded.ts'
import { coerce, mayBe } from './coerce.ts'
import { decoded } from './decoded.ts'
import { readForm } from './form.ts'
import type { Reading } from './reading.ts'
import type { Match } from './router.ts'
import { decodeForm, type Pair, pairsIn, readList, readPairs } from './styles.ts'

function readPath(text: string, parameter: Parameter, reading: Reading): unknown {
  const { style, explode, schema, segments } = parameter
  if (segments) return mayBe('array', schema, reading) ? text.split('/').map(decoded) : decoded(text)
  if (style === 'matrix')
    return readPairs(pairsIn(text, ';', decoded, reading.limits), parameter, [], decoded, reading) ?? text
  return readList(style === 'label' ? text.replace(/^\./, '') : text, parameter, explode, decoded, reading)
}

/** HTTP's white space, which a no-break space is not. */
const trim = (part: string): string => part.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')

function fromContent(text: string | Blob | undefined, { media }: Parameter, { limits }: Reading): unknown {
  const value = typeof text === 'string' && media?.kind === 'json' ? jsonIn(text, limits) : undefined
  return value === undefined ? text : value
}

/** Each parameter's value, typed as its schema says. It is undefined where the request has none. */
export function readParameters(url: URL, headers: Headers, match: Match, reading: Reading): Map<Parameter, unknown> {
  const { parameters } = match.operation
  const search = url.search.slice(1)
  const cookies = parameters.some((parameter) => parameter.in === 'cookie') ? headers.get('cookie') : ''
  const lists = {
    query: pairsIn(search, '&', decodeForm, reading.limits),
    cookie: pairsIn(cookies ?? '', /;[ \t]*/, decoded, reading.limits),
  }

  function read(parameter: Parameter): unknown {
    const { in: place, name, media, schema } = parameter
    if (place === 'querystring') {
      if (!search) return undefined
      return media?.kind === 'form'
        ? readForm(lists.query, media, decodeForm, reading)
        : fromContent(decoded(search), parameter, reading)
    }
    if (place === 'query' || place === 'cookie') {
      const decode = place === 'query' ? decodeForm : decoded
      const own: Pair | undefined = lists[place].find(([key]) => key === name)
      if (media) return fromContent(own && decode(String(own[1])), parameter, reading)
      const others = parameters.filter((other) => other.in === place && other !== parameter)
      return coerce(readPairs(lists[place], parameter, others, decode, reading), schema, reading)
    }
    const isHeaderName = /^[\w!#$%&'*+.^`|~-]+$/.test(name)
    const text = place === 'path' ? match.values.get(name) : isHeaderName ? (headers.get(name) ?? undefined) : undefined
    if (text === undefined || isPlatformHeader(parameter)) return text
    if (media) return fromContent(place === 'path' ? decoded(text) : text, parameter, reading)
    const value =
      place === 'path'
        ? readPath(text, parameter, reading)
        : readList(text, parameter, parameter.explode, trim, reading)
    return coerce(value, schema, reading)
  }

  return new Map(parameters.map((parameter) => [parameter, read(parameter)]))
}
