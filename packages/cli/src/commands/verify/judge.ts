import type { Api, Media, Operation } from '@specwire/generator'
import { responseFor, successResponses } from '@specwire/generator/model'
import { type Checker, describeIssue, possibleTypes } from '@specwire/generator/validation'
import { declaredMedia } from '@specwire/mock/server'
import { type Answer, reasonOf } from './client.ts'

/** A stream may never end, so it gets this many items or milliseconds. */
const streamItems = 3
const streamTime = 1000

async function streamFlaws(
  items: AsyncIterable<unknown>,
  { kind, itemSchema = {} }: Media,
  check: Checker,
  signal: AbortSignal,
): Promise<string[]> {
  const iterator = items[Symbol.asyncIterator]()
  const timer = setTimeout(() => iterator.return?.(), streamTime)
  const flaws: string[] = []
  try {
    for (let index = 0; index < streamItems; index++) {
      const { done, value } = await iterator.next()
      if (done) break
      const issues = check(itemSchema, 'response', kind === 'sse' ? Object(value).data : value)
      flaws.push(...issues.map((issue) => describeIssue(issue, `items[${index}]`)))
    }
  } catch (error) {
    if (!signal.aborted) flaws.push(`the stream broke: ${reasonOf(error)}`)
  }
  clearTimeout(timer)
  await iterator.return?.()
  return flaws
}

const isStream = (value: unknown): value is AsyncIterable<unknown> => Symbol.asyncIterator in Object(value)

/** Each way in which an answer differs from the document. */
export async function flawsOf(
  answer: Answer,
  operation: Operation,
  { schemas }: Api,
  check: Checker,
  signal: AbortSignal,
): Promise<string[]> {
  const { response, value, unreadable } = answer
  const { status, headers, ok } = response
  const found = responseFor(operation, status)
  // Beside a declared success, `default` describes the failures.
  const declared = ok && found && !successResponses(operation).includes(found) ? undefined : found
  if (!declared)
    return [
      `status ${status} is not declared (${operation.responses.map((one) => one.status).join(', ') || 'none is'})`,
    ]

  const flaws = declared.headers
    .filter(({ name, required }) => required && ![...headers.keys()].includes(name.toLowerCase()))
    .map(({ name }) => `the required header ${name} is missing`)
  const { content } = declared
  if (content.length === 0 || [204, 205, 304].includes(status)) return flaws

  const type = headers.get('content-type')
  // Under a wildcard with an object's schema, the model says application/json.
  const media = type === null ? undefined : declaredMedia(content, type)
  const types = content.map((one) => one.type).join(', ')
  if (!media)
    return [
      ...flaws,
      `${type ? `the media type ${type.replace(/;.*/s, '')}` : 'an answer with no Content-Type'} is not declared (${types})`,
    ]
  if (unreadable) return [...flaws, `the body cannot be read: ${unreadable}`]
  if (isStream(value)) return [...flaws, ...(await streamFlaws(value, media, check, signal))]
  if (media.kind === 'json' && value === undefined) return [...flaws, 'the body is empty, or is no JSON']
  const isText =
    media.kind === 'text' && typeof value === 'string' && possibleTypes(media.schema, schemas)?.has('string')
  const issues = media.kind === 'json' || isText ? check(media.schema, 'response', value) : []
  return [...flaws, ...issues.map((issue) => describeIssue(issue, 'body'))]
}
