import { createGenerator, type Options, resolveOptions } from '@specwire/generator'
import { createReporter, prefixed } from './report.ts'
import type { Session } from './session.ts'
import { type WatchOptions, watch } from './watch.ts'

/** What every plugin does before the first module is compiled. Without `watching`, a bad document rejects. */
export async function startSession(
  inline: Options,
  root: string,
  watching: boolean,
  settings: WatchOptions = {},
): Promise<Session> {
  if (watching) return watch(inline, root, settings)
  const options = await resolveOptions(inline, root)
  await createReporter(settings.logger ?? prefixed()).generated(await createGenerator(options).run())
  return { options, error: undefined, onRun() {}, async close() {} }
}
