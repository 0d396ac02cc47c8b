/** One way in which a value breaks the document. */
export interface ValidationIssue {
  /** From `params`, `query`, `headers`, `cookies` or `body`, such as `['body', 'tags', 0]`. A stream's is `item`. */
  path: (string | number)[]
  /** Such as `'a string'` or `'at most 3 items'`. */
  expected: string
  /** Such as `'42'` or `'nothing'`. Long text, and what may be a secret, is only described. */
  received: string
  message: string
}

const shownIssues = 10

function line({ path, expected, received }: ValidationIssue): string {
  const steps = path.map((step) => (/^[a-z_$][\w$-]*$/i.test(`${step}`) ? `.${step}` : `[${JSON.stringify(step)}]`))
  return `\n  ${steps.join('').slice(1)}: expected ${expected}, got ${received}`
}

/** A request that was not sent, or an answer that was not delivered, because it breaks the document. */
export class ValidationError extends Error {
  override name = 'ValidationError'
  declare readonly operation: string
  declare readonly direction: 'request' | 'response'
  /** The answer's status. Undefined for a request. */
  declare readonly status: number | undefined
  /** All of them. `message` lists the first ten. */
  declare readonly issues: ValidationIssue[]

  constructor(operation: string, status: number | undefined, issues: ValidationIssue[]) {
    const rest = issues.length - shownIssues
    const lines = issues.slice(0, shownIssues).map(line).join('') + (rest > 0 ? `\n  and ${rest} more` : '')
    super(`${operation}: the ${status === undefined ? 'request' : `${status} answer`} breaks the document${lines}`)
    this.operation = operation
    this.direction = status === undefined ? 'request' : 'response'
    this.status = status
    this.issues = issues
  }
}
