import type { Api, Operation, Parameter } from '@specwire/generator'
import { isRequired, quote, valueKey } from '@specwire/generator/emit'
import { resolveSchema, successResponses } from '@specwire/generator/model'
import { createChecker } from '@specwire/generator/validation'
import { createValueMaker, seededRandom } from '@specwire/mock/server'

const sections = { path: 'params', query: 'query', querystring: 'query', header: 'headers', cookie: 'cookies' }
const methods = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'query']

function literal(value: unknown): string {
  if (typeof value === 'string')
    return /^[\w ./{}:@-]*$/.test(value) ? `'${value}'` : quote(value).replace(/[\x7f-\x9f]/g, '')
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value !== 'object' || !value) return String(value)
  const members = Object.entries(value).map(([key, member]) => `${valueKey(key)}: ${literal(member)}`)
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}'
}

/** The lower, the better it serves as a first call: a read, with little to fill in, that gives JSON. */
function effortOf(operation: Operation, api: Api): number {
  const { method, parameters, body, deprecated, security } = operation
  const media = successResponses(operation)[0]?.content[0]
  const hurdles = [
    method === 'get' ? 0 : method === 'delete' ? 200 : 100,
    body?.required ? (body.content[0]?.kind === 'json' ? 20 : 200) : 0,
    deprecated ? 50 : 0,
    media?.kind === 'json' ? (resolveSchema(media.schema, api.schemas).type?.includes('string') ? 2 : 0) : 10,
    parameters.filter((parameter) => isRequired(parameter, api)).length * 3,
    security.length > 0 ? 1 : 0,
  ]
  return hurdles.reduce((sum, hurdle) => sum + hurdle)
}

function initOf(operation: Operation, api: Api): Record<string, unknown> {
  const check = createChecker(api.schemas)
  const make = createValueMaker(api.schemas, check, 'request')
  const random = seededRandom(operation.name)
  const valueFor = ({ schema, media, examples, name }: Parameter): unknown =>
    examples.find(({ value }) => check(schema, 'request', value).length === 0)?.value ??
    make(media?.schema ?? schema, random, { name })
  const init: Record<string, unknown> = {}
  for (const parameter of operation.parameters.filter((one) => isRequired(one, api))) {
    const section = sections[parameter.in]
    init[section] =
      parameter.in === 'querystring'
        ? valueFor(parameter)
        : { ...Object(init[section]), [parameter.key]: valueFor(parameter) }
  }
  const media = operation.body?.required && operation.body.content[0]
  return media ? { ...init, body: make(media.schema, random, { fresh: true }) } : init
}

/** The expression that makes the client. `withRoutes` is for a project that has no plugin to deliver them. */
export function clientCode(api: Api, withRoutes: boolean): { code: string; comment: string } {
  if (/^https?:\/\//.test(api.baseUrl))
    return { code: `createApi(${withRoutes ? '{ routes }' : ''})`, comment: "// It calls the document's first server." }
  const baseUrl = literal(`http://localhost:8000${api.baseUrl.replace(/^(?!\/).*|\/$/, '')}`)
  const settings = withRoutes ? `{ baseUrl: ${baseUrl}, routes }` : baseUrl
  return { code: `createApi(${settings})`, comment: "// Put your API's address here." }
}

/** A call of one of the user's own operations. Undefined for a document that has none. */
export function firstCall(api: Api): string | undefined {
  const [operation] = api.operations.toSorted((a, b) => effortOf(a, api) - effortOf(b, api))
  if (!operation) return undefined
  const init = initOf(operation, api)
  const [callee, ...head] = methods.includes(operation.method) ? [operation.method] : ['request', operation.method]
  const args = [...head, operation.name, ...(Object.keys(init).length > 0 ? [init] : [])].map(literal).join(', ')
  return `const { data, error } = await api.${callee}(${args})`
}
