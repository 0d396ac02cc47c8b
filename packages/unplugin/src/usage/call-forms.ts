import type { Node } from '@babel/types'
import { type Call, lastName, receiverOf, textOf } from './syntax.ts'

export const methods: string[] = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'trace', 'query']

/** Where a call would take an operation's name. */
export interface NameArgument {
  name: Node
  /** Absent where it is computed too. */
  method?: string
  /** It has the form of `useQuery('get', name)`, which little else has. Many things have that of `map.get(name)`. */
  isTelling: boolean
}

/** The members of clients that start with a method and a name. */
const takesMethod =
  /^(?:request|route|loadRoute|mutate|use(?:\w*Query|Mutation|Infinite)|\w*(?:[qQ]uery|mutation)(?:Options|Key|Filter))$/

export function nameArgumentOf(call: Call): NameArgument | undefined {
  const callee = lastName(call.callee)
  const [first, second] = call.arguments
  if (!first) return undefined
  const receiver = receiverOf(call)
  if (receiver && callee && methods.includes(callee)) return { name: first, method: callee, isTelling: false }
  // `subscribe` and its kin take the client first.
  for (const at of [0, 1]) {
    const [method = '', name] = [textOf(call.arguments[at]), call.arguments[at + 1]]
    if (name && methods.includes(method)) return { name, method, isTelling: callee !== 'open' }
  }
  if (receiver && callee === undefined) return { name: first, isTelling: false }
  return second && takesMethod.test(callee ?? '') ? { name: second, isTelling: false } : undefined
}
