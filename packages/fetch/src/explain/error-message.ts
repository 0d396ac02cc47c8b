import { ownMessage } from '../client/own-message.ts'
import { callOf } from './call-of.ts'
import { type Finding, isText } from './finding.ts'
import { findingsOf } from './findings.ts'

const longest = 500
const mostFields = 10
const tags = /<\/?(a|b|body|br|code|div|em|h\d|head|html|i|img|li|p|pre|script|span|strong|style|title|ul)\b[^>]*>/gi

function lineOf({ path, message, located }: Finding): string {
  const steps =
    located && path.length > 1 && /^(body|query|path|header|cookie)$/.test(`${path[0]}`) ? path.slice(1) : path
  // NestJS's sentence starts with the field's own name.
  const field = (message.startsWith(`${steps.at(-1)} `) ? steps.slice(0, -1) : steps).join('.')
  return field ? `${field}: ${message}` : message
}

function explain(failure: object, fallback: string): string {
  const [request, body] = callOf(failure)
  const fields: Record<string, unknown> = typeof body === 'object' && body ? { ...body } : {}
  const { title, detail, error, error_description: description } = fields
  const own = ownMessage(body ?? {})
  const label = isText(detail) ? title : isText(description) ? error : undefined
  const headline = isText(label) && own && label !== own ? `${label}: ${own}` : own

  const findings = findingsOf(body, request?.input.body)
  // Fastify's message is its findings already.
  const unsaid = findings.filter(({ message, located }) => !(located && own?.includes(message)))
  let lines = [...new Set(unsaid.map(lineOf))].filter((line) => line !== own)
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
  const line = (error.name === 'ParseError' ? message : explain(error, message))
    .slice(0, longest * 20)
    .replace(tags, ' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
  return line.length > longest ? `${line.slice(0, longest - 1)}…` : line
}
