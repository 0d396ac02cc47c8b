import type { NodePath } from '@babel/traverse'
import type { Api, Operation } from '@specwire/generator'
import { hoist, rename } from '../layout.ts'
import { attemptCall, type Plan, report, splice } from '../plan.ts'
import type { Flow, Spot } from '../source/flow.ts'
import { bindingOf, usesOf } from '../source/graph.ts'
import { child, children, endOf, is, isCast, isMember, isOnlyTested, nameOf, propertyValue } from '../source/syntax.ts'
import { membersOf, named } from '../source/values.ts'
import { rewriteCast } from './casts.ts'
import { type Context, groups } from './context.ts'
import type { Client } from './find-clients.ts'
import { refuseOwn } from './hooks.ts'
import { byHand, groupsIn, rewriteInit } from './init.ts'
import { checkWire } from './wire.ts'

/** The uses of one `useMutation`. */
export interface Mutation {
  hook: NodePath
  /** The calls of `mutate` and `mutateAsync`. */
  calls: NodePath[]
  /** Each read of its variables' `params`. */
  reads: NodePath[]
  /** Each expression whose value is the variables. */
  variables: Set<NodePath>
  lost: Spot[]
}

/** Which parameter of each callback holds the variables. */
const callbacks = { onMutate: 0, onSuccess: 1, onError: 1, onSettled: 2 }

export function findMutation(hook: NodePath, { follower, graph }: Context): Mutation {
  const mutation: Mutation = { hook, calls: [], reads: [], variables: new Set(), lost: [] }
  const lost = (at: Spot): void => void mutation.lost.push(at)
  const variables: Flow = {
    claims(use) {
      mutation.variables.add(use)
      return (
        use.listKey === 'arguments' &&
        /^mutate(Async)?$/.test(nameOf(child(use.parentPath ?? undefined, 'callee')) ?? '')
      )
    },
    member: (name, at) => void (name === 'params' && mutation.reads.push(at)),
    lost,
  }
  const followCallbacks = (options: NodePath | undefined): void => {
    for (const [name, index] of Object.entries(callbacks))
      for (const property of named(membersOf(options, graph), name))
        follower.pass(propertyValue(property), index, variables)
  }
  const mutate: Flow = {
    called(call) {
      mutation.calls.push(call)
      followCallbacks(children(call, 'arguments')[1])
      return undefined
    },
    lost,
  }
  followCallbacks(children(hook, 'arguments')[2])
  follower.follow(hook, {
    member: (name) => (/^mutate(Async)?$/.test(name) ? mutate : name === 'variables' ? variables : undefined),
    lost,
  })
  return mutation
}

const groupReadBy = (use: NodePath): string | undefined =>
  use.key === 'object' ? groups.get(nameOf(use.parentPath ?? undefined)) : undefined

/** `params.path` becomes `params`. */
function dropGroup(plan: Plan, params: NodePath): void {
  splice(plan, params, endOf(params), endOf(params.parentPath ?? params), '')
}

/** Gives whether it could be rewritten. */
function rewriteRead(plan: Plan, read: NodePath): boolean {
  if (isMember(read)) {
    const group = groupReadBy(read)
    if (!group) return isOnlyTested(read)
    rename(plan, read, group)
    dropGroup(plan, read)
    return true
  }
  const value = child(read, 'value')
  const members = children(value, 'properties')
  if (value && is(value, 'ObjectPattern') && members.every((member) => groups.has(nameOf(member)))) {
    for (const member of members) if (nameOf(member) !== 'query') rename(plan, member, groups.get(nameOf(member)) ?? '')
    hoist(plan, read, value)
    return true
  }
  const binding = bindingOf(value)
  const uses = binding ? usesOf(binding) : []
  const [group, ...others] = new Set(uses.map(groupReadBy))
  if (!group || others.length > 0) return false
  if (group !== 'params') rename(plan, read, group)
  for (const use of uses) dropGroup(plan, use)
  return true
}

export function rewriteMutation(
  plan: Plan,
  { hook, calls, reads, variables, lost }: Mutation,
  operations: Operation[],
  client: Client & { api: Api },
  context: Context,
): void {
  for (const call of calls) {
    const [given] = children(call, 'arguments')
    if (given && variables.has(given)) continue
    attemptCall(plan, call, (part) =>
      checkWire(part, call, operations, rewriteInit(part, given, operations, context), client, context),
    )
  }
  attemptCall(plan, hook, () => refuseOwn(membersOf(children(hook, 'arguments')[2], context.graph), ['mutationFn']))
  for (const use of variables) if (isCast(use)) rewriteCast(plan, use)
  const left = reads.filter((read) => !rewriteRead(plan, read))
  for (const read of left)
    report(plan, read, "A mutation's params.path is now params, and params.query is query. Read those here.")
  const unseen = groupsIn(operations).length > 0 ? lost : []
  for (const at of unseen) report(plan, at, `A mutation or its variables go where they cannot be followed. ${byHand}`)
  if (left.length + unseen.length > 0) plan.calls.set(hook, false)
}
