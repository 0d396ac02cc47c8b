import { isContainer, member } from './json-value.ts'

/** The bytes of the earlier file from `start` up to `end` were replaced, by `growth` more. */
export interface Edit {
  start: number
  end: number
  growth: number
}

/** How many bytes are the same from the start, or from the end, up to `most`. */
function sameBytes(a: Buffer, b: Buffer, most: number, fromEnd: boolean): number {
  const part = (bytes: Buffer, at: number, size: number): Buffer =>
    fromEnd ? bytes.subarray(bytes.length - at - size, bytes.length - at) : bytes.subarray(at, at + size)
  let same = 0
  for (const step of [65_536, 256, 1]) {
    while (same + step <= most && part(a, same, step).equals(part(b, same, step))) same += step
  }
  return same
}

/** The one stretch that holds every difference between two states of a file. */
export function findEdit(before: Buffer, after: Buffer): Edit {
  const shorter = Math.min(before.length, after.length)
  const start = sameBytes(before, after, shorter, false)
  const end = before.length - sameBytes(before, after, shorter - start, true)
  return { start, end, growth: after.length - before.length }
}

/** A copy of `value` with `part` at `keys`. All else is shared. */
export function replaced(value: unknown, [key, ...below]: string[], part: unknown): unknown {
  if (key === undefined) return part
  const child = replaced(member(value, key), below, part)
  return Array.isArray(value) ? value.with(Number(key), child) : { ...(value as object), [key]: child }
}

/**
 * Gives `value` with the objects of `last` wherever the two are the same, in the same order, since later stages know
 * what they have seen by its identity. It edits `value`.
 */
export function sharingWith(last: unknown, value: unknown): unknown {
  if (!isContainer(last) || !isContainer(value) || Array.isArray(last) !== Array.isArray(value)) return value
  const lastKeys = Object.keys(last)
  let count = 0
  let isSame = true
  for (const key in value) {
    const isInPlace = key === lastKeys[count++]
    const before = isInPlace ? last[key] : member(last, key)
    if (isContainer(before)) value[key] = sharingWith(before, value[key])
    isSame &&= isInPlace && Object.is(value[key], before)
  }
  return isSame && count === lastKeys.length ? last : value
}
