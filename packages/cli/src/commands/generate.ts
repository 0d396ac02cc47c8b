import { createGenerator, formatWarnings } from '@specwire/generator'
import { type ExitCode, fine } from '../exit.ts'
import { projectOptions, shownPath } from '../project.ts'
import { count, type Terminal } from '../terminal.ts'

export interface GenerateFlags {
  tempDir?: string
  watch?: boolean
  check?: boolean
  json?: boolean
}

export async function generate(sources: string[], flags: GenerateFlags, terminal: Terminal): Promise<ExitCode> {
  if (flags.watch) return (await import('./generate-watch.ts')).generateAndWatch(sources, flags.tempDir, terminal)
  const options = await projectOptions(terminal, sources, flags.tempDir)
  if (flags.check) return (await import('./generate-check.ts')).check(options, flags.json === true, terminal)

  terminal.progress('Generating...')
  const { changed, warnings } = await createGenerator(options).run()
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
