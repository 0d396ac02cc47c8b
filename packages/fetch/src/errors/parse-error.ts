/** A success came, but its body is not what the document declares. */
export class ParseError extends Error {
  override name = 'ParseError'
  declare readonly operation: string
  declare readonly status: number
  /** The first 200 characters. */
  declare readonly body: string
  /** Where a value stands that the `bodies` option cannot convert, by the document's names. */
  declare readonly path?: (string | number)[]

  constructor(operation: string, status: number, text: string, advice = '') {
    const body = text.slice(0, 200)
    super(`${operation} cannot parse HTTP ${status}: ${JSON.stringify(body)}${advice}`)
    this.operation = operation
    this.status = status
    this.body = body
  }
}
