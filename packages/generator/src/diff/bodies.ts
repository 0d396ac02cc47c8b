import type { ApiResponse, Media, Operation } from '../model/api.ts'
import { essence } from '../model/essence.ts'
import { responseFor, successResponses } from '../model/responses.ts'
import type { Schema } from '../normalize/schema.ts'
import { conjuncts, possibleTypes } from '../normalize/schema-lookup.ts'
import { finding, requirement } from './change.ts'
import { compareEncodings } from './encodings.ts'
import { compareHeaders } from './headers.ts'
import { pairUp, type Reporter } from './reporter.ts'
import type { Reader } from './variants.ts'

function covers(range: Media, media: Media): boolean {
  const pattern = essence(range.type)
  return pattern === '*/*' || (pattern.endsWith('/*') && essence(media.type).startsWith(pattern.slice(0, -1)))
}

/** What a media type says beyond its essence, such as `version=2`. UTF-8 is what a client takes anyway. */
function parametersOf({ type }: Media): string {
  const parameters = type.toLowerCase().replace(/["\s]/g, '').split(';').slice(1)
  return parameters
    .filter((each) => each !== '' && each !== 'charset=utf-8')
    .sort()
    .join()
}

/** The schema under a type such as MessagePack may describe the value, and not its bytes. */
function isBytes({ schema }: Media, { schemas }: Reader): boolean {
  return possibleTypes(schema, schemas)?.has('string') ?? true
}

/** Documents spell bytes in many ways, so only what is asked of them counts. */
function limitsOfBytes({ schema }: Media, { schemas }: Reader): Schema {
  const limits = conjuncts(schema, schemas).map(
    ({ minLength, maxLength, pattern, contentEncoding, contentMediaType }) => ({
      minLength,
      maxLength,
      pattern,
      contentEncoding,
      contentMediaType: contentMediaType === 'application/octet-stream' ? undefined : contentMediaType,
    }),
  )
  return { type: ['string'], allOf: limits }
}

function compareStreams(a: Media, b: Media, where: string, report: Reporter): void {
  const items: [Schema, Schema] = [a.itemSchema ?? {}, b.itemSchema ?? {}]
  report.schemas(`${where} item`, ...items)
  if (a.eventFields && b.eventFields) report.schemas(`${where} item`, a.eventFields, b.eventFields)
  // The whole may say more than its items do, such as how many there are.
  const typesOf = ({ schema }: Media, { schemas }: Reader): string => [...(possibleTypes(schema, schemas) ?? [])].join()
  if (typesOf(a, report.readers[0]) === typesOf(b, report.readers[1])) report.schemas(where, a.schema, b.schema, items)
}

function compareMedia(a: Media, b: Media, where: string, report: Reporter): void {
  if (parametersOf(a) !== parametersOf(b))
    report.add(where, finding('media-type-changed', true, `went from ${a.type} to ${b.type}`))
  if (a.kind !== b.kind || Boolean(a.jsonEvents) !== Boolean(b.jsonEvents)) {
    const kind = (media: Media): string => (media.jsonEvents ? 'JSON events' : media.kind)
    report.add(where, finding('media-type-changed', true, `went from ${kind(a)} to ${kind(b)}`))
  } else if (a.itemSchema && b.itemSchema) compareStreams(a, b, where, report)
  else if (a.kind === 'binary' && isBytes(a, report.readers[0]) && isBytes(b, report.readers[1]))
    report.schemas(where, limitsOfBytes(a, report.readers[0]), limitsOfBytes(b, report.readers[1]))
  else report.schemas(where, a.schema, b.schema)
  compareEncodings(a, b, where, report)
}

function compareContent(before: Media[], after: Media[], where: string, report: Reporter): void {
  const sends = report.direction === 'request'
  for (const [a, b] of pairUp(
    before,
    after,
    ({ type }) => type,
    ({ type }) => essence(type),
  )) {
    if (a && b) compareMedia(a, b, b === after[0] ? where : `${where} (${b.type})`, report)
    else if (a) {
      const covered = sends ? after.some((range) => covers(range, a)) : after.some((media) => covers(a, media))
      const message = after.length > 0 ? `can no longer be ${a.type}` : `was removed (${a.type})`
      report.add(where, finding('media-type-removed', !covered, message))
    } else if (b) {
      // The client asks for the preferred type, so a new favourite of another kind changes what it gets.
      const displaces = !sends && b === after[0] && before[0] !== undefined && before[0].kind !== b.kind
      report.add(where, finding('media-type-added', displaces, `can now be ${b.type}`))
    }
  }
}

export function compareBodies({ body: a }: Operation, { body: b }: Operation, report: Reporter): void {
  if (a && b) {
    report.add('body', ...requirement('body', a.required, b.required, report.direction))
    compareContent(a.content, b.content, 'body', report)
  } else if (a) report.add('body', finding('body-removed', true, 'was removed'))
  else if (b) {
    const demanded = b.required && report.direction === 'request'
    report.add('body', finding('body-added', demanded, demanded ? 'was added, and is required' : 'was added'))
  }
}

function compareResponse(before: ApiResponse, after: ApiResponse, status: string, report: Reporter): void {
  compareContent(before.content, after.content, `${status} body`, report)
  compareHeaders(before.headers, after.headers, status, report)
}

/** The range or `default` that stands for a status which `operation` does not list. */
function standIn(operation: Operation, response: ApiResponse, isSuccess: boolean): ApiResponse | undefined {
  const other = responseFor(operation, Number(response.status.replace(/X/gi, '9')))
  return other && successResponses(operation).includes(other) === isSuccess ? other : undefined
}

export function compareResponses(before: Operation, after: Operation, report: Reporter): void {
  const [oldSuccesses, successes] = [successResponses(before), successResponses(after)]
  for (const [a, b] of pairUp(before.responses, after.responses, ({ status }) => status)) {
    if (a && b) compareResponse(a, b, b.status, report)
    else if (a) {
      const isSuccess = oldSuccesses.includes(a)
      const breaking = isSuccess && successes.length === 0
      report.add(`status ${a.status}`, finding('status-removed', breaking, 'was removed'))
      const heir = isSuccess ? standIn(after, a, true) : undefined
      if (heir) compareResponse(a, heir, a.status, report)
    } else if (b) {
      // A client must expect any error status. A success status that it has not heard of is another matter.
      const isSuccess = successes.includes(b)
      const earlier = b.status === 'default' ? undefined : standIn(before, b, isSuccess)
      const breaking = isSuccess && !earlier && oldSuccesses.length > 0
      report.add(`status ${b.status}`, finding('status-added', breaking, 'was added'))
      if (earlier) compareResponse(earlier, b, b.status, report)
    }
  }
}

/** What the receiver of a webhook may answer. */
export function compareReplies(before: Operation, after: Operation, report: Reporter): void {
  for (const [a, b] of pairUp(before.responses, after.responses, ({ status }) => status)) {
    if (a && b) compareResponse(a, b, b.status, report)
    else if (a) report.add(`status ${a.status}`, finding('status-removed', true, 'was removed'))
    else if (b) report.add(`status ${b.status}`, finding('status-added', false, 'was added'))
  }
}
