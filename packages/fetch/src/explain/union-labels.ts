// Pydantic's `loc` names the member of a union among the fields: `['pet', 'cat', 'lives']` for the caller's `pet.lives`.
import { isRecord, simplified } from './finding.ts'

const asJson = (value: unknown): unknown =>
  typeof Object(value).toJSON === 'function' ? Object(value).toJSON() : value

function memberOf(holder: object, step: string): unknown {
  const keys = Object.keys(holder)
  const key = keys.includes(step) ? step : keys.find((each) => simplified(each) === simplified(step))
  return key === undefined ? undefined : asJson(Reflect.get(holder, key))
}

const hasMembers = (value: unknown): value is object =>
  Array.isArray(value) || (isRecord(value) && !(Symbol.iterator in value))

/** The last step may be a field that was left out. Any other that was not sent is a label. */
function isLabel(holder: object, step: string, next: string | undefined): boolean {
  const member = memberOf(holder, step)
  const isTag = Object.values(holder).includes(step)
  if (member === undefined) return next !== undefined || isTag || (Array.isArray(holder) && !/^\d+$/.test(step))
  if (next === undefined || !isTag) return false
  // A tag may be a field's name too, as in `{ type: 'card', card: {} }`.
  return memberOf(holder, next) !== undefined && !(hasMembers(member) && memberOf(member, next) !== undefined)
}

/** A `loc` within a body, without the steps that are no part of what was sent. */
export function withoutLabels(path: string[], sent: unknown): string[] {
  let value = asJson(sent)
  if (!hasMembers(value)) return path
  return path.filter((step, index) => {
    if (!hasMembers(value) || isLabel(value, step, path[index + 1])) return false
    value = memberOf(value, step)
    return true
  })
}
