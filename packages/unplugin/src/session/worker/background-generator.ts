import {
  type Api,
  findSources,
  type Generation,
  loadApi,
  type Options,
  type ResolvedOptions,
} from '@specwire/generator'
import { unpack } from '@specwire/generator/internal'
import type { Documents } from '../session.ts'
import { createHookService, sendOptions } from './options.ts'
import { startThread, type Thread } from './thread.ts'

/** A watching generator that works in another thread, so that a dev server goes on answering. */
export interface BackgroundGenerator {
  /** One at a time. It starts a worker where none is alive, and one more if that dies. */
  run(options: ResolvedOptions): Promise<Generation>
  /** The local files that the last run read or missed, even if it threw. */
  inputs(): string[]
  /** Those of the last good run. */
  documents(): Documents | undefined
  /** What the last good run changed for a client. Undefined where there is nothing to tell. */
  summarize(): Promise<string | undefined>
  close(): Promise<void>
}

/** The models of one run, as a worker holds them. */
interface Models {
  thread: Thread
  id: number
  apis: Generation['apis']
}

async function loadApis(options: ResolvedOptions): Promise<Api[]> {
  const loaded = await Promise.all(findSources(options).map((source) => loadApi(source, options)))
  return loaded.map(({ api }) => api)
}

/** For a call that is not worth a new worker. */
function unlessStopped<Result>(thread: Thread, call: Promise<Result>): Promise<Result | undefined> {
  return call.catch((error) => (thread.hasStopped() ? undefined : Promise.reject(error)))
}

function modelsOf(thread: Thread, id: number, options: ResolvedOptions): Models {
  async function receive(): Promise<Api[]> {
    const packed = await unlessStopped(thread, thread.call('apis', [id]))
    return packed ? unpack(packed) : loadApis(options)
  }
  let received: Promise<Api[]> | undefined
  return { thread, id, apis: () => (received ??= receive()) }
}

export function createBackgroundGenerator(inline: Options): BackgroundGenerator {
  let thread: Thread | undefined
  /** The options that `thread` has. */
  let configured: ResolvedOptions | undefined
  let models: Models | undefined
  let documents: Documents | undefined
  let inputs: string[] = []

  function liveThread(): Thread {
    if (thread && !thread.hasStopped()) return thread
    configured = undefined
    thread = startThread(createHookService(inline))
    return thread
  }

  async function runIn(worker: Thread, options: ResolvedOptions): Promise<Generation> {
    if (configured !== options) await worker.call('configure', [sendOptions(options, inline)])
    configured = options
    try {
      const { id, changed, warnings, documents: listed } = await worker.call('run', [])
      documents = { ...listed, json: (name) => unlessStopped(worker, worker.call('document', [name])) }
      if (models?.thread !== worker || models.id !== id) models = modelsOf(worker, id, options)
      return { changed, warnings, apis: models.apis }
    } finally {
      inputs = await worker.call('inputs', [])
    }
  }

  return {
    async run(options) {
      for (let isRetry = false; ; isRetry = true) {
        const worker = liveThread()
        try {
          return await runIn(worker, options)
        } catch (error) {
          if (!worker.hasStopped()) throw error
          // It never said what it read, and a save has to bring the next try.
          const documents = findSources(options).flatMap(({ path, remote }) => (remote ? [] : path))
          inputs = [...new Set([...inputs, ...documents])]
          if (isRetry) throw error
        }
      }
    },
    inputs: () => inputs,
    documents: () => documents,
    summarize: async () => thread && unlessStopped(thread, thread.call('summarize', [])),
    close: async () => thread?.stop(),
  }
}
