import type { ApiResponse, Media, Operation } from '../../model/api.ts'
import { mayHaveBody, successResponses } from '../../model/responses.ts'
import { quote, typeKey } from '../syntax/literal.ts'
import type { TypeWriter } from './writer.ts'

const indent = '        '

export const replyShapes = `type Digit$$ = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type Code$$<Text, Taken> = Text extends \`\${infer Code extends number}\` ? (Code extends Taken ? never : Code) : never
type Codes$$<Class extends number, Taken = never> = Code$$<\`\${Class}\${Digit$$}\${Digit$$}\`, Taken>
type Bytes$$ = Blob | ArrayBuffer | Uint8Array | ReadableStream<Uint8Array>
type Items$$<Item> = Iterable<Item> | AsyncIterable<Item>
type Event$$<Data> = { data: Data; id?: string | undefined; retry?: number | undefined }
`

function statusType({ status }: ApiResponse, operation: Operation): string {
  if (/^\d+$/.test(status)) return status
  const declared = operation.responses.map((response) => response.status)
  const succeeds = successResponses(operation).some((response) => response.status === 'default')
  const rest = [...(succeeds ? ['2'] : []), '3', '4', '5'].filter((digit) => !declared.includes(`${digit}XX`))
  const classes = status === 'default' ? rest : [status.charAt(0)]
  const taken = declared.filter((each) => /^\d+$/.test(each))
  return `Codes$$<${classes.join(' | ') || 'never'}, ${taken.join(' | ') || 'never'}>`
}

function eventType({ events, jsonEvents, itemSchema = {} }: Media, writer: TypeWriter): string {
  const dataOf = (schema: Media['schema']): string => `Event$$<${writer.typeOf(schema, 'response', 'json', indent)}>`
  if (!events) return `${jsonEvents ? dataOf(itemSchema) : 'Event$$<string>'} & { event?: string | undefined }`
  return [...events]
    .map(([name, { schema }]) => `(${dataOf(schema)} & { event${name === 'message' ? '?' : ''}: ${quote(name)} })`)
    .join(' | ')
}

function bodyType(media: Media, writer: TypeWriter): string {
  const { kind, schema, itemSchema = {} } = media
  if (kind === 'json') return writer.typeOf(schema, 'response', 'json', indent)
  if (kind === 'sse') return `Items$$<${eventType(media, writer)}>`
  if (kind === 'lines') return `Items$$<${writer.typeOf(itemSchema, 'response', 'json', indent)}>`
  return kind === 'multipart' ? 'FormData | Bytes$$' : 'string | Bytes$$'
}

function headersMember({ headers }: ApiResponse, writer: TypeWriter): string {
  const members = headers.map(({ name, required, schema }) => {
    const type = writer.typeOf(schema, 'response', 'json', indent)
    return required ? `${typeKey(name)}: ${type}; ` : `${typeKey(name)}?: ${type} | undefined; `
  })
  const type = `{ ${members.join('')}[name: string]: unknown }`
  return headers.some(({ required }) => required) ? `headers: ${type}` : `headers?: ${type} | Headers | undefined`
}

/** The first media type is the default. Any other is chosen with `contentType`. */
function bodyMembers(media: Media, index: number, writer: TypeWriter): string {
  const label = media.type.includes('*') ? 'string' : quote(media.type)
  return `body${media.optional ? '?' : ''}: ${bodyType(media, writer)}; contentType${index > 0 ? '' : '?'}: ${label}`
}

/** What a handler may give: one member of a union on each line. */
export function replyType(operation: Operation, writer: TypeWriter): string {
  const { method, responses } = operation
  // An operation that lists only failures is taken to succeed as well.
  const implied = successResponses(operation).length > 0 ? [] : [{ status: '2XX', content: [], headers: [] }]
  const variants = [...implied, ...responses].flatMap((response) => {
    const content = mayHaveBody(method, response.status) ? response.content : []
    const bodies =
      content.length > 0 ? content.map((media, index) => bodyMembers(media, index, writer)) : ['body?: undefined']
    const [status, headers] = [statusType(response, operation), headersMember(response, writer)]
    return bodies.map((body) => `\n      | { status: ${status}; ${body}; ${headers} }`)
  })
  return variants.join('')
}
