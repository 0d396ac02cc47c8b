import { member } from './json-value.ts'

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
