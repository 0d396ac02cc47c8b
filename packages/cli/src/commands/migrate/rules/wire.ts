// openapi-fetch sends every call in one way, and Specwire as the document says. These are the calls where that shows.
import type { NodePath } from '@babel/traverse'
import type { Api, Operation, Parameter, Schema } from '@specwire/generator'
import { type Plan, replace, report } from '../plan.ts'
import { child, children, is, isCast, nameOf, textOf, uncast } from '../source/syntax.ts'
import { type Members, membersOf, named } from '../source/values.ts'
import type { Context } from './context.ts'
import type { Client } from './find-clients.ts'
import type { Init } from './init.ts'

interface Call {
  operation: Operation
  api: Api
  init: Init
  /** Whether the call or its client has this option. */
  has(option: string): boolean
  context: Context
}

function mayBe(type: 'array' | 'object', schema: Schema, api: Api): boolean {
  const parts = [api.schemas.get(schema.$ref ?? '') ?? [], schema.allOf ?? [], schema.oneOf ?? [], schema.anyOf ?? []]
  const own = schema.type?.includes(type) ?? (type === 'array' ? schema.items : schema.properties) !== undefined
  return own || parts.flat().some((part) => mayBe(type, part, api))
}

function isWrittenAlike({ style, explode, schema, media, allowReserved }: Parameter, api: Api): boolean {
  if (media || allowReserved) return false
  if (mayBe('object', schema, api)) return style === 'deepObject'
  return !mayBe('array', schema, api) || (style === 'form' && explode)
}

/** The members of one group of parameters. */
export function groupOf({ parameters }: Init, group: string, { graph }: Context): Members {
  const parts = named(parameters, group).map((property) => membersOf(child(property, 'value'), graph))
  return {
    properties: parts.flatMap(({ properties }) => properties),
    opaque: parameters.opaque ?? parts.find(({ opaque }) => opaque)?.opaque,
  }
}

function parameterStyles({ operation, api, init, has, context }: Call): string[] {
  return operation.parameters.flatMap((parameter) => {
    const given = groupOf(init, parameter.in, context)
    const differs =
      parameter.in === 'query'
        ? !has('querySerializer') && !isWrittenAlike(parameter, api)
        : parameter.in === 'cookie' || (parameter.in === 'path' && parameter.style !== 'simple')
    // An object that is written elsewhere may be added to.
    const isElsewhere = named(init.parameters, parameter.in).some(
      (group) => !is(child(group, 'value'), 'ObjectExpression'),
    )
    if (!differs || !(given.opaque || isElsewhere || named(given, parameter.name)[0])) return []
    if (parameter.in === 'cookie')
      return `The cookie ${parameter.name} was never sent, and now is. Remove it if it should not be.`
    const style = parameter.media?.type ?? `style ${parameter.style}, explode ${parameter.explode}`
    return (
      `${parameter.name} is now written as the document says (${style}), which openapi-fetch ignored. ` +
      'If the server does not read that, correct the document.'
    )
  })
}

function isFormData(value: NodePath | undefined, { graph }: Context): boolean {
  const source = value && graph.declaredAs(value)
  return is(source, 'NewExpression') && nameOf(child(source, 'callee')) === 'FormData'
}

function bodyEncoding({ operation, init, has, context }: Call): string[] {
  const [media] = operation.body?.content ?? []
  const bodies = named(init, 'body').map((property) => child(property, 'value'))
  if (!media || media.type === 'application/json' || bodies.every((body) => isFormData(body, context))) return []
  const isDeliberate = media.kind === 'json' ? has('headers') : media.kind === 'form' && has('bodySerializer')
  if (isDeliberate) return []
  return [
    `The body is now sent as ${media.type}, as the document says. Pass the plain value, with no cast or serializer, ` +
      'or correct the document if the server takes JSON.',
  ]
}

function answerReading({ operation, has }: Call): string[] {
  const content = operation.responses.filter(({ status }) => status.startsWith('2')).flatMap((each) => each.content)
  if (has('parseAs') || content.length === 0 || content.some(({ kind }) => kind === 'json')) return []
  return [`The answer is now read as ${content[0]?.type}, as the document says. If it is JSON, correct the document.`]
}

function ownServer({ operation: { baseUrl } }: Call): string[] {
  return baseUrl
    ? [`The document gives this operation its own server, ${baseUrl}. See that the call may go there.`]
    : []
}

export function checkWire(
  plan: Plan,
  at: NodePath,
  operations: Operation[],
  init: Init,
  { creation, api }: Client & { api: Api },
  context: Context,
): void {
  const options = membersOf(children(creation, 'arguments')[0], context.graph)
  const has = (option: string): boolean => [init, options].some((members) => named(members, option).length > 0)
  for (const operation of operations) {
    for (const check of [parameterStyles, bodyEncoding, answerReading, ownServer])
      for (const message of check({ operation, api, init, has, context })) report(plan, at, message)
  }
  // The cast that got a FormData past openapi-fetch's types would not get past ours.
  const takesForm = operations.every(({ body }) => body?.content.some(({ kind }) => kind === 'multipart'))
  for (const value of named(init, 'body').flatMap((property) => child(property, 'value') ?? []))
    if (takesForm && isCast(value) && isFormData(value, context)) replace(plan, value, textOf(uncast(value)))
}
