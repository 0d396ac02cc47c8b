import type { Api, Schema } from '@specwire/generator/model'
import { isRequired } from '@specwire/generator/validation'
import { isRecord } from '../data/examples.ts'
import type { MockInput } from '../types.ts'
import { type ReadBody, readBody } from './body.ts'
import { type Reading, traceless } from './coerce.ts'
import { readParameters } from './parameters.ts'
import type { Match } from './router.ts'

const sections = { path: 'params', query: 'query', querystring: 'query', header: 'headers', cookie: 'cookies' } as const

/** A request as the caller wrote it, and all that is wrong with it. An issue's path has the document's names. */
export async function readRequest(
  request: Request,
  match: Match,
  api: Api,
  reading: Reading,
): Promise<{ input: MockInput; issues: ReadBody['issues']; source: ReadBody['source'] }> {
  const body = await readBody(request, match.operation.body, reading)
  const headers = Object.fromEntries(request.headers)
  const input: MockInput = { params: {}, query: {}, headers, cookies: {}, body: body.value }
  const issues: ReadBody['issues'] = []
  for (const [parameter, sent] of readParameters(new URL(request.url), request.headers, match, reading)) {
    const { in: place, name, key, media, schema } = parameter
    const at = place === 'querystring' ? ['query'] : [place, name]
    const isMissing = sent === undefined && isRequired(parameter, api)
    // JSON can say that a list is empty, but null is left out there too.
    const possible: Schema = media?.kind === 'json' ? { allOf: [schema, { type: ['null'] }] } : schema
    const value = isMissing ? traceless(possible, reading) : sent
    if (value === undefined) {
      if (isMissing) issues.push({ path: at, expected: 'a value', received: 'nothing' })
      continue
    }
    if (place === 'querystring') input.query = isRecord(value) ? value : { [key]: value }
    else input[sections[place]] = { ...input[sections[place]], [key]: value }
    // The client and the platform set these themselves, whatever the document declares.
    if (place === 'header' && /^(accept|content-type|authorization)$/i.test(name)) continue
    for (const issue of reading.check(media?.schema ?? schema, 'request', value))
      issues.push({ ...issue, path: [...at, ...issue.path] })
  }
  return {
    input,
    source: body.source,
    issues: [...issues, ...body.issues.map((issue) => ({ ...issue, path: ['body', ...issue.path] }))],
  }
}
