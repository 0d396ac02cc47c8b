import { printable } from '@specwire/generator'
import type { AppSource } from './app-sources.ts'

export interface CallSite {
  file: string
  line: number
}

export function siteAt({ file, code }: AppSource, offset: number): CallSite {
  return { file, line: code.slice(0, offset).split(/\r\n?|\n/).length }
}

/** Each place once, in the order of files and lines. */
export function distinctSites(sites: CallSite[]): CallSite[] {
  const distinct = new Map(sites.map(({ file, line }) => [`${file}:${line}`, { file, line }]))
  return [...distinct.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1))
}

/** Such as `src/a.ts:3, src/b.ts:9 and 2 more`. */
export function showSites(sites: CallSite[], most: number): string {
  const shown = sites.slice(0, most).map(({ file, line }) => `${printable(file)}:${line}`)
  return shown.join(', ') + (sites.length > most ? ` and ${sites.length - most} more` : '')
}
