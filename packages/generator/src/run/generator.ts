import { unreadConfigFiles } from '../config/file.ts'
import type { ResolvedOptions } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import type { Problem } from '../problems/problem.ts'
import type { Download, Fetch } from '../read/download.ts'
import { isUrl } from '../read/location.ts'
import { createReader, type Reader } from '../read/reader.ts'
import { findSources } from '../read/sources.ts'
import { type ReadDocument, readDocument } from './read-document.ts'
import { createSkippedRun, type SkippedRun } from './skipped-run.ts'
import type { SourceCache } from './source-cache.ts'
import { createStamp, isCurrent, readStamp, type Stamp, storeStamp } from './stamp.ts'

export interface Generation {
  /** The absolute paths of the files that were written or removed. */
  changed: string[]
  warnings: Problem[]
  /** The models of this run. Where it had nothing to do, they are built on the first call. */
  apis(): Promise<Api[]>
}

export interface Generator {
  /** Brings `tempDir` up to date. Bad input throws a `SpecwireError`, and leaves the last output as it is. */
  run(): Promise<Generation>
  /** Writes nothing, and gives the absolute paths of the files that `run` would write or remove. */
  check(): Promise<{ stale: string[]; warnings: Problem[] }>
  /** The local files that the last run read or missed, even if it threw. */
  inputs(): string[]
  /**
   * With `dev`, after a start that found nothing changed: does the work that makes the next run quick, and gives
   * `false`, for nothing is left to do. It writes nothing, never rejects, and takes turns with `run`.
   */
  warm(): Promise<boolean>
}

export interface GeneratorOptions {
  /**
   * It will run again and again. It then keeps what makes the next run quick, and a URL that is down is a warning and
   * its last copy is used. Default: `false`.
   */
  dev?: boolean
  /** Downloads the documents that are URLs. Default: the global `fetch`. */
  fetch?: Fetch
}

export interface KeepingGenerator extends Generator {
  /** With `dev`: the documents as the last good run read them, whatever has been saved since. */
  documents(): ReadDocument[]
}

// A start with nothing changed never loads the stages.
const pipeline = (): Promise<typeof import('./pipeline.ts')> => import('./pipeline.ts')

export function createKeepingGenerator(
  options: ResolvedOptions,
  { dev = false, fetch }: GeneratorOptions = {},
): KeepingGenerator {
  const downloads = new Map<string, Download>()
  let readers: Reader<SourceCache>[] = []
  let goodReaders: Reader[] = []
  let stamp: Stamp | undefined
  /** The run that `stamp` stands for. */
  let last: SkippedRun | undefined
  let turn: Promise<unknown> = Promise.resolve()

  function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = turn.then(task)
    turn = result.catch(() => {})
    return result
  }

  function openReaders(): Reader<SourceCache>[] {
    readers = findSources(options).map((source) => {
      // A transform may edit the document in place, which would change the cached one.
      const last = readers.find((reader) => reader.source.name === source.name)?.cache
      const cache = dev && !options.transform ? (last ?? { origins: new WeakMap() }) : undefined
      return createReader(source, options, { downloads, keepLast: dev, fetch, cache })
    })
    return readers
  }

  async function run(): Promise<Generation> {
    const own = openReaders()
    // These may change while the output does not, so the stamp does not keep them.
    const passing = (): Problem[] => [...unreadConfigFiles(options.root), ...own.flatMap((reader) => reader.warnings)]
    stamp ??= readStamp(options)
    if (stamp && (await isCurrent(stamp, options, own))) {
      // Only a watcher's readers hold the bytes that were checked.
      last = (dev && last) || createSkippedRun(own, options)
      goodReaders = own
      return { changed: [], warnings: [...passing(), ...stamp.warnings], apis: last.apis }
    }
    const { prepare, applyPlan } = await pipeline()
    const { apis, files, plan, changed, warnings } = await prepare(own, options)
    applyPlan(plan, options.tempDir)
    stamp = createStamp(options, own, files, warnings)
    if (stamp) storeStamp(stamp, options)
    last = { apis: async () => apis, async warm() {} }
    goodReaders = own
    return { changed, warnings: [...passing(), ...warnings], apis: last.apis }
  }

  async function check(): ReturnType<Generator['check']> {
    const { changed, warnings } = await (await pipeline()).prepare(openReaders(), options)
    return { stale: changed, warnings }
  }

  function inputs(): string[] {
    const locations = readers.flatMap(({ source, contents }) => [source.path, ...contents.keys()])
    const stamped = stamp?.inputs.flat().map(([location]) => location) ?? []
    return [...new Set([...locations, ...stamped])].filter((location) => !isUrl(location))
  }

  async function warm(): Promise<boolean> {
    if (dev) await last?.warm()
    return false
  }

  const documents = (): ReadDocument[] => goodReaders.map((reader) => readDocument(reader, options))

  return { run: () => inTurn(run), check, inputs, warm: () => inTurn(warm), documents }
}

export function createGenerator(options: ResolvedOptions, settings?: GeneratorOptions): Generator {
  const { documents, ...generator } = createKeepingGenerator(options, settings)
  return generator
}
