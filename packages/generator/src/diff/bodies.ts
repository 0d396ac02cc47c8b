import type { ApiResponse, Media, Operation } from '../model/api.ts'
import { essence } from '../model/essence.ts'
import { responseFor, successResponses } from '../model/responses.ts'
import { canonical } from '../validation/shape.ts'
import { finding, requirement } from './change.ts'
import { pairUp, type Reporter } from './reporter.ts'

function covers(range: Media, media: Media): boolean {
  const pattern = essence(range.type)
  return pattern === '*/*' || (pattern.endsWith('/*') && essence(media.type).startsWith(pattern.slice(0, -1)))
}

function compareMedia(a: Media, b: Media, where: string, report: Reporter): void {
  if (a.kind !== b.kind || Boolean(a.jsonEvents) !== Boolean(b.jsonEvents)) {
    const kind = (media: Media): string => (media.jsonEvents ? 'JSON events' : media.kind)
    report.add(where, finding('media-type-changed', true, `went from ${kind(a)} to ${kind(b)}`))
  } else if (a.itemSchema && b.itemSchema) report.schemas(`${where} item`, a.itemSchema, b.itemSchema)
  else if (a.kind !== 'binary') report.schemas(where, a.schema, b.schema)

  const declares = ({ schema }: Media, side: 0 | 1, name: string): boolean =>
    report.readers[side].variantsOf(schema).some(({ shape }) => shape.properties.has(name))
  for (const name of new Set([...a.encoding.keys(), ...b.encoding.keys()])) {
    const [old = [], current = []] = [a, b].map(({ kind, encoding }) => {
      const { contentType, style, explode } = encoding.get(name) ?? {}
      const usual = kind === 'form' && style === 'form' && explode
      const layout = style && !usual ? `${style}${explode ? ', exploded' : ''}` : ''
      return (contentType?.split(',') ?? ['']).map((type) => `${type.trim()} ${layout}`.trim() || 'the default').sort()
    })
    if (canonical(old) === canonical(current) || !declares(a, 0, name) || !declares(b, 1, name)) continue
    const message = `encoding went from ${old.join(', ')} to ${current.join(', ')}`
    report.add(`${where}.${name}`, finding('encoding-changed', !old.every((one) => current.includes(one)), message))
  }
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
  for (const [a, b] of pairUp(before.headers, after.headers, ({ name }) => name.toLowerCase())) {
    const where = `${status} header ${(b ?? a)?.name}`
    if (a && b) {
      report.add(where, ...requirement('header', a.required, b.required, report.direction))
      report.schemas(where, a.schema, b.schema)
    } else
      report.add(
        where,
        a ? finding('header-removed', true, 'was removed') : finding('header-added', false, 'was added'),
      )
  }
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
