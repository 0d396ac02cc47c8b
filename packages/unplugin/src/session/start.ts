import { existsSync } from 'node:fs'
import {
  createGenerator,
  type Generation,
  type Options,
  type ResolvedOptions,
  resolveOptions,
} from '@specwire/generator'
import { routesFileOf } from '../routes/specifier.ts'
import type { Polling } from './file-watcher.ts'
import { createReporter, type Logger, prefixed } from './report.ts'
import type { Session } from './session.ts'
import { warnOfTsconfig } from './tsconfig-warning.ts'
import { watch } from './watch.ts'

/** Whether to go on watching after the first run. An object says how. */
export type Watching = boolean | Polling | null

function finished(options: ResolvedOptions, generation: Generation | undefined, advise: Session['advise']): Session {
  return { options, error: undefined, generation, advise, onRun() {}, async close() {} }
}

/** What every plugin does before the first module is compiled. Without `watching`, a bad document rejects. */
export async function startSession(
  inline: Options,
  root: string,
  watching: Watching,
  logger: Logger = prefixed(),
): Promise<Session> {
  // The bundler decides how long its process lives.
  if (watching) return watch(inline, root, { ...Object(watching), logger, persistent: false })
  const options = await resolveOptions(inline, root)
  const generation = await createGenerator(options).run()
  await createReporter(logger).generated(generation)
  let advised: Promise<void> | undefined
  return finished(options, generation, () => (advised ??= warnOfTsconfig(options, logger)))
}

/** For a bundler that another one runs on the side. The main one watches, and tells of a bad document. */
export async function startQuietly(inline: Options, root: string): Promise<Session> {
  const options = await resolveOptions(inline, root)
  const generation = await createGenerator(options)
    .run()
    .catch(() => undefined)
  return finished(options, generation, async () => {})
}

/**
 * For the watch modes of Rollup and Rolldown, which miss the arrival of a file that is not there yet. Where nothing
 * was ever generated, the first build waits for a good document.
 */
export async function startWithOutput(
  inline: Options,
  root: string,
  watching: Watching,
  logger?: Logger,
): Promise<Session> {
  if (!watching) return startSession(inline, root, false, logger)
  const session = await watch(inline, root, { ...Object(watching), logger })
  await new Promise<void>((resolve) => {
    const check = (): unknown => existsSync(routesFileOf(session.options)) && resolve()
    session.onRun(check)
    check()
  })
  return session
}
