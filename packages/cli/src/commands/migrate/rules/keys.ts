// From `[method, path, init]` to `[server, scope, method, path, inputs]`.
import { extname } from 'node:path'
import type { NodePath } from '@babel/traverse'
import type { Api, Operation } from '@specwire/generator'
import { use } from '../imports.ts'
import { gapBefore, quoted } from '../layout.ts'
import { attempt, type Plan, Refusal, report, splice } from '../plan.ts'
import { exportNames, loads } from '../source/graph.ts'
import { moduleOf } from '../source/module.ts'
import { child, children, endOf, is, isCall, isCast, nameOf, startOf, stringOf, textOf } from '../source/syntax.ts'
import { membersOf, sourcesOf, stringsOf } from '../source/values.ts'
import { type Context, findOperation, httpMethod } from './context.ts'
import type { QueryClient } from './find-clients.ts'
import { rewriteInit } from './init.ts'
import { type KeyUse, keyUsesOf } from './key-uses.ts'

export type Owner = QueryClient & { api: Api }

/** The arrays that start as a key of openapi-react-query does. */
export function findKeys({ graph }: Context): NodePath[] {
  return graph.nodes.filter((array) => {
    const [method, path] = is(array, 'ArrayExpression') ? children(array, 'elements') : []
    if (!method?.node || !stringsOf(method, graph)?.every((each) => httpMethod.test(each))) return false
    return !path?.node || (stringsOf(path, graph)?.every((each) => each.startsWith('/')) ?? true)
  })
}

/** The client's name at a place, where it is sure to be there when that code runs. */
function reach(plan: Plan, at: NodePath, { binding }: Owner, { graph }: Context): string | undefined {
  if (!binding) return undefined
  const [module, home] = [moduleOf(at), moduleOf(binding.path)]
  const runsAtLoad = !at.getFunctionParent()
  const isEarly = module === home ? startOf(at) < startOf(binding.path) : loads(home, at, graph)
  if (runsAtLoad && isEarly) return undefined
  const present = Object.entries(module.program.scope.bindings).find(([name, each]) => {
    const use = each.referencePaths.find((path) => !path.parent.type.startsWith('TS') && is(path, 'Identifier'))
    const isOurs = each === binding || (use && graph.declaredAs(use) === child(binding.path, 'init'))
    return isOurs && at.scope.getBinding(name) === each
  })
  if (present) return present[0]
  const [name] = exportNames(binding)
  // Another importer shows how this project spells the path, with an alias or an extension.
  const specifier = graph.linksTo(home.path)[0]?.specifier
  if (!name || !specifier || module === home) return undefined
  const ending = /\.[cm]?[jt]sx?$/.exec(specifier)?.[0] ?? ''
  const from = specifier.startsWith('.') ? home.path.slice(0, -extname(home.path).length) + ending : specifier
  if (from === specifier && graph.resolve(specifier, module.path) !== home.path) return undefined
  return use(plan, at, { from, name, isOwn: true }, binding.identifier.name)
}

/** Turns the array's brackets into a call's. A filter that holds nothing else is replaced whole. */
function callBuilder(plan: Plan, key: NodePath, client: string, isExact: boolean): void {
  let outer = key
  while (outer.parentPath && isCast(outer.parentPath)) outer = outer.parentPath
  const filter = nameOf(outer.parentPath ?? undefined) === 'queryKey' ? outer.parentPath?.parentPath : undefined
  const around = filter ? textOf(filter).replace(textOf(outer), '') : ''
  const whole =
    filter && !isExact && isCall(filter.parentPath) && /^{\s*queryKey:\s*,?\s*}$/.test(around) ? filter : undefined
  splice(plan, key, startOf(whole ?? outer), startOf(key) + 1, `${client}.${isExact ? 'queryKey' : 'queryFilter'}(`)
  splice(plan, key, endOf(key) - 1, endOf(whole ?? outer), isExact || whole ? ')' : ').queryKey')
}

const isInfinite = ({ hooks }: Owner, operation: Operation | undefined): boolean =>
  hooks.some(
    ({ name, call }) => name === 'useInfiniteQuery' && stringOf(children(call, 'arguments')[1]) === operation?.path,
  )

const infiniteKey = "An infinite query's key also holds its paging. Take infiniteQueryOptions(...).queryKey."

