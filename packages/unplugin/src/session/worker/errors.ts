import { types } from 'node:util'
import { type ErrorCode, type Place, SpecwireError } from '@specwire/generator'

/** An error on its way to another thread. A structured clone would drop its class, its code and its place. */
export interface SentError {
  name: string
  message: string
  stack?: string
  code?: string
  place?: Place
  cause?: SentError
}

/** Causes may form a circle. */
const deepestCause = 5

export function toSent(error: unknown, depth = 0): SentError {
  if (!(error instanceof Error || types.isNativeError(error))) return { name: 'Error', message: String(error) }
  const { name, message, stack, cause, code } = error as NodeJS.ErrnoException
  const sent: SentError = { name, message, stack }
  if (typeof code === 'string') sent.code = code
  if (error instanceof SpecwireError) sent.place = error.place
  if (cause !== undefined && depth < deepestCause) sent.cause = toSent(cause, depth + 1)
  return sent
}

export function fromSent({ cause, ...members }: SentError): Error {
  const error = members.name === 'SpecwireError' ? new SpecwireError(members.code as ErrorCode, '') : new Error('')
  return Object.assign(error, members, cause && { cause: fromSent(cause) })
}
