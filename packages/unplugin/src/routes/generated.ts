import { existsSync, readFileSync } from 'node:fs'
import { generatedMark } from '@specwire/generator'
import { specifierFor } from './specifier.ts'

/** Generated modules import each other in one form only. Its groups are the start of the line and the specifier. */
export const generatedImport: RegExp = /^(import \{[^"\n]*\} from )"(\.[^"\n]*)"/gm

/** What the path alone can tell. */
export function mayBeGenerated(file: string, routesFile: string): boolean {
  return file.endsWith('.mjs') && !specifierFor(file, routesFile).startsWith('../')
}

/** Whether Specwire wrote this module. `tempDir` may be `src`, so the folder alone does not tell. */
export function isGenerated(file: string, routesFile: string): boolean {
  return mayBeGenerated(file, routesFile) && existsSync(file) && readFileSync(file, 'utf8').startsWith(generatedMark)
}
