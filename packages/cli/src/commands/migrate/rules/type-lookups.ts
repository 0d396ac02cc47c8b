// From `components['schemas']['Task']` and `paths['/tasks']['get'][...]` to `ApiObject` and its kin.
import type { NodePath } from '@babel/traverse'
import type { Api, Operation } from '@specwire/generator'
import { use } from '../imports.ts'
import { quoted } from '../layout.ts'
import { attempt, type Plan, Refusal, replace, report } from '../plan.ts'
import { moduleOf } from '../source/module.ts'
import { child, children, is, nameOf, typeArgumentsOf } from '../source/syntax.ts'
import { type Context, findOperation } from './context.ts'
import { viewOf } from './views.ts'

/** One index of a lookup, with the type that ends in it. */
interface Step {
  key: string
  type: NodePath
}

function stepsFrom(type: NodePath): Step[] {
  const parent = type.parentPath ?? undefined
  const wrapper = parent?.parentPath ?? undefined
  if (wrapper && nameOf(child(wrapper, 'typeName')) === 'NonNullable' && typeArgumentsOf(wrapper)[0] === type)
    return stepsFrom(wrapper)
  const literal = type.key === 'objectType' ? child(child(parent, 'indexType'), 'literal')?.node : undefined
  return parent && literal && 'value' in literal
    ? [{ key: String(literal.value), type: parent }, ...stepsFrom(parent)]
    : []
}

/** Writes one of our types, with these arguments and the server's name where it is not the default. */
type Write = (step: Step, name: string, args: string[], index?: string) => void

function rewriteSchema([group, member]: Step[], api: Api, write: Write): void {
  if (group?.key !== 'schemas') return
  const schema = member && api.schemas.get(member.key)
  if (!member || !schema) {
    const areResponses = [...api.schemas.values()].every((each) => viewOf(each, api) === 'response')
    if (!member && areResponses) write(group, 'ApiObject', ['response'])
    return
  }
  const view = viewOf(schema, api)
  if (view) write(member, 'ApiObject', [view], member.key)
  else
    throw new Refusal(
      `${member.key} has write-only properties, so it differs between requests and responses. ` +
        `Write ApiObject['${member.key}'] for what is received, and ApiObject<'request'>['${member.key}'] for what is sent.`,
    )
}

function rewriteOperation(operation: Operation | undefined, steps: Step[], write: Write): void {
  if (!operation) return
  const successes = operation.responses.filter(({ status }) => status.startsWith('2'))
  const only = (content: { type: string; kind: string }[] = []): string | undefined =>
    content.length === 1 && content[0]?.kind === 'json' ? content[0].type : undefined
  const has = (place: string): boolean => operation.parameters.some((parameter) => parameter.in === place)
  const helpers: [string, (string | undefined | false)[]][] = [
    ['ApiParams', ['parameters', has('path') && 'path']],
    ['ApiQuery', ['parameters', has('query') && 'query']],
    ['ApiBody', ['requestBody', 'content', only(operation.body?.content)]],
    ['ApiData', ['responses', successes.length === 1 && successes[0]?.status, 'content', only(successes[0]?.content)]],
  ]
  for (const [name, keys] of helpers) {
    const last = steps[keys.length - 1]
    if (last && keys.every((key, index) => steps[index]?.key === key))
      write(last, name, [operation.method, operation.path])
  }
}

function rewriteLookup(plan: Plan, reference: NodePath, root: string, api: Api, context: Context): void {
  const steps = stepsFrom(reference)
  const [first, second] = steps
  const quote = (text: string): string => quoted(moduleOf(reference), text)
  const write: Write = ({ type }, name, given, index) => {
    const all = api === context.apis[0] ? given : [...given, api.name]
    const args = all.join() === 'response' ? '' : `<${all.map(quote).join(', ')}>`
    const local = use(plan, reference, { from: context.specifierOf('fetch'), name, isType: true })
    replace(plan, type, local + args + (index === undefined ? '' : `[${quote(index)}]`))
  }
  if (root === 'components') rewriteSchema(steps, api, write)
  if (root === 'paths') rewriteOperation(findOperation(api, second?.key, first?.key), steps.slice(2), write)
  if (root === 'operations' && first)
    rewriteOperation(
      api.operations.find(({ operationId }) => operationId === first.key),
      steps.slice(1),
      write,
    )
}

/** A lookup that has no counterpart stays on the file of `paths`, where it still means the same. */
export function rewriteTypeLookups(plan: Plan, apiOf: Map<string | undefined, Api>, context: Context): void {
  const { graph } = context
  for (const { binding } of graph.links) {
    const uses = binding?.referencePaths ?? []
    const link = graph.importOf(uses.find((each) => is(each, 'Identifier')))
    const api = link?.target === undefined ? undefined : apiOf.get(link.target)
    if (!link || !api) continue
    const declared = children(graph.modules.get(link.target ?? '')?.program, 'body')
      .map((statement) => child(statement, 'declaration'))
      .find((each) => is(each, 'TSEnumDeclaration') && nameOf(child(each, 'id')) === link.name)
    const remedy = 'Where it is imported, take the object of models.mjs, or the values themselves.'
    if (declared)
      report(plan, declared, `Data now holds plain values, which the enum ${link.name} does not accept. ${remedy}`)
    for (const { parentPath: reference } of uses)
      if (reference && is(reference, 'TSTypeReference'))
        attempt(plan, reference, (part) => rewriteLookup(part, reference, link.name, api, context))
  }
}
