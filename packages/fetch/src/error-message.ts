import { ownMessage } from './client/own-message.ts'

const longest = 500
const mostFields = 10
const tags = /<\/?(a|b|body|br|code|div|em|h\d|head|html|i|img|li|p|pre|script|span|strong|style|title|ul)\b[^>]*>/gi

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''

/** A field's name from a JSON Pointer or a list of steps. FastAPI starts the list with where the field was. */
function fieldName(place: unknown): string {
  if (Array.isArray(place)) {
    return (place.length > 1 && /^(body|query|path|header|cookie)$/.test(place[0]) ? place.slice(1) : place).join('.')
  }
  return isText(place) ? place.replace(/^#?\/(data\/attributes\/)?/, '').replaceAll('/', '.') : ''
}

/** The lines in a list of errors, or in a map from field to errors. */
function details(value: unknown, field = '', depth = 0): string[] {
  if (isText(value)) return [field ? `${field}: ${value}` : value]
  if (typeof value !== 'object' || !value || depth > 6) return []
  if (Array.isArray(value)) return value.flatMap((item) => details(item, field, depth + 1))
  const item: Record<string, unknown> = { ...value }
  if (item.fieldViolations) return details(item.fieldViolations, field, depth + 1)
  const place = item.loc ?? item.field ?? item.pointer ?? Object(item.source).pointer ?? item.path ?? item.instancePath
  const named = fieldName(place ?? item.propertyPath ?? item.param ?? item.name) || field
  const texts = [item.msg, item.message, item.defaultMessage, item.detail, item.reason, item.description, item.title]
  const text = texts.find(isText) ?? (place === undefined ? undefined : item.code)
  if (isText(text)) return details(text, named)
  return Object.entries(item)
    .filter(([name]) => name !== '@type')
    .flatMap(([name, each]) =>
      details(each, [field, name.replace(/^_errors$/, '')].filter(Boolean).join('.'), depth + 1),
    )
}

function explain(body: unknown, fallback: string): string {
  const fields: Record<string, unknown> = typeof body === 'object' && body ? { ...body } : {}
  const { title, detail, error, error_description: description } = fields
  const own = ownMessage(body ?? {})
  const label = isText(detail) ? title : isText(description) ? error : undefined
  const headline = isText(label) && own && label !== own ? `${label}: ${own}` : own

  const lists = [detail, fields.message, fields.errors, fields['invalid-params'], fields.violations, fields.issues]
  let lines = [...lists, fields.details, Object(error).details, Object(error).errors, Object(error).issues]
    .filter((list) => typeof list === 'object')
    .flatMap((list) => details(list))
  // Django REST framework and Rails answer with nothing but a map from field to messages.
  if (!own && lines.length === 0 && Object.values(fields).every(Array.isArray)) lines = details(body)
  lines = [...new Set(lines)].filter((line) => line !== own)
  if (lines.length > mostFields) lines = [...lines.slice(0, mostFields), `and ${lines.length - mostFields} more`]

  const start = headline ?? fallback
  if (lines.length === 0) return start
  // The headline may be the first error's own message, which its line repeats with the field's name.
  return lines[0]?.endsWith(`: ${start}`) ? lines.join('; ') : `${start.replace(/\.$/, '')}: ${lines.join('; ')}`
}

/**
 * One line for people, with the field errors, and never HTML. It takes a result, its `error`, or anything that a
 * call has thrown. A success gives `''`.
 */
export function errorMessage(failure: unknown): string {
  const given = Object(failure)
  if (given.ok === true) return ''
  const error = given.ok === false ? Object(given.error) : given
  const message = isText(error.message) ? error.message : isText(failure) ? failure : 'The call failed'
  const line = (error.name === 'ParseError' ? message : explain(error.body, message))
    .slice(0, longest * 20)
    .replace(tags, ' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
  return line.length > longest ? `${line.slice(0, longest - 1)}…` : line
}
