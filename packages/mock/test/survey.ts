import { responseFor } from '@specwire/generator/model'
import { createChecker, describeIssue } from '@specwire/generator/validation'
import { createValueMaker } from '../src/data/values.ts'
import { seededRandom } from '../src/random.ts'
import { answer } from '../src/response/answer.ts'
import { chooseStatus } from '../src/response/prefer.ts'
import { declaredAnswer, independentValidator } from './independent.ts'

function valuesIn(text, { kind, jsonEvents }) {
  if (kind === 'json') return [JSON.parse(text)]
  if (kind === 'lines') return text.replaceAll('\x1e', '').trim().split('\n').map(JSON.parse)
  return kind === 'sse' && jsonEvents
    ? [...text.matchAll(/^data: (?!\[DONE])(.*)/gm)].map(([, data]) => JSON.parse(data))
    : []
}

/**
 * Takes the mock's usual answer to each operation of a loaded document. An answer is a miss where our validator,
 * or the independent one on the original schema, refuses it. A stream's items have only ours.
 */
export async function surveyMock({ api, document }, seed = 1) {
  const { schemas, operations } = api
  const check = createChecker(schemas)
  const makeValue = createValueMaker(schemas, check)
  const input = { params: {}, query: {}, headers: {}, cookies: {}, body: undefined }
  const preference = { dynamic: false }
  const misses = []
  for (const operation of operations) {
    const random = seededRandom(seed, operation.name)
    const question = { schemas, check, operation, input, accept: null, preference, random, makeValue }
    const response = answer(question, { status: chooseStatus(operation, preference) })
    const media = responseFor(operation, response.status)?.content[0]
    const text = await response.text()
    if (!media) continue
    const original = media.kind === 'json' && declaredAnswer(document, operation, response.status, media.type)?.schema
    const reasons = valuesIn(text, media).flatMap((value) => [
      ...check(media.itemSchema ?? media.schema, 'response', value).map((issue) => describeIssue(issue, 'ours: body')),
      ...(original ? independentValidator(document, original)(value).map((error) => `independent: ${error}`) : []),
    ])
    if (reasons.length > 0) misses.push({ operation: `${operation.method.toUpperCase()} ${operation.path}`, reasons })
  }
  return { operations: operations.length, misses }
}
