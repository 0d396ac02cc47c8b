import { type Stats, statSync } from 'node:fs'

/** File systems stamp by a clock that may lag behind `Date.now()`. */
const clockSlack = 20

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

/** Whether one of these files may have changed after `readAt`. */
export function changedSince(paths: Iterable<string>, readAt: number): boolean {
  return [...paths].some((path) => (statOf(path)?.ctimeMs ?? 0) >= readAt - clockSlack)
}
