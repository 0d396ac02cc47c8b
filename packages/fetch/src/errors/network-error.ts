/** No answer came, or the connection broke in the middle of one. */
export class NetworkError extends Error {
  override name = 'NetworkError'
  declare readonly operation: string

  constructor(operation: string, cause?: unknown) {
    super(`${operation} got no answer: ${cause}`, { cause })
    this.operation = operation
  }
}
