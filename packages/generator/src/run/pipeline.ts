import type { ResolvedOptions } from '../config/options.ts'
import { type EmitCache, withoutCache } from '../emit/cache.ts'
import { emit } from '../emit/index.ts'
import { type FileContent, manifestName } from '../emit/output.ts'
import type { Api } from '../model/api.ts'
import type { Problem, Warn } from '../problems/problem.ts'
import type { Reader } from '../read/reader.ts'
import { manifestOf } from '../write/manifest.ts'
import { signed } from '../write/ownership.ts'
import { changedBy, type Plan, planWrite } from '../write/plan.ts'
import { createEmitCache } from './emit-cache.ts'
import { type Loaded, load } from './load.ts'
import type { SourceCache } from './source-cache.ts'

export { applyPlan } from '../write/plan.ts'

export interface Prepared {
  apis: Api[]
  files: Map<string, Buffer>
  plan: Plan
  /** The paths that the plan writes or removes. */
  changed: string[]
  warnings: Problem[]
}

export async function loadAll(readers: Reader<SourceCache>[], options: ResolvedOptions): Promise<Loaded[]> {
  const loaded: Loaded[] = []
  for (const reader of readers) loaded.push(await load(reader, options, reader.cache?.origins ?? new Map()))
  return loaded
}

function emitCacheFor(api: Api, cache: SourceCache | undefined): EmitCache {
  if (!cache) return withoutCache(api)
  const last = cache.emitted
  cache.emitted = { api, entries: new Map() }
  return createEmitCache(last, cache.emitted)
}

export async function emitAll(
  wireApis: Api[],
  readers: Reader<SourceCache>[],
  options: ResolvedOptions,
  warn: Warn,
): ReturnType<typeof emit> {
  const shaping = options.bodies && (await import('../model/bodies/app-shape.ts'))
  const apis = wireApis.map((api) => shaping?.inAppShape(api, options.bodies, warn) ?? api)
  const caches = apis.map((api, index) => emitCacheFor(api, readers[index]?.cache))
  return emit({ apis, wireApis, caches, options, warn })
}

const encoded = new WeakMap<string[], Buffer>()

/** A file that is reused from the last run comes as the same parts, under the same name, and keeps its bytes. */
function bytesOf(name: string, text: FileContent): Buffer {
  if (Buffer.isBuffer(text)) return text
  if (typeof text === 'string') return signed(name, text)
  const bytes = encoded.get(text) ?? signed(name, text)
  encoded.set(text, bytes)
  return bytes
}

/** The bytes of each file, and the manifest where some have no banner. */
function encode(contents: Map<string, FileContent>): Map<string, Buffer> {
  const files = new Map(Array.from(contents, ([name, content]) => [name, bytesOf(name, content)]))
  const unsigned = [...files].filter(([name]) => Buffer.isBuffer(contents.get(name)))
  return unsigned.length > 0 ? files.set(manifestName, manifestOf(unsigned)) : files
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
  const files = encode(await emitAll(apis, readers, options, warn))
  const plan = planWrite(files, options.tempDir)
  if (options.pathsFile && loaded[0])
    (await import('./paths-file.ts')).addPathsFile(loaded[0].document, options, files, plan)
  return { apis, files, plan, changed: changedBy(plan), warnings }
}
