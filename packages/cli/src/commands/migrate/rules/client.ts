import type { NodePath } from '@babel/traverse'
import type { Api } from '@specwire/generator'
import { use } from '../imports.ts'
import { prependMembers, quoted } from '../layout.ts'
import { type Plan, replace, report, splice, surround } from '../plan.ts'
import { moduleOf } from '../source/module.ts'
import { child, children, endOf, is, isShorthand, startOf, stringOf, textOf, uncast } from '../source/syntax.ts'
import { membersOf, named, sourcesOf } from '../source/values.ts'
import { type Context, useCompat } from './context.ts'
import { rewriteSettings } from './settings.ts'

/** Replaces the function that a call names, with its type arguments. */
function replaceCallee(plan: Plan, call: NodePath, name: string): void {
  const end = endOf(child(call, 'typeParameters') ?? child(call, 'callee') ?? call)
  splice(plan, call, startOf(call), end, name)
}

/** An undefined `baseUrl` meant the page's own origin, and would now mean the document's server. */
function keepOrigin(plan: Plan, property: NodePath, { graph }: Context): void {
  const value = child(property, 'value')
  const isText = (source: NodePath): boolean =>
    stringOf(source) !== undefined || is(source, 'TemplateLiteral', 'BinaryExpression')
  const fallback = (path: NodePath): NodePath => {
    const declared = graph.declaredAs(path)
    return is(declared, 'LogicalExpression') ? fallback(child(declared, 'right') ?? declared) : declared
  }
  if (!value || isText(fallback(value))) return
  const orEmpty = ` ?? ${quoted(moduleOf(property), '')}`
  if (isShorthand(property)) replace(plan, property, `baseUrl: baseUrl${orEmpty}`)
  else if (is(value, 'LogicalExpression', 'ConditionalExpression')) surround(plan, value, '(', `)${orEmpty}`)
  else surround(plan, value, '', orEmpty)
}

export function rewriteClient(plan: Plan, creation: NodePath, api: Api, context: Context): void {
  const { graph, routesFile, apis, specifierOf } = context
  const module = moduleOf(creation)
  const [given] = children(creation, 'arguments')
  const options = membersOf(given, graph)
  const baseUrls = named(options, 'baseUrl')
  const isAlwaysGiven = baseUrls.some(({ parentPath }) => sourcesOf(given, graph).every((each) => each === parentPath))
  const routes = routesFile && use(plan, creation, { from: routesFile, name: 'default' }, 'routes')
  const added = [
    ...(routes ? [routes === 'routes' ? routes : `routes: ${routes}`] : []),
    ...(api === apis[0] ? [] : [`serverName: ${quoted(module, api.name)}`]),
    ...(isAlwaysGiven ? [] : [`baseUrl: ${quoted(module, '')}`]),
  ]
  replaceCallee(plan, creation, use(plan, creation, { from: specifierOf('fetch'), name: 'createApi' }))
  if (!given) splice(plan, creation, endOf(creation) - 1, endOf(creation) - 1, `{ ${added.join(', ')} }`)
  else if (is(uncast(given), 'ObjectExpression')) prependMembers(plan, uncast(given), added)
  else if (added.length > 0) surround(plan, given, `{ ${added.join(', ')}, ...`, ' }')

  if (api.baseUrl) for (const property of baseUrls) keepOrigin(plan, property, context)
  rewriteSettings(plan, options, context)
  if (options.opaque) {
    report(
      plan,
      options.opaque,
      `What ${textOf(options.opaque).split(/\r?\n/)[0]} gives the client is not known. Wrap a fetch in it with ` +
        "withRequest(), and see that its baseUrl is never undefined, which now means the document's server.",
    )
  }
}

export function rewriteQueryClient(plan: Plan, creation: NodePath, context: Context): void {
  const [client] = children(creation, 'arguments')
  const from = context.specifierOf('react-query')
  replaceCallee(plan, creation, use(plan, creation, { from, name: 'createQueryClient' }))
  if (client) surround(plan, client, `${useCompat(plan, creation, 'throwErrorBody', context)}(`, ')')
}

export function rewriteUse(plan: Plan, call: NodePath, context: Context): void {
  const layers = children(call, 'arguments')
  if (layers[0]) surround(plan, layers[0], `${useCompat(plan, call, 'fromHooks', context)}(`, ')', layers.at(-1))
}
