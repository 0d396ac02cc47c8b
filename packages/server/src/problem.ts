import { describeIssue, type Issue } from '@specwire/generator/internal/runtime'

/** One thing that is wrong with a request. `status` is set where another than 400 says it better. */
export type RequestIssue = Pick<Issue, 'path' | 'expected' | 'received'> & { status?: number }

/** Ends the reading of a request. Its message is for the caller. */
export class Refusal extends Error {
  readonly status: number
  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

const titles: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  409: 'Conflict',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  507: 'Insufficient Storage',
}

/** An answer of our own, as RFC 9457 describes. */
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
export const listedIssues = 100

/** Says what is wrong with a request. */
export function reasonOf(issues: RequestIssue[]): string {
  const rest = issues.length - shownIssues
  const lines = issues.slice(0, shownIssues).map((issue) => describeIssue(issue, '').slice(1))
  return lines.join('; ') + (rest > 0 ? `; and ${rest} more` : '')
}

export function invalidRequest(operation: string, issues: RequestIssue[], status: number = 400): Response {
  const errors = issues.slice(0, listedIssues).map(({ path, expected, received }) => ({
    pointer: `#/${path.map((step) => String(step).replaceAll('~', '~0').replaceAll('/', '~1')).join('/')}`,
    detail: `Expected ${expected}, got ${received}`,
  }))
  return problem(status, `${operation} got a wrong request. ${reasonOf(issues)}`, { errors })
}

/** For a `catch`: any other error goes on. */
export function answerRefusal(error: unknown): Response {
  if (error instanceof Refusal) return problem(error.status, error.message)
  throw error
}
