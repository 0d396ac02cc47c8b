import { printable } from '@specwire/generator'
import { type Change, countChanges } from '@specwire/generator/diff'

/** GitHub takes a comment of up to 65,536 characters. */
const longestText = 60_000
const shownOperations = 3

/** Keeps a document's text from becoming markup, a link, a mention or the end of a cell. */
function plain(text: string): string {
  return printable(text)
    .replace(/[\\`*_~[\]<>|&$]/g, '\\$&')
    .replace(/[@#]|:(?=\/\/)|(?<=www)\./g, '$&&#8203;')
}

const code = (text: string): string => `\`${printable(text).replaceAll('`', "'").replace(/\\*\|/g, '\\|')}\``

function row({ where, direction, message, operations }: Change): string {
  const rest = operations.length - shownOperations
  const list = operations.slice(0, shownOperations).map(code).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
  return `| ${list} | ${[where && code(where), direction && `(${direction})`].filter(Boolean).join(' ')} | ${plain(message)} |`
}

export function toMarkdown(changes: Change[]): string {
  if (changes.length === 0) return '## API changes\n\nNothing changed for a client.'
  let text = `## API changes\n\n${countChanges(changes)}.\n`
  for (const [index, change] of changes.entries()) {
    if (change.breaking !== changes[index - 1]?.breaking)
      text += `\n### ${change.breaking ? 'Breaking' : 'Not breaking'}\n\n| Operations | Where | Change |\n| --- | --- | --- |\n`
    const line = row(change)
    if (text.length + line.length > longestText)
      return `${text}\n${changes.length - index} more are left out. \`--json\` has them all.`
    text += `${line}\n`
  }
  return text.trimEnd()
}
