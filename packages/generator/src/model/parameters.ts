import type { NormalOperation, NormalParameter } from '../normalize/document.ts'
import { routeLabel } from '../normalize/operations.ts'
import type { Parameter, ParameterLocation } from './api.ts'
import { convertAll } from './case.ts'
import type { ModelContext } from './context.ts'
import { toContent } from './media.ts'
import { styleIn, styles } from './styles.ts'

/** The body and the responses decide these. */
const ignoredHeaders = new Set(['accept', 'content-type'])
/** These come from `auth`, or from the browser, so a call never has to pass them. */
const suppliedHeaders = new Set([
  'accept-encoding',
  'authorization',
  'content-length',
  'cookie',
  'host',
  'origin',
  'user-agent',
])

function isLocation(location: string): location is ParameterLocation {
  return Object.hasOwn(styles, location)
}

function toParameter(declared: NormalParameter, location: ParameterLocation, context: ModelContext): Parameter {
  const { name, allowReserved, description, deprecated, examples } = declared
  const media = toContent(declared.content, context)[0]
  const { style, explode } = styleIn(location, declared)
  const isSupplied = location === 'header' && suppliedHeaders.has(name.toLowerCase())
  const parameter: Parameter = {
    name,
    key: name,
    in: location,
    required: location === 'path' || (declared.required && !isSupplied),
    style,
    explode,
    allowReserved,
    ...(declared.allowEmptyValue && { allowEmptyValue: true }),
    schema: media?.schema ?? declared.schema,
    ...(media && { media }),
    description,
    deprecated,
    examples,
  }
  context.origins.set(parameter, declared.source)
  return parameter
}

function declaredParameters(operation: NormalOperation, context: ModelContext): Parameter[] {
  const parameters = operation.parameters.map((declared) => {
    const { name, in: location, source } = declared
    const flaw = (message: string, key: string): undefined => {
      context.warn('invalid-parameter', `${routeLabel(operation)}: the parameter ${name} ${message}`, source, key)
    }
    if (!isLocation(location)) return flaw('is left out. Set its in to path, query, header or cookie.', 'in')
    if (location === 'header' && ignoredHeaders.has(name.toLowerCase())) return undefined
    if (location === 'header' && !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
      return flaw('is left out, as no header can have that name. Correct it.', 'name')
    }
    const parameter = toParameter(declared, location, context)
    if (declared.style !== undefined && declared.style !== parameter.style) {
      flaw(`cannot have the style ${declared.style} in the ${location}, and is sent as ${parameter.style}.`, 'style')
    }
    return parameter
  })
  return parameters.filter((parameter) => parameter !== undefined)
}

/** What a router's own syntax in a slot says of the segments that it spans, as `Parameter.segments` has it. */
function segmentsIn(slot: string): { segments?: string } {
  const template = /^[^:]*=(.*(?:\/|\*\*).*)$/.exec(slot)?.[1]
  if (template) return { segments: template }
  return /^[*+]|^[^=:]+[*+]$|: *(path|\.[*+]\??|\(\.[*+]\))$/.test(slot) ? { segments: '**' } : {}
}

/** One parameter for each `{name}` of the path, in the path's order. */
function pathParameters(operation: NormalOperation, declared: Parameter[], context: ModelContext): Parameter[] {
  const unused = new Set(declared)
  const slots = new Set(operation.path.match(/\{[^{}]+\}/g)?.map((slot) => slot.slice(1, -1)))
  const parameters = [...slots].map((slot): Parameter => {
    // Routers leave their own syntax in the path: {name=shelves/*}, {path:.*}, {*rest}, {id?}.
    const bare = slot.replace(/^[*+]+|[=:].*$|[*+?]$/g, '')
    const found =
      declared.find(({ name }) => name === slot) ?? [...unused].find(({ name }) => name === bare && !slots.has(bare))
    if (found) {
      unused.delete(found)
      return Object.assign(found, { name: slot }, segmentsIn(slot))
    }
    const message = `${routeLabel(operation)} declares no parameter for {${slot}}, so it is a required string. Declare it.`
    context.warn('undeclared-path-parameter', message, operation.source)
    const defaults = { style: 'simple', explode: false, allowReserved: false, deprecated: false } as const
    return {
      name: slot,
      key: slot,
      in: 'path',
      required: true,
      schema: { type: ['string'] },
      examples: [],
      ...defaults,
      ...segmentsIn(slot),
    }
  })
  for (const parameter of unused) {
    const message = `${routeLabel(operation)} has no {${parameter.name}} in its path, so that parameter is left out. Add or remove it.`
    context.warn('unused-path-parameter', message, parameter)
  }
  return parameters
}

export function toParameters(operation: NormalOperation, isWebhook: boolean, context: ModelContext): Parameter[] {
  const declared = declaredParameters(operation, context)
  const inPath = declared.filter((each) => each.in === 'path')
  const parameters = [
    ...(isWebhook ? [] : pathParameters(operation, inPath, context)),
    ...declared.filter((each) => each.in !== 'path'),
  ]
  for (const location of ['path', 'query']) {
    const renamed = parameters.filter((each) => each.in === location)
    if (renamed.length === 0) continue
    const keys = convertAll(
      renamed.map(({ key }) => key),
      context.convertCase,
    )
    for (const parameter of renamed) parameter.key = keys.get(parameter.key) ?? parameter.key
  }
  return parameters
}
