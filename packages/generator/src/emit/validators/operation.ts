import { type Answer, planAnswers } from '../../model/answer-plan.ts'
import type { Api, Media, Operation } from '../../model/api.ts'
import { isRequired } from '../../model/credentials.ts'
import type { Direction, Schema } from '../../normalize/schema.ts'
import { possibleTypes } from '../../normalize/schema-lookup.ts'
import { checker } from '../../validation/runtime.ts'
import { quote } from '../syntax/literal.ts'
import type { ValidatorModule } from './modules.ts'

function object(members: [string, string | undefined | false][]): string {
  const present = members.filter(([, value]) => value)
  return `{${present.map(([key, value]) => `${key === '__proto__' ? `[${quote(key)}]` : quote(key)}:${value}`).join()}}`
}

/** The module behind `route.validators`. Its shape is `RouteValidators` of @specwire/fetch. */
export function operationValidators(operation: Operation, api: Api, module: ValidatorModule): string[] {
  const check = (schema: Schema | undefined, direction: Direction): string | undefined => {
    const validator = schema && module.validatorOf(schema, direction)
    return validator && `/* @__PURE__ */ ${checker.name}(${validator})`
  }

  function mediaChecks(media: Media, direction: Direction): string {
    const { kind, schema, itemSchema } = media
    // XML and the like are plain text to the client, so a schema of an object says nothing about them.
    const isText = kind === 'text' && possibleTypes(schema, api.schemas)?.has('string')
    const isForm = direction === 'request' && (kind === 'form' || kind === 'multipart')
    return object([
      ['kind', quote(kind)],
      ['check', check(kind === 'json' || isText || isForm ? schema : itemSchema, direction)],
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
  return module.text(`export const validators = {\n${members.map((member) => `  ${member},\n`).join('')}}\n`)
}
