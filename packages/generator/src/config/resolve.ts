import { basename, resolve } from 'node:path'
import { checkOptions } from './check.ts'
import { findConfigFile, loadConfigFile } from './file.ts'
import type { Options, ResolvedOptions } from './options.ts'

/** Merges the root's config file under `inline`, checks both and fills in the defaults. */
export async function resolveOptions(inline: Options, directory: string): Promise<ResolvedOptions> {
  // Windows tools spell the drive in either case.
  const root = resolve(directory).replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase())
  const own = checkOptions(inline)
  const configFile = findConfigFile(root)
  const stored = configFile ? checkOptions(await loadConfigFile(configFile), { file: basename(configFile) }) : {}
  const options = { ...stored, ...own }
  return {
    convertCase: 'camel',
    requestDefaultNonNullable: false,
    responseDefaultNonNullable: true,
    validation: false,
    bundle: 'auto',
    ...options,
    root,
    tempDir: resolve(root, (options.tempDir ?? 'df').replaceAll('\\', '/')),
    configFile,
  }
}
