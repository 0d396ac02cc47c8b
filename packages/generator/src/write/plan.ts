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
import { dirname, join, sep } from 'node:path'
import { manifestName } from '../emit/output.ts'
import { SpecwireError } from '../problems/problem.ts'
import { writeAtomically } from './atomic.ts'
import { parseManifest, readListed, readManifest } from './manifest.ts'
import { isGenerated, leftovers, readOutput } from './ownership.ts'

/** What has to change on disk, by absolute path. */
export interface Plan {
  /** What the user's generators no longer give. It is removed first, since a folder may take a file's name. */
  dropped: string[]
  write: Map<string, Buffer>
  /** Signed files that are no longer wanted. They are removed last, when nothing imports them. */
  leftovers: string[]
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
  const [listed, nextListed] = [readManifest(tempDir), parseManifest(files.get(manifestName))]
  // One that was edited since is the user's from now on.
  const dropped = [...listed]
    .filter(([name, sum]) => !files.has(name) && readListed(join(tempDir, name), sum))
    .map(([name]) => join(tempDir, name))
  const makesRoomFor = (path: string): boolean =>
    dropped.some((old) => path.startsWith(old + sep) || old.startsWith(path + sep))

  const write: Plan['write'] = new Map()
  const chunk = Buffer.allocUnsafe(262_144)
  for (const [name, bytes] of files) {
    const path = join(tempDir, name)
    if (holds(path, bytes, chunk)) continue
    const current = makesRoomFor(path) ? undefined : currentBytes(path, tempDir)
    // Only the line ends differ. That is git's doing, unless a generator has changed them.
    if (current?.equals(bytes) && listed.get(name) === nextListed.get(name)) continue
    if (current?.length && !isGenerated(current) && !listed.has(name)) {
      const message = `${path} was not written by Specwire, so it is left alone. Move it, or set tempDir to another folder.`
      throw new SpecwireError('cannot-write', message)
    }
    write.set(path, bytes)
  }
  return { dropped, write, leftovers: leftovers(tempDir, files).map((name) => join(tempDir, name)) }
}

/** Every path that the plan writes or removes. */
export const changedBy = (plan: Plan): string[] => [...plan.write.keys(), ...plan.dropped, ...plan.leftovers]

/** Also removes the folders that this leaves empty. */
function remove(path: string, tempDir: string): void {
  rmSync(path, { force: true })
  try {
    for (let folder = dirname(path); folder !== tempDir; folder = dirname(folder)) rmdirSync(folder)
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

export function applyPlan(plan: Plan, tempDir: string): void {
  const isNew = makeFolder(tempDir)
  try {
    // Only a new folder gets one, so deleting it is how a team commits the output.
    if (isNew) writeFileSync(join(tempDir, '.gitignore'), '*\n')
    for (const path of plan.dropped) remove(path, tempDir)
    // The manifest goes first, so that a run which is cut short leaves no file of unknown origin.
    // A bundler rebuilds when the routes change, so they go last, after what they import.
    const [first, last] = [join(tempDir, manifestName), join(tempDir, 'routes.mjs')]
    const rank = (path: string): number => Number(path === last) - Number(path === first)
    for (const [path, bytes] of [...plan.write].sort(([a], [b]) => rank(a) - rank(b))) writeAtomically(path, bytes)
    for (const path of plan.leftovers) remove(path, tempDir)
  } catch (error) {
    throw cannotWrite(error, tempDir)
  }
}
