import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  configFileNames,
  type Generation,
  isDocumentName,
  type Options,
  type ResolvedOptions,
  resolveOptions,
  SpecwireError,
} from '@specwire/generator'
import { routesFileOf } from '../routes/specifier.ts'
import type { Polling } from './file-watcher.ts'
import { createReporter, type Logger, prefixed } from './report.ts'
import type { Session } from './session.ts'
import { warnOfTsconfig } from './tsconfig-warning.ts'

export interface WatchOptions extends Polling {
  /** Default: the console, with a `[specwire]` prefix. */
  logger?: Logger
  /** Watching keeps the process alive. Default: `true`. */
  persistent?: boolean
}

/** Saves closer together than this many milliseconds make one run. */
const quietTime = 30
/** How often a backend that is down is tried again, where no `poll` says. */
const retryInterval = 2000

function urlInterval({ openapiFile = [] }: ResolvedOptions): number {
  return Math.min(...[openapiFile].flat().map((source) => (typeof source === 'object' && source.poll) || Infinity))
}

function configText(root: string): string {
  const present = configFileNames.filter((name) => existsSync(join(root, name)))
  return JSON.stringify(present.map((name) => [name, readFileSync(join(root, name), 'utf8')]))
}

/**
 * Generates in a worker thread, then again whenever a document, a file that it refers to or the config file changes.
 * It resolves after the first run, and rejects only for bad options: a bad document is `session.error`.
 */
export async function watch(inline: Options, root: string, settings: WatchOptions = {}): Promise<Session> {
  const { logger = prefixed(), persistent = true, pollInterval } = settings
  // A build loads neither.
  const [{ createFileWatcher }, { createBackgroundGenerator }] = await Promise.all([
    import('./file-watcher.ts'),
    import('./worker/background-generator.ts'),
  ])
  const reporter = createReporter(logger)
  const generator = createBackgroundGenerator(inline)
  const listeners: (() => void)[] = []
  let config = configText(root)
  let options = await resolveOptions(inline, root)
  let generation: Generation | undefined
  let error: Error | undefined
  let timer: NodeJS.Timeout | undefined
  let running: Promise<void> | undefined
  let dirty = false
  let closed = false

  const files = createFileWatcher({
    root: options.root,
    isWanted: (name) => configFileNames.includes(name) || (!options.openapiFile && isDocumentName(name)),
    persistent,
    pollInterval,
    onChange: () => schedule(quietTime),
    onError: (cause) => logger.warn(`Changes to the document may be missed, because watching failed: ${cause}`),
  })

  function schedule(delay: number): void {
    if (closed) return
    // Runs never overlap, and one always follows the last save.
    dirty = running !== undefined
    if (dirty) return
    clearTimeout(timer)
    timer = setTimeout(start, delay)
    if (!persistent) timer.unref()
  }

  /** Says whether a backend is down. */
  async function generate(): Promise<boolean> {
    try {
      const latest = configText(root)
      if (latest !== config) {
        options = await resolveOptions(inline, root)
        config = latest
      }
      generation = await generator.run(options)
      error = undefined
      await reporter.generated(generation)
      return generation.warnings.some(({ code }) => code === 'unreachable')
    } catch (cause) {
      const down = cause instanceof SpecwireError && cause.code === 'unreachable'
      if (down && existsSync(routesFileOf(options))) {
        error = undefined
        reporter.postponed({ code: cause.code, message: `${cause.message} The last output stays in use.` })
      } else {
        error = cause instanceof Error ? cause : new Error(String(cause))
        reporter.failed(error)
      }
      return down
    }
  }

  async function start(): Promise<void> {
    let wait = Infinity
    running = (async () => {
      const readAt = Date.now()
      const down = await generate()
      wait = Math.min(urlInterval(options), down ? retryInterval : Infinity)
      if (closed) return
      for (const listener of listeners) listener()
      await files.follow(generator.inputs(), readAt, [routesFileOf(options), join(options.tempDir, 'api.d.ts')])
      // Last, so that the page does not wait for it.
      const summary = generation && !error && (await generator.summarize())
      if (summary) logger.info(summary)
    })().catch(reporter.failed)
    await running
    running = undefined
    if (dirty) schedule(quietTime)
    else if (wait < Infinity) schedule(wait)
  }

  await start()
  await warnOfTsconfig(options, logger)
  return {
    get options() {
      return options
    },
    get error() {
      return error
    },
    get generation() {
      return generation
    },
    get documents() {
      return generator.documents()
    },
    onRun(listener) {
      listeners.push(listener)
    },
    async advise() {},
    async close() {
      closed = true
      clearTimeout(timer)
      await running
      await Promise.all([files.close(), generator.close()])
    },
  }
}
