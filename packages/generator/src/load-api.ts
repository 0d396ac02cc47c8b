import type { ResolvedOptions } from './config/options.ts'
import type { LoadedApi } from './load.ts'
import { createReader, type ReaderOptions } from './read/reader.ts'
import type { ResolvedSource } from './read/sources.ts'

/** Reads one source into its model, and writes nothing. `readFile` stands in for the disk. */
export async function loadApi(
  source: ResolvedSource,
  options: ResolvedOptions,
  { readFile }: Pick<ReaderOptions, 'readFile'> = {},
): Promise<LoadedApi> {
  const { load } = await import('./load.ts')
  return load(createReader(source, options, { readFile }), options)
}
