import { tagOf } from '../../codecs/values.ts'
import type { ValidationIssue } from '../../errors/validation-error.ts'
import type { ApiRequest } from '../../request.ts'
import type { HeaderValues } from '../../types/settings.ts'
import type { ParameterCheck, RouteValidators } from '../../types/validators.ts'
import { checkValue } from './plain.ts'
import { below, mediaFor, missing } from './validators.ts'

const sections = { path: 'params', query: 'query', querystring: 'query', header: 'headers', cookie: 'cookies' } as const

function entriesOf(values: HeaderValues = {}): [string, unknown][] {
  return Symbol.iterator in values ? [...(values as Iterable<[string, unknown]>)] : Object.entries(values)
}

/** The call's own value, else the client's. A query parameter may be given under the document's name too. */
function givenValue({ input, defaults, route, headers }: ApiRequest, { in: place, key }: ParameterCheck): unknown {
  if (place === 'path') return input.params?.[key]
  if (place === 'querystring') return input.query
  const names = [key, place === 'query' && route.names?.[key]]
  const given = [...defaults, input]
    .flatMap((layer) => entriesOf(layer[sections[place]]))
    .findLast(([name, value]) => value !== undefined && names.includes(place === 'header' ? name.toLowerCase() : name))
  // Outer middleware may have set a header.
  return given?.[1] ?? (place === 'header' && Object.hasOwn(headers, key) ? headers[key] : undefined)
}

/** What the text of a header or a cookie may stand for. */
function readings(text: string): unknown[] {
  const parse = (part: string): unknown => {
    try {
      return JSON.parse(part)
    } catch {
      return part
    }
  }
  const parts = text.split(',').map((part) => part.trim())
  return [parse(text), parts, parts.map(parse)]
}

function parameterIssues(request: ApiRequest, parameter: ParameterCheck): ValidationIssue[] {
  const { in: place, key, required, check } = parameter
  const isText = place === 'header' || place === 'cookie'
  // A link that the server gave stands for the path and the query.
  if (request.input.url !== undefined && !isText) return []
  const path = place === 'querystring' ? ['query'] : [sections[place], key]
  const value = givenValue(request, parameter)
  if (value === undefined) return required ? [missing(...path)] : []
  const issues = checkValue(check, value, isText || /pass|secret|token|key|auth|sig/i.test(key))
  const fitsAsText = issues.length > 0 && isText && typeof value === 'string'
  return fitsAsText && readings(value).some((reading) => check?.(reading).length === 0) ? [] : below(path, issues)
}

function bodyIssues(request: ApiRequest, { body: content, needsBody }: RouteValidators): ValidationIssue[] {
  const { body, input, headers, json, route } = request
  if (!content) return []
  if (body === undefined) return needsBody ? [missing('body')] : []
  const type = headers['content-type'] ?? (tagOf(body) === 'FormData' ? 'multipart/form-data' : '')
  const { kind, check } = mediaFor(content, type) ?? Object.values(content)[0] ?? {}
  const given = input.body
  const issuesOf = (value: unknown): ValidationIssue[] => checkValue(check, value, false, !!route.converter)
  if (!check || /^(Blob|File|ArrayBuffer|ReadableStream)$/.test(tagOf(given)) || ArrayBuffer.isView(given)) return []
  if (/^(FormData|URLSearchParams)$/.test(tagOf(given))) {
    // React Native's FormData cannot list its fields in the standard way.
    if (!('keys' in (given as object))) return []
    // Their fields are already text, and `a[b]` may stand for `a`. Only what is absent can be told.
    const fields = [...(given as FormData).keys()].map((name) => [name.replace(/\[.*/, '')])
    const names = fields.flatMap((path) => route.converter?.appPath(path, {}) ?? path)
    const absent = check(Object.fromEntries(names.map((name) => [name, '']))).filter(
      ({ received }) => received === 'nothing',
    )
    return below(['body'], absent)
  }
  if (kind === 'lines' || kind === 'sse') {
    return Array.isArray(given) ? given.flatMap((item, index) => below(['body', index], issuesOf(item))) : []
  }
  if (kind !== 'json') return typeof given === 'string' && kind !== 'text' ? [] : below(['body'], issuesOf(given))
  // JSON is checked as it goes out, after `toJSON` and whatever outer middleware did to it.
  const hasSerializer = [...request.defaults, input].some((layer) => layer.bodySerializer)
  const wasEncoded = typeof body === 'string' && /json/.test(type) && !hasSerializer && !route.converter
  return below(['body'], issuesOf(wasEncoded ? json.parse(body) : given))
}

export function requestIssues(request: ApiRequest, validators: RouteValidators): ValidationIssue[] {
  return [
    ...validators.parameters.flatMap((parameter) => parameterIssues(request, parameter)),
    ...bodyIssues(request, validators),
  ]
}
