import type { Schema } from '../normalize/schema.ts'
import { isHidden } from '../normalize/schema-lookup.ts'
import { canonical } from '../validation/shape.ts'
import { deprecation, type Finding, finding, requirement } from './change.ts'
import type { Comparison, Context } from './comparison.ts'
import { compareConditions } from './conditions.ts'
import type { Reader, Variant } from './variants.ts'

type Compare = (into: Comparison, before: Variant, after: Variant, context: Context) => void

/** An annotation may stand beside a reference, in its target, or in a member of `allOf`. */
function annotation<Key extends 'default' | 'deprecated'>(schema: Schema, key: Key, reader: Reader): Schema[Key] {
  const reached = new Set<Schema | undefined>([schema])
  for (const one of reached) {
    if (one?.[key] !== undefined) return one[key]
    if (one?.$ref !== undefined) reached.add(reader.schemas.get(one.$ref))
    for (const member of one?.allOf ?? []) reached.add(member)
  }
  return undefined
}

/** `reliedOn`: the generated types have the value as always present, because of its default. */
export function compareDefaults(
  before: Schema,
  after: Schema,
  readers: [Reader, Reader],
  reliedOn: boolean,
): Finding[] {
  const [a, b] = [annotation(before, 'default', readers[0]), annotation(after, 'default', readers[1])]
  if (canonical(a) === canonical(b)) return []
  if (b === undefined)
    return [finding('default-changed', reliedOn, `no longer has a default${reliedOn ? ', so it may be missing' : ''}`)]
  const message = a === undefined ? 'now defaults to' : `default went from ${canonical(a)} to`
  return [finding('default-changed', false, `${message} ${canonical(b)}`)]
}

const stepTo = (name: string): string => (/^[\w$@-]+$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`)

const properties: Compare = (into, before, after, { readers, direction, compare }) => {
  const visible = ({ shape }: Variant, reader: Reader, name: string): Schema | undefined => {
    const schemas = shape.properties.get(name) ?? (shape.required.has(name) ? shape.additional : undefined)
    return schemas?.some((one) => isHidden(one, direction, reader.schemas))
      ? undefined
      : schemas && reader.allOf(schemas)
  }
  const names = [before, after].flatMap(({ shape }) => [...shape.properties.keys(), ...shape.required])
  for (const name of new Set(names)) {
    const [a, b] = [visible(before, readers[0], name), visible(after, readers[1], name)]
    const required = after.shape.required.has(name)
    const step = stepTo(name)
    const found: Finding[] = []
    if (a && b) {
      found.push(
        ...requirement('property', before.shape.required.has(name), required, direction),
        ...deprecation('property', annotation(a, 'deprecated', readers[0]), annotation(b, 'deprecated', readers[1])),
        ...compareDefaults(a, b, readers, direction === 'response' && !required),
      )
      into.children.push([step, compare(a, b)])
    } else if (a) {
      const hidden = direction === 'request' ? 'is now read-only' : 'is now write-only'
      found.push(finding('property-removed', true, after.shape.properties.has(name) ? hidden : 'was removed'))
    } else if (b) {
      const demanded = required && direction === 'request'
      found.push(finding('property-added', demanded, demanded ? 'was added, and is required' : 'was added'))
    }
    for (const one of found) into.findings.push([step, one])
  }
}

const otherProperties: Compare = (into, { shape: before }, { shape: after }, { readers, direction, compare }) => {
  if (before.closed !== after.closed) {
    // A client that receives is expected to pass over properties that it does not know.
    const breaking = direction === 'request' ? after.closed : after.closed && before.additional.length > 0
    const message = `${after.closed ? 'no longer allows' : 'now allows'} other properties`
    into.findings.push(['', finding('additional-properties-changed', breaking, message)])
  } else if (!before.closed && before.additional.length + after.additional.length > 0) {
    into.children.push(['.*', compare(readers[0].allOf(before.additional), readers[1].allOf(after.additional))])
  }
}

const items: Compare = (into, { shape: before }, { shape: after }, { readers, compare }) => {
  const prefix = Math.max(before.prefixItems.length, after.prefixItems.length)
  for (let index = 0; index <= prefix && index < Math.min(before.size[1], after.size[1]); index++) {
    const a = readers[0].allOf(before.prefixItems[index] ?? before.items)
    const b = readers[1].allOf(after.prefixItems[index] ?? after.items)
    into.children.push([index < prefix ? `[${index}]` : '[]', compare(a, b)])
  }
}

/** Compares what lies inside two variants of one type. */
export function compareMembers(into: Comparison, before: Variant, after: Variant, context: Context): void {
  const own = before.family === 'object' ? [properties, otherProperties] : before.family === 'array' ? [items] : []
  for (const compare of [...own, compareConditions]) compare(into, before, after, context)
}
