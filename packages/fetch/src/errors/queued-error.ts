/** `offlineQueue()` has stored a write, and will send it later. */
export class QueuedError extends Error {
  override name = 'QueuedError'
  readonly operation: string
  /** The queue's entry. */
  readonly id: string

  constructor(operation: string, id: string) {
    super(`${operation} is queued, and will be sent when the server can be reached`)
    this.operation = operation
    this.id = id
  }
}
