import { watch } from '@specwire/unplugin/core'
import { type ExitCode, fine } from '../exit.ts'
import { inlineOptions, shownPath } from '../project.ts'
import type { Terminal } from '../terminal.ts'

/** Runs the plugins' own watcher until it is interrupted. A bad document is shown, and the next save is awaited. */
export async function generateAndWatch(
  sources: string[],
  tempDir: string | undefined,
  terminal: Terminal,
): Promise<ExitCode> {
  const interrupted = terminal.interrupted()
  const logger = { info: terminal.print, warn: terminal.warn, error: terminal.error }
  terminal.progress('Generating...')
  const session = await watch(inlineOptions(sources, tempDir), terminal.cwd, { logger })
  const { root, tempDir: folder } = session.options
  terminal.print(`${session.error ? '' : `${shownPath(root, folder)} is up to date. `}Watching for changes.`)
  await interrupted
  await session.close()
  return fine
}
