import type { Api, Media, Operation, Parameter, RequestBody } from '../../model/api.ts'
import { isRequired } from '../../model/credentials.ts'
import { hasFile } from '../../model/media.ts'
import { conjuncts, possibleTypes, resolveSchema } from '../../normalize/schema-lookup.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { quote, typeKey } from '../syntax/literal.ts'
import type { TypeWriter } from './writer.ts'

export interface Init {
  type: string
  /** What a call must give, in the words of the client's `Entry`. */
  needs: string[]
  /** It can hold an array, or a body's optional property. */
  loose: boolean
}

const bytes = 'Blob | ArrayBuffer | ArrayBufferView | ReadableStream<Uint8Array>'
const anyName = '[name: string]: unknown'

function member(name: string, required: boolean, type: string): string {
  return required ? `${name}: ${type}` : `${name}?: ${type} | undefined`
}

function parameterType({ schema, media }: Parameter, writer: TypeWriter, indent: string): string {
  return writer.typeOf(media?.schema ?? schema, 'request', media?.kind === 'json' ? 'json' : 'parameter', indent)
}

function groupType(parameters: Parameter[], open: boolean, api: Api, writer: TypeWriter): string {
  if (parameters.length === 0) return `{ ${anyName} }`
  const lines = parameters.map((parameter) => {
    const { schema, description = schema.description, deprecated } = parameter
    const required = isRequired(parameter, api)
    const type = parameterType(parameter, writer, '    ')
    const doc = docComment({ description, deprecated, default: schema.default, format: schema.format }, '    ')
    return `${doc}    ${member(typeKey(parameter.key), required, required || type.endsWith('| null') ? type : `${type} | null`)}\n`
  })
  return `{\n${lines.join('')}${open ? `    ${anyName}\n` : ''}  }`
}

function bodyType(media: Media, api: Api, writer: TypeWriter): string {
  const { kind, schema } = media
  if (kind === 'json') return writer.typeOf(schema, 'request', 'json', '  ')
  if (kind === 'form') return `${writer.typeOf(schema, 'request', 'parameter', '  ')} | URLSearchParams`
  if (kind === 'multipart') {
    // A lone file or string names no field, so only the caller can make a part of it.
    const types = possibleTypes(schema, api.schemas)
    if (types && !types.has('object') && !types.has('array')) return 'FormData'
    return `${writer.typeOf(schema, 'request', 'form', '  ')} | FormData`
  }
  if (kind === 'binary') {
    // A type that is not known as text may be text all the same, as base64 for an image is.
    const { type, format } = resolveSchema(schema, api.schemas)
    return media.type === '*/*' || (type?.includes('string') && format !== 'binary') ? `string | ${bytes}` : bytes
  }
  if (kind === 'lines') {
    return `ReadonlyArray<${writer.typeOf(media.itemSchema ?? {}, 'request', 'json', '  ')}> | string | ${bytes}`
  }
  const choices = resolveSchema(schema, api.schemas).enum
  return choices?.every((choice) => typeof choice === 'string')
    ? writer.typeOf(schema, 'request', 'json', '  ')
    : `string | ${bytes}`
}

/** The type of `contentType` for a declared media type, which may be a wildcard. */
function labelType(type: string): string {
  if (type === '*/*') return 'string'
  return /^[\w-]+\/\*$/.test(type) ? `\`${type.slice(0, -1)}\${string}\`` : quote(type)
}

/** Whether a multipart body needs no `contentType`: with a file it goes as multipart, and without one it fits the default. */
function isChosenByFile({ kind, schema }: Media, [usual]: Media[], { schemas }: Api): boolean {
  if (kind !== 'multipart' || !hasFile(schema, schemas)) return false
  if (JSON.stringify(schema) === JSON.stringify(usual?.schema)) return true
  return conjuncts(schema, schemas).some(({ required = [], properties = {} }) =>
    required.some((name) => resolveSchema(properties[name] ?? {}, schemas).format === 'binary'),
  )
}

