import type { NodePath } from '@babel/traverse'
import type { Api, Operation } from '@specwire/generator'
import { prependMembers, quoted } from '../layout.ts'
import { type Plan, Refusal, report, splice, surround } from '../plan.ts'
import { moduleOf } from '../source/module.ts'
import { child, children, endOf, is, isNothing, isUndefined, nameOf, startOf } from '../source/syntax.ts'
import { type Members, membersOf, named, stringsOf } from '../source/values.ts'
import { type Context, operationsOf } from './context.ts'
import type { Client, QueryClient } from './find-clients.ts'
import { type Init, rewriteInit } from './init.ts'
import { checkWire, groupOf } from './wire.ts'

export function refuseOwn(options: Members, names: string[]): void {
  const own = names.find((name) => named(options, name)[0])
  if (own) throw new Refusal(`Specwire sets ${own} itself. Remove it, or use TanStack Query's own hook here.`)
}

/** The whole init was part of the key. Now only the operation's own inputs are. */
function checkKey(plan: Plan, call: NodePath, operations: Operation[], init: Init, context: Context): void {
  const declared = operations.flatMap(({ parameters }) => parameters).filter((parameter) => parameter.in === 'header')
  const isKept = (name = ''): boolean =>
    !/^(authorization|cookie)$|api-?key|token/i.test(name) &&
    declared.some((parameter) => parameter.name.toLowerCase() === name.toLowerCase())
  const plain = named(init, 'headers').map((property) => membersOf(child(property, 'value'), context.graph))
  const headers = [...plain, groupOf(init, 'header', context)].flatMap(({ properties }) => properties.map(nameOf))
  const [dropped] = [
    ...headers.filter((name) => !isKept(name)).map((name) => `The header ${name}`),
    ...(plain.some(({ opaque }) => opaque) ? ['A header that is undeclared or a credential'] : []),
    ...named(init, 'baseUrl').map(() => 'baseUrl'),
  ]
  const remedy = "If it changes the answer, put it in the client's scope."
  if (dropped) report(plan, call, `${dropped} is no longer part of the query's key. ${remedy}`)
}

/** Makes one object of the init and the options. */
function join(plan: Plan, init: NodePath, options: NodePath, added: string[]): void {
  const { text } = moduleOf(init)
  const last = children(init, 'properties').at(-1)
  const [first] = children(options, 'properties')
  const areObjects = is(init, 'ObjectExpression') && is(options, 'ObjectExpression')
  const isInline = (path: NodePath): boolean => !text.slice(startOf(path), endOf(path)).includes('\n')
  const hasComment = (from: number, to: number): boolean => /[^\s,{}]/.test(text.slice(from, to))

  if (is(options, 'ObjectExpression') && (isNothing(init) || (areObjects && !last))) {
    splice(plan, init, startOf(init), startOf(options), '')
    prependMembers(plan, options, added)
  } else if (areObjects && last && first && !hasComment(endOf(last), startOf(options))) {
    // The joined object is laid out as the options are.
    const gap = /^\s*/.exec(text.slice(startOf(options) + 1))?.[0] ?? ''
    if (isInline(init)) splice(plan, init, startOf(init) + 1, startOf(children(init, 'properties')[0] ?? last), gap)
    splice(plan, init, endOf(last), startOf(options) + 1, `,${added.map((each) => `${gap}${each},`).join('')}`)
  } else {
    surround(plan, init, `{ ${added.map((each) => `${each}, `).join('')}...`, ' }', options)
    surround(plan, options, '...', '')
  }
}

const infiniteInputs = /^(params|body|headers)$/

function rewriteInfinite(plan: Plan, call: NodePath, operations: Operation[], init: Init, { graph }: Context): void {
  const [, , given, last] = children(call, 'arguments')
  const options = membersOf(last, graph)
  const other = init.properties.map(nameOf).find((name) => !infiniteInputs.test(name ?? ''))
  if (other) throw new Refusal(`An infinite query takes no ${other}. Give it to the client, with api.with().`)
  if (!given || !last)
    throw new Refusal('An infinite query needs its options. Give them in one object with its inputs.')

  const [name] = named(options, 'pageParamName')
  const [paging] = name ? (stringsOf(child(name, 'value'), graph) ?? []) : ['cursor']
  const isDeclared = ({ parameters }: Operation): boolean =>
    parameters.some((parameter) => parameter.in === 'query' && parameter.name === paging)
  if (paging && !options.opaque && !operations.every(isDeclared)) {
    const remedy = `Declare it, or write pageParamName: 'body.${paging}' if it belongs in the body.`
    report(plan, call, `Pages are asked for by the query parameter ${paging}, which the document lacks. ${remedy}`)
  }
  if (named(options, 'initialPageParam').some((property) => isUndefined(child(property, 'value'))))
    report(
      plan,
      call,
      'An undefined initialPageParam was sent as 0, and now is not sent. Write 0 if the server needs it.',
    )
  join(plan, given, last, name ? [] : [`pageParamName: ${quoted(moduleOf(call), 'cursor')}`])
}

export function rewriteQuery(
  plan: Plan,
  { call, name }: QueryClient['hooks'][number],
  client: Client & { api: Api },
  context: Context,
): void {
  const [method, path, given, options] = children(call, 'arguments')
  const operations = operationsOf(client.api, method, path, context)
  refuseOwn(membersOf(options, context.graph), ['queryKey', 'queryFn'])
  const init = rewriteInit(plan, given, operations, context)
  if (named(init, 'signal')[0])
    report(plan, call, 'A query has a signal of its own. Remove this one, and use cancelQueries.')
  if (named(init, 'parseAs')[0]) report(plan, call, 'A query is read as the document says. Remove parseAs.')
  checkWire(plan, call, operations, init, client, context)
  checkKey(plan, call, operations, init, context)
  if (name === 'useInfiniteQuery') rewriteInfinite(plan, call, operations, init, context)
}
