import type { Generation, ResolvedOptions } from '@specwire/generator'

/** One project's generated files, made once or kept up to date. */
export interface Session {
  /** They change when the config file does. */
  readonly options: ResolvedOptions
  /** Why the last run failed. The generated files are then those of the last good run. */
  readonly error: Error | undefined
  /** The last good run. */
  readonly generation: Generation | undefined
  /** Where a dev server's calls go, with the `mock` option. */
  readonly mockOrigin?: string
  /** Calls `listener` after each later run, good or bad. */
  onRun(listener: () => void): void
  /** Stops watching, and waits for a run that is under way. */
  close(): Promise<void>
}
