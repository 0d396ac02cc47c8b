import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { scratchDir } from '../../../test/support/scratch.ts'
import { createGenerator, resolveOptions } from '../src/index.ts'

/** Every file below a folder, by its relative path. */
export function filesIn(dir) {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(paths.map((path) => [relative(dir, path), readFileSync(path, 'utf8')]))
}

/** A fresh generator's run in `dir`, as at the start of a process. */
export async function runIn(dir, options = {}) {
  const resolved = await resolveOptions(options, dir)
  const generator = createGenerator(resolved)
  const generation = await generator.run()
  return { ...generation, dir, generator, output: filesIn(resolved.tempDir) }
}

export const run = (files, options = {}) => runIn(scratchDir(files), options)
