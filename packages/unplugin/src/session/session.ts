import type { Generation, ResolvedOptions } from '@specwire/generator'

/** One project's generated files, made once or kept up to date. */
export interface Session {
  /** They change when the config file does. */
  readonly options: ResolvedOptions
  /** Why the last run failed. The generated files are then those of the last good run. */
  readonly error: Error | undefined
  /**
   * The last good run. A watching session's worker keeps its models, and those of the run before. Where `apis()` is
   * first called later than that, or after `close`, it reads the documents anew.
   */
  readonly generation: Generation | undefined
  /** Where a dev server's calls go, with the `mock` option. */
  readonly mockOrigin?: string
  /** Calls `listener` after each later run, good or bad. */
  onRun(listener: () => void): void
  /**
   * Warns, once, of a tsconfig that misses the types. A watching session has done so already. A build starts it after
   * the last module, when the bundler's native code leaves a core free, and calls it again to wait for it.
   */
  advise(): Promise<void>
  /** Stops watching, and waits for a run that is under way. */
  close(): Promise<void>
}
