import { createGenerator, type Options, resolveOptions } from '@specwire/generator'
import { createReporter, type Logger, prefixed } from './report.ts'
import type { Session } from './session.ts'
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
  await createReporter(logger).generated(await createGenerator(options).run())
  return { options, error: undefined, onRun() {}, async close() {} }
}
