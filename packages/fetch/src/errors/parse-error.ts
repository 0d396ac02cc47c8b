/** A success came, but its body is not what the document declares. */
export class ParseError extends Error {
  override name = 'ParseError'
  declare readonly operation: string
  declare readonly status: number
  /** The first 200 characters. They stay out of `message`, since a broken body can still hold a secret. */
  declare readonly body: string

  constructor(operation: string, response: Response, text: string) {
    super(`${operation} cannot parse its ${response.status} answer (${response.headers.get('content-type')})`)
    this.operation = operation
    this.status = response.status
    this.body = text.slice(0, 200)
  }
}
