import { describeIssue } from '@specwire/generator/validation'
import type { ReadBody } from '../request/body.ts'

const titles: Record<number, string> = {
  400: 'Bad Request',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  413: 'Content Too Large',
}

/** The mock's own answer, as RFC 9457 describes. */
export function problem(
  status: number,
  detail: string,
  more: object = {},
  headers: Record<string, string> = {},
): Response {
  const body = JSON.stringify({ title: titles[status] ?? `HTTP ${status}`, status, detail, ...more })
  return new Response(body, { status, headers: { 'content-type': 'application/problem+json', ...headers } })
}

const shownIssues = 5
const listedIssues = 100

/** Says what is wrong with a request. */
export function reasonOf(issues: ReadBody['issues']): string {
  const rest = issues.length - shownIssues
  const lines = issues.slice(0, shownIssues).map((issue) => describeIssue(issue, '').slice(1))
  return lines.join('; ') + (rest > 0 ? `; and ${rest} more` : '')
}

export function invalidRequest(operation: string, issues: ReadBody['issues']): Response {
  const errors = issues.slice(0, listedIssues).map(({ path, expected, received }) => ({
    pointer: `#/${path.map((step) => String(step).replaceAll('~', '~0').replaceAll('/', '~1')).join('/')}`,
    detail: `Expected ${expected}, got ${received}`,
  }))
  return problem(400, `${operation} got a wrong request. ${reasonOf(issues)}`, { errors })
}
