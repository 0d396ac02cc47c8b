import type { Outline } from '../../normalize/outline.ts'
import type { Schema, Schemas } from '../../normalize/schema.ts'
import { alternatives, subschemas } from '../../normalize/schema-lookup.ts'
import { components } from '../../normalize/strongly-connected.ts'
import { quote } from '../syntax/literal.ts'
import { schemaType } from '../types/schema-type.ts'
import type { View } from '../types/views.ts'
import { arrayType } from './array-type.ts'
import { createEnumWriter, traceMovedEnums } from './enums.ts'
import type { PathsFlags } from './flags.ts'
import type { Place } from './names.ts'
import { objectType, type PathsScope, viewBelow } from './object-type.ts'
import { requiredByDefault } from './required-by-default.ts'
import { moveTagsToMembers, withOwnTagOnly } from './tags.ts'

export interface SchemaWriter {
  typeOf(schema: Schema, place: Place, indent: string): string
  /** The type of an entry of `components['schemas']`. */
  namedType(name: string, indent: string): string
  /** The aliases and enums that those types use. Call it last. */
  declarations(): string[]
}

export const componentType = (section: string, name: string): string => `components["${section}"][${quote(name)}]`

/** The names that TypeScript resolves as soon as it meets the schema. An object's members wait until they are used. */
function eagerReferences(schema: Schema): string[] {
  if (schema.$ref !== undefined) return [schema.$ref]
  return [schema.allOf ?? [], alternatives(schema), schema.prefixItems ?? [], schema.items || []]
    .flat()
    .flatMap(eagerReferences)
}

/** A property may not refer to itself through an array, as any JSON value does, but an alias may. */
function selfReferring(schemas: Schemas): Set<string> {
  const groups = components(schemas.keys(), (name) => eagerReferences(schemas.get(name) ?? {}))
  return new Set([...groups].flatMap(({ nodes, cyclic }) => (cyclic ? nodes : [])))
}

/** Unions, intersections and primitives are written as in `api.d.ts`. Objects, arrays and enums follow the flags. */
export function createSchemaWriter(outline: Outline, flags: PathsFlags, claim: (name: string) => string): SchemaWriter {
  const { schemas, origins, keyOf } = outline
  const enums = createEnumWriter(flags, origins, claim)
  const placeOf = (name: string): Place => ['components', 'schemas', keyOf(name)]
  for (const [name, schema] of schemas) enums.locate(schema, placeOf(name))
  const all = new Set([...schemas.values(), ...outline.inline])
  for (const schema of all) for (const child of subschemas(schema)) all.add(child)
  traceMovedEnums(all, origins)
  const tags = moveTagsToMembers([...all], schemas, origins)
  const tagged = tags.flatMap(([, name]) => schemas.get(name) ?? []).filter(({ allOf }) => !allOf)
  for (const [tag, name, property] of tags) enums.locate(tag, [...placeOf(name), property])

  const recursive = selfReferring(schemas)
  const aliases = new Map<string, string>()
  function referenceTo(name: string): string {
    // A schema that is left out may still be in use.
    const isLeftOut = flags.excludeDeprecated && schemas.get(name)?.deprecated
    if (!isLeftOut && !recursive.has(name)) return componentType('schemas', keyOf(name))
    const alias = aliases.get(name) ?? claim(`${name}$`)
    aliases.set(name, alias)
    return alias
  }

  const scope: PathsScope = {
    schemas,
    flags,
    origins,
    defaults: { request: false, response: flags.defaultNonNullable ?? true },
    present: flags.propertiesRequiredByDefault
      ? requiredByDefault(
          origins,
          tagged.map((schema) => origins.get(schema)),
        )
      : new Set(),
    formats: new Map(),
    aliasOf: referenceTo,
    write(schema, view, indent) {
      enums.declareUnused(schema)
      if (!flags.enum) return schemaType(schema, view, indent, scope)
      // An enum has no value in common with any other type, so it stands alone.
      if (schema.enum && schema.allOf) return enums.typeOf(schema)
      return schemaType(withOwnTagOnly(schema, schemas, origins), view, indent, scope)
    },
    shapes: {
      enumType: enums.typeOf,
      arrayType: (schema, view, indent) => arrayType(schema, view, indent, scope, flags),
      objectType: (schema, isAlone, view, indent) => objectType(schema, isAlone, view, indent, scope),
    },
  }

  const plain: View = { direction: 'response', richLevels: 0, files: false }
  const write = (schema: Schema, place: Place, indent: string): string =>
    scope.write(schema, viewBelow(plain, place.join()), indent).text
  const spell = (name: string, indent: string): string => write(schemas.get(name) ?? {}, placeOf(name), indent)

  return {
    typeOf(schema, place, indent) {
      enums.locate(schema, place)
      return write(schema, place, indent)
    },
    namedType: (name, indent) => (recursive.has(name) ? referenceTo(name) : spell(name, indent)),
    declarations() {
      const declared: string[] = []
      // The map grows while it is walked.
      for (const [name, alias] of aliases) declared.push(`type ${alias} = ${spell(name, '')}\n`)
      return [...declared, ...enums.declarations]
    },
  }
}
