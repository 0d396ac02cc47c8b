import type { ResolvedOptions } from '../config/options.ts'
import { type EmitCache, withoutCache } from '../emit/cache.ts'
import { emit } from '../emit/index.ts'
import type { Api } from '../model/api.ts'
import type { Problem, Warn } from '../problems/problem.ts'
import type { Reader } from '../read/reader.ts'
import { signed } from '../write/ownership.ts'
import { type Plan, planWrite } from '../write/plan.ts'
import { createEmitCache } from './emit-cache.ts'
import { type LoadedApi, load } from './load.ts'
import type { SourceCache } from './source-cache.ts'

export { applyPlan } from '../write/plan.ts'

export interface Prepared {
  apis: Api[]
  files: Map<string, Buffer>
  plan: Plan
  warnings: Problem[]
}

export async function loadAll(readers: Reader<SourceCache>[], options: ResolvedOptions): Promise<LoadedApi[]> {
  const loaded: LoadedApi[] = []
  for (const reader of readers) loaded.push(await load(reader, options))
  return loaded
}

function emitCacheFor(api: Api, cache: SourceCache | undefined): EmitCache {
  if (!cache) return withoutCache(api)
  const last = cache.emitted
  cache.emitted = { api, entries: new Map() }
  return createEmitCache(last, cache.emitted)
}

export function emitAll(
  apis: Api[],
  readers: Reader<SourceCache>[],
  options: ResolvedOptions,
  warn: Warn,
): ReturnType<typeof emit> {
  const caches = apis.map((api, index) => emitCacheFor(api, readers[index]?.cache))
  return emit(apis, options, warn, caches)
}

const encoded = new WeakMap<string[], Buffer>()

/** A file that is reused from the last run comes as the same parts, under the same name, and keeps its bytes. */
function bytesOf(name: string, text: string | string[]): Buffer {
  if (typeof text === 'string') return signed(name, text)
  const bytes = encoded.get(text) ?? signed(name, text)
  encoded.set(text, bytes)
  return bytes
}

/** Runs every stage but the last. */
export async function prepare(readers: Reader<SourceCache>[], options: ResolvedOptions): Promise<Prepared> {
  const loaded = await loadAll(readers, options)
  const apis = loaded.map(({ api }) => api)
  const warnings = loaded.flatMap((each) => each.warnings)
  const warn: Warn = (code, message, node, key) => {
    const places = node ? loaded.map(({ locate }) => locate(node, key)) : []
    warnings.push({ code, message, place: places.find(({ line }) => line) ?? places[0] })
  }
  const files = new Map<string, Buffer>()
  for (const [name, text] of await emitAll(apis, readers, options, warn)) files.set(name, bytesOf(name, text))
  return { apis, files, plan: planWrite(files, options.tempDir), warnings }
}
