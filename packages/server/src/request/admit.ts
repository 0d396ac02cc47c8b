import { defaultOf } from '@specwire/generator/internal/runtime'
import type { Media, Schema } from '@specwire/generator/model'
import type { OpenContract } from '../contract.ts'
import { answerRefusal, invalidRequest } from '../problem.ts'
import { fillDefaults } from '../values/defaults.ts'
import { setMember } from '../values/members.ts'
import { createTrim } from '../values/trim.ts'
import { fileIssues } from './files.ts'
import { type Input, readRequest, sections } from './read.ts'
import type { Match } from './router.ts'

/** Gives a request's values just as their types say, or the answer that refuses it. */
export type Admit = (request: Request, url: URL, match: Match) => Promise<(Input & { contentType?: string }) | Response>

const anything: Schema = {}

export function createAdmit({ api, reading, shape, defaults }: OpenContract): Admit {
  const trim = createTrim(api.schemas, 'request')

  function tidied(value: unknown, schema: Schema): unknown {
    if (defaults.request) fillDefaults(value, schema, { ...reading, direction: 'request' })
    return trim(value, schema)
  }

  function bodyOf(value: unknown, { kind, schema, itemSchema = anything }: Media): unknown {
    return kind === 'lines' && Array.isArray(value)
      ? value.map((item) => tidied(item, itemSchema))
      : tidied(value, schema)
  }

  const admit: Admit = async (request, url, match) => {
    const { operation } = match
    const { input, issues, source } = await readRequest(request, url, match, reading)
    if (source?.media.kind === 'multipart')
      issues.push(...fileIssues(input.body, source.media.schema, reading, ['body']))
    if (issues.length > 0) return invalidRequest(operation.name, issues, issues.find(({ status }) => status)?.status)

    for (const parameter of operation.parameters) {
      const section = input[sections[parameter.in]]
      const sent = Object.hasOwn(section, parameter.key) ? section[parameter.key] : undefined
      const value = sent === undefined ? defaultOf(parameter, api, reading.check) : sent
      const own =
        typeof value === 'object' ? tidied(structuredClone(value), parameter.media?.schema ?? parameter.schema) : value
      if (own !== undefined) setMember(section, parameter.key, own)
    }
    if (!source) return input
    const body = bodyOf(input.body, source.media)
    input.body = shape ? shape.received(operation, source.media, body, source.json) : body
    return Object.assign(input, { contentType: source.media.type })
  }

  return (request, url, match) => admit(request, url, match).catch(answerRefusal)
}
