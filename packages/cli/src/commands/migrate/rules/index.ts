import type { Api, Operation } from '@specwire/generator'
import { rename } from '../layout.ts'
import { attempt, attemptCall, createPlan, type Plan, report } from '../plan.ts'
import { children, nameOf } from '../source/syntax.ts'
import { rewriteCall } from './call.ts'
import { rewriteCast } from './casts.ts'
import { rewriteClient, rewriteQueryClient, rewriteUse } from './client.ts'
import { type Context, operationsOf } from './context.ts'
import type { Client } from './find-clients.ts'
import { rewriteQuery } from './hooks.ts'
import { byHand } from './init.ts'
import { rewriteKeyReads } from './key-reads.ts'
import { findKeys, rewriteKeys } from './keys.ts'
import { reportNetworkChecks, reportUntracedCalls, reportVariables, rewriteFakes } from './leftovers.ts'
import { reportLibraryNames, rewriteLibraryTypes } from './library-names.ts'
import { findMutation, type Mutation, rewriteMutation } from './mutation.ts'
import { rewriteTypeLookups } from './type-lookups.ts'

type Movable = Client & { api: Api }

const hooksOf = ({ queryClients }: Client): Client['queryClients'][number]['hooks'] =>
  queryClients.flatMap(({ hooks }) => hooks)

function rewriteCalls(plan: Plan, client: Movable, context: Context): void {
  // `request` has the same name before and after.
  for (const each of client.calls.filter(({ method }) => method || !client.hasMoved))
    attemptCall(plan, each.call, (part) => rewriteCall(part, each, client, context))
  for (const method of client.methods)
    if (method.key !== 'callee') rename(plan, method, nameOf(method)?.toLowerCase() ?? '')
}

function move(plan: Plan, client: Movable, mutations: Mutation[], context: Context): void {
  rewriteClient(plan, client.creation, client.api, context)
  for (const cast of client.casts) rewriteCast(plan, cast)
  for (const call of client.uses) rewriteUse(plan, call, context)
  for (const { creation } of client.queryClients) rewriteQueryClient(plan, creation, context)
  for (const hook of hooksOf(client).filter(({ name }) => name !== 'useMutation'))
    attemptCall(plan, hook.call, (part) => rewriteQuery(part, hook, client, context))
  for (const mutation of mutations) {
    const [method, path] = children(mutation.hook, 'arguments')
    let operations: Operation[] = []
    const isKnown = attempt(plan, mutation.hook, () => {
      operations = operationsOf(client.api, method, path, context)
    })
    if (isKnown) rewriteMutation(plan, mutation, operations, client, context)
    else for (const call of [mutation.hook, ...mutation.calls]) plan.calls.set(call, false)
  }
  for (const at of client.lost)
    report(
      plan,
      at,
      `The client goes where it cannot be followed. In calls there, write methods in lower case. ${byHand}`,
    )
}

/** Plans every edit, and lists what is left. */
export function planMigration(clients: Client[], context: Context): Plan {
  const plan = createPlan()
  const movable = clients.filter((client): client is Movable => client.api !== undefined && !client.obstacle)
  const moving = movable.filter(({ hasMoved }) => !hasMoved)
  const staying = clients.filter(({ hasMoved, obstacle }) => obstacle && !hasMoved)
  const owners = movable.flatMap(({ queryClients, api }) => queryClients.map((each) => ({ ...each, api })))
  const keys = owners.length > 0 ? findKeys(context) : []
  const mutations = moving.map((client) =>
    hooksOf(client).flatMap(({ name, call }) => (name === 'useMutation' ? findMutation(call, context) : [])),
  )
  const inits = [
    ...movable.flatMap(({ calls }) => calls.map(({ call, method }) => children(call, 'arguments')[method ? 1 : 2])),
    ...moving.flatMap(hooksOf).map(({ call }) => children(call, 'arguments')[2]),
    ...mutations.flat().flatMap(({ calls }) => calls.map((call) => children(call, 'arguments')[0])),
    ...keys.map((key) => children(key, 'elements')[2]),
  ]
  for (const init of inits) if (init) context.inits.add(init)

  for (const client of staying) {
    report(plan, client.creation, `This client and its calls stay, since ${client.obstacle}, and run this again.`)
    for (const { call } of [...client.calls, ...hooksOf(client)]) plan.calls.set(call, false)
  }
  for (const client of movable) rewriteCalls(plan, client, context)
  for (const [index, client] of moving.entries()) move(plan, client, mutations[index] ?? [], context)

  const apiOf = new Map(moving.map(({ pathsFile, api }) => [pathsFile, api]))
  for (const { pathsFile } of staying) apiOf.delete(pathsFile)
  rewriteTypeLookups(plan, apiOf, context)
  if (staying.length === 0) {
    rewriteLibraryTypes(plan, apiOf, context)
    reportLibraryNames(plan, context)
    if (moving.length > 0) reportUntracedCalls(plan, clients, context)
  }
  if (owners.length > 0) {
    const areShared = staying.some(({ queryClients }) => queryClients.length > 0)
    rewriteKeys(plan, keys, owners, areShared, context)
    rewriteKeyReads(plan, keys, areShared, context)
    reportVariables(plan, context)
  }
  if (moving.length > 0) {
    reportNetworkChecks(plan, context)
    rewriteFakes(plan, moving, context)
  }
  return plan
}
