import type { Schema } from '../../normalize/schema.ts'
import type { TypeScope } from './scope.ts'
import { type TypeText, tight, unknownType } from './text.ts'
import type { View } from './views.ts'

/** `prefixItems` make a tuple. As in JSON Schema, only `minItems` makes its first items required. */
export function arrayType(schema: Schema, view: View, indent: string, scope: TypeScope): TypeText {
  const { prefixItems = [], items, minItems = 0, maxItems = Number.POSITIVE_INFINITY } = schema
  const rest = `${tight(items ? scope.write(items, view, indent) : unknownType)}[]`
  if (prefixItems.length === 0) return { text: items === false ? '[]' : rest }
  const elements = prefixItems.slice(0, maxItems).map((item, index) => {
    const type = scope.write(item, view, indent)
    return index < minItems ? type.text : `${tight(type)}?`
  })
  if (items !== false && maxItems > prefixItems.length) elements.push(`...${rest}`)
  return { text: `[${elements.join(', ')}]` }
}
