import { existsSync } from 'node:fs'
import { createGenerator, type Options, resolveOptions } from '@specwire/generator'
import { routesFileOf } from '../routes/specifier.ts'
import { createReporter, type Logger, prefixed } from './report.ts'
import type { Session } from './session.ts'
import { warnOfTsconfig } from './tsconfig-warning.ts'
import { watch } from './watch.ts'

/** What every plugin does before the first module is compiled. Without `watching`, a bad document rejects. */
export async function startSession(
  inline: Options,
  root: string,
  watching: boolean,
  logger: Logger = prefixed(),
): Promise<Session> {
  // The bundler decides how long its process lives.
  if (watching) return watch(inline, root, { logger, persistent: false })
  const options = await resolveOptions(inline, root)
  const generation = await createGenerator(options).run()
  await createReporter(logger).generated(generation)
  let advised: Promise<void> | undefined
  const advise = (): Promise<void> => (advised ??= warnOfTsconfig(options, logger))
  return { options, error: undefined, generation, advise, onRun() {}, async close() {} }
}

/**
 * For the watch modes of Rollup and Rolldown, which miss the arrival of a file that is not there yet. Where nothing
 * was ever generated, the first build waits for a good document.
 */
export async function startWithOutput(
  inline: Options,
  root: string,
  watching: boolean,
  logger?: Logger,
): Promise<Session> {
  if (!watching) return startSession(inline, root, false, logger)
  const session = await watch(inline, root, { logger })
  await new Promise<void>((resolve) => {
    const check = (): unknown => existsSync(routesFileOf(session.options)) && resolve()
    session.onRun(check)
    check()
  })
  return session
}
