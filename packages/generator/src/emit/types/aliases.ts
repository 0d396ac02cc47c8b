import { branded, brandedFormats } from '../../config/brands.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import type { Direction, Schema } from '../../normalize/schema.ts'
import type { EmitCache } from '../cache.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { createIdentifiers, usedGlobals } from '../syntax/identifiers.ts'
import { createRepeatedTypes } from './repeated.ts'
import { schemaType } from './schema-type.ts'
import type { TypeScope } from './scope.ts'
import { traitsOf } from './traits.ts'
import { holds, isDate, isFile, type View, views } from './views.ts'
import type { TypeWriter } from './writer.ts'

export type TypeOptions = Pick<ResolvedOptions, 'formats' | 'requestDefaultNonNullable' | 'responseDefaultNonNullable'>

export interface AliasWriter extends TypeWriter {
  /** The alias that `ApiObject` gives for a named schema. */
  objectAlias(name: string, direction: Direction): string
  /** The aliases that were asked for, and those that they use. Call it last. */
  declarations(): string[]
}

interface Wanted {
  alias: string
  name: string
  view: View
}

function keyOf({ direction, richLevels, files, isReceived }: View): string {
  return richLevels === 0 ? direction : `${direction}${richLevels}${isReceived ? 'received' : files}`
}

/** Each named schema has one alias, and a further one for each view in which its type is another. */
export function createAliasWriter(cache: EmitCache, options: TypeOptions): AliasWriter {
  const { schemas } = cache.api
  const custom = Object.entries(options.formats ?? {}).filter(([, type]) => type !== branded)
  // An alias must not hide a global that `formats` names.
  const identifier = createIdentifiers([
    ...usedGlobals,
    ...custom.flatMap(([, type]) => type.match(/[A-Za-z_$][\w$]*/g) ?? []),
  ])
  const defaults = { request: options.requestDefaultNonNullable, response: options.responseDefaultNonNullable }
  const traits = traitsOf(cache, defaults)
  /** By the view's key, and then by the schema's name. */
  const aliases = new Map<string, Map<string, string>>()
  const wanted: Wanted[] = []

  /** The plainest view in which the schema has the same type. */
  function reduce(name: string, view: View): View {
    const isRich = (each: Schema): boolean => (!view.isReceived && isDate(each)) || (view.files && isFile(each))
    const direction = traits.get(name)?.differs ? view.direction : 'response'
    return holds({ $ref: name }, view.richLevels, schemas, isRich) ? { ...view, direction } : views[direction].json
  }

  function aliasesIn(view: View): Map<string, string> {
    const key = keyOf(view)
    const byName = aliases.get(key) ?? new Map<string, string>()
    if (byName.size === 0) aliases.set(key, byName)
    return byName
  }

  function aliasOf(name: string, asked: View): string {
    const known = aliasesIn(asked).get(name)
    if (known) return known
    const view = reduce(name, asked)
    let alias = aliasesIn(view).get(name)
    if (!alias) {
      const rich = view.isReceived ? 'Parts' : view.files ? 'Form' : 'Parameter'
      const suffix = view.richLevels > 0 ? rich : view.direction === 'request' ? 'Request' : ''
      alias = identifier(name + suffix)
      wanted.push({ alias, name, view })
    }
    aliasesIn(asked).set(name, alias)
    aliasesIn(view).set(name, alias)
    return alias
  }

  const scope: TypeScope = {
    schemas,
    defaults,
    formats: new Map(custom.map(([format, type]) => [format, { text: /^[\w$.]+$/.test(type) ? type : `(${type})` }])),
    brands: brandedFormats(options),
    aliasOf: cache.track('alias', aliasOf),
    write: (schema, view, indent) => repeated.referenceTo(schema, view) ?? schemaType(schema, view, indent, scope),
  }

  // The document's own names come first, so that none of them is taken by a made-up one.
  for (const name of schemas.keys()) aliasOf(name, views.response.json)
  const repeated = createRepeatedTypes(cache, identifier('Repeated$'), scope)

  function declarationOf({ alias, name, view }: Wanted): string {
    const head = `export type ${alias} = `
    return cache.memoize(`${head}${keyOf(view)}:${name}`, undefined, () => {
      const schema = schemas.get(name) ?? {}
      // Joining makes one string of the many parts, so that they need not outlive it.
      return [docComment(schema, ''), head, schemaType(schema, view, '', scope).text, '\n'].join('')
    })
  }

  return {
    identifier,
    typeOf: (schema, direction, carrier, indent) =>
      scope.write(schema, views[direction][direction === 'request' ? carrier : 'json'], indent).text,
    objectAlias(name, direction) {
      const mayTakeFiles = direction === 'request' && traits.get(name)?.hasFile
      const takesFiles = mayTakeFiles && holds({ $ref: name }, views.request.form.richLevels, schemas, isFile)
      return aliasOf(name, views[direction][takesFiles ? 'form' : 'json'])
    },
    declarations() {
      const declared: string[] = []
      // Each kind can ask for more of the other.
      do {
        for (let next = wanted[declared.length]; next; next = wanted[declared.length])
          declared.push(declarationOf(next))
      } while (repeated.writeWanted())
      return [...declared, ...repeated.declaration()]
    },
  }
}
