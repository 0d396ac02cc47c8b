// Code that is not reached from any client, and may depend on the old one all the same. It is only listed.
import type { NodePath } from '@babel/traverse'
import { rename } from '../layout.ts'
import { isReplaced, type Plan, report } from '../plan.ts'
import { loads } from '../source/graph.ts'
import { type Module, moduleOf } from '../source/module.ts'
import {
  calleeName,
  child,
  children,
  is,
  isCall,
  isMember,
  nameOf,
  propertyOf,
  stringOf,
  textOf,
} from '../source/syntax.ts'
import { type Context, findOperation, groups, isUpperMethod } from './context.ts'
import type { Client } from './find-clients.ts'
import { byHand } from './init.ts'
import { isGlobalFetch } from './settings.ts'

export function reportUntracedCalls(plan: Plan, clients: Client[], { graph, apis }: Context): void {
  const traced = new Set(clients.flatMap(({ calls }) => calls.map(({ call }) => call)))
  for (const call of graph.nodes.filter((each) => isCall(each) && !traced.has(each))) {
    const [method, path] = [calleeName(call), stringOf(children(call, 'arguments')[0])]
    if (!isUpperMethod(method) || !apis.some((api) => findOperation(api, method.toLowerCase(), path))) continue
    plan.calls.set(call, false)
    report(
      plan,
      call,
      `This call cannot be traced to a client. If it is one's, write ${method.toLowerCase()}. ${byHand}`,
    )
  }
}

/** `variables.params.path`, as in `useMutationState` or in a callback that is passed in. */
export function reportVariables(plan: Plan, { graph }: Context): void {
  for (const read of graph.nodes.filter((each) => isMember(each) && groups.has(nameOf(each)))) {
    const isVariables = /\b(variables|vars)\??\.params\??\.\w+$/.test(textOf(read))
    if (isVariables && !isReplaced(plan, child(read, 'property') ?? read))
      report(
        plan,
        child(read, 'object') ?? read,
        "A mutation's params.path is now params, and params.query is query. Read those here.",
      )
  }
}

/** The name and the messages of what `fetch` throws with no network, in each runtime. */
const ofNetworkFailure =
  /^(TypeError$|Failed to fetch$|fetch failed$|Load failed$|Network request failed$|NetworkError when)/

/** What a node holds a value against. A `NetworkError` quotes its cause, so a search with `includes` still finds that. */
function comparands(path: NodePath): (NodePath | undefined)[] {
  if (isCall(path)) return calleeName(path) === 'startsWith' ? children(path, 'arguments') : []
  if (is(path, 'BinaryExpression')) return [child(path, 'left'), child(path, 'right')]
  return is(path, 'SwitchCase') ? [child(path, 'test')] : children(path, 'elements')
}

const looksForNetworkFailure = (path: NodePath): boolean =>
  comparands(path).some((each) => ofNetworkFailure.test(nameOf(each) ?? ''))

export function reportNetworkChecks(plan: Plan, { graph }: Context): void {
  for (const test of graph.nodes.filter(looksForNetworkFailure)) {
    if (!/\bNetworkError\b(?! when)/.test(moduleOf(test).text))
      report(
        plan,
        test,
        'A call that gets no answer now rejects with a NetworkError. If this looks for that, test for both.',
      )
  }
}

function mockedModule(call: NodePath, { graph }: Context): string | undefined {
  const specifier = /^(vi|jest)\.(mock|doMock)$/.test(textOf(child(call, 'callee') ?? call))
    ? stringOf(children(call, 'arguments')[0])
    : undefined
  return specifier && graph.resolve(specifier, moduleOf(call).path)
}

function namesRequest({ program }: Module): boolean {
  let isNamed = false
  program.traverse({
    Identifier({ node }) {
      isNamed ||= node.name === 'Request'
    },
  })
  return isNamed
}

/** Tests that fake a client, or the `fetch` below it. */
export function rewriteFakes(plan: Plan, clients: Client[], context: Context): void {
  const { graph } = context
  // A client's own `fetch` still gets a `Request`, and passes on what it did before.
  const onGlobalFetch = clients.filter(({ creation }) => {
    const own = propertyOf(children(creation, 'arguments')[0], 'fetch')
    return !own || isGlobalFetch(child(own, 'value'))
  })
  const loadsClient = (path: string | undefined, among: Client[] = clients): boolean => {
    const module = graph.modules.get(path ?? '')
    return module !== undefined && among.some(({ creation }) => loads(module, creation, graph))
  }
  for (const call of graph.nodes.filter(isCall)) {
    const module = moduleOf(call)
    const names = children(call, 'arguments').map(stringOf)
    const fakesFetch = /^(stubGlobal|spyOn)$/.test(calleeName(call)) && names.includes('fetch')
    if (fakesFetch && namesRequest(module) && loadsClient(module.path, onGlobalFetch))
      report(
        plan,
        call,
        'fetch is now called with a URL and an init. If this fake reads a Request, make one of the two.',
      )
    if (!loadsClient(mockedModule(call, context))) continue
    const methods = module.nodes.filter((each) => is(each, 'ObjectProperty') && isUpperMethod(nameOf(each)))
    for (const method of methods) rename(plan, method, nameOf(method)?.toLowerCase() ?? '')
    const [shaped] = module.nodes.filter(
      (each) => is(each, 'ObjectProperty') && /^(error|params)$/.test(nameOf(each) ?? ''),
    )
    if (methods[0] && shaped)
      report(
        plan,
        shaped,
        'This test fakes the client. An error is now { status, message, body }, and an init { params, query }.',
      )
  }
}
