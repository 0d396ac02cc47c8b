import { type Answer, askedMedia, planAnswers } from '../../model/answer-plan.ts'
import type { Media, Operation } from '../../model/api.ts'
import { essence } from '../../model/essence.ts'
import { mayHaveBody } from '../../model/responses.ts'
import { constrains } from '../../normalize/keywords/annotations.ts'
import type { Schema, Schemas } from '../../normalize/schema.ts'
import { possibleTypes, resolveSchema } from '../../normalize/schema-lookup.ts'
import { type Code, toCode } from '../syntax/code.ts'
import { imported, sparse } from './code.ts'

type Declared = Record<string, string | Code> | 'json' | 'skip' | 'any'

function readingOf({ kind, jsonEvents, mixedEvents, events }: Media, ok: boolean): string | Code {
  if (kind === 'json') return 'json'
  if (kind === 'binary' || kind === 'multipart') return 'blob'
  if (!ok || kind === 'text' || kind === 'form') return 'text'
  if (kind === 'lines') return imported('jsonLines')
  if (events)
    return imported('namedEvents', Object.fromEntries([...events].map(([name, { format }]) => [name, format])))
  return imported(mixedEvents ? 'mixedEvents' : jsonEvents ? 'jsonEvents' : 'textEvents')
}

/** Frameworks send a bare string as text/plain or text/html, whatever they declare. It has the declared type all the same. */
function mayComeBare({ kind, schema }: Media, schemas: Schemas): boolean {
  const stated = resolveSchema(schema, schemas).type
  if (kind !== 'json' || stated?.includes('string') === false) return false
  const types = [...(possibleTypes(schema, schemas) ?? [])].filter((type) => type !== 'null')
  return types.join() === 'string' || stated?.[0] === 'string'
}

/** Spring declares a UUID or a date as it does any string, but sends it as JSON. */
function mayComeQuoted({ kind, type, schema }: Media, schemas: Schemas): boolean {
  const { format = '' } = resolveSchema(schema, schemas)
  return kind === 'text' && type === '*/*' && ['uuid', 'date', 'date-time'].includes(format)
}

function declaredOf({ media, open }: Answer, ok: boolean, schemas: Schemas): Declared {
  if (media.length === 0) return !ok ? 'json' : open ? 'any' : 'skip'
  const readings = media.map((each): [string, string | Code] => [each.type, readingOf(each, ok)])
  if (media.some((each) => mayComeBare(each, schemas))) {
    readings.push(['text/plain', 'text'])
    if (!media.some(({ type }) => essence(type) === 'text/html')) readings.push(['text/html', imported('bareString')])
  }
  if (media.some((each) => mayComeQuoted(each, schemas))) readings.push(['application/json', 'json'])
  return readings.every(([, reading]) => reading === 'json') ? 'json' : Object.fromEntries(readings)
}

function acceptOf(successes: Answer[], failures: Answer[]): string | undefined {
  if (successes.some(({ media, open }) => open && media.length === 0)) return 'application/json, */*;q=0.9'
  // A whole answer is preferred to a stream of its pieces.
  const asked = successes.flatMap(askedMedia).sort((a, b) => Number(!!a.itemSchema) - Number(!!b.itemSchema))
  const wanted = asked.map(({ type }) => type)
  const explained = failures.flatMap(askedMedia).map(({ type }) => type)
  if (wanted.every((type) => type === 'application/json')) return undefined
  // A strict server answers 406 in place of an error whose type was not asked for.
  const weighted = [...new Set([...wanted, ...explained])]
    .filter((type) => /^[ -~]+$/.test(type))
    .map((type, index) => (index === 0 ? type : `${type};q=${wanted.includes(type) ? 0.9 : 0.5}`))
  // Django REST framework answers 406 unless one of its renderers is accepted, even where the view sends a file.
  const needsFallback = !asked.some(({ kind, type }) => kind === 'json' || type === '*/*')
  return [...weighted, ...(needsFallback ? ['*/*;q=0.1'] : [])].join(', ')
}

/** Whether the data of an answer is `unknown`. */
function isUntyped({ media, open }: Answer, schemas: Schemas): boolean {
  const isAnything = (schema: Schema): boolean => !constrains(resolveSchema(schema, schemas))
  const takesAnything = ({ kind, schema }: Media): boolean =>
    kind === 'json' && [schema, ...(resolveSchema(schema, schemas).anyOf ?? [])].some(isAnything)
  return media.length === 0 ? open : media.some(takesAnything)
}

/** The members of a route that say how to read its answers, where they are not all JSON. */
export function responseMembers(operation: Operation, schemas: Schemas): object {
  const { successes, failures } = planAnswers(operation)
  const accept = acceptOf(successes, failures)
  if (operation.method === 'head') return { accept: '*/*' }
  // These have no body by HTTP's rules, so there is nothing to say about them.
  const withBody = ({ status }: Answer): boolean => mayHaveBody(operation.method, status)
  const table = new Map<string, Declared>()
  for (const answer of successes.filter(withBody)) {
    const declared = declaredOf(answer, true, schemas)
    table.set(answer.status, declared)
    // A success that is not declared is read as the first one that is.
    if (!table.has('ok')) table.set('ok', declared)
  }
  if (!table.has('ok')) table.set('ok', 'json')
  for (const answer of failures.filter(withBody)) table.set(answer.status, declaredOf(answer, false, schemas))

  const fallbackOf = (status: string): Declared | undefined => {
    if (status === 'ok' || status === 'default') return undefined
    const range = status.endsWith('XX') ? undefined : table.get(`${status[0]}XX`)
    return range ?? table.get(status[0] === '2' ? 'ok' : 'default')
  }
  const differing = sparse(
    [...table].map(([status, declared]) => [
      status,
      toCode(declared) === toCode(fallbackOf(status) ?? 'json') ? undefined : declared,
    ]),
  )
  const answered = successes.filter(withBody)
  const untyped = answered.length > 0 && answered.every((answer) => isUntyped(answer, schemas))
  return { accept, read: differing && imported('answers', differing), untyped: untyped || undefined }
}
