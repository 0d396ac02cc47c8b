import type { Api, Media, Operation, Parameter } from '../../model/api.ts'
import { defaultOf, isDemanded, isPlatformHeader } from '../../model/contract.ts'
import { possibleTypes } from '../../normalize/schema-lookup.ts'
import type { Checker } from '../../validation/checker.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { quote, typeKey } from '../syntax/literal.ts'
import type { TypeWriter } from './writer.ts'

interface Scope {
  api: Api
  wire: Api
  writer: TypeWriter
  /** For the schemas of `wire`. */
  check: Checker
}

const indent = '      '

function valueType(parameter: Parameter, { writer }: Scope): string {
  const { media, schema } = parameter
  if (isPlatformHeader(parameter)) return 'string'
  const isText = media && media.kind !== 'json' && !(media.kind === 'form' && parameter.in === 'querystring')
  return isText ? 'string' : writer.typeOf(media?.schema ?? schema, 'request', 'json', `${indent}  `)
}

function bodyType({ kind, schema, itemSchema = {} }: Media, { api, writer }: Scope): string {
  if (kind === 'binary') return 'Blob'
  if (kind === 'lines') return `Array<${writer.typeOf(itemSchema, 'request', 'json', indent)}>`
  const isText =
    kind === 'sse' || (kind === 'text' && [...(possibleTypes(schema, api.schemas) ?? [])].join() !== 'string')
  return isText ? 'string' : writer.typeOf(schema, 'request', kind === 'multipart' ? 'parts' : 'json', indent)
}

/** Where a body may come as several media types, `contentType` tells which it is. */
function bodyMembers({ body }: Operation, scope: Scope): string {
  const absent = '{ body: undefined; contentType: undefined }'
  const choices = body?.content.map((media) => `{ body: ${bodyType(media, scope)}; contentType: ${quote(media.type)} }`)
  return [...(choices ?? []), ...(body?.required ? [] : [absent])].join(' | ')
}

/** What a handler is called with. `onWire` is the same operation in `scope.wire`. */
export function inputType(operation: Operation, onWire: Operation, scope: Scope): string {
  const { api, wire, check } = scope
  const { parameters } = operation

  function memberOf(parameter: Parameter): string {
    const spelt = onWire.parameters[parameters.indexOf(parameter)] ?? parameter
    const isPresent = isDemanded(parameter, api) || defaultOf(spelt, wire, check) !== undefined
    const { key, description, deprecated } = parameter
    const doc = docComment({ description, deprecated }, `${indent}  `)
    return `${doc}${indent}  ${typeKey(key)}${isPresent ? '' : '?'}: ${valueType(parameter, scope)}\n`
  }

  function group(place: Parameter['in']): string {
    const members = parameters.filter((parameter) => parameter.in === place).map(memberOf)
    return members.length > 0 ? `{\n${members.join('')}${indent}}` : '{}'
  }

  function query(): string {
    const whole = parameters.find((parameter) => parameter.in === 'querystring')
    if (!whole) return group('query')
    const isObject = possibleTypes(whole.media?.schema ?? whole.schema, api.schemas)?.has('object')
    if (!isObject) return group('querystring')
    return whole.required ? valueType(whole, scope) : `Partial<${valueType(whole, scope)}>`
  }

  const headers = `${group('header')} & { [name: string]: string | undefined }`
  const groups = { params: group('path'), query: query(), headers, cookies: group('cookie') }
  const members = Object.entries(groups).map(([name, type]) => `${indent}${name}: ${type}\n`)
  return `{\n${members.join('')}    } & (${bodyMembers(operation, scope)})`
}
