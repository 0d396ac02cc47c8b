import type { Place } from '../problems/problem.ts'

/** Turns offsets in `text` into places. */
export function createPlaces(file: string, text: string): (offset: number) => Place {
  const starts = [0]
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) starts.push(lineEnd.lastIndex)
  return (offset) => {
    let [low, high] = [0, starts.length - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if ((starts[middle] ?? 0) <= offset) low = middle
      else high = middle - 1
    }
    return { file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 }
  }
}

/** The place of one offset. */
export function placeAt(file: string, text: string, offset: number): Place {
  return createPlaces(file, text.slice(0, offset))(offset)
}

/** A parsed file. */
export interface Parsed {
  value: unknown
  /** Where the member at `keys` starts, or the nearest one above it. */
  offsetOf(keys: string[]): number
  /** YAML in which no part depends on another, and whose lines all end in a line feed. */
  isPlainYaml?: boolean
  /** The text that the offsets count in, where it had to be mended first. */
  text?: string
  /** Where a key was given a second time. */
  duplicateAt?: number
}
