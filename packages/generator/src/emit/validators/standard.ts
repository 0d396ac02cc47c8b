import type { Api } from '../../model/api.ts'
import type { Direction } from '../../normalize/schema.ts'
import { schemaNames } from '../../normalize/schema-names.ts'
import { standardSchema } from '../../validation/issues.ts'
import { banner } from '../output.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { quote } from '../syntax/literal.ts'
import type { NamedValidators } from './named.ts'
import { runtimeFile } from './runtime.ts'

// The part of https://standardschema.dev that these schemas have. It is spelt out, since generated files import nothing.
const standardType = `export type StandardSchema$<Value> = {
  readonly "~standard": {
    readonly version: 1
    readonly vendor: "specwire"
    readonly validate: (value: unknown) =>
      | { readonly value: Value; readonly issues?: undefined }
      | {
          readonly issues: readonly {
            readonly message: string
            readonly path: readonly (string | number)[]
            readonly expected: string
            readonly received: string
          }[]
        }
    readonly types?: { readonly input: Value; readonly output: Value }
  }
}
`

/** The document's name where that is an identifier, and else the same with `_` for what cannot stand in one. */
function exportNames(names: string[]): Map<string, string> {
  const spelt = (name: string): string => name.replace(/[^\w$]/g, '_').replace(/^(?=\d|$)/, '_')
  const taken = new Set(['StandardSchema$', ...names.filter((name) => spelt(name) === name)])
  return new Map(
    names.map((name) => {
      let exported = spelt(name)
      if (exported !== name || name === 'StandardSchema$') while (taken.has(exported)) exported += '_'
      taken.add(exported)
      return [name, exported]
    }),
  )
}

export interface StandardPlaces {
  /** From the module to `tempDir`, such as `'../'`. */
  toRoot: string
  /** The folder of the server's validators. */
  folder: string
}

/** A module with each named schema as a Standard Schema, and its declaration. */
export function standardSchemas(
  api: Api,
  direction: Direction,
  named: NamedValidators,
  { toRoot, folder }: StandardPlaces,
): { code: string; declaration: string } {
  const imports = [`import { ${standardSchema.name} } from ${quote(toRoot + runtimeFile)}\n`]
  const values: string[] = []
  const types: string[] = []
  const exports: string[] = []
  const own = exportNames([...api.schemas.keys()])
  for (const [name, exported] of own) {
    const identifier = named.identifierOf(name, direction)
    imports.push(`import { ${identifier} } from ${quote(`${toRoot}${folder}/${identifier}.mjs`)}\n`)
    values.push(`const $${identifier} = /* @__PURE__ */ ${standardSchema.name}(${identifier})\n`)
    types.push(
      docComment({ description: api.schemas.get(name)?.description }, ''),
      `declare const $${identifier}: StandardSchema$<Schemas[${quote(name)}]>\n`,
    )
    exports.push(`  $${identifier} as ${exported},\n`)
  }
  // A title never takes an export from a schema's own name.
  const taken = new Set(['StandardSchema$', ...own.values()])
  for (const [title, name] of schemaNames(api.schemas)) {
    if (title !== name && /^[A-Za-z_$][\w$]*$/.test(title) && !taken.has(title))
      exports.push(`  $${named.identifierOf(name, direction)} as ${title},\n`)
  }
  const list = `export {\n${exports.join('')}}\n`
  const view = `type Schemas = SpecwireServers[${quote(api.name)}]["schemas"][${quote(direction)}]\n`
  return {
    code: banner + imports.join('') + values.join('') + list,
    declaration: `${banner}/// <reference path="${toRoot}api.d.ts" />\n${view}${standardType}${types.join('')}${list}`,
  }
}
