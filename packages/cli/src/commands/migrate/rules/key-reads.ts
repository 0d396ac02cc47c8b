// Code that looks into keys, such as `query.queryKey[1] === '/tasks'`. The app's own keys have not changed, so each
// read is judged by what it is compared with.
import type { NodePath } from '@babel/traverse'
import { type Plan, replace, report, splice } from '../plan.ts'
import type { Flow, Spot } from '../source/flow.ts'
import { moduleOf } from '../source/module.ts'
import {
  calleeName,
  child,
  children,
  is,
  isCall,
  isMember,
  nameOf,
  propertyOf,
  startOf,
  textOf,
} from '../source/syntax.ts'
import { sourcesOf, stringsOf } from '../source/values.ts'
import { type Context, httpMethod } from './context.ts'
import { keyUseAt } from './key-uses.ts'

/** The server and the scope stand in front. */
const shift = 2

const remedy = 'A key of the API is now [server, scope, method, path, inputs]. If this reads one, change the positions.'

/** The expressions that a value is compared with at this use. Undefined where it is no comparison. */
function comparedWith(use: NodePath, { graph }: Context): (NodePath | undefined)[] | undefined {
  const parent = use.parentPath ?? undefined
  if (is(parent, 'UnaryExpression')) return []
  if (is(parent, 'BinaryExpression')) return [child(parent, use.key === 'left' ? 'right' : 'left')]
  if (is(parent, 'SwitchStatement')) return children(parent, 'cases').flatMap((each) => child(each, 'test') ?? [])
  const call = parent?.parentPath ?? undefined
  if (use.key === 'object' && isCall(call) && /^(startsWith|endsWith|includes)$/.test(nameOf(parent) ?? ''))
    return children(call, 'arguments').slice(0, 1)
  if (!parent || !isCall(parent) || !/^(includes|has)$/.test(calleeName(parent))) return undefined
  return sourcesOf(child(child(parent, 'callee'), 'object'), graph).flatMap((list) => {
    const [inner] = is(list, 'NewExpression') ? sourcesOf(children(list, 'arguments')[0], graph) : [list]
    return is(inner, 'ArrayExpression') ? children(inner, 'elements') : [undefined]
  })
}

interface Read {
  at: NodePath
  index: number
  /** What it is compared with. Undefined stands for any other use. */
  texts: (string | undefined)[]
}

function itemFlow(read: Read, context: Context): Flow {
  const unknown = (): undefined => void read.texts.push(undefined)
  return {
    claims(use) {
      const { parentPath: parent } = use
      if (parent && isCall(parent) && calleeName(parent) === 'String') context.follower.follow(parent, this)
      else {
        const others = comparedWith(use, context)
        if (!others) return false
        read.texts.push(...others.flatMap((other) => stringsOf(other, context.graph) ?? [undefined]))
      }
      return true
    },
    member: unknown,
    lost: unknown,
  }
}

function kindOf({ index, texts }: Read, { apis }: Context): 'old' | 'other' | 'unknown' {
  const isPath = (text: string): boolean =>
    text.includes('/') && apis.some(({ operations }) => operations.some(({ path }) => path.includes(text)))
  const known = texts.filter((text) => text !== undefined)
  const fitting = known.filter((text) => (index === 0 ? httpMethod.test(text) : index === 1 && isPath(text)))
  if (index > shift) return 'other'
  if (known.length === 0) return 'unknown'
  return fitting.length === 0 ? 'other' : fitting.length === known.length ? 'old' : 'unknown'
}

function moveRead(plan: Plan, { at, index }: Read): void {
  const position = child(at, 'property')
  const pattern = at.parentPath
  if (position && isMember(at)) replace(plan, position, String(index + shift))
  else if (pattern) splice(plan, at, startOf(pattern) + 1, startOf(pattern) + 1, ', '.repeat(shift))
}

/** In a query of the app's own, the key that `queryFn` is given is the one beside it. */
function readsOwnKey(source: NodePath, keys: NodePath[], { graph }: Context): boolean {
  const options = source.findParent((each) => nameOf(each) === 'queryFn')?.parentPath ?? undefined
  const beside = sourcesOf(child(propertyOf(options, 'queryKey'), 'value'), graph)
  return beside.length > 0 && !beside.some((key) => keys.includes(key))
}

function judge(plan: Plan, sources: NodePath[], areShared: boolean, context: Context): void {
  const reads: Read[] = []
  const lost: Spot[] = []
  const flow: Flow = {
    claims: (use) =>
      keyUseAt(use) !== undefined ||
      is(use.parentPath, 'SpreadElement') ||
      /^(isArray|expect|log|debug|warn|error)$/.test(nameOf(child(use.parentPath ?? undefined, 'callee')) ?? ''),
    member(name, at) {
      if (/^(length|at|slice|join)$/.test(name)) lost.push(at)
      if (!/^\d+$/.test(name) || !at.node) return undefined
      const read: Read = { at, index: Number(name), texts: [] }
      reads.push(read)
      return itemFlow(read, context)
    },
    lost: (at) => void lost.push(at),
  }
  for (const source of sources) {
    if (isMember(source)) context.follower.follow(source, flow)
    else context.follower.assign(child(source, 'value'), flow)
  }

  const kinds = reads.map((read) => kindOf(read, context))
  if (!kinds.includes('old') && kinds.includes('other')) return
  // A pattern's positions move together, so all of them have to be the API's.
  const isMixed = areShared || kinds.includes('other') || reads.some(({ index }) => index === shift)
  for (const [index, read] of reads.entries()) {
    const isOld =
      kinds[index] === 'old' ||
      (kinds.includes('old') && kinds[index] === 'unknown' && read.texts.every((text) => !text))
    if (isOld && !isMixed) moveRead(plan, read)
    else if (kinds[index] !== 'other') report(plan, read.at, remedy)
  }
  for (const at of lost) report(plan, at, remedy)
}

export function rewriteKeyReads(plan: Plan, keys: NodePath[], areShared: boolean, context: Context): void {
  // The reads of one key in one function are judged together.
  const byKey = new Map<string, NodePath[]>()
  for (const source of context.graph.nodes.filter((each) => /^(query|mutation)Key$/.test(nameOf(each) ?? ''))) {
    const isRead = isMember(source)
      ? source.key !== 'left' || !is(source.parentPath, 'AssignmentExpression')
      : is(source.parentPath, 'ObjectPattern')
    const holder = child(source, 'object')
    const isBuilt = holder && isCall(holder) && /^(api|query)Filter$/.test(calleeName(holder))
    if (!isRead || isBuilt || readsOwnKey(source, keys, context)) continue
    const id = `${moduleOf(source).path} ${startOf(source.getFunctionParent() ?? source)} ${textOf(source)}`
    byKey.set(id, [...(byKey.get(id) ?? []), source])
  }
  for (const sources of byKey.values()) judge(plan, sources, areShared, context)
}
