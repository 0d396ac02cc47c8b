import type { Api, Direction, Operation, Schema } from '@specwire/generator'
import { createChecker } from '@specwire/generator/validation'
import { createValueMaker } from '../../../mock/src/data/values.ts'
import { seededRandom } from '../../../mock/src/random.ts'

/** The JSON values of one body: its examples, and what the mock makes up for it. */
export interface Sample {
  operation: Operation
  direction: Direction
  status: number
  type: string
  schema: Schema
  values: unknown[]
}

/** For each operation: its request's JSON, and its success's where it has just one. */
export function samplesOf(api: Api): Sample[] {
  const check = createChecker(api.schemas)
  const makers = {
    request: createValueMaker(api.schemas, check, 'request'),
    response: createValueMaker(api.schemas, check),
  }
  return api.operations.flatMap((operation) => {
    const [success, further] = operation.responses.filter(
      ({ status, content }) => status.startsWith('2') && content.length > 0,
    )
    const sides = {
      request: operation.body?.content[0],
      response: further ? undefined : success?.content.find(({ kind }) => kind === 'json'),
    }
    return (['request', 'response'] as const).flatMap((direction) => {
      const media = sides[direction]
      if (media?.kind !== 'json') return []
      const { type, schema, examples } = media
      const made = [false, true].map((fresh) => makers[direction](schema, seededRandom(operation.name), { fresh }))
      const values = [...examples.map(({ value }) => value), ...made].filter((value) => value !== undefined)
      return { operation, direction, status: Number(success?.status) || 200, type, schema, values }
    })
  })
}
