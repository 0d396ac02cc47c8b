import type { ResolvedOptions } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import type { Warn } from '../problems/problem.ts'
import type { EmitCache } from './cache.ts'
import { emitEnums } from './enums/index.ts'
import { emitRoutes } from './routes/index.ts'
import { emitTypes } from './types/index.ts'

/** Every generated file. The default server is first in `apis`. */
export async function emit(
  apis: Api[],
  options: ResolvedOptions,
  warn: Warn,
  caches: EmitCache[],
): Promise<Map<string, string | string[]>> {
  const validators = options.validation
    ? (await import('./validators/index.ts')).emitValidators(apis, caches, warn)
    : undefined
  const routes = emitRoutes(apis, validators?.importOf, caches)
  return new Map<string, string | string[]>([
    ...emitTypes(caches, options),
    ...emitEnums(apis),
    ...(validators?.files ?? []),
    ...routes,
  ])
}
