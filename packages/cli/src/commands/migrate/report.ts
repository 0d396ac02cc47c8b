import { printable } from '@specwire/generator'
import { structuredPatch } from 'diff'
import { shownPath } from '../../project.ts'
import type { Terminal } from '../../terminal.ts'
import type { Edit } from '../init/steps/step.ts'
import type { Finding } from './plan.ts'
import type { Rewritten } from './rewrite.ts'

export function showDiff({ path, before, after }: Edit, terminal: Terminal): void {
  const name = shownPath(terminal.cwd, path)
  terminal.print(terminal.paint('bold', `--- ${before ? `a/${name}` : '/dev/null'}\n+++ b/${name}`))
  for (const { oldStart, oldLines, newStart, newLines, lines } of structuredPatch('', '', before, after).hunks) {
    terminal.print(terminal.paint('cyan', `@@ -${before ? oldStart : 0},${oldLines} +${newStart},${newLines} @@`))
    for (const line of lines) {
      const text = line.replace(/\r$/, '').split('\t').map(printable).join('\t')
      terminal.print(/^[+-]/.test(line) ? terminal.paint(line.startsWith('+') ? 'green' : 'red', text) : text)
    }
  }
}

/** One line for each finding, by file and line, as they are once `written` is on disk. */
export function findingLines(findings: Finding[], written: Rewritten[], root: string): string[] {
  const placed = findings.map(({ module: { path, text }, offset, message }) => {
    const above = written.find((each) => each.path === path)?.upTo(offset) ?? text.slice(0, offset)
    return { file: shownPath(root, path), line: above.split(/\r\n?|\n/).length, message }
  })
  placed.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line)
  return [...new Set(placed.map(({ file, line, message }) => `${file}:${line}  ${printable(message)}`))]
}
