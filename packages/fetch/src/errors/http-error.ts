import type { Failure } from '../types/result.ts'

/** A failed result as an exception. `unwrap` throws it. Its message is the server's alone, fit to show to people. */
export class HttpError<Status extends number = number, Body = unknown> extends Error {
  override name = 'HttpError'
  declare readonly operation: string
  declare readonly status: Status
  declare readonly body: Body
  declare readonly response: Response

  constructor({ operation, error, response }: Pick<Failure<Status, Body>, 'operation' | 'error' | 'response'>) {
    super(error.message)
    this.operation = operation
    this.status = error.status
    this.body = error.body
    // Hidden from loggers, because its URL and headers can hold credentials.
    Object.defineProperty(this, 'response', { value: response })
  }
}
