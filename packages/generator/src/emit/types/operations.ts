import type { Api } from '../../model/api.ts'
import { isRequired, placeOf } from '../../model/credentials.ts'
import { pagingOf } from '../../model/paging.ts'
import type { EmitCache } from '../cache.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { quote, typeKey } from '../syntax/literal.ts'
import { initOf, noParamsType } from './operation-init.ts'
import { createResultWriter } from './operation-result.ts'
import type { TypeWriter } from './writer.ts'

const standardMethods = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'query']

function pascal(name: string): string {
  // Most names are one word in ASCII, and Unicode's classes are slow.
  if (/^[A-Za-z\d]+$/.test(name)) return name.charAt(0).toUpperCase() + name.slice(1)
  return name.replace(/(?:^|[^\p{L}\p{N}]+)(.?)/gu, (_, first: string) => first.toUpperCase())
}

function literals(texts: Iterable<string>): string {
  return [...new Set(texts)].map(quote).join(' | ') || 'never'
}

function objectType(members: Iterable<[string, string]>): string {
  const lines = [...members].map(([name, type]) => `    ${typeKey(name)}: ${type}\n`)
  return lines.length > 0 ? `{\n${lines.join('')}  }` : '{}'
}

/** From the document's name of a required query parameter to the caller's. `createApi` takes either. */
function queryKeys(api: Api): Map<string, string> {
  const keys = new Map<string, string>()
  for (const { parameters } of api.operations) {
    for (const parameter of parameters) {
      const { name, key } = parameter
      if (parameter.in === 'query' && key !== name && isRequired(parameter, api)) keys.set(name, literals([name, key]))
    }
  }
  return keys
}

/** The flat tables that type a client's calls: method, then name or path, then init and result. */
export function emitOperations(cache: EmitCache, writer: TypeWriter): { declarations: string[]; members: string } {
  const { api } = cache
  const results = createResultWriter(cache, writer)
  const rows = new Map(standardMethods.map((method): [string, string[]] => [method, []]))
  const noParams = writer.identifier('NoPathParameters')
  const declarations = [`type ${noParams} = ${noParamsType}\n`]
  const suppliable: string[] = []

  for (const operation of api.operations) {
    const stem = pascal(operation.name)
    const initName = writer.identifier(`${stem}Init`)
    const entryName = writer.identifier(`${stem}Operation`)
    const key = `${initName} ${entryName} ${results.shapes} ${noParams}`
    const { text, needs } = cache.memoize(key, operation, () => {
      const { type, needs, loose } = initOf(operation, api, writer, noParams)
      const [place, name] = pagingOf(operation, api.schemas) ?? []
      const paging = name ? `  paging: ${quote(place === 'body' ? `body.${name}` : name)}\n` : ''
      const parts = [
        `type ${initName} = ${type}\n`,
        docComment(operation, ''),
        `type ${entryName} = {\n  init: ${initName}\n  needs: ${literals(needs)}\n${loose ? '  loose: true\n' : ''}${paging}${results.membersOf(operation)}}\n`,
      ]
      return { text: parts.join(''), needs }
    })
    declarations.push(text)
    suppliable.push(...needs.filter((need) => need !== 'input'))
    const table = rows.get(operation.method) ?? []
    rows.set(operation.method, table)
    table.push(`  ${typeKey(operation.name)}: ${entryName}\n  ${quote(operation.path)}: ${entryName}\n`)
  }

  // With a name of its own, a table keeps the error for a wrong operation down to `keyof GetOperations`.
  const tables = [...rows].map(([method, table]): [string, string] => {
    const name = writer.identifier(`${pascal(method)}Operations`)
    declarations.push(`type ${name} = {\n${table.join('')}}\n`)
    return [method, name]
  })
  const security = [...api.securitySchemes]
    .filter(([, scheme]) => scheme.type !== 'mutualTLS')
    .map(([name, scheme]): [string, string] => [name, placeOf(scheme).prefix === 'Basic' ? '"basic"' : '"token"'])

  return {
    declarations: [results.declarations(), ...declarations],
    members: [
      `  operations: ${objectType(tables)}\n`,
      `  security: ${objectType(security)}\n`,
      `  needs: ${literals(suppliable)}\n`,
      `  queryKeys: ${objectType(queryKeys(api))}\n`,
      `  tags: ${literals(api.operations.flatMap(({ tags }) => tags))}\n`,
    ].join(''),
  }
}
