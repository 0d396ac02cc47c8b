import { watch } from '@specwire/unplugin/core'
import { type ExitCode, fine } from '../exit.ts'
import { inlineOptions, shownPath } from '../project.ts'
import type { Terminal } from '../terminal.ts'
import { runBeside } from './generate-run.ts'

/**
 * Runs the plugins' own watcher until it is interrupted, or until the program of `run` ends.
 * A bad document is shown, and the next save is awaited.
 */
export async function generateAndWatch(
  sources: string[],
  { tempDir, run }: { tempDir?: string; run?: string[] },
  terminal: Terminal,
): Promise<ExitCode> {
  const interrupted = terminal.interrupted()
  const logger = { info: terminal.print, warn: terminal.warn, error: terminal.error }
  terminal.progress('Generating...')
  const session = await watch(inlineOptions(sources, tempDir), terminal.cwd, { logger })
  const { root, tempDir: folder } = session.options
  terminal.print(`${session.error ? '' : `${shownPath(root, folder)} is up to date. `}Watching for changes.`)
  try {
    return await (run ? runBeside(run, interrupted, terminal) : interrupted.then(() => fine))
  } finally {
    await session.close()
  }
}
