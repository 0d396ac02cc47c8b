import { constrains } from '../../normalize/keywords/annotations.ts'
import type { Schema, Schemas } from '../../normalize/schema.ts'
import { conjuncts } from '../../normalize/schema-lookup.ts'
import { components } from '../../normalize/strongly-connected.ts'
import { digestOf } from '../repeats.ts'
import { holds, isDate, isFile, type View } from '../types/views.ts'
import { joining, schemaCode } from './schema-code.ts'
import type { ZodScope } from './scope.ts'

/** One constant of the module. */
interface Definition {
  name: string
  parts: Schema[]
  view: View
  code: string
  uses: Set<Definition>
}

export interface Definitions {
  /** The name of the constant for a schema, which is written by `declarations`. */
  define(schema: Schema, view: View): string
  /** The code of a constant, once `declarations` has run. */
  codeOf(name: string): string
  /** Each constant after those that it uses. Within a circle, references are lazy. */
  declarations(): string[]
}

/** A schema that is named, repeated, or joined with a named one is a constant, and any other is written in place. */
export function createDefinitions(schemas: Schemas, base: Omit<ZodScope, 'write' | 'schemas'>): Definitions {
  const ids = new Map<Schema, number>()
  const byKey = new Map<string, Definition>()
  const byName = new Map<string, Definition>()
  let current: Definition | undefined
  let circle = new Set<Definition>()

  const partsOf = (all: Schema[]): Schema[] =>
    [...new Set(all.flatMap((each) => conjuncts(each, schemas)))].filter((part) => constrains(part, ...joining))

  function definitionOf(parts: Schema[], asked: View): Definition {
    const isRich = holds({ allOf: parts }, asked.richLevels, schemas, (each) => isDate(each) || isFile(each))
    const view = isRich ? asked : { ...asked, richLevels: 0, files: false }
    for (const part of parts) if (!ids.has(part)) ids.set(part, ids.size)
    const identities = parts.map((part) => (!part.allOf && digestOf(part)) || ids.get(part))
    const key = `${view.richLevels} ${view.files} ${identities}`
    const definition = byKey.get(key) ?? { name: `$${byKey.size}`, parts, view, code: '', uses: new Set() }
    byKey.set(key, definition)
    byName.set(definition.name, definition)
    return definition
  }

  const scope: ZodScope = {
    ...base,
    schemas,
    write(all, view) {
      const parts = partsOf(all)
      const [only] = all
      const isInline = all.length === 1 && only && only.$ref === undefined && !only.allOf && !digestOf(only)
      if (isInline || parts.length === 0) return schemaCode(parts, view, scope)
      const definition = definitionOf(parts, view)
      current?.uses.add(definition)
      return circle.has(definition) ? `z.lazy(() => ${definition.name})` : definition.name
    },
  }

  function write(definition: Definition): void {
    current = definition
    definition.code = schemaCode(definition.parts, definition.view, scope)
  }

  return {
    define: (schema, view) => definitionOf(partsOf([schema]), view).name,
    codeOf: (name) => byName.get(name)?.code ?? '',
    declarations() {
      // The map grows while it is walked, so a long chain of references needs no stack.
      for (const definition of byKey.values()) write(definition)
      return components(byKey.values(), ({ uses }) => [...uses]).flatMap(({ nodes, cyclic }) => {
        circle = new Set(cyclic ? nodes : [])
        for (const definition of circle) write(definition)
        // A bundler drops a marked call whose result is not used, but not the calls in its arguments.
        return nodes.map(({ name, code }) => `const ${name} = /* @__PURE__ */ (() => ${code})()\n`)
      })
    },
  }
}
