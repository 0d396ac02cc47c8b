import type { Api, Operation, SecurityScheme } from '../model/api.ts'
import { type Finding, finding } from './change.ts'

type Alternative = Operation['security'][number]

const alternativesOf = ({ security }: Operation): Alternative[] => (security.length > 0 ? security : [{}])

/** Whether the credentials of `held` are enough for `asked`. */
function meets(held: Alternative, asked: Alternative): boolean {
  return Object.entries(asked).every(
    ([name, scopes]) => Object.hasOwn(held, name) && scopes.every((scope) => held[name]?.includes(scope)),
  )
}

function describe(alternatives: Alternative[]): string {
  const one = (alternative: Alternative): string =>
    Object.entries(alternative)
      .map(([name, scopes]) => (scopes.length > 0 ? `${name} (${scopes.join(', ')})` : name))
      .join(' and ') || 'none'
  return alternatives.map(one).join(' or ')
}

function howSent(scheme: SecurityScheme | undefined): string {
  if (scheme?.type === 'http') return `HTTP ${scheme.scheme}`
  if (scheme?.type === 'apiKey')
    return `${scheme.in} ${scheme.in === 'header' ? scheme.name.toLowerCase() : scheme.name}`
  return scheme?.type ?? 'undeclared'
}

export function compareSecurity(before: Operation, after: Operation, apis: [Api, Api]): Finding[] {
  const [old, current] = [alternativesOf(before), alternativesOf(after)]
  const shutOut = (from: Alternative[], to: Alternative[]): boolean =>
    from.some((held) => !to.some((asked) => meets(held, asked)))
  const findings: Finding[] = []
  const breaking = shutOut(old, current)
  if (breaking || shutOut(current, old))
    findings.push(finding('security-changed', breaking, `went from ${describe(old)} to ${describe(current)}`))
  for (const name of new Set(old.flatMap(Object.keys))) {
    const [a, b] = apis.map((api) => howSent(api.securitySchemes.get(name)))
    if (a !== b && current.some((alternative) => Object.hasOwn(alternative, name)))
      findings.push(finding('security-scheme-changed', true, `scheme ${name} went from ${a} to ${b}`))
  }
  return findings
}
