import type { JsonObject } from '../read/json-value.ts'
import { isForm, isJson, isLines } from './samples/bodies.ts'
import type { Body } from './samples/exchange.ts'
import type { Observe, Position } from './shapes/observe.ts'
import type { SchemaWriter } from './shapes/schemas.ts'

/** A part of the document that can be written once all shapes are merged. */
export type Deferred = (writer: SchemaWriter) => JsonObject

const anyJson: JsonObject = { type: ['object', 'array', 'string', 'number', 'boolean', 'null'] }

export const isStructured = (type: string): boolean => isJson(type) || isLines(type) || isForm(type)

function unseenSchema(type: string): JsonObject {
  if (isStructured(type))
    return { description: 'No body was recorded.', ...(isForm(type) ? { type: 'object' } : anyJson) }
  return /^text\/|[/+]xml$/.test(type) ? { type: 'string' } : { type: 'string', format: 'binary' }
}

/** The `content` of a request or a response. */
export function contentOf(bodies: Body[], position: Position, observe: Observe): Deferred {
  const media = [...new Set(bodies.map(({ type }) => type))].map((type) => {
    const values = bodies.flatMap((body) => (body.type === type ? body.values : []))
    // The schema of lines is that of one line.
    const label = (isLines(type) && position.itemLabel) || position.label
    return { type, values, shape: observe(values, { ...position, label }) }
  })
  return ({ schemaOf }) =>
    Object.fromEntries(
      media.map(({ type, values, shape }) => {
        if (values.length === 0) return [type, { schema: unseenSchema(type) }]
        return [type, { schema: values.every((value) => value === null) ? { type: 'null' } : schemaOf(shape) }]
      }),
    )
}
