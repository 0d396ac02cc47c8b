import type { ResolvedOptions } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import type { Reader } from '../read/reader.ts'
import type { SourceCache } from './source-cache.ts'

/** The work of a run that found nothing changed. It is done only as far as it is asked for, and writes nothing. */
export interface SkippedRun {
  apis(): Promise<Api[]>
  /** Fills the readers' caches, once. It never rejects. */
  warm(): Promise<void>
}

export function createSkippedRun(readers: Reader<SourceCache>[], options: ResolvedOptions): SkippedRun {
  let loading: Promise<Api[]> | undefined
  let warming: Promise<void> | undefined

  async function load(): Promise<Api[]> {
    const { loadAll } = await import('./pipeline.ts')
    return (await loadAll(readers, options)).map(({ api }) => api)
  }
  const apis = (): Promise<Api[]> => (loading ??= load())

  async function fillCaches(): Promise<void> {
    const { emitAll } = await import('./pipeline.ts')
    await emitAll(await apis(), readers, options, () => {})
  }

  return { apis, warm: () => (warming ??= fillCaches().catch(() => {})) }
}
