import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { generatedMark, type ResolvedOptions } from '@specwire/generator'
import { shownPath } from '../../../project.ts'
import type { Project } from '../detect.ts'
import { sourcesBelow } from '../project-files.ts'
import { lineBreakOf } from '../splice.ts'
import { readText } from '../text-file.ts'
import type { Step } from './step.ts'

function holdsOnlyOutput(tempDir: string): boolean {
  const isGenerated = (path: string): boolean => readFileSync(join(tempDir, path), 'utf8').startsWith(generatedMark)
  return !existsSync(tempDir) || sourcesBelow(tempDir).every(isGenerated)
}

/** No comment turns Prettier off for a file, and it does not read the `.gitignore` in the output's folder. */
export function planPrettier({ root, dependencies }: Project, { tempDir }: ResolvedOptions): Step {
  const path = join(root, '.prettierignore')
  const folder = shownPath(root, tempDir)
  const usesPrettier = existsSync(path) || dependencies.has('prettier')
  if (!usesPrettier || folder.startsWith('..') || !holdsOnlyOutput(tempDir)) return {}

  const textOf = (file: string): string | undefined => (existsSync(file) ? readText(file) : '')
  const before = textOf(path)
  const ignored = `${before}\n${textOf(join(root, '.gitignore'))}`
    .split('\n')
    .map((line) => line.trim().replace(/^(\*\*)?\/|\/\**$/g, ''))
  if (before === undefined || ignored.includes(folder)) return {}
  const lineBreak = lineBreakOf(before)
  const gap = /(^|\n)$/.test(before) ? '' : lineBreak
  return { edit: { path, before, after: `${before}${gap}/${folder}/${lineBreak}` } }
}
