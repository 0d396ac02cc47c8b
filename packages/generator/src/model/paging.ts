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

function maySelectPage({ type = [], format }: Schema): boolean {
  return !format?.startsWith('date') && !type.some((each) => each === 'boolean' || each === 'object')
}

/** The input that evidently selects a page, by the name that the caller writes. */
export function pagingOf(operation: Operation, schemas: Schemas): ['query' | 'body', string] | undefined {
  if (!['get', 'post', 'query'].includes(operation.method)) return undefined
  const body = operation.method === 'get' ? undefined : operation.body?.content[0]
  let best: ['query' | 'body', string] | undefined
  let bestRank = pagingNames.length

  function consider(place: 'query' | 'body', key: string, schema: Schema): void {
    const word = key.toLowerCase().replace(/[^a-z\d]/g, '')
    const rank = pagingNames.findIndex((pattern) => pattern.test(word))
    if (rank < 0 || rank >= bestRank || !maySelectPage(resolveSchema(schema, schemas))) return
    best = [place, key]
    bestRank = rank
  }

  for (const { in: place, key, schema } of operation.parameters) if (place === 'query') consider('query', key, schema)
  for (const [name, schema] of body ? propertiesOf(body.schema, schemas) : []) consider('body', name, schema)
  return best
}
