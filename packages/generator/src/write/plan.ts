import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { SpecwireError } from '../problems/problem.ts'
import { writeAtomically } from './atomic.ts'
import { isGenerated, leftovers, readOutput } from './ownership.ts'

/** What has to change on disk, by absolute path. */
export interface Plan {
  write: Map<string, Buffer>
  remove: string[]
}

function cannotWrite(error: unknown, tempDir: string): SpecwireError {
  const { code, path = tempDir } = error as NodeJS.ErrnoException
  return new SpecwireError(
    'cannot-write',
    `Cannot write ${path} (${code}). Set tempDir to a folder that can be written.`,
  )
}

function currentBytes(path: string, tempDir: string): Buffer | undefined {
  try {
    return readOutput(path)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw cannotWrite(error, tempDir)
  }
}

/** Goes through one small buffer, since reading each file into its own keeps the garbage collector busy. */
function holds(path: string, bytes: Buffer, chunk: Buffer): boolean {
  let file: number | undefined
  try {
    if (statSync(path, { throwIfNoEntry: false })?.size !== bytes.length) return false
    file = openSync(path, 'r')
    let at = 0
    for (let size = readSync(file, chunk); size > 0; at += size, size = readSync(file, chunk)) {
      if (!chunk.subarray(0, size).equals(bytes.subarray(at, at + size))) return false
    }
    return at === bytes.length
  } catch {
    return false
  } finally {
    if (file !== undefined) closeSync(file)
  }
}

/** Compares the output with the disk. It throws, with nothing changed, where a user's file is in the way. */
export function planWrite(files: ReadonlyMap<string, Buffer>, tempDir: string): Plan {
  const write: Plan['write'] = new Map()
  const chunk = Buffer.allocUnsafe(262_144)
  for (const [name, bytes] of files) {
    const path = join(tempDir, name)
    if (holds(path, bytes, chunk)) continue
    const current = currentBytes(path, tempDir)
    if (current?.equals(bytes)) continue
    if (current?.length && !isGenerated(current)) {
      const message = `${path} was not written by Specwire, so it is left alone. Move it, or set tempDir to another folder.`
      throw new SpecwireError('cannot-write', message)
    }
    write.set(path, bytes)
  }
  return { write, remove: leftovers(tempDir, files).map((name) => join(tempDir, name)) }
}

function removeIfEmpty(folder: string, tempDir: string): void {
  try {
    for (let next = folder; next !== tempDir; next = dirname(next)) rmdirSync(next)
  } catch {}
}

/** Whether the folder is new. */
export function makeFolder(folder: string): boolean {
  try {
    return !existsSync(folder) && mkdirSync(folder, { recursive: true }) !== undefined
  } catch (error) {
    throw cannotWrite(error, folder)
  }
}

export function applyPlan({ write, remove }: Plan, tempDir: string): void {
  const isNew = makeFolder(tempDir)
  try {
    // Only a new folder gets one, so deleting it is how a team commits the output.
    if (isNew) writeFileSync(join(tempDir, '.gitignore'), '*\n')
    // A bundler rebuilds when the routes change, so what they import goes first.
    const routes = join(tempDir, 'routes.mjs')
    const ordered = [...write].sort(([a], [b]) => Number(a === routes) - Number(b === routes))
    for (const [path, bytes] of ordered) writeAtomically(path, bytes)
    for (const path of remove) {
      rmSync(path, { force: true })
      removeIfEmpty(dirname(path), tempDir)
    }
  } catch (error) {
    throw cannotWrite(error, tempDir)
  }
}
