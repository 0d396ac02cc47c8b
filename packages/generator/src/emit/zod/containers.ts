import type { Schema } from '../../normalize/schema.ts'
import { hasDefault, isHidden } from '../../normalize/schema-lookup.ts'
import { uniqueItems } from '../../validation/checks.ts'
import type { Shape } from '../../validation/shape.ts'
import { valueKey } from '../syntax/literal.ts'
import { below, type View } from '../types/views.ts'
import { passes, sizeCode, valueCode } from './primitives.ts'
import type { ZodScope } from './scope.ts'

export function arrayCode(
  { prefixItems, items, size, uniqueItems: isSet }: Shape,
  view: View,
  scope: ZodScope,
): string {
  const unique = isSet
    ? `.refine(${passes(`${scope.fromRuntime(uniqueItems.name)}()`, scope)}, "Expected no repeated items")`
    : ''
  const rest = scope.write(items, view)
  if (prefixItems.length === 0) return `z.array(${rest})${sizeCode(size)}${unique}`
  const [least, most] = size
  const first = prefixItems
    .slice(0, most)
    .map((item, index) => scope.write(item, view) + (index < least ? '' : '.optional()'))
  const longest = most < Infinity ? `.check(z.maxLength(${most}))` : ''
  const shortest = least > first.length ? `.check(z.minLength(${least}))` : ''
  return `z.tuple([${first.join(', ')}]${most > first.length ? `, ${rest})${longest}` : ')'}${shortest}${unique}`
}

export function objectCode(shape: Shape, parts: Schema[], outer: View, scope: ZodScope): string {
  const { schemas } = scope
  const view = below(outer)
  const isPatterned = parts.some(({ patternProperties }) => patternProperties)
  const isClosed = shape.closed && !isPatterned
  const others = isPatterned ? [] : shape.additional
  const members = [...new Set([...shape.properties.keys(), ...shape.required])].flatMap((name) => {
    const declared = shape.properties.get(name) ?? others
    const code = `${valueKey(name)}: ${scope.write(declared, view)}`
    // A closed object would refuse what any other drops.
    if (isHidden({ allOf: declared }, view.direction, schemas)) return isClosed ? `${code}.optional()` : []
    if (shape.required.has(name)) return code
    const filler = scope.fillsDefaults ? declared.findLast((each) => hasDefault(each, schemas)) : undefined
    return filler
      ? `${code}.default(() => ${valueCode(scope.inApp(filler.default, { allOf: declared }))})`
      : `${code}.optional()`
  })
  const literal = `{ ${members.join(', ')} }`
  if (isClosed) return `z.strictObject(${literal})`
  const isOpen = others.length > 0 || isPatterned || shape.properties.size === 0
  return `z.object(${literal})${isOpen ? `.catchall(${scope.write(others, view)})` : ''}`
}
