import { type Answer, askedMedia, planAnswers } from '../../model/answer-plan.ts'
import type { Api, Media, Operation, ResponseHeader } from '../../model/api.ts'
import { successResponses } from '../../model/responses.ts'
import type { Schema } from '../../normalize/schema.ts'
import { resolveSchema } from '../../normalize/schema-lookup.ts'
import type { EmitCache } from '../cache.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { quote, typeKey } from '../syntax/literal.ts'
import type { TypeWriter } from './writer.ts'

export interface ResultWriter {
  /** The names of the generic aliases that every operation uses. */
  shapes: string
  /** The members of an operation's entry that describe its answers. */
  membersOf(operation: Operation): string
  /** The aliases that those members use. Call it last. */
  declarations(): string
}

const indent = '    '

function union(types: string[]): string {
  // A set would hash the whole text of a large object.
  if (types.length === 1 && types[0]) return types[0]
  const distinct = new Set(types)
  return distinct.has('unknown') ? 'unknown' : [...distinct].join(' | ') || 'never'
}

function sharedShapes(success: string, failure: string, event: string): string {
  const common = `  response: Response
  /** The operation's name. */
  operation: string
  /** Whether \`cache()\` gave an expired answer because the server failed. */
  stale: boolean`
  return `type ${success}<Status, Data> = {
  ok: true
  status: Status
  data: Data
  error: undefined
${common}
}
type ${failure}<Status, Body> = {
  ok: false
  status: Status
  data: undefined
  error: { message: string; status: Status; body: Body }
${common}
}
type ${event}<Data, Name = string> = { event: Name; data: Data; id?: string; retry?: number }
`
}

/** Names the unions of status codes, so that `status` narrows without any arithmetic in the type checker. */
function createStatusWriter(api: Api, writer: TypeWriter, aliases: string[]) {
  const mentioned = new Set<string>()
  for (const { responses } of api.operations) for (const { status } of responses) mentioned.add(status)
  const named = new Map<string, string>()
  const alias = (wanted: string, type: string): string => {
    let name = named.get(type)
    if (!name) {
      name = writer.identifier(wanted)
      named.set(type, name)
      aliases.push(`type ${name} = ${type}\n`)
    }
    return name
  }
  const classes = new Map<string, { rare: string; known: string[] }>()
  const classOf = (digit: string): { rare: string; known: string[] } => {
    let found = classes.get(digit)
    if (!found) {
      const codes = Array.from({ length: 100 }, (_, index) => `${Number(digit) * 100 + index}`).filter(
        (code) => code !== '204' && code !== '205',
      )
      const rare = alias(`Other${digit}xx`, union(codes.filter((code) => !mentioned.has(code))))
      found = { rare, known: codes.filter((code) => mentioned.has(code)) }
      classes.set(digit, found)
    }
    return found
  }
  /** The codes that `status` stands for among the `declared` ones. 0 is a browser's opaque answer. */
  const aliasFor = (status: string, declared: string[]): string => {
    const rest = status === 'default'
    const digits = rest ? ['3', '4', '5'].filter((digit) => !declared.includes(`${digit}XX`)) : [status.charAt(0)]
    const codes = digits
      .map(classOf)
      .flatMap(({ rare, known }) => [rare, ...known.filter((code) => !declared.includes(code))])
    return alias(rest ? 'OtherStatus' : `Status${digits[0]}xx`, union(rest ? ['0', ...codes] : codes))
  }
  // Many operations declare the same statuses.
  const answers = new Map<string, string>()
  return (status: string, declared: string[]): string => {
    if (/^\d+$/.test(status)) return status
    const key = `${status} ${declared}`
    const name = answers.get(key) ?? aliasFor(status, declared)
    answers.set(key, name)
    return name
  }
}

function headerType({ schema }: ResponseHeader, api: Api): string {
  const resolved = resolveSchema(schema, api.schemas)
  if (resolved.enum?.every((value) => typeof value !== 'object'))
    return union(resolved.enum.map((value) => quote(`${value}`)))
  const [type, other] = resolved.type ?? []
  if (other || !type) return 'string'
  return type === 'boolean' ? '"true" | "false"' : type === 'integer' || type === 'number' ? `\`\${number}\`` : 'string'
}

