// The options that a client and a call share.
import type { NodePath } from '@babel/traverse'
import { type Plan, replace, report, surround } from '../plan.ts'
import { bindingOf } from '../source/graph.ts'
import { child, children, is, isShorthand, nameOf, propertyValue, textOf } from '../source/syntax.ts'
import { type Members, sourcesOf } from '../source/values.ts'
import { type Context, useCompat } from './context.ts'

type Rule = (plan: Plan, property: NodePath, context: Context) => void

function wrapValue(plan: Plan, property: NodePath, before: string, after: string): void {
  const value = child(property, 'value')
  if (isShorthand(property)) replace(plan, property, `${textOf(property)}: ${before}${textOf(property)}${after}`)
  else if (value) surround(plan, value, before, after)
}

export const isGlobalFetch = (value: NodePath | undefined): boolean =>
  value !== undefined && /^((globalThis|window)\.)?fetch$/.test(textOf(value)) && !bindingOf(value)

const wrapFetch: Rule = (plan, property, context) => {
  const value = child(property, 'value')
  if (!value) return report(plan, property, 'fetch is now called with a URL and an init. Wrap it with withRequest().')
  if (!isGlobalFetch(value)) wrapValue(plan, property, `${useCompat(plan, property, 'withRequest', context)}(`, ')')
}

const wrapMiddleware: Rule = (plan, property, context) =>
  wrapValue(plan, property, `[${useCompat(plan, property, 'fromHooks', context)}(...`, ')]')

const checkQuerySerializer: Rule = (plan, property, { graph }) => {
  if (sourcesOf(propertyValue(property), graph).some((source) => is(source, 'ObjectExpression')))
    report(plan, property, "querySerializer must be a function. Remove it where the document's styles say the same.")
}

const checkBodySerializer: Rule = (plan, property, { graph }) => {
  const parameters = sourcesOf(propertyValue(property), graph).map((source) => children(source, 'params'))
  const readsMembers = ([body]: NodePath[]): boolean =>
    body !== undefined &&
    !child(body, 'typeAnnotation') &&
    (bindingOf(body)?.referencePaths.some(({ key }) => key === 'object' || key === 'right') ?? true)
  if (parameters.some((each) => each.length > 1 || readsMembers(each))) {
    const remedy = 'Remove it, since Specwire encodes a body as the document says, or give its one parameter a type.'
    report(plan, property, `bodySerializer now gets only the body, as unknown. ${remedy}`)
  }
}

const refuse: Rule = (plan, property) =>
  report(plan, property, `Specwire has no option ${nameOf(property)}. Remove it.`)

const rules = new Map<string | undefined, Rule>([
  ['fetch', wrapFetch],
  ['middleware', wrapMiddleware],
  ['querySerializer', checkQuerySerializer],
  ['bodySerializer', checkBodySerializer],
  ['pathSerializer', refuse],
  ['Request', refuse],
])

export function rewriteSettings(plan: Plan, { properties }: Members, context: Context): void {
  for (const property of properties) rules.get(nameOf(property))?.(plan, property, context)
}
