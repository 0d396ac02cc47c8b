// Servers that name the field only within a sentence.
import { type Finding, isText, stepsOf } from './finding.ts'

/** Fastify joins Ajv's errors: `body/lines/1/qty must be >= 1, body must have required property 'title'`. */
export function fastifyFindings({ code, message, statusCode }: Record<string, unknown>): Finding[] {
  if (!isText(message) || (code !== 'FST_ERR_VALIDATION' && statusCode !== 400)) return []
  return message.split(/, (?=(?:body|querystring|params|headers)[/ ])/).flatMap((sentence) => {
    const [, pointer, text = ''] = /^((?:body|querystring|params|headers)(?:\/\S*)?) (.+)/s.exec(sentence) ?? []
    const missing = /^must have required property '(.+)'$/.exec(text)?.slice(1) ?? []
    return pointer ? { path: [...stepsOf(`/${pointer}`), ...missing], message: text, located: true } : []
  })
}

const nestPatterns = [
  /^(\S+\.)?property (\S+) should not exist$/,
  /^(\S+\.)?(?:each value in )?nested property (\S+) /,
  /^(\S+\.)?each value in (\S+) /,
  /^(\S+\.)?All (\S+)'s elements /,
  /^(\S+\.)?(?:minimal|maximal) allowed date for (\S+) /,
  /^(\S+\.)?([a-z_$][\w$]*)(?:'s)? (?:must|should|has|is|contains|cannot) /,
]

/** NestJS lists class-validator's sentences, each with the path of its parent in front: `lines.1.qty must be positive`. */
export function nestFindings({ message, statusCode, error }: Record<string, unknown>): Finding[] {
  if (!Array.isArray(message) || (typeof statusCode !== 'number' && !isText(error))) return []
  return message.filter(isText).map((sentence) => {
    const found = nestPatterns.map((pattern) => pattern.exec(sentence)).find(Boolean)
    // A sentence of the app's own names no field, but its parent is in front all the same.
    const parent = found ? found[1] : /^(?:[a-z_$][\w$]*\.|\d+\.)+(?=\S)/.exec(sentence)?.[0]
    return { path: [...stepsOf(parent), ...stepsOf(found?.[2])], message: sentence.slice(parent?.length) }
  })
}
