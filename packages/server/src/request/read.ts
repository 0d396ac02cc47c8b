import { isPlatformHeader } from '@specwire/generator/internal/runtime'
import type { Schema } from '@specwire/generator/model'
import type { RequestIssue } from '../problem.ts'
import { isRecord, setMember } from '../values/members.ts'
import { type ReadBody, readBody } from './body.ts'
import { asJson, traceless } from './coerce.ts'
import { readParameters } from './parameters.ts'
import type { Reading } from './reading.ts'
import type { Match } from './router.ts'

/** A request's values, by the caller's names. `headers` also has each one as text, in lower case. */
export interface Input {
  params: Record<string, unknown>
  query: Record<string, unknown>
  headers: Record<string, unknown>
  cookies: Record<string, unknown>
  body: unknown
}

export interface ReadRequest extends Pick<ReadBody, 'source'> {
  input: Input
  /** Their paths have the document's names. */
  issues: RequestIssue[]
}

export const sections = {
  path: 'params',
  query: 'query',
  querystring: 'query',
  header: 'headers',
  cookie: 'cookies',
} as const

/** A request as the caller wrote it, and all that is wrong with it. It throws a `Refusal` at a limit. */
export async function readRequest(request: Request, url: URL, match: Match, reading: Reading): Promise<ReadRequest> {
  const input: Input = {
    params: {},
    query: {},
    headers: Object.fromEntries(request.headers),
    cookies: {},
    body: undefined,
  }
  const issues: RequestIssue[] = []
  for (const [parameter, sent] of readParameters(url, request.headers, match, reading)) {
    const { in: place, name, key, media, schema } = parameter
    const at = place === 'querystring' ? ['query'] : [place, name]
    const isMissing = sent === undefined && reading.isRequired(parameter)
    // JSON can say that a list is empty, but null is left out there too.
    const possible: Schema = media?.kind === 'json' ? { allOf: [schema, { type: ['null'] }] } : schema
    const value = isMissing ? traceless(possible, reading) : sent
    if (value === undefined) {
      if (isMissing) issues.push({ path: at, expected: 'a value', received: 'nothing' })
      continue
    }
    if (place === 'querystring' && isRecord(value)) input.query = value
    else setMember(input[sections[place]], key, value)
    if (isPlatformHeader(parameter)) continue
    for (const issue of reading.check(media?.schema ?? schema, 'request', asJson(value)))
      issues.push({ ...issue, path: [...at, ...issue.path] })
  }
  const body = await readBody(request, match.operation.body, reading)
  input.body = body.value
  for (const issue of body.issues) issues.push({ ...issue, path: ['body', ...issue.path] })
  return { input, issues, source: body.source }
}
