import { relative, sep } from 'node:path'
import { type Options, printable, type ResolvedOptions, resolveOptions } from '@specwire/generator'
import type { Terminal } from './terminal.ts'

/** The config file's options, under those of the command line. */
export function projectOptions(terminal: Terminal, sources: string[], tempDir?: string): Promise<ResolvedOptions> {
  const inline: Options = {}
  if (sources.length > 0) inline.openapiFile = sources
  if (tempDir !== undefined) inline.tempDir = tempDir
  return resolveOptions(inline, terminal.cwd)
}

/** A path as it is shown: relative, with forward slashes. */
export function shownPath(from: string, path: string): string {
  return printable(relative(from, path).replaceAll(sep, '/') || '.')
}
