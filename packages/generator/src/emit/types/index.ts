import type { Api, Operation } from '../../model/api.ts'
import type { Direction } from '../../normalize/schema.ts'
import { schemaNames } from '../../normalize/schema-names.ts'
import type { EmitCache } from '../cache.ts'
import { banner, type Output } from '../output.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { quote, typeKey } from '../syntax/literal.ts'
import { type AliasWriter, createAliasWriter } from './aliases.ts'
import { bodyTable } from './bodies.ts'
import { emitOperations } from './operations.ts'

function schemaTable({ schemas }: Api, direction: Direction, writer: AliasWriter): string {
  const rows = Array.from(
    schemaNames(schemas),
    ([name, key]) => `      ${typeKey(name)}: ${writer.objectAlias(key, direction)}\n`,
  )
  return `    ${direction}: {\n${rows.join('')}    }\n`
}

/** The API sends a webhook's payload, so it is seen as a response is. */
function webhookTable({ webhooks }: Api, writer: AliasWriter, isConverted: boolean): string {
  const byKey = new Map<string, Operation[]>()
  for (const webhook of webhooks) byKey.set(webhook.path, [...(byKey.get(webhook.path) ?? []), webhook])
  const rows = Array.from(byKey, ([key, operations]) => {
    const payloads = operations.map(({ body }) => {
      const schema = body?.content[0]?.schema
      return schema ? writer.typeOf(schema, 'response', 'json', '    ') : 'undefined'
    })
    return `${docComment(operations[0] ?? {}, '    ')}    ${typeKey(key)}: ${payloads.join(' | ')}\n`
  })
  return `  webhooks: {\n${rows.join('')}  }\n${isConverted && rows.length > 0 ? '  convertsWebhooks: true\n' : ''}`
}

interface Extras {
  hasBodyTable: boolean
  isConverted: boolean
  /** Set with the `server` option. */
  handlersOf: ((api: Api) => string) | undefined
}

function declarationFile(
  cache: EmitCache,
  isDefault: boolean,
  references: string[],
  writer: AliasWriter,
  { hasBodyTable, isConverted, handlersOf }: Extras,
): string[] {
  const { api } = cache
  const server = writer.identifier('Server')
  const schemas = `  schemas: {\n${schemaTable(api, 'response', writer)}${schemaTable(api, 'request', writer)}  }\n`
  const webhooks = webhookTable(api, writer, isConverted)
  const bodies = hasBodyTable ? bodyTable(api, writer) : ''
  const { declarations, members } = emitOperations(cache, writer)
  const handlers = handlersOf?.(api) ?? ''
  return [
    banner,
    ...references.map((name) => `export type {} from ${quote(`./${name.replace(/\.d\.ts$/, '.js')}`)}\n`),
    ...writer.declarations(),
    ...declarations,
    bodies,
    handlers,
    `export interface ${server} {\n${schemas}${webhooks}${members}}\n`,
    'declare global {\n',
    `  interface SpecwireServers {\n    ${quote(api.name)}: ${server}\n  }\n`,
    isDefault ? `  interface SpecwireDefault {\n    name: ${quote(api.name)}\n  }\n` : '',
    '}\nexport {}\n',
  ]
}

/** A file name for each server. The default one, which is first, has `api.d.ts`. */
export function declarationFileNames(apis: Api[]): string[] {
  const names: string[] = []
  for (const api of apis) {
    const slug = api.name
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .slice(-60)
      .replace(/^-|-$/g, '')
    const wanted = names.length === 0 ? 'api.d.ts' : `api-${slug}.d.ts`
    names.push(names.includes(wanted) ? `api-${slug}_${names.length}.d.ts` : wanted)
  }
  return names
}

/** One declaration file for each document, in parts: joined, a large one would be copied several times. */
export const emitTypes: Output = async ({ apis, wireApis, caches, options, declared }) => {
  const handlerTable = options.server ? (await import('./handlers.ts')).handlerTable : undefined
  const names = declarationFileNames(apis)
  return caches.map((cache, index) => {
    const file = names[index] ?? ''
    const writer = createAliasWriter(cache, options)
    declared.push({ file, aliasOf: writer.objectAlias })
    // Whatever reaches api.d.ts gets the types of every document.
    const references = index === 0 ? names.slice(1) : []
    const extras: Extras = {
      hasBodyTable: !!options.zod,
      isConverted: apis[0] !== wireApis[0],
      handlersOf: handlerTable && ((api) => handlerTable(api, wireApis[index] ?? api, writer)),
    }
    return [file, declarationFile(cache, index === 0, references, writer, extras)]
  })
}
