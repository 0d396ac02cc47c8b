import { readFileSync, statSync } from 'node:fs'
import { SpecwireError } from '../problems/problem.ts'
import { limits } from './limits.ts'

export interface Content {
  bytes: Uint8Array
  /** As a server declared it. */
  charset?: string
  /** Where a URL's redirects led. Relative references start from there. */
  url?: string
}

export function tooLarge(file: string): SpecwireError {
  const message = `The document is larger than the limit of ${limits.bytes / 2 ** 20} MiB. Split it into several sources.`
  return new SpecwireError('limit', message, { file })
}

/** Undefined where there is no such file. A device or a pipe is none, as it might never end. */
export function readLocal(path: string, file: string, maxBytes: number): Content | undefined {
  try {
    const stats = statSync(path)
    if (!stats.isFile()) return undefined
    if (stats.size > maxBytes) throw tooLarge(file)
    return { bytes: readFileSync(path) }
  } catch (error) {
    if (error instanceof SpecwireError) throw error
    const { code } = error as NodeJS.ErrnoException
    if (['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'].includes(code ?? '')) return undefined
    throw new SpecwireError('bad-document', `The file cannot be read (${code}). Check its permissions.`, { file })
  }
}
