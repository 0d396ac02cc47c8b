import { existsSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { OutputFiles } from '../emit/output.ts'
import { SpecwireError } from '../problem.ts'
import { writeAtomically } from './atomic.ts'
import { isGenerated, leftovers } from './ownership.ts'

/** What has to change on disk, by absolute path. */
export interface Plan {
  write: Map<string, string>
  remove: string[]
}

function cannotWrite(error: unknown, tempDir: string): SpecwireError {
  const { code, path = tempDir } = error as NodeJS.ErrnoException
  return new SpecwireError(
    'cannot-write',
    `Cannot write ${path} (${code}). Set tempDir to a folder that can be written.`,
  )
}

function currentText(path: string, tempDir: string): string | undefined {
  try {
    // git may have changed the line ends of committed output.
    return readFileSync(path, 'utf8').replaceAll('\r\n', '\n')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw cannotWrite(error, tempDir)
  }
}

/** Compares the output with the disk. It throws, with nothing changed, where a user's file is in the way. */
export function planWrite(files: OutputFiles, tempDir: string): Plan {
  const write: Plan['write'] = new Map()
  for (const [name, text] of files) {
    const path = join(tempDir, name)
    const current = currentText(path, tempDir)
    if (current === text) continue
    if (current && !isGenerated(current)) {
      const message = `${path} was not written by Specwire, so it is left alone. Move it, or set tempDir to another folder.`
      throw new SpecwireError('cannot-write', message)
    }
    write.set(path, text)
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
    for (const [path, text] of ordered) writeAtomically(path, text)
    for (const path of remove) {
      rmSync(path, { force: true })
      removeIfEmpty(dirname(path), tempDir)
    }
  } catch (error) {
    throw cannotWrite(error, tempDir)
  }
}
