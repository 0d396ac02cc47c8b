import { type ContractData, contractFormat } from '../../model/contract.ts'
import { banner, type EmitContext, type OutputFiles } from '../output.ts'
import { toCode } from '../syntax/code.ts'
import { quote, valueKey } from '../syntax/literal.ts'
import { handlersName } from '../types/handlers.ts'
import { bareApi } from './bare-api.ts'

/** The model as code. Its maps stay maps, and its dictionaries have no prototype. */
function modelCode(value: unknown): string {
  if (typeof value !== 'object' || value === null) return toCode(value)
  if (value instanceof Map) return `new Map([${[...value].map((entry) => `\n${modelCode(entry)}`)}])`
  if (Array.isArray(value)) return `[${value.map(modelCode)}]`
  const members = Object.entries(value).flatMap(([name, member]) =>
    member === undefined ? [] : `${valueKey(name)}:${modelCode(member)}`,
  )
  return `{${Object.getPrototypeOf(value) ? members : ['__proto__:null', ...members]}}`
}

/** For each document, the contract that `createHandler` takes. The default one's is `server.mjs`. */
export function emitServer({ wireApis, declared, options }: EmitContext): OutputFiles {
  const files: OutputFiles = new Map()
  const defaults = { request: options.requestDefaultNonNullable, response: options.responseDefaultNonNullable }
  for (const [index, api] of wireApis.entries()) {
    const types = declared[index]?.file ?? ''
    const stem = types.replace(/^api(.*)\.d\.ts$/, 'server$1')
    const contract: ContractData = { format: contractFormat, api: bareApi(api), bodies: options.bodies, defaults }
    files.set(`${stem}.mjs`, `${banner}export default ${modelCode(contract)}\n`)
    files.set(
      `${stem}.d.mts`,
      `${banner}import type { ${handlersName} } from ${quote(`./${types.replace(/\.d\.ts$/, '.js')}`)}
/** Give it to \`createHandler\` of \`@specwire/server\`. */
declare const contract: {
  readonly format: ${contractFormat}
  readonly "~types"?: { operations: ${handlersName}; webhooks: SpecwireServers[${quote(api.name)}]["webhooks"] }
}
export default contract\n`,
    )
  }
  return files
}
