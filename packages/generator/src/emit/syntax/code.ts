import { quote, valueKey } from './literal.ts'

const source: unique symbol = Symbol('source')

/** An expression inside plain data. */
export interface Code {
  [source]: string
}

export function expression(text: string): Code {
  return { [source]: text }
}

export function callOf(callee: string, args: unknown[]): Code {
  return expression(`${callee}(${args.map(toCode).join(',')})`)
}

/** Data as JavaScript on one line. A member that is undefined is left out. */
export function toCode(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if (source in value) return (value as Code)[source]
  if (Array.isArray(value)) return `[${value.map(toCode).join(',')}]`
  const members: string[] = []
  for (const name of Object.keys(value)) {
    const member: unknown = Reflect.get(value, name)
    if (member !== undefined) members.push(`${valueKey(name)}:${toCode(member)}`)
  }
  return `{${members.join(',')}}`
}
