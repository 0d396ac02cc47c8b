import { STATUS_CODES } from 'node:http'
import type { Problem } from '../df/models.mjs'

/** A handler's reply with an RFC 9457 problem. */
export function problem<const Status extends number>(
  status: Status,
  detail: string,
  errors?: Problem['errors'],
): { status: Status; body: Problem } {
  return { status, body: { title: STATUS_CODES[status] ?? '', status, detail, errors } }
}

export const missing = (what: string): { status: 404; body: Problem } => problem(404, `There is no ${what}.`)

/** For a rule that the document cannot state. */
export const invalid = (pointer: string, detail: string): { status: 422; body: Problem } =>
  problem(422, 'The request is not valid.', [{ pointer, detail }])
