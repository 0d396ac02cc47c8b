import type { Schema } from '../../normalize/schema.ts'
import { resolveSchema } from '../../normalize/schema-lookup.ts'
import { isObject } from '../../read/json-value.ts'
import type { Origins } from '../../read/locate.ts'
import type { TypeScope } from '../types/scope.ts'
import { intersection, type TypeText, union, unknownType } from '../types/text.ts'
import type { View } from '../types/views.ts'
import type { PathsFlags } from './flags.ts'
import { braces, deeper, emptyObject, indexLine, type Member, objectOf, ordered } from './members.ts'

export interface PathsScope extends TypeScope {
  flags: PathsFlags
  origins: Origins
  /** Properties, as written, that are present though nothing requires them. */
  present: ReadonlySet<unknown>
}

/** A default makes a property present, except below a key with one of these words. */
export function viewBelow(view: View, key: string): View {
  return /parameters|requestBod(?:y|ies)/.test(key) ? { ...view, direction: 'request' } : view
}

function membersOf(schema: Schema, view: View, indent: string, scope: PathsScope): Member[] {
  const { flags, origins, schemas } = scope
  const required = new Set(schema.required)
  const members: Member[] = []
  for (const [name, property] of ordered(Object.entries(schema.properties ?? {}), flags)) {
    if (flags.excludeDeprecated && (property.deprecated || resolveSchema(property, schemas).deprecated)) continue
    // Only a mark on the property itself counts, and not one that it has from a part.
    const origin = origins.get(property)
    const { readOnly, writeOnly, default: fallback } = isObject(origin) ? origin : property
    const isPresent =
      required.has(name) || scope.present.has(origin) || (fallback !== undefined && scope.defaults[view.direction])
    const { text } = scope.write(property, viewBelow(view, name), indent)
    const marker = flags.readWriteMarkers && !readOnly !== !writeOnly && (readOnly ? '$Read' : '$Write')
    members.push({
      name,
      type: marker ? `${marker}<${text}>` : text,
      optional: !isPresent,
      readonly: Boolean(readOnly) && !flags.readWriteMarkers,
      about: property,
    })
  }
  return members
}

/** One type serves both directions, so `readOnly` and `writeOnly` leave nothing out. */
export function objectType(schema: Schema, isAlone: boolean, view: View, indent: string, scope: PathsScope): TypeText {
  const { flags } = scope
  const { additionalProperties, patternProperties = {}, properties = {} } = schema
  const inner = deeper(indent)
  const members = membersOf(schema, view, inner, scope)
  const others = [additionalProperties || [], Object.values(patternProperties)]
    .flat()
    .map((each) => scope.write(each, view, inner))
  const declaresAny = others.length > 0 || Object.keys(properties).length > 0
  if (flags.additionalProperties && declaresAny && !additionalProperties) others.push(unknownType)

  const parts: TypeText[] = []
  if (members.length > 0) parts.push({ text: objectOf(members, indent, flags) })
  if (others.length > 0)
    parts.push({ text: braces([indexLine('key: string', union(others).text, inner, flags)], indent) })
  if (parts.length > 0) return intersection(parts)
  if (!isAlone || !schema.type) return { text: 'object' }
  return { text: flags.emptyObjectsUnknown ? '{ [key: string]: unknown }' : emptyObject }
}
