import { buildApi } from '../src/model.ts'

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
export const string = { type: 'string' }
export const number = { type: 'number' }
export const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more })
export const json = (schema) => ({ description: '', content: { 'application/json': { schema } } })
export const header = { openapi: '3.1.0', info: { title: 'Test', version: '1' } }

/** The model of a document, with its warnings. */
export function model(document, options = {}) {
  const warnings = []
  const whole = { ...(document.swagger ? { info: header.info } : header), ...document }
  const api = buildApi(whole, options, (code, message) => warnings.push({ code, message }))
  return { api, warnings, operation: api.operations[0] }
}

/** What type tests start with: `Out` and `In` look up a schema, and `is` holds only for equal types. */
export const prelude = `
type Schemas = SpecwireServers[SpecwireDefault['name']]['schemas']
type Out<Name extends keyof Schemas['response']> = Schemas['response'][Name]
type In<Name extends keyof Schemas['request']> = Schemas['request'][Name]
type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false
declare function is<A, B>(...proof: Same<A, B> extends true ? [] : [never]): void
declare function takes<T>(value: T): void
declare function given<T>(): T
export {}
`
