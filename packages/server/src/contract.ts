import { type ContractData, contractFormat, createChecker, isDemanded } from '@specwire/generator/internal/runtime'
import { type AppShape, createAppShape } from './app-shape.ts'
import { limitsOf } from './limits.ts'
import { listedIssues } from './problem.ts'
import type { Reading } from './request/reading.ts'
import type { CommonOptions, Contract } from './types.ts'

export interface OpenContract extends ContractData {
  reading: Reading
  shape: AppShape | undefined
}

/** Checks what `caller` was given, and gets ready to read the contract's requests. */
export function openContract(caller: string, contract: Contract, options: CommonOptions, own: string[]): OpenContract {
  const data = Object(contract) as ContractData
  if (!data.api || !data.format)
    throw new TypeError(`${caller} takes the default export of df/server.mjs. Set \`server: true\` to generate it.`)
  if (data.format !== contractFormat)
    throw new TypeError(`${caller}: server.mjs is from another release. Give all Specwire packages one version.`)
  const known = [...own, 'limits', 'onError']
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown !== undefined) throw new TypeError(`${caller} has no option ${unknown}. It has ${known.join(', ')}.`)

  const { api, bodies } = data
  const reading: Reading = {
    schemas: api.schemas,
    check: createChecker(api.schemas, listedIssues),
    limits: limitsOf(options.limits),
    isRequired: (parameter) => isDemanded(parameter, api),
    keepsDigits: bodies?.bigint,
  }
  return { ...data, reading, shape: createAppShape(api, bodies) }
}