function responseHeaders(operation: Operation, api: Api): string {
  const headers = new Map<string, ResponseHeader[]>()
  for (const header of operation.responses.flatMap((response) => response.headers)) {
    const name = header.name.toLowerCase()
    headers.set(name, [...(headers.get(name) ?? []), header])
  }
  if (headers.size === 0) return ''
  const successes = successResponses(operation)
  const members = [...headers].map(([name, all]) => {
    const always =
      successes.length > 0 &&
      successes.every((response) => response.headers.some((each) => each.required && all.includes(each)))
    const type = union(all.map((header) => headerType(header, api)))
    return `${docComment(all[0] as ResponseHeader, indent)}${indent}${typeKey(name)}${always ? '' : '?'}: ${type}\n`
  })
  return `  responseHeaders: {\n${members.join('')}  }\n`
}

export function createResultWriter(cache: EmitCache, writer: TypeWriter): ResultWriter {
  const { api } = cache
  const success = writer.identifier('CallSuccess')
  const failure = writer.identifier('CallFailure')
  const event = writer.identifier('ServerSentEvent')
  const aliases = [sharedShapes(success, failure, event)]
  const codesOf = cache.track('status', createStatusWriter(api, writer, aliases))

  const itemType = (schema: Schema = {}): string => writer.typeOf(schema, 'response', 'json', indent)

  function eventType({ events, jsonEvents, itemSchema }: Media): string {
    if (!events) return `${event}<${jsonEvents ? itemType(itemSchema) : 'string'}>`
    return union([...events].map(([name, { schema }]) => `${event}<${itemType(schema)}, ${quote(name)}>`))
  }

  function mediaType(media: Media, ok: boolean): string {
    if (media.kind === 'json') {
      const type = writer.typeOf(media.schema, 'response', 'json', indent)
      return ok && media.optional ? union([type, 'undefined']) : type
    }
    if (media.kind === 'binary' || media.kind === 'multipart') return 'Blob'
    if (!ok || media.kind === 'text' || media.kind === 'form') return 'string'
    return `AsyncIterable<${media.kind === 'sse' ? eventType(media) : itemType(media.itemSchema)}>`
  }

  function bodyType(answer: Answer, media: Media[], ok: boolean): string {
    if (answer.media.length === 0) return answer.open ? 'unknown' : 'undefined'
    const types = media.map((each) => mediaType(each, ok))
    // A failure may come from a proxy, with no body or with one of its own.
    if (!ok) types.push('undefined')
    return union(types)
  }

  function membersOf(operation: Operation): string {
    const { successes, failures } = planAnswers(operation)
    const declared = [...successes, ...failures].map(({ status }) => status)
    const variant = (answer: Answer, media: Media[], ok: boolean): string =>
      `${ok ? success : failure}<${codesOf(answer.status, declared)}, ${bodyType(answer, media, ok)}>`
    const rest = declared.includes('default') ? [] : [{ status: 'default', media: [], open: true }]
    const variants = [
      ...successes.map((answer) => variant(answer, askedMedia(answer), true)),
      ...[...failures, ...rest].map((answer) => variant(answer, answer.media, false)),
    ]
    let members = `  result:\n${variants.map((type) => `${indent}| ${type}\n`).join('')}`

    const offered = successes.flatMap(({ media }) => media)
    if (successes.some(({ media }) => media.length > 1)) {
      const choices = [...new Set(offered.map(({ type }) => type))].map((type) => {
        const narrowed = successes.map((answer) => {
          const chosen = answer.media.filter((media) => media.type === type)
          return variant(answer, chosen.length > 0 ? chosen : answer.media, true)
        })
        return `${indent}${quote(type)}: ${union(narrowed)}\n`
      })
      members += `  media: {\n${choices.join('')}  }\n`
    }
    // What `parseAs: 'json'` gives, where that is not simply the data.
    const skipped = offered.length > 0 && successes.some(({ media, status }) => media.length === 0 && status !== '204')
    if (skipped || offered.some(({ kind }) => kind !== 'json')) {
      const json = successes.map((answer) => {
        const media = answer.media.find(({ kind }) => kind === 'json')
        return media ? mediaType(media, true) : 'unknown'
      })
      members += `  json: ${union(json)}\n`
    }
    const streams = offered.filter(({ kind }) => kind === 'sse')
    if (streams.length > 0) members += `  event: ${union(streams.map(eventType))}\n`
    return members + responseHeaders(operation, api)
  }

  return { shapes: `${success} ${failure} ${event}`, membersOf, declarations: () => aliases.join('') }
}
