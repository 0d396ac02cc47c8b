import { printable } from '@specwire/generator'
import { countChanges, describeChange } from '@specwire/generator/diff'
import type { Terminal } from '../../terminal.ts'
import { headingOf, type Listed, leftOutNote, type Report, unsureNote } from './report.ts'

const marks = { added: '+', changed: '~', removed: '-' }

function linesOf(change: Listed): string[] {
  const calls = (change.calls ?? []).map(({ file, line }) => `      ${printable(file)}:${line}`)
  return [`  ${marks[change.kind]} ${describeChange(change)}`, ...calls]
}

export function toText(report: Report, terminal: Terminal): string {
  const { changes, unsure = [] } = report
  const list = (group: Listed[], isUnsure: boolean): string[] =>
    group.flatMap((change, index) => {
      if (change.breaking === group[index - 1]?.breaking) return linesOf(change)
      const colour = isUnsure ? 'yellow' : change.breaking ? 'red' : 'green'
      return [terminal.paint(colour, headingOf(change, isUnsure)), ...linesOf(change)]
    })
  const lines = [...list(changes, false), ...list(unsure, true)]
  const notes = [unsureNote(report), leftOutNote(report)].filter(Boolean)
  const none = notes.length > 0 ? 'No changes to what the source names.' : 'No changes.'
  const total = [changes.length > 0 ? `${countChanges(changes)}.` : none, ...notes].join(' ')
  return lines.length > 0 ? `${lines.join('\n')}\n\n${total}` : total
}
