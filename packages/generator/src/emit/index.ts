import type { ResolvedOptions } from '../config/options.ts'
import type { Memory } from '../memory.ts'
import type { Api } from '../model/api.ts'
import type { Warn } from '../problem.ts'
import type { Steps } from '../steps.ts'
import { emitEnums } from './enums.ts'
import { createRecall, type Recall, withoutRecall } from './reuse.ts'
import { emitRoutes } from './routes.ts'
import { emitTypes } from './types.ts'

function recallFor(api: Api, memory: Memory | undefined): Recall {
  if (!memory) return withoutRecall(api)
  const last = memory.pieces
  memory.pieces = { api, made: new Map() }
  return createRecall(last, memory.pieces)
}

/** Every generated file. The default server is first in `apis`. */
export async function* emit(
  apis: Api[],
  options: ResolvedOptions,
  warn: Warn,
  memories: (Memory | undefined)[],
): Steps<Map<string, string | string[]>> {
  const recalls = apis.map((api, index) => recallFor(api, memories[index]))
  const validators = options.validation
    ? yield* (await import('./validators.ts')).emitValidators(apis, recalls, warn)
    : undefined
  const routes = emitRoutes(apis, validators?.importOf, recalls)
  yield
  return new Map<string, string | string[]>([
    ...emitTypes(recalls, options),
    ...emitEnums(apis),
    ...(validators?.files ?? []),
    ...routes,
  ])
}
