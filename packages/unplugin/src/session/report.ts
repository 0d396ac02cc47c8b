import { formatProblem, formatWarnings, type Generation, type Problem, SpecwireError } from '@specwire/generator'

/** Where a session's messages go. Each is ready to print. */
export interface Logger {
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}

/** A logger that says whose messages these are, for a terminal shared with a bundler. */
export function prefixed(target: Logger = console): Logger {
  const prefix = (message: string): string => message.replace(/^/gm, '[specwire] ')
  return {
    info: (message) => target.info(prefix(message)),
    warn: (message) => target.warn(prefix(message)),
    error: (message) => target.error(prefix(message)),
  }
}

/** Tells the user how each run went, and never the same thing twice in a row. */
export interface Reporter {
  generated(generation: Generation): Promise<void>
  /** The run failed, but the last output is still good to use. */
  postponed(problem: Problem): void
  failed(error: Error): void
}

export function createReporter(logger: Logger): Reporter {
  let shownWarnings = new Map<string, number>()
  let shownError: string | undefined

  function warn(warnings: Problem[]): void {
    // An edit moves the lines of the flaws below it, and they are no news for that.
    const keyOf = ({ code, message, place }: Problem): string =>
      code === 'unreachable' ? code : `${place?.file} ${message}`
    const counts = new Map<string, number>()
    for (const key of warnings.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1)
    // Where one more flaw has the same words, it cannot be told which is new.
    const isNews = (key: string): boolean => (counts.get(key) ?? 0) > (shownWarnings.get(key) ?? 0)
    const fresh = warnings.filter((warning) => isNews(keyOf(warning)))
    shownWarnings = counts
    if (fresh.length > 0) logger.warn(formatWarnings(fresh).join('\n'))
  }

  return {
    // Every finished generation, of a build or of a watch, is reported here.
    async generated(generation) {
      if (shownError !== undefined) logger.info('The error is gone, and the generated files are up to date.')
      shownError = undefined
      warn(generation.warnings)
    },
    postponed(problem) {
      shownError = undefined
      warn([problem])
    },
    failed(error) {
      // Anything else is a fault in a user's hook or in Specwire, and its stack is the only lead.
      const text = error instanceof SpecwireError ? error.message : (error.stack ?? formatProblem(error))
      if (text !== shownError) logger.error(text)
      shownError = text
    },
  }
}
