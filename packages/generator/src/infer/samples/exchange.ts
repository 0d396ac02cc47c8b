export type Pairs = [name: string, value: string][]

export interface Body {
  /** A media type with no parameters. */
  type: string
  /** The JSON value, the form's fields or each line's value. Empty for other content, and where none was recorded. */
  values: unknown[]
}

/** One request with its answer. */
export interface Exchange {
  /** Where its path starts, with no userinfo. Absent for a file of JSON. */
  server?: string
  /** In lower case. */
  method: string
  /** The decoded segments of the path. */
  segments: string[]
  /** The path, where `--operation` gave it. */
  template?: string
  query: Pairs
  /** Of the request, with names in lower case. */
  headers: Pairs
  request?: Body
  status: number
  response?: Body
}

export const methods: string[] = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'trace']

export const isSuccess = ({ status }: Exchange): boolean => status < 300
