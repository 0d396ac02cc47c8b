import { type Code, callOf, expression } from '../syntax/code.ts'

/** Refers to an import of routes.mjs. The `$` is how the route index finds the imports of a line. */
export function imported(name: string, ...args: unknown[]): Code {
  return args.length > 0 ? callOf(`$${name}`, args) : expression(`$${name}`)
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
