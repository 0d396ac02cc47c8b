// The checks read the document themselves, so that a fault in the generator cannot hide in what it is checked against.

export type Raw = Record<string, unknown>

export function object(value: unknown): Raw {
  return typeof value === 'object' && value !== null ? (value as Raw) : {}
}

export function pointTo(document: Raw, ref: string): unknown {
  const keys = ref.split('/').slice(1)
  const decode = (key: string): string => (/%[\dA-F]{2}/i.test(key) ? decodeURIComponent(key) : key)
  return keys.reduce<unknown>(
    (node, key) => object(node)[decode(key).replaceAll('~1', '/').replaceAll('~0', '~')],
    document,
  )
}

/** Follows `$ref` to the object at its end. */
export function follow(document: Raw, value: unknown): Raw {
  let node = object(value)
  for (let hops = 0; typeof node.$ref === 'string' && hops < 50; hops++) node = object(pointTo(document, node.$ref))
  return node
}

export interface RawOperation {
  method: string
  path: string
  operation: Raw
}

export function rawOperations(document: Raw): RawOperation[] {
  return Object.entries(follow(document, document.paths)).flatMap(([path, entry]) => {
    const item = path.startsWith('x-') ? {} : { ...follow(document, entry), ...object(entry) }
    const standard = Object.entries(item).filter(([key]) =>
      /^(get|put|post|delete|options|head|patch|trace|query)$/.test(key),
    )
    return [...standard, ...Object.entries(object(item.additionalOperations))].map(([method, operation]) => ({
      method: method.toLowerCase(),
      path,
      operation: follow(document, operation),
    }))
  })
}
