import { CircuitOpenError } from './circuit-open-error.ts'
import { NetworkError } from './network-error.ts'
import { TimeoutError } from './timeout-error.ts'

/** Whether a request went out, or tried to, and nothing usable came back. */
export function isUnanswered(error: unknown): boolean {
  return error instanceof NetworkError || error instanceof TimeoutError
}

export function isUnreachable(error: unknown): boolean {
  return isUnanswered(error) || error instanceof CircuitOpenError
}
