import type { ApiRequest } from '../request.ts'
import type { Route } from '../route.ts'
import { callOf } from './call-of.ts'
import { type Finding, isRecord, simplified, stepsOf } from './finding.ts'
import { findingsOf } from './findings.ts'
import { withoutLabels } from './union-labels.ts'

const locations = /^(body|query|querystring|path|params|headers?|cookies?)$/

/** From the document's name of a parameter to the caller's. */
function parameterKeys({ path, template = path, names = {} }: Route): Map<string, string> {
  const slots = (text: string): string[] =>
    Array.from(text.matchAll(/{[*+]*([^}=:]*?)[*+?]?(?:[=:][^}]*)?}/g), ([, name = '']) => name)
  const keys = slots(template)
  return new Map([
    ...slots(path).map((name, index): [string, string] => [name, keys[index] ?? name]),
    ...Object.entries(names).map(([key, name]): [string, string] => [name, key]),
  ])
}

/** Where a finding's field was, if its path starts with that. A body may have a field that is named `query` or `body`. */
function locationOf({ path: [first = '', second], located }: Finding, sent: unknown): string | undefined {
  const isField = second === undefined || typeof Object(sent)[first] === 'object'
  return locations.test(first) && (located || !isField) ? first : undefined
}

/** ASP.NET, Spring and Rails name the members of their own classes, whose case need not be the JSON's. */
function inCallersCase(path: string[], sent: unknown): string[] {
  const isPascal = isRecord(sent) && Object.keys(sent).some((key) => /^[A-Z]/.test(key))
  let value = sent
  return path.map((step) => {
    const keys = isRecord(value) ? Object.keys(value) : []
    const known = keys.includes(step) ? step : keys.find((key) => simplified(key) === simplified(step))
    // What was left out has no key to go by. .NET's camel case makes `url` of `URL`, and `urlPath` of `URLPath`.
    const name = known ?? (isPascal ? step : step.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase()))
    value = Object(value)[name]
    return name
  })
}

function fieldOf(finding: Finding, request: ApiRequest | undefined): string {
  const sent = request?.input.body
  const location = locationOf(finding, sent)
  const steps = location ? finding.path.slice(1) : finding.path
  const named = finding.labelled && location === 'body' ? withoutLabels(steps, sent) : steps
  if (location?.match(/header|cookie/)) return named.join('.')
  const converter = (location ?? 'body') === 'body' ? request?.route.converter : undefined
  const path = converter?.appPath(named, sent) ?? named
  const [first = '', ...rest] = path
  if (request && location !== 'body' && (location || !(first in Object(sent)))) {
    const key = parameterKeys(request.route).get(named[0] ?? '')
    if (key) return [key, ...rest].join('.')
  }
  // Rails says `base` for the record as a whole.
  if (path.join() === 'base' && isRecord(sent) && !('base' in sent)) return ''
  const { params, query } = location === 'body' ? {} : (request?.input ?? {})
  return inCallersCase(path, Array.isArray(sent) ? sent : { ...params, ...query, ...fieldsOf(sent) }).join('.')
}

function fieldsOf(sent: unknown): object {
  if (!isRecord(sent) || typeof sent.keys !== 'function') return Object(sent)
  return Object.fromEntries([...sent.keys()].map((name) => [stepsOf(name)[0], '']))
}

/**
 * The messages for each field, by the names that the caller wrote: `{ 'lines.1.qty': ['Too low'] }`. Those about no
 * one field are under `''`. It takes a result, its `error`, or anything that a call has thrown, and gives `{}` where
 * there are none.
 */
export function fieldErrors(failure: unknown): Record<string, string[]> {
  const given = Object(failure)
  const error = given.ok === false ? Object(given.error) : given
  const fields = new Map<string, Set<string>>()
  const add = (field: string, message: string): unknown =>
    fields.set(field, (fields.get(field) ?? new Set<string>()).add(message))

  const [request, body] = callOf(error)
  if (error.name === 'ValidationError' && error.direction === 'request') {
    for (const { path, message } of error.issues) add(path.slice(1).join('.'), message)
  } else if (typeof body === 'object') {
    for (const finding of findingsOf(body, request?.input.body)) add(fieldOf(finding, request), finding.message)
  }
  return Object.fromEntries([...fields].map(([field, messages]) => [field, [...messages]]))
}
