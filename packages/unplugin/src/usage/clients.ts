import type { Node } from '@babel/types'
import type { AppSource } from './app-sources.ts'
import { isCall, lastName, receiverOf } from './syntax.ts'

const makesClient = /^create(?:Api|QueryClient|SwrClient)$/
const clientVariable = /([\w$]+)\s*(?::[^=\n]+)?[=:]\s*(?:create(?:Api|QueryClient|SwrClient)\b|[\w$.]+\.with\()/g
const usualClientName = /^\$?(?:api|client)$|[a-z]Api$|[aA]piClient$/

/** Tells a client from a Map or Headers by its name: a usual one, or one that some file gives to a client. */
export function createClientTest(sources: AppSource[]): (name: string) => boolean {
  const names = new Set<string>()
  for (const { code } of sources.filter((source) => /create(?:Api|\w+Client)|\.with\(/.test(source.code))) {
    for (const line of code.split('\n').filter((each) => each.length < 1000))
      for (const [, name = ''] of line.matchAll(clientVariable)) names.add(name)
  }
  return (name) => names.has(name) || usualClientName.test(name)
}

export function isClient(node: Node | undefined, isClientName: (name: string) => boolean): boolean {
  if (!node) return false
  if (!isCall(node)) return isClientName(lastName(node) ?? '')
  const callee = lastName(node.callee) ?? ''
  if (callee === 'with') return isClient(receiverOf(node), isClientName)
  return makesClient.test(callee) || callee === 'useClient' || isClientName(callee)
}
