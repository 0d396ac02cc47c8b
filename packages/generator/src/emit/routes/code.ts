import { quote, valueKey } from '../syntax/literal.ts'

const source: unique symbol = Symbol('source')

/** An expression inside plain data. */
export interface Code {
  [source]: string
}

/** Refers to an import of routes.mjs. The `$` is how the route index finds the imports of a line. */
export function imported(name: string, ...args: unknown[]): Code {
  return { [source]: args.length > 0 ? `$${name}(${args.map(toCode).join(',')})` : `$${name}` }
}

/** Data as JavaScript on one line. A member that is undefined is left out. */
export function toCode(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if (source in value) return (value as Code)[source]
  if (Array.isArray(value)) return `[${value.map(toCode).join(',')}]`
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  return `{${members.map(([name, member]) => `${valueKey(name)}:${toCode(member)}`).join(',')}}`
}

/** An object of the entries that have a value, or undefined where none has. */
export function sparse<Value>(entries: [string, Value | undefined][]): Record<string, Value> | undefined {
  const present = entries.filter((entry): entry is [string, Value] => entry[1] !== undefined)
  return present.length > 0 ? Object.fromEntries(present) : undefined
}

/** The imports that a line of generated code refers to, each with its `$`. */
export function importsIn(line: string): string[] {
  if (!line.includes('$')) return []
  return line.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/(?<=[:,([])\$\w+(?![\w$:])/g) ?? []
}
