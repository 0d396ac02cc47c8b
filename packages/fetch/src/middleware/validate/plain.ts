import { tagOf } from '../../codecs/values.ts'
import type { ValidationIssue } from '../../errors/validation-error.ts'
import type { Check } from '../../types/validators.ts'

type DateReading = (date: Date) => unknown

/** A copy in JSON's own types: what the server reads, whatever classes the caller or a custom parser used. */
function plain(value: unknown, readDate: DateReading, keepsBigints: boolean): unknown {
  const below = (member: unknown): unknown => plain(member, readDate, keepsBigints)
  if (typeof value === 'bigint' && !keepsBigints) return Number(value)
  if (typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.map(below)
  if (tagOf(value) === 'Date') return Number.isNaN(Number(value)) ? 'Invalid Date' : readDate(value as Date)
  if (/^(Blob|File|ArrayBuffer)$/.test(tagOf(value)) || ArrayBuffer.isView(value)) return 'bytes'
  if ('toJSON' in value && typeof value.toJSON === 'function') return below(value.toJSON())
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  return Object.fromEntries(members.map(([key, member]) => [key, below(member)]))
}

/**
 * Checks a value that need not be plain JSON. A Date is fine wherever a timestamp or a day is. `isConverted` says that
 * the check is for the app's shape, and so asks for Dates and bigints itself.
 */
export function checkValue(
  check: Check | undefined,
  value: unknown,
  secret?: boolean,
  isConverted = false,
): ValidationIssue[] {
  if (!check) return []
  const asText: DateReading[] = [(date) => date.toISOString(), (date) => date.toISOString().slice(0, 10)]
  const readings = [
    ...(isConverted ? [() => plain(value, (date) => date, true)] : []),
    ...asText.map((readDate) => () => plain(value, readDate, false)),
  ]
  let issues: ValidationIssue[] | undefined
  for (const read of readings) {
    const found = check(read(), secret)
    issues = issues?.filter(({ path }) => found.some((other) => other.path.join() === path.join())) ?? found
    if (issues.length === 0) break
  }
  return issues ?? []
}
