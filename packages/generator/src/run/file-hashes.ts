import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { settledState } from '../read/file.ts'
import { hashAlgorithm } from '../write/hash.ts'

/** By path: what the file system said of a file, and the hash that it then had. */
export type KnownFiles = Record<string, [state: string, hash: string]>

const chunkSize = 262_144

/** Goes through a small buffer: filling a large one takes longer than hashing does. */
function hashBytesOf(path: string): string {
  const [sum, chunk, file] = [createHash(hashAlgorithm), Buffer.allocUnsafe(chunkSize), openSync(path, 'r')]
  try {
    for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk)) sum.update(chunk.subarray(0, size))
  } finally {
    closeSync(file)
  }
  return sum.digest('base64url')
}

/** Enters a large file in `known`, so that it is not read again while its state stays. */
export function noteFile(path: string, size: number, state: string | undefined, hash: string, known: KnownFiles): void {
  if (size > chunkSize && state !== undefined) known[path] = [state, hash]
}

/** `''` where there is no such file. */
export function hashFile(path: string, known: KnownFiles): string {
  const now = Date.now()
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile()) return ''
  const state = settledState(stats, now)
  const [lastState, lastHash = ''] = known[path] ?? []
  if (state !== undefined && state === lastState) return lastHash
  const found = hashBytesOf(path)
  noteFile(path, stats.size, state, found, known)
  return found
}
