import { STATUS_CODES } from 'node:http'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { ZodType } from 'zod'

interface FieldError {
  pointer: string
  detail: string
}

/** Throw it to answer with an RFC 9457 problem. */
export function problem(status: ContentfulStatusCode, detail: string, errors?: FieldError[]): HTTPException {
  const body = { title: STATUS_CODES[status], status, detail, errors }
  const res = Response.json(body, { status, headers: { 'Content-Type': 'application/problem+json' } })
  return new HTTPException(status, { res })
}

/** The checked value, or a 422 that lists each wrong field. */
export function check<T>(schema: ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const errors = result.error.issues.map(({ path, message }) => ({
    pointer: ['#', ...path].join('/'),
    detail: message,
  }))
  throw problem(422, 'The request is not valid.', errors)
}

/** The value, or a 404. */
export function found<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw problem(404, `There is no ${what}.`)
  return value
}
