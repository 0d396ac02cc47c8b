/** An attempt, or a whole call, took longer than it was allowed. */
export class TimeoutError extends Error {
  override name = 'TimeoutError'
  readonly operation: string
  /** The limit that was passed, in milliseconds. */
  readonly timeout: number

  constructor(operation: string, timeout: number) {
    super(`${operation} timed out after ${timeout} ms`)
    this.operation = operation
    this.timeout = timeout
  }
}
