import { relative, sep } from 'node:path'
import {
  findSources,
  type Options,
  printable,
  type ResolvedOptions,
  type ResolvedSource,
  resolveOptions,
} from '@specwire/generator'
import type { Terminal } from './terminal.ts'

export function inlineOptions(sources: string[], tempDir?: string): Options {
  return { openapiFile: sources.length > 0 ? sources : undefined, tempDir }
}

/** The config file's options, under those of the command line. */
export function projectOptions(terminal: Terminal, sources: string[], tempDir?: string): Promise<ResolvedOptions> {
  return resolveOptions(inlineOptions(sources, tempDir), terminal.cwd)
}

/** The source that a word names: one of the config file's, with its headers, or else a path or a URL. */
export function sourceNamed(word: string | undefined, options: ResolvedOptions): ResolvedSource {
  const configured = [options.openapiFile ?? []]
    .flat()
    .find((source) => typeof source === 'object' && word !== undefined && [source.name, source.path].includes(word))
  return findSources({ ...options, openapiFile: configured ?? word ?? options.openapiFile })[0] as ResolvedSource
}

/** A path as it is shown: relative, with forward slashes. */
export function shownPath(from: string, path: string): string {
  return printable(relative(from, path).replaceAll(sep, '/') || '.')
}
