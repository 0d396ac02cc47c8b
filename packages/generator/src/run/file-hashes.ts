import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { hashAlgorithm } from '../write/hash.ts'

/** By path: what the file system said of a file, and the hash that it then had. */
export type KnownFiles = Record<string, [state: string, hash: string]>

const chunkSize = 262_144
/** A file's times may be as coarse as two seconds, so one written since then can change again unseen. */
const settlingTime = 3000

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

/**
 * `''` where there is no such file. A large file is entered in `known`, and not read again while its inode, size and
 * times stay. One of those is the time of its last change, which no tool can set back.
 */
export function hashFile(path: string, known: KnownFiles): string {
  const now = Date.now()
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile()) return ''
  const state = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
  const [lastState, lastHash = ''] = known[path] ?? []
  if (state === lastState) return lastHash
  const found = hashBytesOf(path)
  if (stats.size > chunkSize && now - Math.max(stats.mtimeMs, stats.ctimeMs) > settlingTime)
    known[path] = [state, found]
  return found
}
