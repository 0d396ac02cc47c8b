import type { ValidationIssue } from '../errors/validation-error.ts'

/** A generated validator. With `secret`, its issues quote no value. */
export type Check = (value: unknown, secret?: boolean) => ValidationIssue[]

export interface MediaCheck {
  kind: 'json' | 'form' | 'multipart' | 'text' | 'binary' | 'sse' | 'lines'
  /** For the body, or for each item of a stream. Absent where any value will do. */
  check?: Check
  /** For each event's data, by the event's name, in place of `check`. */
  events?: Record<string, Check | undefined>
  /** An answer may have no body. */
  optional?: boolean
}

/** By media type, the preferred one first. */
export type Content = Record<string, MediaCheck>

export interface ParameterCheck {
  in: 'path' | 'query' | 'header' | 'cookie' | 'querystring'
  /** As the caller writes it. A header's is in lower case. */
  key: string
  required?: boolean
  check?: Check
}

/** What `validation: true` adds to a route. */
export interface RouteValidators {
  parameters: ParameterCheck[]
  body?: Content
  needsBody?: boolean
  /** By status, range or `default`. */
  successes: Record<string, Content>
  failures: Record<string, Content>
}
