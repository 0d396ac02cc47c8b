import type { ResolvedOptions } from './config/options.ts'
import type { Api } from './model/api.ts'
import type { Reader } from './read/reader.ts'
import type { Steps } from './steps.ts'

/** The work of a run that found nothing changed. It is done only as far as it is asked for, and writes nothing. */
export interface SkippedRun {
  apis(): Promise<Api[]>
  /** Does the next part, which fills the readers' memories. Says whether there may be more, and never rejects. */
  step(): Promise<boolean>
}

export function createSkippedRun(readers: Reader[], options: ResolvedOptions): SkippedRun {
  let apis: Api[] | undefined
  let failure: unknown

  async function* work(): Steps<void> {
    try {
      const { loadAll, emitAll } = await import('./pipeline.ts')
      const loaded = yield* loadAll(readers, options)
      apis = loaded.map(({ api }) => api)
      yield
      yield* emitAll(apis, readers, options, () => {})
    } catch (error) {
      failure = error
    }
  }

  const steps = work()
  const step = async (): Promise<boolean> => !(await steps.next()).done
  return {
    step,
    async apis() {
      while (!apis) if (!(await step()) && !apis) throw failure
      return apis
    },
  }
}
