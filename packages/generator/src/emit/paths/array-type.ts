import type { Schema } from '../../normalize/schema.ts'
import type { TypeScope } from '../types/scope.ts'
import { type TypeText, tight, union, unknownType } from '../types/text.ts'
import type { View } from '../types/views.ts'
import type { PathsFlags } from './flags.ts'

/** Under `arrayLength`, bounds that would spell out this many items give a plain array. */
const mostItems = 30

function boundedTuples(item: TypeText, { minItems = 0, maxItems }: Schema): TypeText | undefined {
  const tuple = (length: number, ...rest: string[]): TypeText => ({
    text: `[${[...Array(length).fill(item.text), ...rest].join(', ')}]`,
  })
  if (maxItems === undefined || maxItems < minItems)
    return minItems > 0 && minItems < mostItems ? tuple(minItems, `...${tight(item)}[]`) : undefined
  const count = maxItems - minItems + 1
  if ((count * (minItems + maxItems)) / 2 >= mostItems) return undefined
  return union(Array.from({ length: count }, (_, index) => tuple(minItems + index)))
}

/** Every item of `prefixItems` is present, and only a schema in `items` lets more follow. */
export function arrayType(schema: Schema, view: View, indent: string, scope: TypeScope, flags: PathsFlags): TypeText {
  const { prefixItems, items } = schema
  const item = items ? scope.write(items, view, indent) : unknownType
  const bounded = flags.arrayLength && !prefixItems ? boundedTuples(item, schema) : undefined
  if (bounded) return bounded
  const elements = prefixItems?.map((each) => scope.write(each, view, indent).text)
  if (items && elements && elements.length !== schema.maxItems) elements.push(`...${tight(item)}[]`)
  const text = elements ? `[${elements.join(', ')}]` : `${tight(item)}[]`
  return flags.immutable ? { text: `readonly ${text}`, loose: true } : { text }
}
