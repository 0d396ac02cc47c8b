import { createGenerator, formatWarnings, type ResolvedOptions } from '@specwire/generator'
import { tsconfigWarning } from '@specwire/generator/tsconfig'
import { type ExitCode, fine, found } from '../exit.ts'
import { shownPath } from '../project.ts'
import { count, type Terminal } from '../terminal.ts'

export async function check(options: ResolvedOptions, json: boolean, terminal: Terminal): Promise<ExitCode> {
  terminal.progress('Checking...')
  const result = await createGenerator(options).check()
  const stale = result.stale.map((path) => shownPath(options.root, path))
  const tsconfig = tsconfigWarning(options)
  const exitCode = stale.length > 0 || tsconfig ? found : fine
  if (json) {
    terminal.json({ stale, tsconfig: tsconfig ?? null, warnings: result.warnings })
    return exitCode
  }
  for (const line of formatWarnings(result.warnings)) terminal.warn(line)
  for (const file of stale) terminal.print(`${terminal.paint('red', 'stale')} ${file}`)
  terminal.print(
    stale.length > 0
      ? `${count(stale.length, 'file')} out of date. Run \`specwire generate\`.`
      : `${shownPath(options.root, options.tempDir)} is up to date.`,
  )
  if (tsconfig) terminal.print(terminal.paint('red', tsconfig))
  return exitCode
}
