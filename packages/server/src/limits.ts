/** How much of a request is read before it is refused. */
export interface Limits {
  /** For JSON, text and forms without files. Default: 1 MiB. */
  bodyBytes: number
  /** For multipart and binary bodies, which are held in memory. Default: 10 MiB. */
  uploadBytes: number
  /** Levels of nesting, in JSON and in names such as `a[b][c]`. Default: 64. */
  depth: number
  /** Fields in one query, form or `Cookie` header. Default: 1,000. */
  fields: number
}

const usual: Limits = { bodyBytes: 2 ** 20, uploadBytes: 10 * 2 ** 20, depth: 64, fields: 1000 }

export function limitsOf(given: { [Name in keyof Limits]?: number | undefined } = {}): Limits {
  const limits = { ...usual }
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(usual, name))
      throw new TypeError(`There is no limits.${name}. The limits are ${Object.keys(usual).join(', ')}.`)
    if (value === undefined) continue
    if (typeof value !== 'number' || !(value >= 0)) throw new TypeError(`limits.${name} must be a number, 0 or more.`)
    limits[name as keyof Limits] = value
  }
  return limits
}
