/** `circuitBreaker()` refused a call without sending it. */
export class CircuitOpenError extends Error {
  override name = 'CircuitOpenError'
  readonly operation: string
  readonly origin: string
  /** Milliseconds until the next probe may go, at the latest. */
  readonly retryAfter: number

  constructor(operation: string, origin: string, retryAfter: number) {
    super(`${operation} was not sent, because ${origin || 'the server'} keeps failing`)
    this.operation = operation
    this.origin = origin
    this.retryAfter = retryAfter
  }
}
