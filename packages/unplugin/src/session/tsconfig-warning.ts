import type { ResolvedOptions } from '@specwire/generator'
import type { Logger } from './report.ts'

/** Types that no tsconfig includes fail silently: every call compiles, and all data is `any`. */
export async function warnOfTsconfig(options: ResolvedOptions, logger: Logger): Promise<void> {
  const { tsconfigWarning } = await import('@specwire/generator/tsconfig')
  const warning = tsconfigWarning(options)
  if (warning) logger.warn(warning)
}
