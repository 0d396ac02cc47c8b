import type { Generation, ResolvedOptions } from '@specwire/generator'

/** The documents of one run. They stay in the worker, which does nothing for them until one is asked for. */
export interface Documents {
  /** It changes whenever they may have. */
  version: string
  /** The server names, with the default one first. */
  names: string[]
  /** One document with all its files, after `transform`. Undefined where the worker has no such one, or has stopped. */
  json(name: string): Promise<Uint8Array | undefined>
}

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
  /** While watching: those of the last good run. */
  readonly documents?: Documents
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
