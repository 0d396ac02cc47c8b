import { type Answer, planAnswers } from '../../model/answer-plan.ts'
import type { Api, Media, Operation } from '../../model/api.ts'
import { isRequired } from '../../model/credentials.ts'
import type { Direction, Schema } from '../../normalize/schema.ts'
import { possibleTypes } from '../../normalize/schema-lookup.ts'
import { checker } from '../../validation/issues.ts'
import { quote } from '../syntax/literal.ts'
import { createModule } from './module.ts'
import type { NamedValidators } from './named.ts'

function object(members: [string, string | undefined | false][]): string {
  const present = members.filter(([, value]) => value)
  return `{${present.map(([key, value]) => `${key === '__proto__' ? `[${quote(key)}]` : quote(key)}:${value}`).join()}}`
}

/** The module behind `route.validators`. Its shape is `RouteValidators` of @specwire/fetch. */
export function operationValidators(operation: Operation, api: Api, named: NamedValidators): string[] {
  const module = createModule()
  const locals = new Map<string, string>()
  const check = (schema: Schema | undefined, direction: Direction): string | undefined => {
    const rule = schema ? named.ruleOf(schema, direction) : {}
    if (Object.keys(rule).length === 0) return undefined
    const code = `/* @__PURE__ */ ${module.fromRuntime(checker.name)}(${module.validatorOf(rule)})`
    const local = locals.get(code) ?? `check${locals.size}`
    locals.set(code, local)
    return local
  }

  function mediaChecks(media: Media, direction: Direction): string {
    const { kind, schema, itemSchema, events, optional } = media
    // XML and the like are plain text to the client, so a schema of an object says nothing about them.
    const isText = kind === 'text' && possibleTypes(schema, api.schemas)?.has('string')
    const isForm = direction === 'request' && (kind === 'form' || kind === 'multipart')
    return object([
      ['kind', quote(kind)],
      ['check', check(kind === 'json' || isText || isForm ? schema : itemSchema, direction)],
      ['events', events && object([...events].map(([name, each]) => [name, check(each.schema, direction)]))],
      ['optional', optional && 'true'],
    ])
  }

  const content = (all: Media[], direction: Direction): string =>
    object(all.map((media) => [media.type, mediaChecks(media, direction)]))
  const answers = (all: Answer[]): string =>
    object(all.map(({ status, media }) => [status, content(media, 'response')]))

  const parameters = operation.parameters.map((parameter) =>
    object([
      ['in', quote(parameter.in)],
      ['key', quote(parameter.in === 'header' ? parameter.name.toLowerCase() : parameter.key)],
      ['required', isRequired(parameter, api) && 'true'],
      ['check', check(parameter.media?.schema ?? parameter.schema, 'request')],
    ]),
  )
  const { body } = operation
  const { successes, failures } = planAnswers(operation)
  const members = [
    `parameters: [${parameters.join()}]`,
    ...(body ? [`body: ${content(body.content, 'request')}`, `needsBody: ${body.required}`] : []),
    `successes: ${answers(successes)}`,
    `failures: ${answers(failures)}`,
  ]
  const checks = [...locals].map(([code, local]) => `const ${local} = ${code}\n`).join('')
  return module.text(`${checks}export const validators = {\n${members.map((member) => `  ${member},\n`).join('')}}\n`)
}
