import type { ResolvedOptions } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import type { Warn } from '../problem.ts'
import { emitEnums } from './enums.ts'
import type { OutputFiles } from './output.ts'
import { emitRoutes } from './routes.ts'
import { emitTypes } from './types.ts'

/** Every generated file. The default server is first in `apis`. */
export async function emit(apis: Api[], options: ResolvedOptions, warn: Warn): Promise<OutputFiles> {
  const validators = options.validation ? (await import('./validators.ts')).emitValidators(apis, warn) : undefined
  const routes = emitRoutes(apis, options, validators?.importOf)
  return new Map([...emitTypes(apis, options), ...emitEnums(apis), ...(validators?.files ?? []), ...routes])
}
