// From `{ params: { path, query, header, cookie } }` to `{ params, query, headers, cookies }`.
import type { NodePath } from '@babel/traverse'
import type { Operation } from '@specwire/generator'
import { hoist, remove, rename } from '../layout.ts'
import { type Plan, Refusal, replace, splice } from '../plan.ts'
import {
  calleeName,
  child,
  children,
  is,
  isCall,
  isCast,
  isMember,
  isNothing,
  nameOf,
  outerStartOf,
  propertyOf,
  startOf,
  textOf,
  uncast,
} from '../source/syntax.ts'
import { type Members, membersOf, named, sourcesOf } from '../source/values.ts'
import { rewriteCast } from './casts.ts'
import { type Context, groups } from './context.ts'
import { rewriteSettings } from './settings.ts'

export const byHand = 'Move params.path, params.query and params.header to params, query and headers by hand.'

/** What a call gives. */
export interface Init extends Members {
  /** The members of its `params`. */
  parameters: Members
}

const shown = (path: NodePath): string => textOf(path).replace(/[\r\n(].*/s, '...')

export const groupsIn = (operations: Operation[]): string[] => [
  ...new Set(operations.flatMap(({ parameters }) => parameters.map((parameter) => parameter.in))),
]

/** An object that is written away from its call changes only where it is an init and nothing else. */
function checkOnlyInit(object: NodePath, { follower, inits }: Context): void {
  const refuse = (): never => {
    throw new Refusal(`The init is written elsewhere, and has a declared type or further uses. ${byHand}`)
  }
  const owner = object.getFunctionParent()
  const isReturned = object.key === 'body' || is(object.parentPath, 'ReturnStatement')
  if (isReturned && child(owner ?? undefined, 'returnType')) refuse()
  follower.follow(object, {
    claims: (use) => inits.has(use),
    bound: ({ path }) => child(child(path, 'id') ?? path, 'typeAnnotation') && refuse(),
    member: (name) => (name === 'params' ? refuse() : undefined),
    lost: refuse,
  })
}

/** Whether an object that is written away from its call may get a member that it does not start with. */
function mayGain(
  given: NodePath | undefined,
  isWanted: (name: string) => boolean,
  { graph, follower }: Context,
): boolean {
  let gains = false
  for (const object of sourcesOf(given, graph).filter((each) => is(each, 'ObjectExpression'))) {
    follower.follow(object, {
      claims({ parentPath: parent, key }) {
        gains ||= key === 0 && parent !== null && isCall(parent) && calleeName(parent) === 'assign'
        return false
      },
      member(name, at) {
        gains ||= isWanted(name) && at.key === 'left' && !propertyOf(object, name)
        return undefined
      },
    })
  }
  return gains
}

/** `params: given` becomes `params: given.path, query: given.query`. */
function readGroups(
  plan: Plan,
  property: NodePath,
  value: NodePath,
  parameters: Members,
  operations: Operation[],
): void {
  const given = [...new Set(parameters.properties.flatMap((each) => nameOf(each) ?? []))]
  const names = parameters.opaque ? groupsIn(operations) : given
  const isPlain = (path?: NodePath): boolean =>
    is(path, 'Identifier', 'ThisExpression') || (isMember(path) && isPlain(child(path, 'object')))
  if (!isPlain(value) || (parameters.opaque && names.length > 1))
    throw new Refusal(`What ${shown(value)} holds is not known here. ${byHand}`)
  const dot = (name: string): string => (name === 'path' ? '.' : '?.')
  const members = names.map(
    (name) => `${groups.get(name)}: ${textOf(value)}${parameters.opaque ? dot(name) : '.'}${name}`,
  )
  if (members.length > 0) replace(plan, property, members.join(', '))
  else remove(plan, property)
}

function isEmpty(group: NodePath): boolean {
  const value = child(group, 'value')
  return isNothing(value) || (is(value, 'ObjectExpression') && textOf(value ?? group).replace(/\s/g, '') === '{}')
}

function flatten(plan: Plan, property: NodePath, operations: Operation[], context: Context): Members {
  const value = child(property, 'value')
  if (!value) throw new Refusal(`params is computed. ${byHand}`)
  const parameters = membersOf(value, context.graph)
  if (mayGain(value, (name) => groups.has(name), context)) parameters.opaque ??= value
  const unknown = parameters.properties.find((each) => !groups.has(nameOf(each)))
  if (unknown) throw new Refusal(`params.${nameOf(unknown)} was never sent. Remove it, or move it into its group.`)
  if (parameters.opaque || !parameters.properties.every((each) => each.isDescendant(property))) {
    readGroups(plan, property, value, parameters, operations)
    return parameters
  }
  // An operation with no such parameters has no such member.
  const idle = parameters.properties.filter(
    (each) => isEmpty(each) && !groupsIn(operations).includes(nameOf(each) ?? ''),
  )
  if (idle.length === parameters.properties.length) {
    remove(plan, property)
    return parameters
  }
  for (const group of parameters.properties)
    if (nameOf(group) !== 'query') rename(plan, group, groups.get(nameOf(group)) ?? '')
  if (is(value, 'ObjectExpression')) hoist(plan, property, value)
  else splice(plan, property, startOf(property), outerStartOf(value), '...')
  return parameters
}

/** Rewrites the init of a call to one of `operations`, wherever its objects are written. */
export function rewriteInit(plan: Plan, given: NodePath | undefined, operations: Operation[], context: Context): Init {
  const init = membersOf(given, context.graph)
  const all = named(init, 'params')
  if (mayGain(given, (name) => name === 'params', context)) init.opaque ??= given
  if (init.opaque && groupsIn(operations).length > 0)
    throw new Refusal(`What ${shown(init.opaque)} holds is not known here. ${byHand}`)
  const spreadsAnother = ({ parentPath }: NodePath): boolean =>
    children(parentPath ?? undefined, 'properties').some(
      (each) => is(each, 'SpreadElement') && named(membersOf(child(each, 'argument'), context.graph), 'params')[0],
    )
  if (all.some(spreadsAnother)) throw new Refusal(`One params replaces another here. ${byHand}`)

  const parts = all.map((property) => {
    const object = property.parentPath
    if (object && given && object !== uncast(given)) checkOnlyInit(object, context)
    return flatten(plan, property, operations, context)
  })
  const parameters = {
    properties: parts.flatMap((part) => part.properties),
    opaque: parts.find((part) => part.opaque)?.opaque,
  }
  if (named(parameters, 'header')[0] && named(init, 'headers')[0])
    throw new Refusal(`Both headers and params.header are given. Join them. ${byHand}`)
  rewriteSettings(plan, init, context)
  if (given && isCast(given)) rewriteCast(plan, given)
  return { ...init, parameters }
}
