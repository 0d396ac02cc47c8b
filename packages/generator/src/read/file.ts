import { readFileSync, type Stats, statSync } from 'node:fs'
import { SpecwireError } from '../problems/problem.ts'
import { limits } from './limits.ts'

export interface Content {
  bytes: Uint8Array
  /** As a server declared it. */
  charset?: string
  /** Where a URL's redirects led. Relative references start from there. */
  url?: string
  /** For a local file: its `settledState` from before it was read. */
  state?: string
}

/** A file's times may be as coarse as two seconds, so one written since then can change again unseen. */
const settlingTime = 3000

/**
 * A file's inode, size and times, which change when its bytes do. One of those is the time of its last change, which no
 * tool can set back. Undefined for a file that was written shortly before `now`.
 */
export function settledState({ ino, size, mtimeMs, ctimeMs }: Stats, now: number): string | undefined {
  return now - Math.max(mtimeMs, ctimeMs) > settlingTime ? `${ino} ${size} ${mtimeMs} ${ctimeMs}` : undefined
}

export function tooLarge(file: string): SpecwireError {
  const message = `The document is larger than the limit of ${limits.bytes / 2 ** 20} MiB. Split it into several sources.`
  return new SpecwireError('limit', message, { file })
}

/** Undefined where there is no such file. A device or a pipe is none, as it might never end. */
export function readLocal(path: string, file: string, maxBytes: number): Content | undefined {
  try {
    const now = Date.now()
    const stats = statSync(path)
    if (!stats.isFile()) return undefined
    if (stats.size > maxBytes) throw tooLarge(file)
    return { bytes: readFileSync(path), state: settledState(stats, now) }
  } catch (error) {
    if (error instanceof SpecwireError) throw error
    const { code } = error as NodeJS.ErrnoException
    if (['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'].includes(code ?? '')) return undefined
    throw new SpecwireError('bad-document', `The file cannot be read (${code}). Check its permissions.`, { file })
  }
}
