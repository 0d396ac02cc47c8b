/**
 * A value that is ready for a structured clone. That would give the model's dictionaries a prototype, and so every
 * schema a property named `constructor`. They are listed here, to lose it again.
 */
export interface Packed<Value> {
  value: Value
  dictionaries: object[]
}

export function pack<Value>(value: Value): Packed<Value> {
  const dictionaries: object[] = []
  const nodes = new Set<object>([{ value }])
  for (const node of nodes) {
    if (Object.getPrototypeOf(node) === null) dictionaries.push(node)
    for (const child of node instanceof Map ? node.values() : Object.values(node)) {
      if (typeof child === 'object' && child !== null) nodes.add(child)
    }
  }
  return { value, dictionaries }
}

export function unpack<Value>({ value, dictionaries }: Packed<Value>): Value {
  for (const dictionary of dictionaries) Object.setPrototypeOf(dictionary, null)
  return value
}
