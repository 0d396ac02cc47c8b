import { existsSync, readFileSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import type { ResolvedOptions } from '../config/options.ts'
import { type Problem, SpecwireError } from '../problems/problem.ts'
import { isUrl } from '../read/location.ts'
import type { Reader } from '../read/reader.ts'
import { writeAtomically } from '../write/atomic.ts'
import { hash } from '../write/hash.ts'
import { leftovers, readOutput } from '../write/ownership.ts'
import { hashFile, type KnownFiles, noteFile } from './file-hashes.ts'

/** What a run read and wrote. While all of it is unchanged, a new run has nothing to do. */
export interface Stamp {
  /** A hash of the stamp's format, the generator's build, the options and the sources. */
  key: string
  /** For each source, each file with the hash of its bytes, or `''` where it was missing. */
  inputs: [string, string][][]
  outputs: [string, string][]
  warnings: Problem[]
  /** The large inputs as the run read them. The checks that find it current add the outputs. */
  known?: KnownFiles
}

const format = 1

const hashes = new WeakMap<Uint8Array, string>()

/** A run both checks an input and stamps it, and most of a save's outputs are the last run's. Each is hashed once. */
function hashOf(bytes: Uint8Array | undefined): string {
  const known = bytes ? (hashes.get(bytes) ?? hash(bytes)) : ''
  if (bytes) hashes.set(bytes, known)
  return known
}

function keyOf(options: ResolvedOptions, readers: Reader[]): string {
  const built = statSync(new URL(import.meta.url)).mtimeMs
  const { openapiFile, mock, lint, bundle, ...rest } = options
  return hash(
    JSON.stringify([format, manifest.version, built, rest, readers.map(({ source }) => [source.name, source.path])]),
  )
}

/** In the nearest node_modules, else in the user's cache folder. Never in `tempDir`, which may be committed. */
function pathOf({ root, tempDir }: ResolvedOptions): string {
  const name = join('specwire', `${hash(tempDir)}.json`)
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'node_modules'))) return join(folder, 'node_modules', '.cache', name)
  }
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), name)
}

/** A function's result may change with nothing else changing, so no stamp stands for it. */
function hasFunctions(options: ResolvedOptions): boolean {
  return Object.values(options)
    .flat()
    .some((value) => typeof value === 'function')
}

export function createStamp(
  options: ResolvedOptions,
  readers: Reader[],
  files: ReadonlyMap<string, Buffer>,
  warnings: Problem[],
): Stamp | undefined {
  if (hasFunctions(options)) return undefined
  const known: KnownFiles = {}
  for (const [location, content] of readers.flatMap(({ contents }) => [...contents])) {
    if (content) noteFile(location, content.bytes.length, content.state, hashOf(content.bytes), known)
  }
  return {
    key: keyOf(options, readers),
    inputs: readers.map(({ contents }) =>
      Array.from(contents, ([location, content]) => [location, hashOf(content?.bytes)]),
    ),
    outputs: Array.from(files, ([name, bytes]) => [name, hashOf(bytes)]),
    warnings,
    known,
  }
}

/** Compares contents, so that no edit is missed. */
export async function isCurrent(stamp: Stamp, options: ResolvedOptions, readers: Reader[]): Promise<boolean> {
  if (hasFunctions(options) || stamp.key !== keyOf(options, readers)) return false
  const known = { ...stamp.known }
  const isIntact = (path: string, expected: string): boolean =>
    hashFile(path, known) === expected || hash(readOutput(path)) === expected
  try {
    for (const [index, reader] of readers.entries()) {
      for (const [location, expected] of stamp.inputs[index] ?? []) {
        // A watcher keeps the bytes, to tell later what a save has changed.
        const found =
          reader.cache || isUrl(location) ? hashOf((await reader.read(location))?.bytes) : hashFile(location, known)
        if (found !== expected) return false
      }
    }
    const areIntact = stamp.outputs.every(([name, expected]) => isIntact(join(options.tempDir, name), expected))
    if (!areIntact || leftovers(options.tempDir, new Map(stamp.outputs)).length > 0) return false
    if (Object.keys(known).some((path) => known[path] !== stamp.known?.[path]))
      storeStamp(Object.assign(stamp, { known }), options)
    return true
  } catch (error) {
    if (error instanceof SpecwireError) throw error
    return false
  }
}

/** The stored form starts with its own hash, so a damaged one reads as none. */
export function readStamp(options: ResolvedOptions): Stamp | undefined {
  try {
    const [checksum, text = ''] = readFileSync(pathOf(options), 'utf8').split('\n')
    return checksum === hash(text) ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}

/** A stamp that names a URL stays in memory, as the URL may hold a secret. A failure to store costs only time. */
export function storeStamp(stamp: Stamp, options: ResolvedOptions): void {
  if (stamp.inputs.flat().some(([location]) => isUrl(location))) return
  const text = JSON.stringify(stamp)
  try {
    writeAtomically(pathOf(options), `${hash(text)}\n${text}`)
  } catch {}
}
