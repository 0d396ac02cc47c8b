// Vue, Svelte and Solid keep state in proxies that go on changing. A key is a copy, and so must be what its query
// sends: a retry, a refetch or a next page would otherwise put the answer for new inputs under the old key.
import type { LooseBuilders } from './builders.ts'

const groups = ['params', 'query', 'headers', 'cookies', 'body']

/** Reads all of a value, which also lets a framework track it. Dates, files and other instances stay as they are. */
function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copy)
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) {
    return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, copy(member)]))
  }
  return '__v_isRef' in value && 'value' in value ? copy(value.value) : value
}

function snapshot<Input>(input: Input): Input {
  if (typeof input !== 'object' || input === null) return input
  return Object.fromEntries(
    Object.entries(input).map(([name, member]) => [name, groups.includes(name) ? copy(member) : member]),
  ) as Input
}

/** The same builders, which take the inputs as they are at the call, and a Vue ref by its value. */
export function withSnapshots(builders: LooseBuilders): LooseBuilders {
  const wrap =
    <Input, Built>(build: (method: string, operation: string, input?: Input, options?: object) => Built) =>
    (method: string, operation: string, input?: Input, options?: object): Built =>
      build(method, operation, snapshot(input), options)
  return {
    ...builders,
    queryOptions: wrap(builders.queryOptions),
    infiniteQueryOptions: wrap(builders.infiniteQueryOptions),
    queryKey: wrap(builders.queryKey),
    queryFilter: wrap(builders.queryFilter),
  }
}
