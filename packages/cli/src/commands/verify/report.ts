import { printable } from '@specwire/generator'
import type { Terminal } from '../../terminal.ts'

export interface Result {
  operation: string
  method: string
  path: string
  outcome: 'passed' | 'failed' | 'skipped'
  /** Absent where no answer came. */
  status?: number
  /** What is wrong, or why the operation was skipped. */
  reasons: string[]
}

const shownReasons = 5
const colours = { passed: 'green', failed: 'red', skipped: 'yellow' } as const

export function tally(results: Result[]): Record<Result['outcome'], number> {
  const counts = { passed: 0, failed: 0, skipped: 0 }
  for (const { outcome } of results) counts[outcome]++
  return counts
}

/** Failures come last, where the eye lands. */
export function printResults(results: Result[], terminal: Terminal): void {
  for (const wanted of ['passed', 'skipped', 'failed'] as const) {
    for (const { outcome, method, path, status, reasons } of results.filter((one) => one.outcome === wanted)) {
      const head = `${terminal.paint(colours[outcome], outcome.padEnd(7))} ${printable(`${method} ${path}`)}${status ? ` ${status}` : ''}`
      const rest = reasons.length - shownReasons
      const lines = [...reasons.slice(0, shownReasons), ...(rest > 0 ? [`and ${rest} more`] : [])].map(printable)
      terminal.print(outcome === 'skipped' ? `${head}: ${lines.join('; ')}` : [head, ...lines].join('\n          '))
    }
  }
  const { passed, failed, skipped } = tally(results)
  const errors = results.filter(({ outcome, status = 0 }) => outcome === 'passed' && status >= 400).length
  const caveat = errors > 0 ? ` (${errors} with a declared error, so their success was not seen)` : ''
  terminal.print(`\n${passed} passed${caveat}, ${failed} failed, ${skipped} skipped.`)
}
