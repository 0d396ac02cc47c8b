import { printable } from '@specwire/generator'
import { shownPath } from '../../project.ts'
import type { Terminal } from '../../terminal.ts'
import { changedLines } from './splice.ts'
import type { Edit } from './steps/step.ts'

export function showEdit({ path, before, after }: Edit, dryRun: boolean, terminal: Terminal): void {
  const verb = dryRun ? (before ? 'Would change' : 'Would create') : before ? 'Changed' : 'Created'
  terminal.print(`\n${verb} ${terminal.paint('bold', shownPath(terminal.cwd, path))}`)
  for (const line of changedLines(before, after))
    terminal.print(
      `  ${terminal.paint(line.startsWith('+') ? 'green' : 'red', printable(line.replaceAll('\t', '  ')))}`,
    )
}

export const indented = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`)

export function showParagraph(lines: string[], terminal: Terminal, label?: 'To do' | 'Note'): void {
  terminal.print(`\n${label ? `${terminal.paint('yellow', `${label}:`)} ` : ''}${lines.map(printable).join('\n')}`)
}
