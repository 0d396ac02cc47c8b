import type { NormalParameter } from '../../normalize/document.ts'
import type { PathItem } from '../../normalize/outline.ts'
import { asObject, member } from '../../read/json-value.ts'
import { quote } from '../syntax/literal.ts'
import type { PathsFlags } from './flags.ts'
import { deeper, type Member, memberLine, objectOf, ordered } from './members.ts'
import type { Place } from './names.ts'
import type { PartWriter } from './parts.ts'

type Operation = PathItem['operations'][number]

export interface PathItemWriter {
  typeOf(item: PathItem, path: string, place: Place, indent: string): string
  /** The lines of `operations`, by id. */
  operations: Map<string, string>
}

export const methods: string[] = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

const absent = (name: string): Member => ({ name, type: 'never', optional: true })

export function createPathItemWriter(flags: PathsFlags, parts: PartWriter): PathItemWriter {
  const operations = new Map<string, string>()

  function parametersIn(location: string, all: NormalParameter[], path: string, place: Place, indent: string): Member {
    const declared = all.filter(
      (each) => each.in === location && !(flags.excludeDeprecated && (each.deprecated || each.schema.deprecated)),
    )
    const members = ordered(
      declared.map((each) => [each.name, each]),
      flags,
    ).map(
      ([name, each]): Member => ({
        name,
        type: parts.shared(each) ?? parts.parameter(each, [...place, 'parameters', location, name], deeper(indent)),
        optional: location !== 'path' && !each.required,
        about: each,
      }),
    )
    for (const [, name = ''] of flags.generatePathParams && location === 'path' ? path.matchAll(/\{([^}]+)\}/g) : [])
      if (!members.some((each) => each.name === name)) members.push({ name, type: 'string' })
    if (members.length === 0) return absent(location)
    return { name: location, type: objectOf(members, indent, flags), optional: members.every((each) => each.optional) }
  }

  function parameters(all: NormalParameter[], path: string, place: Place, indent: string): Member {
    const locations = ['query', 'header', 'path', 'cookie']
    const members = locations.map((location) => parametersIn(location, all, path, place, deeper(indent)))
    return { name: 'parameters', type: objectOf(members, indent, flags) }
  }

  function responses(operation: Operation, place: Place, indent: string): Member {
    // The model spells `5xx` as `5XX`, and an app's lookups spell it as the document does.
    const written = Object.keys(asObject(member(operation.source, 'responses')))
    const members = operation.responses.map((response) => {
      const name = written.find((key) => key.toUpperCase() === response.status) ?? response.status
      const type = parts.shared(response) ?? parts.response(response, [...place, 'responses', name], deeper(indent))
      return { name, type, about: { description: response.description } }
    })
    const distinct = [...new Map(members.map((each) => [each.name, each])).values()]
    return { name: 'responses', type: distinct.length > 0 ? objectOf(distinct, indent, flags) : 'never' }
  }

  function operationType(operation: Operation, place: Place, indent: string): string {
    const { body, path } = operation
    const inner = deeper(indent)
    const members = [
      parameters(operation.parameters, path, place, inner),
      body
        ? {
            name: 'requestBody',
            type: parts.shared(body) ?? parts.body(body, [...place, 'requestBody'], inner),
            optional: !body.required,
            about: body,
          }
        : absent('requestBody'),
      responses(operation, place, inner),
    ]
    return objectOf(members, indent, flags)
  }

  /** An operation with no id, or with one that is taken, is spelt out in place. */
  function methodMember(operation: Operation, place: Place, indent: string): Member {
    const head = { name: operation.method, about: operation }
    const id = operation.operationId?.replaceAll('#', '/')
    if (id === undefined || operations.has(id)) return { ...head, type: operationType(operation, place, indent) }
    operations.set(id, memberLine({ name: id, type: operationType(operation, place, '  ') }, '  ', flags))
    return { ...head, type: `operations[${quote(id)}]` }
  }

  function typeOf(item: PathItem, path: string, place: Place, indent: string): string {
    const inner = deeper(indent)
    const own = parameters(item.parameters, path, [...place, 'parameters'], inner)
    const members = [...new Set([...methods, ...item.operations.map(({ method }) => method)])].map((method) => {
      const operation = item.operations.find((each) => each.method === method)
      const isLeftOut = !operation || (flags.excludeDeprecated && operation.deprecated)
      return isLeftOut ? absent(method) : methodMember(operation, [...place, method], inner)
    })
    return objectOf([own, ...members], indent, flags)
  }

  return { typeOf, operations }
}

/** The key of a path under `pathParamsAsTypes`: `/pets/{id}` is `/pets/${number}`. */
export function templateOf(path: string, item: PathItem): string {
  const declared = [item, ...item.operations].flatMap(({ parameters }) => parameters)
  const parts = path.split(/\{([^}]+)\}/).map((part, index) => {
    if (index % 2 === 0) return quote(part).slice(1, -1).replace(/[`$]/g, '\\$&')
    const type = declared.findLast((each) => each.in === 'path' && each.name === part)?.schema.type?.join()
    return `\${${type === 'integer' ? 'number' : type === 'number' || type === 'boolean' ? type : 'string'}}`
  })
  return `\`${parts.join('')}\``
}
