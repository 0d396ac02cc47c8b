import type { Api } from '../../model/api.ts'
import { listedValues } from '../../normalize/schema-lookup.ts'
import { banner, type OutputFiles } from '../output.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { createIdentifiers } from '../syntax/identifiers.ts'
import { literalType } from '../syntax/literal-type.ts'

/** Each named enum's values as an array, in the document's order and without null. */
export function emitEnums(apis: Api[]): OutputFiles {
  const identifier = createIdentifiers()
  const exported = new Set<string>()
  let values = banner
  let types = banner
  for (const api of apis) {
    for (const [name, schema] of api.schemas) {
      const listed = listedValues(schema, api.schemas)?.filter((value) => value !== null)
      if (!listed?.length || listed.some((value) => typeof value === 'object')) continue
      // A later document's enum of the same name gets its server's name in front.
      const constant = identifier(exported.has(name) ? `${api.name.replace(/\.(json|ya?ml)$/i, '')} ${name}` : name)
      exported.add(name)
      const list = `[${listed.map(literalType).join(', ')}]`
      values += `export const ${constant} = ${list}\n`
      types += `${docComment(schema, '')}export declare const ${constant}: readonly ${list}\n`
      types += `export type ${constant} = (typeof ${constant})[number]\n`
    }
  }
  return new Map([
    ['enums.mjs', `${values}export {}\n`],
    ['enums.d.mts', `${types}export {}\n`],
  ])
}
