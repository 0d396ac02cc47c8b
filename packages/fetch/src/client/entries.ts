type Pairs<Value> = Iterable<readonly [name: string, value: Value]>

/** The names and values of a plain object, a `Headers`, a `URLSearchParams` or a list of pairs. */
export function entriesOf<Value>(values: Readonly<Record<string, Value>> | Pairs<Value>): Pairs<Value> {
  return Symbol.iterator in values ? (values as Pairs<Value>) : Object.entries(values)
}
