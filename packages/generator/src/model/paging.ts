import type { Schema, Schemas } from '../normalize/schema.ts'
import { propertiesOf, resolveSchema } from '../normalize/schema-lookup.ts'
import type { Operation } from './api.ts'

/** Names without case or punctuation, the most telling first. `after` is last, since it is also a common filter. */
const pagingNames = [
  /^(page|next|start)?cursor$/,
  /^(next)?(page|pagination|continuation|next)token$|^(continue|marker|pageafter|startingafter)$/,
  /^page(number|num|no|index)?$/,
  /^(page)?offset$|^(skip|startindex|startat)$/,
  /^after(id)?$/,
]

/** The input that evidently selects a page, by the name that the caller writes. */
export function pagingOf(operation: Operation, schemas: Schemas): ['query' | 'body', string] | undefined {
  if (!['get', 'post', 'query'].includes(operation.method)) return undefined
  const body = operation.method === 'get' ? undefined : operation.body?.content[0]
  const inputs: ['query' | 'body', string, Schema][] = []
  for (const { in: place, key, schema } of operation.parameters)
    if (place === 'query') inputs.push(['query', key, schema])
  for (const [name, schema] of body ? propertiesOf(body.schema, schemas) : []) inputs.push(['body', name, schema])

  const words = inputs.map(([, key]) => key.toLowerCase().replace(/[^a-z\d]/g, ''))
  for (const pattern of pagingNames) {
    const found = inputs.find(([, , schema], index) => {
      if (!pattern.test(words[index] as string)) return false
      const { type = [], format } = resolveSchema(schema, schemas)
      return !format?.startsWith('date') && !type.some((each) => each === 'boolean' || each === 'object')
    })
    if (found) return [found[0], found[1]]
  }
  return undefined
}
