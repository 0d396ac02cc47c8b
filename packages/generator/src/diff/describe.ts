import { printable } from '../problems/problem.ts'
import { type Change, listed } from './change.ts'

/** The part that changed, and its direction where the name leaves that open. */
function subjectOf({ where, direction }: Change): string {
  const evident = direction === undefined || /^\w+ parameter |^status /.test(where)
  return evident ? where : `${where} (${direction})`
}

/** One line, safe for a terminal, that names at most `most` of the operations. */
export function describeChange(change: Change, most = 3): string {
  const { operations, message } = change
  const subject = subjectOf(change)
  if (operations.length > 1) return printable(`${subject} ${message}, in ${listed(operations, most)}`)
  return printable(`${[operations[0], subject].filter(Boolean).join(': ')} ${message}`)
}

/** Such as `1 added, 3 changed (2 breaking)`. */
export function countChanges(changes: readonly Change[]): string {
  const breaking = changes.filter((change) => change.breaking).length
  const kinds = (['added', 'changed', 'removed'] as const).flatMap((kind) => {
    const amount = changes.filter((change) => change.kind === kind).length
    return amount > 0 ? `${amount} ${kind}` : []
  })
  return `${kinds.join(', ')} (${breaking === 0 ? 'none' : breaking} breaking)`
}

const marks = { added: '+', changed: '~', removed: '-' }

/** A few lines for a dev server's log. None where nothing changed for a client. */
export function summarizeChanges(changes: readonly Change[], most = 6): string[] {
  if (changes.length === 0) return []
  const lines = changes
    .slice(0, most)
    .map((change) => `  ${marks[change.kind]} ${change.breaking ? 'breaking: ' : ''}${describeChange(change, 1)}`)
  const rest = changes.length - lines.length
  return [countChanges(changes), ...lines, ...(rest > 0 ? [`  and ${rest} more`] : [])]
}
