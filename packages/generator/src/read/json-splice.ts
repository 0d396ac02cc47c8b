import { findEdit, replaced } from './edit.ts'
import { membersAt } from './json-scan.ts'
import { limits } from './limits.ts'
import { parsePlainJson } from './plain-json.ts'

/** An object or array in the file, by its key and the offsets of its brackets. */
interface Span {
  key: string
  opensAt: number
  closesAt: number
}

/** A file of plain JSON in UTF-8, and its value, which nothing has changed. */
export interface LastJson {
  bytes: Buffer
  value: unknown
  /** What held the last edit, outermost first. The next is likely near it. */
  spans: Span[]
}

/** The objects and arrays whose brackets are outside the bytes from `start` up to `end`, outermost first. */
function around({ bytes, spans }: LastJson, start: number, end: number): Span[] {
  const holdsEdit = ({ opensAt, closesAt }: Span): boolean => opensAt < start && closesAt >= end
  const found = spans.filter(holdsEdit)
  const { opensAt: from, closesAt: to } = found.at(-1) ?? { opensAt: bytes.indexOf('{'), closesAt: bytes.length }
  // In Latin-1 an offset counts bytes. A key outside ASCII is misspelt in it, so the search stops above one.
  const text = bytes.toString('latin1', from, to + 1)
  for (let depth = -1; depth < found.length; ) {
    depth = found.length
    for (const [key, { opensAt = 0, closesAt = 0 }] of membersAt(text, (found.at(-1)?.opensAt ?? from) - from)) {
      const span = { key, opensAt: from + opensAt, closesAt: from + closesAt }
      if (opensAt > 0 && holdsEdit(span) && /^[ -~]*$/.test(key)) found.push(span)
    }
  }
  return found
}

/**
 * Reads `bytes` by parsing just the innermost object or array that holds all of the edit. Everything
 * outside it is shared with the last value. Undefined where the whole file has to be parsed.
 */
export function splice(last: LastJson, bytes: Buffer): LastJson | undefined {
  const { start, end, growth } = findEdit(last.bytes, bytes)
  const spans = around(last, start, end).map((span) => ({ ...span, closesAt: span.closesAt + growth }))
  const inner = spans.at(-1)
  const part = inner && parsePlainJson(bytes.subarray(inner.opensAt, inner.closesAt + 1), limits.nesting - spans.length)
  const keys = spans.map(({ key }) => key)
  return part ? { bytes, spans, value: replaced(last.value, keys, part) } : undefined
}
