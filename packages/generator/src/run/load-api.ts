import type { ResolvedOptions } from '../config/options.ts'
import { createReader } from '../read/reader.ts'
import type { ResolvedSource } from '../read/sources.ts'
import type { LoadedApi } from './load.ts'

/** Reads one source into its model, and writes nothing. `readFile` stands in for the disk. */
export async function loadApi(
  source: ResolvedSource,
  options: ResolvedOptions,
  { readFile }: { readFile?: (absolutePath: string) => Uint8Array } = {},
): Promise<LoadedApi> {
  const { load } = await import('./load.ts')
  const origins = new Map<object, object>()
  return { ...(await load(createReader(source, options, { readFile }), options, origins)), origins }
}
