import { existsSync, mkdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { SpecwireError } from '../problem.ts'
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

/** Compares the output with the disk. It throws, with nothing changed, where a user's file is in the way. */
export function planWrite(files: ReadonlyMap<string, Buffer>, tempDir: string): Plan {
  const write: Plan['write'] = new Map()
  for (const [name, bytes] of files) {
    const path = join(tempDir, name)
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

export function applyPlan({ write, remove }: Plan, tempDir: string): void {
  try {
    // Only a new folder gets one, so deleting it is how a team commits the output.
    if (!existsSync(tempDir) && mkdirSync(tempDir, { recursive: true }))
      writeFileSync(join(tempDir, '.gitignore'), '*\n')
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
