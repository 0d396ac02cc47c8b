import { planAnswers } from '../../model/answer-plan.ts'
import type { Api, MediaKind, Operation } from '../../model/api.ts'
import type { Direction, Schema } from '../../normalize/schema.ts'
import { quote } from '../syntax/literal.ts'
import type { Carrier, TypeWriter } from './writer.ts'

export interface Body {
  schema: Schema
  carrier: Carrier
}

const carriers: Partial<Record<MediaKind, Carrier>> = { json: 'json', form: 'parameter', multipart: 'form' }

/** What an operation takes as JSON or as a form, or what its successes give as JSON. */
export function bodyOf(operation: Operation, direction: Direction): Body | undefined {
  if (direction === 'request') {
    const media = operation.body?.content.find(({ kind }) => carriers[kind])
    return media && { schema: media.schema, carrier: carriers[media.kind] ?? 'json' }
  }
  const { successes } = planAnswers(operation)
  const anyOf = successes.flatMap(({ media }) => media.find(({ kind }) => kind === 'json')?.schema ?? [])
  return anyOf[0] && { schema: anyOf.length > 1 ? { anyOf } : anyOf[0], carrier: 'json' }
}

export const bodiesName = 'Bodies$$'

/** The types of those bodies, by direction and operation, without the FormData and the like that a call also takes. */
export function bodyTable({ operations }: Api, writer: TypeWriter): string {
  const tables = (['request', 'response'] as const).map((direction) => {
    const rows = operations.map((operation) => {
      const body = bodyOf(operation, direction)
      return body
        ? `    ${quote(operation.name)}: ${writer.typeOf(body.schema, direction, body.carrier, '    ')}\n`
        : ''
    })
    return `  ${direction}: {\n${rows.join('')}  }\n`
  })
  return `export interface ${bodiesName} {\n${tables.join('')}}\n`
}
