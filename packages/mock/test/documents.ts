import { readFileSync } from 'node:fs'
import { createMock } from '../src/index.ts'

export const taskBoard = JSON.parse(readFileSync(new URL('../../../openapi.json', import.meta.url), 'utf8'))

export const string = { type: 'string' }
export const integer = { type: 'integer' }
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
export const list = (items, rest = {}) => ({ type: 'array', items, ...rest })
export const object = (properties, rest = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...rest,
})
export const json = (schema, rest = {}) => ({ content: { 'application/json': { schema, ...rest } } })

export const documentOf = (members) => ({ openapi: '3.1.0', info: { title: 'Test', version: '1' }, ...members })

/** A mock of one operation, GET /a. */
export function mockOf(responses, schemas = {}, options = {}, header = {}) {
  const document = documentOf({ paths: { '/a': { get: { responses } } }, components: { schemas }, ...header })
  return createMock({ document, ...options })
}

export const bodyOf = async (mock, url = '/a', init = {}) => (await mock.fetch(url, init)).json()
