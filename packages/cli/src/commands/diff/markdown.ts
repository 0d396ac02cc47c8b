import { printable } from '@specwire/generator'
import { countChanges } from '@specwire/generator/diff'
import { headingOf, type Listed, leftOutNote, type Report, unsureNote } from './report.ts'

/** GitHub takes a comment of up to 65,536 characters. */
const longestText = 60_000
const shownInCell = 3

/** Keeps a document's text from becoming markup, a link, a mention or the end of a cell. */
function plain(text: string): string {
  return printable(text)
    .replace(/[\\`*_~[\]<>|&$]/g, '\\$&')
    .replace(/[@#]|:(?=\/\/)|(?<=www)\./g, '$&&#8203;')
}

const code = (text: string): string => `\`${printable(text).replaceAll('`', "'").replace(/\\*\|/g, '\\|')}\``

function list(items: string[]): string {
  const rest = items.length - shownInCell
  return items.slice(0, shownInCell).map(code).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}

function row({ where, direction, message, operations, calls }: Listed): string {
  const subject = [where && code(where), direction && `(${direction})`].filter(Boolean).join(' ')
  const sites = calls ? [list(calls.map(({ file, line }) => `${file}:${line}`))] : []
  return `| ${[list(operations), subject, plain(message), ...sites].join(' | ')} |`
}

function tableHead({ calls }: Listed): string {
  const columns = ['Operations', 'Where', 'Change', ...(calls ? ['Calls'] : [])]
  return `| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}\n`
}

export function toMarkdown(report: Report): string {
  const { changes, unsure = [] } = report
  const notes = [unsureNote(report), leftOutNote(report)].filter(Boolean)
  const none = notes.length > 0 ? 'Nothing changed in what the source names.' : 'Nothing changed for a client.'
  let text = `## API changes\n\n${[changes.length > 0 ? `${countChanges(changes)}.` : none, ...notes].join(' ')}\n`
  let lastHeading = ''
  const all = [...changes, ...unsure]
  for (const [index, change] of all.entries()) {
    const heading = headingOf(change, index >= changes.length)
    if (heading !== lastHeading) text += `\n### ${heading}\n\n${tableHead(change)}`
    lastHeading = heading
    const line = row(change)
    if (text.length + line.length > longestText)
      return `${text}\n${all.length - index} more are left out. \`--json\` has them all.`
    text += `${line}\n`
  }
  return text.trimEnd()
}
