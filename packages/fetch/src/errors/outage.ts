import { CircuitOpenError } from './circuit-open-error.ts'
import { NetworkError } from './network-error.ts'
import { TimeoutError } from './timeout-error.ts'

/** The fetch standard makes a network error of these too. Node says which it was, where browsers do not. */
const permanent =
  /^(unexpected redirect|redirect count exceeded|unknown scheme)|UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_)/

/** Whether a request went out, or tried to, and nothing usable came back. It may go better another time. */
export function isUnanswered(error: unknown): error is NetworkError | TimeoutError {
  if (!(error instanceof NetworkError)) return error instanceof TimeoutError
  const { message, code } = Object(Object(error.cause).cause)
  return !permanent.test(`${message} ${code}`)
}

export function isUnreachable(error: unknown): error is NetworkError | TimeoutError | CircuitOpenError {
  return isUnanswered(error) || error instanceof CircuitOpenError
}
