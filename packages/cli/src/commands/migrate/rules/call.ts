import type { NodePath } from '@babel/traverse'
import type { Api } from '@specwire/generator'
import { quoted, rename } from '../layout.ts'
import { type Plan, Refusal, replace, surround } from '../plan.ts'
import type { Flow } from '../source/flow.ts'
import { moduleOf } from '../source/module.ts'
import { child, children, isMember, stringOf } from '../source/syntax.ts'
import { uncastPath } from './casts.ts'
import { type Context, operationsOf, useCompat } from './context.ts'
import { findFilledUrl, rewriteFilledUrl } from './filled-url.ts'
import type { Client } from './find-clients.ts'
import { rewriteInit } from './init.ts'
import { checkWire } from './wire.ts'

/** Whether anything may look into the result's `error`, which was the body itself. */
function readsErrorBody(call: NodePath, { follower }: Context): boolean {
  let isRead = false
  const read = (): undefined => {
    isRead = true
  }
  const error: Flow = { isLocal: true, member: read, lost: read }
  follower.follow(call, { isLocal: true, member: (name) => (name === 'error' ? error : undefined), lost: read })
  return isRead
}

export function rewriteCall(
  plan: Plan,
  { call, method }: Client['calls'][number],
  client: Client & { api: Api },
  context: Context,
): void {
  const all = children(call, 'arguments')
  const [path, given] = method ? all : all.slice(1)
  const callee = child(call, 'callee')
  if (method === 'trace') throw new Refusal("There is no method for TRACE. Call request('trace', ...).")
  const written = method ? undefined : stringOf(all[0])
  const filled = findFilledUrl(client.api, method ?? written?.toLowerCase(), path, given, context)
  if (filled) rewriteFilledUrl(plan, filled, client.api)
  const operations = filled ? [filled.operation] : operationsOf(client.api, method ?? all[0], path, context)
  checkWire(plan, call, operations, rewriteInit(plan, given, operations, context), client, context)

  uncastPath(plan, call, path, context)
  if (all[0] && written) replace(plan, all[0], quoted(moduleOf(call), written.toLowerCase()))
  if (method && callee && client.methods.includes(callee) && isMember(callee)) rename(plan, callee, method)
  if (readsErrorBody(call, context)) surround(plan, call, `${useCompat(plan, call, 'withErrorBody', context)}(`, ')')
}
