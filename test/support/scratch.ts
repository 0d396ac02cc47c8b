import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from 'vitest'

export type Files = Record<string, string | Uint8Array | object>

const made: string[] = []

afterAll(() => {
  for (const dir of made.splice(0)) rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
})

/** Writes files below `dir`. An object is written as JSON. */
export function writeFiles(dir: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(dir, name)
    mkdirSync(dirname(path), { recursive: true })
    const raw = typeof content === 'string' || content instanceof Uint8Array
    writeFileSync(path, raw ? content : JSON.stringify(content, null, 2))
  }
}

/** A folder outside the checkout that is removed after the test file. Its node_modules keeps caches inside it. */
export function scratchDir(files: Files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'specwire-')))
  made.push(dir)
  mkdirSync(join(dir, 'node_modules'))
  writeFiles(dir, files)
  return dir
}
