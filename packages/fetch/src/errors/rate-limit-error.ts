/** `rateLimit()` refused a call because its queue is full. */
export class RateLimitError extends Error {
  override name = 'RateLimitError'
  readonly operation: string

  constructor(operation: string, maxQueue: number) {
    super(`${operation} was not sent, because ${maxQueue} calls already wait. Send fewer, or raise maxQueue.`)
    this.operation = operation
  }
}
