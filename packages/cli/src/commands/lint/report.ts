import { formatProblem, type Place } from '@specwire/generator'
import type { Terminal } from '../../terminal.ts'
import { rules, type Severity } from './rules.ts'

export interface Finding extends Place {
  rule: string
  severity: Severity
  message: string
  fix: string
}

const smallestGroup = 3

/** What a finding says, less where it says it. */
function gistOf({ rule, message }: Finding): string {
  if (rules[rule]?.alike) return ''
  if (rule === 'invalid-document') return message.replace(/^\S+/, '')
  return message.replace(/.*breaks its schema/, '').replace(/\b[A-Z]+ \/\S*/g, '')
}

/** A framework makes the same mistake in every operation. Each group stands where its first finding does. */
function grouped(findings: Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>()
  const groupOf = findings.map((finding) => {
    const key = `${finding.rule} ${gistOf(finding)}`
    const group = groups.get(key) ?? []
    groups.set(key, group)
    group.push(finding)
    return group
  })
  return findings.flatMap((finding, index) => {
    const group = groupOf[index] ?? []
    if (group.length < smallestGroup) return [[finding]]
    return group[0] === finding ? [group] : []
  })
}

export function printFindings(findings: Finding[], listsAll: boolean, terminal: Terminal): void {
  const { paint } = terminal
  for (const [first, ...others] of listsAll ? findings.map((finding) => [finding]) : grouped(findings)) {
    if (!first) continue
    const { rule, severity, message, fix, ...place } = first
    const label = severity === 'error' ? paint('red', 'error') : paint('yellow', 'warning')
    const times = others.length > 0 ? ` (${others.length + 1} times; --all lists them)` : ''
    terminal.print(`${formatProblem({ message, place })}\n  ${label} ${rule}${times}  ${paint('dim', `Fix: ${fix}`)}`)
  }
}
