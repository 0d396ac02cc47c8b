import type { Check, Content, RouteValidators } from '../../types/validators.ts'

const withoutOffset = /^(\d{4}-\d\d-\d\d[t ])?\d\d:\d\d:\d\d(\.\d+)?$/i

function mapValues<From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]))
}

function withOffsets(value: unknown): unknown {
  if (typeof value === 'string') return withoutOffset.test(value) ? `${value}Z` : value
  if (typeof value !== 'object' || !value || value instanceof Date) return value
  return Array.isArray(value) ? value.map(withOffsets) : mapValues({ ...value }, withOffsets)
}

/** Keeps the issues that an offset would not mend. */
function forgiving(check: Check): Check {
  return (value, secret) => {
    const issues = check(value, secret)
    if (issues.length === 0) return issues
    const mended = check(withOffsets(value), secret)
    const isAmong = (others: typeof issues) => (issue: (typeof issues)[number]) =>
      others.some(({ path }) => path.join() === issue.path.join())
    const left = issues.filter(isAmong(mended))
    // In a union, the offsets can bring another member closest, whose issues lie elsewhere.
    return left.length > 0 ? left : mended.filter(({ received }) => !/\d\d:\d\d[\d.]*Z"$/.test(received))
  }
}

function forgivingContent(content: Content): Content {
  return mapValues(content, ({ check, events, ...media }) => ({
    ...media,
    ...(check && { check: forgiving(check) }),
    ...(events && { events: mapValues(events, (each) => each && forgiving(each)) }),
  }))
}

/** The same validators, but a `date-time` or a `time` needs no offset. */
export function allowingLocalTimes(validators: RouteValidators): RouteValidators {
  const { parameters, body, successes, failures } = validators
  return {
    ...validators,
    parameters: parameters.map((each) => (each.check ? { ...each, check: forgiving(each.check) } : each)),
    ...(body && { body: forgivingContent(body) }),
    successes: mapValues(successes, forgivingContent),
    failures: mapValues(failures, forgivingContent),
  }
}
