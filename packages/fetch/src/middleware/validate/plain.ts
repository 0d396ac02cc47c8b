import { tagOf } from '../../codecs/values.ts'
import type { ValidationIssue } from '../../errors/validation-error.ts'
import type { Check } from '../../types/validators.ts'

/** A copy in JSON's own types: what the server reads, whatever classes the caller or a custom parser used. */
function plain(value: unknown, dateText: (date: Date) => string): unknown {
  if (typeof value === 'bigint') return Number(value)
  if (typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.map((item) => plain(item, dateText))
  if (tagOf(value) === 'Date') return Number.isNaN(Number(value)) ? 'Invalid Date' : dateText(value as Date)
  if (/^(Blob|File|ArrayBuffer)$/.test(tagOf(value)) || ArrayBuffer.isView(value)) return 'bytes'
  if ('toJSON' in value && typeof value.toJSON === 'function') return plain(value.toJSON(), dateText)
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  return Object.fromEntries(members.map(([key, member]) => [key, plain(member, dateText)]))
}

/** Checks a value that need not be plain JSON. A Date is fine wherever a timestamp or a day is. */
export function checkValue(check: Check | undefined, value: unknown, secret?: boolean): ValidationIssue[] {
  if (!check) return []
  let hasDates = false
  const stamp = (date: Date): string => {
    hasDates = true
    return date.toISOString()
  }
  const issues = check(plain(value, stamp), secret)
  if (!hasDates || issues.length === 0) return issues
  const asDays = check(plain(value, (date) => stamp(date).slice(0, 10)))
  return issues.filter(({ path }) => asDays.some((other) => other.path.join() === path.join()))
}
