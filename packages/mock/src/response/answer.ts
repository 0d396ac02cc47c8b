import {
  type ApiResponse,
  type Example,
  type Media,
  type Operation,
  type ResponseHeader,
  responseFor,
  successResponses,
} from '@specwire/generator/model'
import type { AppShape } from '@specwire/server/internal'
import {
  acceptedMedia,
  coerce,
  declaredMedia,
  encodeBody,
  headerText,
  isBytes,
  isRecord,
  mayBe,
  problem,
  type Reading,
} from '@specwire/server/internal'
import { asResponse } from '../data/examples.ts'
import type { ValueMaker } from '../data/values.ts'
import type { Random } from '../random.ts'
import type { MockInput } from '../types.ts'
import { echo } from './echo.ts'
import { concreteType, fakeFile } from './files.ts'
import type { Preference } from './prefer.ts'

export interface Question extends Reading {
  operation: Operation
  input: MockInput
  accept: string | null
  preference: Preference
  random: Random
  makeValue: ValueMaker
  shape: AppShape | undefined
}

/** What an override or a fault has decided. The rest comes from the document. */
export interface Reply {
  status: number
  body?: unknown
  headers?: ConstructorParameters<typeof Headers>[0]
}

const streamLength = 3

function exampleOf(media: Media, question: Question): unknown {
  const { preference, schemas, check } = question
  const named = media.examples.find(({ name }) => name !== undefined && name === preference.example)
  // One that is asked for by name is given even where it breaks its schema: it may be there for just that.
  if (named) return structuredClone(named.value)
  for (const { value } of preference.dynamic ? [] : media.examples) {
    // An example of XML, of a form or of a stream is its text.
    if (typeof value === 'string' && media.kind !== 'json' && !mayBe('string', media.schema, question)) return value
    const example = asResponse(value, media.schema, schemas)
    if (check(media.schema, 'response', example).length === 0) return example
  }
  return undefined
}

function streamItems(media: Media, question: Question): unknown {
  const { random, makeValue, preference, check } = question
  const { kind, itemSchema = {}, examples } = media
  const named = examples.find(({ name }) => name !== undefined && name === preference.example)?.value
  if (typeof named === 'string') return named
  if (media.events) {
    // A stream ends at `done` or `error` for many a client, so those are left out.
    const kinds = [...media.events].filter(([event], index) => index === 0 || !/^(done|error)$/.test(event))
    return Array.from({ length: Math.max(streamLength, kinds.length) }, (_, index) => {
      const [event, { schema } = { schema: {} }] = kinds[index % kinds.length] ?? []
      return { event, data: makeValue(schema, random, { name: 'message', fresh: preference.dynamic || index > 0 }) }
    })
  }
  const valid = (named === undefined ? examples.map(({ value }) => value) : [named])
    .map((value) => [value].flat())
    .find((items) =>
      items.every((item) => typeof item !== 'string' && check(itemSchema, 'response', item).length === 0),
    )
  const make = (_: unknown, index: number): unknown =>
    makeValue(itemSchema, random, {
      name: kind === 'sse' && !media.jsonEvents ? 'message' : '',
      fresh: preference.dynamic || index > 0,
    })
  const items = (!preference.dynamic && valid) || Array.from({ length: streamLength }, make)
  return kind === 'sse' ? items.map((data) => ({ data })) : items
}

function bodyOf(media: Media, status: number, question: Question): unknown {
  const { operation, input, random, makeValue, preference, check } = question
  if (media.kind === 'binary') return fakeFile(concreteType(media.type), random)
  if (media.kind === 'sse' || media.kind === 'lines') return streamItems(media, question)
  const example = exampleOf(media, question)
  const hints = { name: media.kind === 'text' ? 'text' : '', fresh: preference.dynamic }
  const value = example === undefined ? makeValue(media.schema, random, hints) : example
  if (example !== undefined && preference.example !== undefined) return value
  if (status < 300) echo(value, media.schema, operation, input, example === undefined, question)
  else if (isRecord(value)) {
    // An error's body should not name another status than its own.
    for (const key of ['status', 'statusCode', 'status_code'].filter((name) => typeof value[name] === 'number')) {
      if (check(media.schema, 'response', { ...value, [key]: status }).length === 0) value[key] = status
    }
  }
  return value
}

/** Made-up values for these would break the answer, or send a client elsewhere. */
const neverFaked = /^(content-(type|length|encoding)|transfer-encoding|connection|access-control-.*)$/i
const fakedIfRequired = /^(link|set-cookie|retry-after|content-.*|cache-control|vary|expires|age|location)$/i

function headerValue({ name, schema, examples = [] }: ResponseHeader, question: Question): unknown {
  const { preference, check, makeValue, random } = question
  const named = examples.find((one) => one.name !== undefined && one.name === preference.example)
  // An example of a header is often its text, as `'100'` for an integer.
  const isValid = ({ value }: Example): boolean =>
    check(schema, 'response', typeof value === 'string' ? coerce(value, schema, question) : value).length === 0
  const example = named ?? (preference.dynamic ? undefined : examples.find(isValid))
  if (example) return example.value
  return makeValue(schema, random, { name: /^location$/i.test(name) ? 'url' : name, fresh: preference.dynamic })
}

function headersOf(response: ApiResponse | undefined, status: number, question: Question): Headers {
  const headers = new Headers()
  for (const header of response?.headers ?? []) {
    const { name, required } = header
    const isWanted = required || !fakedIfRequired.test(name) || (/^location$/i.test(name) && status < 400)
    if (!isWanted || neverFaked.test(name) || !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) continue
    headers.set(name, headerText(headerValue(header, question), header).replace(/[^ -~]/g, ''))
  }
  return headers
}

/** The document's answer for a status, with whatever `reply` already holds. */
export function answer(question: Question, reply: Reply): Response {
  const { operation, accept, preference } = question
  const { status } = reply
  const declared = responseFor(operation, status)
  // A `default` that describes the success is no body for a failure.
  const response = declared && status >= 300 && successResponses(operation).includes(declared) ? undefined : declared
  const headers = headersOf(response, status, question)
  const given = new Headers(reply.headers)
  for (const name of given.keys()) headers.delete(name)
  for (const [name, value] of given) headers.append(name, value)
  if ([204, 205, 304].includes(status) || operation.method === 'head') return new Response(null, { status, headers })

  const content = response?.content ?? []
  const showing = content.filter(({ examples }) =>
    examples.some(({ name }) => name !== undefined && name === preference.example),
  )
  const labelled = given.get('content-type')
  const media = labelled
    ? declaredMedia(content, labelled)
    : acceptedMedia(showing.length > 0 ? showing : content, accept)
  const value = media && reply.body === undefined ? bodyOf(media, status, question) : reply.body
  if (value === undefined) {
    if (response || status < 400) return new Response(null, { status, headers })
    return problem(status, `The mock answers ${operation.name} with ${status}.`, {}, Object.fromEntries(headers))
  }
  const prepare = media && reply.body !== undefined ? question.shape?.replied(operation, status, media) : undefined
  const body = encodeBody(value, media, { prepare })
  const ownType = value instanceof Blob && value.type ? value.type : undefined
  const guess = isBytes(value)
    ? 'application/octet-stream'
    : typeof value === 'string'
      ? 'text/plain'
      : 'application/json'
  if (!labelled && !(body instanceof FormData))
    headers.set('content-type', ownType ?? (media ? concreteType(media.type) : guess))
  return new Response(body, { status, headers })
}
