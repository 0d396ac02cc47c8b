import type { Schema } from '../../normalize/schema.ts'
import type { EmitCache } from '../cache.ts'
import { digestOf, repeatsOf } from '../repeats.ts'
import { schemaType } from './schema-type.ts'
import type { TypeScope } from './scope.ts'
import type { TypeText } from './text.ts'
import type { View } from './views.ts'

/**
 * The types of the objects that a document repeats inline. They are members of one interface: an editor would show
 * an alias's made-up name, but shows a member's type in full.
 */
export interface RepeatedTypes {
  /** Undefined for a schema that is written where it stands. */
  referenceTo(schema: Schema, view: View): TypeText | undefined
  /** Writes those that were referred to since the last call, and says whether there were any. */
  writeWanted(): boolean
  declaration(): string[]
}

export function createRepeatedTypes(cache: EmitCache, name: string, scope: TypeScope): RepeatedTypes {
  const repeats = repeatsOf(cache.api)
  const wanted = new Map<string, [Schema, View]>()
  const members = new Map<string, string>()

  const reference = cache.track('repeated type', (digest: string, view: View): string => {
    const schema = repeats.get(digest)
    if (!schema) return ''
    const key = `"${view.direction} ${view.richLevels}${view.isReceived ? 'r' : view.files ? 'f' : ''} ${digest}"`
    if (!members.has(key)) wanted.set(key, [schema, view])
    return `${name}[${key}]`
  })

  return {
    referenceTo(schema, view) {
      const digest = digestOf(schema)
      const text = digest && reference(digest, view)
      return text ? { text } : undefined
    },
    writeWanted() {
      const hasAny = wanted.size > 0
      for (const [key, [schema, view]] of wanted) {
        const write = (): string => ['  ', key, ': ', schemaType(schema, view, '  ', scope).text, '\n'].join('')
        members.set(key, cache.memoize(`repeated type ${key}`, undefined, write))
      }
      wanted.clear()
      return hasAny
    },
    declaration: () => (members.size > 0 ? [`interface ${name} {\n`, ...members.values(), '}\n'] : []),
  }
}