function rewriteKey(
  plan: Plan,
  key: NodePath,
  all: Map<NodePath, Set<KeyUse>>,
  owners: Owner[],
  context: Context,
): void {
  const { graph } = context
  const uses = all.get(key) ?? new Set()
  const elements = children(key, 'elements')
  const [method, path, third] = elements
  const operationIn = ({ api }: Owner): Operation | undefined =>
    findOperation(api, stringsOf(method, graph)?.[0], stringsOf(path, graph)?.[0])
  const knowing = owners.filter(operationIn)
  const [owner, ...others] = knowing.length > 0 ? knowing : owners
  if (!owner || !method) return
  if (others.some(({ api }) => api !== owner.api))
    throw new Refusal(
      "This key may belong to several documents. Use queryFilter() or apiFilter() of each one's client.",
    )
  const operation = operationIn(owner)
  const isExact = uses.has('exact')
  if (isExact && isInfinite(owner, operation)) throw new Refusal(infiniteKey)

  const hasInit = sourcesOf(third, graph).some((source) => stringOf(source) === undefined)
  const { properties } = hasInit
    ? rewriteInit(plan, third, operation ? [operation] : [], context)
    : membersOf(undefined, graph)
  const areInputs = properties.every((property) => /^(params|body|headers)$/.test(nameOf(property) ?? ''))
  // `queryFilter` asks for inputs after the path, where a key of the app's own may have something else.
  const hasOwnKin = [...all].some(
    ([other, its]) => its.has('own') && stringOf(children(other, 'elements')[1]) === operation?.path,
  )
  const isPlain = [...uses].every((each) => each === 'filter' || each === 'exact') && (hasInit || isExact || !hasOwnKin)
  const client = reach(plan, key, owner, context)
  if (client && operation && isPlain && areInputs && elements.length === (hasInit ? 3 : 2) && stringOf(path)) {
    callBuilder(plan, key, client, isExact)
    return
  }

  const isWhole = (isExact || uses.has('own')) && !uses.has('part')
  if (isExact && !uses.has('own') && (hasInit || uses.has('part')))
    throw new Refusal("A key is now [server, scope, method, path, inputs]. Make this one with the client's queryKey().")
  if (uses.has('part') && !third) {
    const remedy = 'If what follows it is an init, write its params.path and params.query as params and query.'
    report(plan, key, `This key is the start of longer ones. ${remedy}`)
  }
  const root = client ? `...${client}.apiFilter().queryKey` : `${quoted(moduleOf(key), owner.api.name)}, null`
  splice(plan, key, startOf(method), startOf(method), `${root},${gapBefore(method)}`)
  if (isWhole && path && !third) splice(plan, key, endOf(path), endOf(path), ', {}')
}

/** `areShared` says that the cache also holds the keys of a client that stays. */
export function rewriteKeys(plan: Plan, keys: NodePath[], owners: Owner[], areShared: boolean, context: Context): void {
  const all = new Map(keys.map((key) => [key, keyUsesOf(key, context)]))
  for (const [key, uses] of all) {
    const [method, path] = children(key, 'elements').map(stringOf)
    const isKey = [...uses].some((each) => each !== 'unknown' && each !== 'part')
    const isOurs = owners.some(({ api }) => findOperation(api, method, path))
    if (isKey && (isOurs || !areShared)) attempt(plan, key, (part) => rewriteKey(part, key, all, owners, context))
    else if (isKey ? !path : isOurs)
      report(
        plan,
        key,
        "If this is a query's key, it now matches nothing. Use the client's queryFilter() or queryKey().",
      )
  }
  for (const array of context.graph.nodes.filter((each) => is(each, 'ArrayExpression') && !keys.includes(each))) {
    const [first] = children(array, 'elements')
    if (
      first?.node &&
      /method$/i.test(textOf(first)) &&
      [...keyUsesOf(array, context)].some((each) => each !== 'unknown')
    )
      report(plan, array, "A key that starts with a method now matches nothing. Use the client's queryFilter().")
  }
  for (const owner of owners) {
    for (const { call } of owner.hooks.filter(({ name }) => name === 'queryOptions')) {
      const [method, path] = children(call, 'arguments').map(stringOf)
      if (!isInfinite(owner, findOperation(owner.api, method, path))) continue
      const member = (name: string, at: NodePath): undefined =>
        void (name === 'queryKey' && keyUsesOf(at, context).has('exact') && report(plan, at, infiniteKey))
      context.follower.follow(call, { member })
    }
  }
}
