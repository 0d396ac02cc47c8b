import { isUtf8 } from 'node:buffer'
import { member } from '../json.ts'
import { limits } from '../limits.ts'
import { membersAt, tooDeepAt } from './json-scan.ts'

/** A file of plain JSON in UTF-8, and its value, which nothing has changed. */
export interface LastJson {
  bytes: Buffer
  value: unknown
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

/** The innermost object or array whose brackets are outside the bytes from `start` up to `end`. */
function around(bytes: Buffer, start: number, end: number): { keys: string[]; opensAt: number; closesAt: number } {
  // In Latin-1 an offset counts bytes. A key outside ASCII is misspelt in it, so the search stops above one.
  const text = bytes.toString('latin1')
  let found = { keys: [] as string[], opensAt: text.indexOf('{'), closesAt: text.length }
  for (let outer: unknown; outer !== found; ) {
    outer = found
    for (const [key, { opensAt = start, closesAt = 0 }] of membersAt(text, found.opensAt)) {
      if (opensAt < start && closesAt >= end && /^[ -~]*$/.test(key))
        found = { keys: [...found.keys, key], opensAt, closesAt }
    }
  }
  return found
}

function replaced(value: unknown, [key, ...below]: string[], part: unknown): unknown {
  if (key === undefined) return part
  const child = replaced(member(value, key), below, part)
  return Array.isArray(value) ? value.with(Number(key), child) : { ...(value as object), [key]: child }
}

/**
 * The value of `bytes`, found by parsing just the innermost object or array that holds all of the edit. Everything
 * outside it is shared with the last value. Undefined where the whole file has to be parsed.
 */
export function splice(last: LastJson, bytes: Buffer): unknown {
  const shorter = Math.min(last.bytes.length, bytes.length)
  const start = sameBytes(last.bytes, bytes, shorter, false)
  const end = last.bytes.length - sameBytes(last.bytes, bytes, shorter - start, true)
  const { keys, opensAt, closesAt } = around(last.bytes, start, end)
  const part = bytes.subarray(opensAt, closesAt + 1 + bytes.length - last.bytes.length)
  if (keys.length === 0 || !isUtf8(part)) return undefined
  const json = part.toString()
  try {
    return tooDeepAt(json, limits.nesting - keys.length) === undefined
      ? replaced(last.value, keys, JSON.parse(json))
      : undefined
  } catch {
    return undefined
  }
}
