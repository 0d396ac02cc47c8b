import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'vitest'
import { corpusDir } from './corpus-dir.ts'

export { corpusDir }

/** A test that needs the real documents. The run's first lines say so when these are left out. */
export const corpusTest = test.runIf(corpusDir)

/** Each document's absolute path. A folder stands for its `openapi.yaml`. */
export function corpusFiles() {
  if (!corpusDir) return []
  const dir = corpusDir
  return readdirSync(dir)
    .map((name) => (/\.(json|ya?ml)$/.test(name) ? join(dir, name) : join(dir, name, 'openapi.yaml')))
    .filter((path) => existsSync(path))
}
