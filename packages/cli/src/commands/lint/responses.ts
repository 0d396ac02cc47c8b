import type { Api, Media, Schema, Warn } from '@specwire/generator'
import { successResponses } from '@specwire/generator/model'
import { facets } from '@specwire/generator/validation'

const saysSomething = ({ type, enum: values, not }: Schema): boolean => Boolean(type ?? values ?? not)

/** What makes a call's data, its error or its body `unknown`. */
export function lintResponses({ operations, schemas }: Api, report: Warn): void {
  const isUntyped = ({ kind, schema }: Media): boolean =>
    kind === 'json' && !facets(schema, schemas).some(saysSomething)
  for (const operation of operations) {
    const { method, path, responses, body } = operation
    const route = `${method.toUpperCase()} ${path}`
    const successes = successResponses(operation)
    if (successes.length === 0 && !responses.some(({ status }) => /^[13]/.test(status)))
      report(
        'missing-response',
        `${route} declares no response for success, so its data is unknown.`,
        operation,
        'responses',
      )
    for (const response of successes) {
      const { status, content } = response
      // Without content, a 201 or a 202 is plainly an empty answer. So is a 200 to anything but a read.
      const isMissing = content.length === 0 && ['get', 'query'].includes(method) && !/^20[245]$/.test(status)
      if (isMissing || content.some(isUntyped))
        report(
          'untyped-response',
          `${route} has no schema for its ${status} response, so its data is unknown.`,
          response,
        )
    }
    if (responses.length > 0 && !responses.some((one) => /^[45d]/.test(one.status) && !successes.includes(one)))
      report(
        'no-error-response',
        `${route} declares no error response, so error.body is unknown.`,
        operation,
        'responses',
      )
    if (body?.content.some(isUntyped))
      report('untyped-body', `${route} has no schema for its body, so anything compiles.`, body)
  }
}
