import { randomUUID } from 'node:crypto'
import type { Api, Generation } from '@specwire/generator'
import {
  createKeepingGenerator,
  type KeepingGenerator,
  type Packed,
  pack,
  type ReadDocument,
} from '@specwire/generator/internal'
import type { Documents } from '../session.ts'
import { type FetchService, fetchThrough } from './fetch.ts'
import { type HookService, receiveOptions, type SentOptions } from './options.ts'
import type { Client } from './rpc.ts'
import { createSummarizer } from './summary.ts'

/** What the main thread does for the worker. */
export type MainService = HookService & FetchService

/** A generation without its models, which are large and seldom asked for. */
export interface SentGeneration extends Omit<Generation, 'apis'> {
  /** Stands for the models. Runs that found nothing changed share it. */
  id: number
  documents: Omit<Documents, 'json'>
}

/** What the worker does for the main thread. */
export interface WorkerService {
  configure(options: SentOptions): Promise<void>
  run(): Promise<SentGeneration>
  inputs(): string[]
  /** Undefined where they are no longer kept. */
  apis(id: number): Promise<Packed<Api[]> | undefined>
  /** One document of the last good run, as JSON. */
  document(name: string): Promise<Uint8Array | undefined>
  /** What the last good run changed for a client. Then the worker gets ready for the next save. */
  summarize(): Promise<string | undefined>
}

/** A summary compares two generations, so keeping as many costs no more memory. */
const keptGenerations = 2

export function createWorkerService(main: Client<MainService>): WorkerService {
  const summarize = createSummarizer()
  let root: string
  const models = new Map<number, Generation['apis']>()
  let generator: KeepingGenerator
  let documents: ReadDocument[] = []
  let version = ''
  let last: Generation | undefined
  let id = 0

  return {
    async configure(options) {
      const received = await receiveOptions(options, main)
      root = received.root
      generator = createKeepingGenerator(received, { dev: true, fetch: fetchThrough(main) })
    },
    async run() {
      last = await generator.run()
      if (last.apis !== models.get(id)) {
        models.set(++id, last.apis)
        documents = generator.documents()
        // The id starts again with each worker.
        version = randomUUID()
      }
      models.delete(id - keptGenerations)
      const names = documents.map(({ name }) => name)
      return { id, changed: last.changed, warnings: last.warnings, documents: { version, names } }
    },
    inputs: () => generator.inputs(),
    async apis(wanted) {
      const apis = await models.get(wanted)?.()
      return apis && pack(apis)
    },
    document: async (wanted) => documents.find(({ name }) => name === wanted)?.json(),
    async summarize() {
      // Once the reply has gone.
      const warm = (): unknown => setImmediate(() => generator.warm())
      return last && summarize(last, root).finally(warm)
    },
  }
}
