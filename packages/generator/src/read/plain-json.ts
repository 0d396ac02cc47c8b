import { isUtf8 } from 'node:buffer'
import { backslash, closes, opens, quote } from './json-scan.ts'

const space = 0x20

/** Undefined where the JSON nests deeper than `limit`, since parsing would use memory for each level. */
function withoutIndentation(bytes: Buffer, limit: number): Buffer | undefined {
  const kept = Buffer.allocUnsafe(bytes.length)
  let size = 0
  let depth = 0
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at++] as number
    kept[size++] = byte
    if (byte <= space) while (bytes[at] === space) at++
    else if (byte === quote) {
      for (let inner = 0; inner !== quote && at < bytes.length; ) {
        inner = bytes[at++] as number
        kept[size++] = inner
        if (inner === backslash) kept[size++] = bytes[at++] as number
      }
    } else if (opens(byte) && ++depth > limit) return undefined
    else if (closes(byte)) depth--
  }
  return kept.subarray(0, size)
}

/**
 * The quick way for strict JSON in UTF-8. Half of a large document is indentation, which is dropped before it costs
 * decoding, parsing and memory. Undefined for all else, which `parse` then reads or refuses.
 */
export function parsePlainJson(bytes: Buffer, maxDepth: number): unknown {
  const compact = isUtf8(bytes) ? withoutIndentation(bytes, maxDepth) : undefined
  if (!compact) return undefined
  const text = compact.toString().replace(/^\ufeff/, '')
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