/** The members for each way to send the body. Media types that take the same value share one. */
function bodyChoices(body: RequestBody, summary: string, api: Api, writer: TypeWriter): string[] {
  const groups = new Map<string, string[]>()
  const unlabelled = new Set<string>()
  for (const media of body.content) {
    const type = bodyType(media, api, writer)
    if (isChosenByFile(media, body.content, api)) unlabelled.add(type)
    groups.set(type, [...(groups.get(type) ?? []), labelType(media.type)])
  }
  const doc = body.description ? docComment(body, '  ') : summary
  const choosable = body.content.length > 1 || body.content[0]?.type.includes('*')
  // These two say what they are, so they need no `contentType`.
  const selfLabelled = [
    ...(body.content.findIndex(({ kind }) => kind === 'multipart') > 0 ? ['FormData'] : []),
    ...(body.content.findIndex(({ kind }) => kind === 'form') > 0 ? ['URLSearchParams'] : []),
  ]
  return [...groups].map(([type, labels], index) => {
    const value = index === 0 ? [type, ...selfLabelled].join(' | ') : type
    const label = choosable
      ? `  ${member('contentType', index > 0 && !unlabelled.has(type), labels.join(' | '))}\n`
      : ''
    return `${doc}  ${member('body', body.required, value)}\n${label}`
  })
}

function mayHoldArray({ schema, media }: Parameter, { schemas }: Api): boolean {
  const types = possibleTypes(media?.schema ?? schema, schemas)
  return !types || types.has('array') || types.has('object')
}

/**
 * For an operation with no path parameters. It refuses openapi-fetch's nesting, whose values would not be sent. The
 * index signature lets an init that is shared with other operations bring their parameters along.
 */
export const noParamsType = '{ path?: never; query?: never; header?: never; cookie?: never; [key: symbol]: unknown }'

/** The type of one operation's own inputs. */
export function initOf(operation: Operation, api: Api, writer: TypeWriter, noParams: string): Init {
  const at = (place: string): Parameter[] => operation.parameters.filter((parameter) => parameter.in === place)
  const required = (place: string): Parameter[] => at(place).filter((parameter) => isRequired(parameter, api))
  // An editor shows nothing for a string argument, so the operation is described on the keys of its init.
  const { description, summary = description?.split(/\n\s*\n/)[0], deprecated } = operation
  const doc = docComment({ summary, deprecated }, '  ')
  const needs = [
    ...required('header').map(({ name }) => `header:${name.toLowerCase()}`),
    ...required('query').map(({ key }) => `query:${key}`),
  ]
  const { body } = operation
  const [whole] = at('querystring')
  if (at('path').length > 0 || body?.required || whole?.required) needs.push('input')

  let members = ''
  if (at('path').length > 0) members += `${doc}  params: ${groupType(at('path'), false, api, writer)}\n`
  else members += `  params?: ${noParams} | undefined\n`
  if (whole) members += `${doc}  ${member('query', whole.required, parameterType(whole, writer, '  '))}\n`
  else if (at('query').length > 0) {
    members += `${doc}  ${member('query', required('query').length > 0, groupType(at('query'), false, api, writer))}\n`
  }
  const headers = groupType(at('header'), true, api, writer)
  members += `  ${required('header').length > 0 ? `headers: ${headers}` : member('headers', false, `${headers} | Headers`)}\n`
  members += `  ${member('cookies', false, groupType(at('cookie'), true, api, writer))}\n`

  const choices = body ? bodyChoices(body, doc, api, writer) : ['']
  const type =
    choices.length === 1
      ? `{\n${members}${choices[0]}}`
      : `{\n${members}} & (${choices.map((choice) => `{\n${choice}}`).join(' | ')})`
  return { type, needs, loose: !!body || operation.parameters.some((parameter) => mayHoldArray(parameter, api)) }
}
