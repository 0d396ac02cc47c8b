import type { Direction, Schema } from '../normalize/schema.ts'
import type { Finding } from './change.ts'
import type { Reader } from './variants.ts'

/** Takes the differences of one part of one operation. */
export interface Reporter {
  direction: Direction
  readers: [Reader, Reader]
  add(where: string, ...findings: Finding[]): void
  /** `part` is a pair within these two that is compared by itself. Where it differs, these are not listed again. */
  schemas(where: string, before: Schema, after: Schema, part?: [Schema, Schema]): void
}

/** Pairs the items of two lists by the first key that they share. The rest are paired with `undefined`. */
export function pairUp<T>(
  before: readonly T[],
  after: readonly T[],
  ...keys: ((item: T, index: number) => string | undefined)[]
): [T | undefined, T | undefined][] {
  const partners = new Map<number, number>()
  const taken = new Set<number>()
  for (const keyOf of keys) {
    const free = new Map<string | undefined, number>()
    after.forEach((item, index) => {
      const key = keyOf(item, index)
      if (key !== undefined && !taken.has(index) && !free.has(key)) free.set(key, index)
    })
    before.forEach((item, index) => {
      const key = keyOf(item, index)
      const partner = free.get(key)
      if (partners.has(index) || partner === undefined) return
      partners.set(index, partner)
      taken.add(partner)
      free.delete(key)
    })
  }
  return [
    ...before.map((item, index): [T, T | undefined] => [item, after[partners.get(index) ?? -1]]),
    ...after.filter((_, index) => !taken.has(index)).map((item): [undefined, T] => [undefined, item]),
  ]
}
