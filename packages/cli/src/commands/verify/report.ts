import { printable } from '@specwire/generator'
import type { Terminal } from '../../terminal.ts'
import type { Anonymous } from './anonymous.ts'

export interface Result {
  operation: string
  method: string
  path: string
  outcome: 'passed' | 'failed' | 'skipped'
  /** Absent where no answer came. */
  status?: number
  /** What is wrong, or why the operation was skipped. */
  reasons: string[]
  /** With an error or an undeclared status: the request line, and what the server said. */
  request?: string
  message?: string
  /** With `--check-auth`, for a secured operation that was called. */
  anonymous?: Anonymous
}

const shownReasons = 5
const colours = { passed: 'green', failed: 'red', skipped: 'yellow' } as const

export function tally(results: Result[]): Record<Result['outcome'], number> {
  const counts = { passed: 0, failed: 0, skipped: 0 }
  for (const { outcome } of results) counts[outcome]++
  return counts
}

function detailsOf({ reasons, request, message, anonymous }: Result): string[] {
  const rest = reasons.length - shownReasons
  const lines = reasons.slice(0, shownReasons)
  if (rest > 0) lines.push(`and ${rest} more`)
  if (request) lines.push(`sent: ${request}`)
  if (message) lines.push(`got:  ${message}`)
  if (anonymous?.verdict === 'unclear')
    lines.push(`with no credentials it got ${anonymous.status}, which does not show that they are checked`)
  return lines.map(printable)
}

/** Failures come last, where the eye lands. */
export function printResults(results: Result[], checksAuth: boolean, terminal: Terminal): void {
  for (const wanted of ['passed', 'skipped', 'failed'] as const) {
    for (const result of results.filter((one) => one.outcome === wanted)) {
      const { outcome, method, path, status } = result
      const head = `${terminal.paint(colours[outcome], outcome.padEnd(7))} ${printable(`${method} ${path}`)}${status ? ` ${status}` : ''}`
      const lines = detailsOf(result)
      terminal.print(outcome === 'skipped' ? `${head}: ${lines.join('; ')}` : [head, ...lines].join('\n          '))
    }
  }
  const { passed, failed, skipped } = tally(results)
  const errors = results.filter(({ outcome, status = 0 }) => outcome === 'passed' && status >= 400).length
  const caveat = errors > 0 ? ` (${errors} with a declared error, so their success was not seen)` : ''
  terminal.print(`\n${passed} passed${caveat}, ${failed} failed, ${skipped} skipped.`)
  if (!checksAuth) return
  const counts = ['refused', 'accepted', 'unclear'].map(
    (verdict) => `${results.filter(({ anonymous }) => anonymous?.verdict === verdict).length} ${verdict}`,
  )
  terminal.print(`Secured operations, called with no credentials: ${counts.join(', ')}.`)
}
