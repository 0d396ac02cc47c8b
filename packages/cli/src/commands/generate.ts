import { resolve } from 'node:path'
import { createGenerator, formatWarnings } from '@specwire/generator'
import { type ExitCode, fine, UsageError } from '../exit.ts'
import { projectOptions, shownPath } from '../project.ts'
import { count, type Terminal } from '../terminal.ts'

export interface GenerateFlags {
  tempDir?: string
  watch?: boolean
  /** A program and its arguments. */
  run?: string[]
  copyTo?: string
  check?: boolean
  json?: boolean
}

export async function generate(sources: string[], flags: GenerateFlags, terminal: Terminal): Promise<ExitCode> {
  if (flags.watch) return (await import('./generate-watch.ts')).generateAndWatch(sources, flags, terminal)
  if (flags.run) throw new UsageError('--run needs --watch. To generate once, write: specwire generate && <command>')
  const options = await projectOptions(terminal, sources, flags.tempDir)
  if (flags.check) return (await import('./generate-check.ts')).check(options, flags.json === true, terminal)

  terminal.progress('Generating...')
  const { changed, warnings } = await createGenerator(options).run()
  if (flags.copyTo !== undefined)
    (await import('@specwire/generator/internal')).copyOutput(options.tempDir, resolve(options.root, flags.copyTo))
  if (flags.json) {
    terminal.json({ changed: changed.map((path) => shownPath(options.root, path)), warnings })
    return fine
  }
  for (const line of formatWarnings(warnings)) terminal.warn(line)
  const folder = shownPath(options.root, options.tempDir)
  terminal.print(
    changed.length > 0 ? `Updated ${count(changed.length, 'file')} in ${folder}.` : `${folder} is up to date.`,
  )
  return fine
}
