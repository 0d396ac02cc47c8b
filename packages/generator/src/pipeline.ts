import type { ResolvedOptions } from './config/options.ts'
import { emit } from './emit/index.ts'
import { type LoadedApi, loadBundle } from './load.ts'
import type { Api } from './model/api.ts'
import type { Problem, Warn } from './problem.ts'
import { readBundle } from './read/bundle.ts'
import type { Reader } from './read/reader.ts'
import { finish, type Steps } from './steps.ts'
import { signed } from './write/ownership.ts'
import { type Plan, planWrite } from './write/plan.ts'

export { applyPlan } from './write/plan.ts'

export interface Prepared {
  apis: Api[]
  files: Map<string, Buffer>
  plan: Plan
  warnings: Problem[]
}

export async function* loadAll(readers: Reader[], options: ResolvedOptions): Steps<LoadedApi[]> {
  const loaded: LoadedApi[] = []
  for (const reader of readers) {
    yield
    const bundle = await readBundle(reader, options.root)
    yield
    loaded.push(await loadBundle(bundle, reader, options))
  }
  return loaded
}

export function emitAll(apis: Api[], readers: Reader[], options: ResolvedOptions, warn: Warn): ReturnType<typeof emit> {
  const memories = readers.map(({ memory }) => memory)
  return emit(apis, options, warn, memories)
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
export async function prepare(readers: Reader[], options: ResolvedOptions): Promise<Prepared> {
  const loaded = await finish(loadAll(readers, options))
  const apis = loaded.map(({ api }) => api)
  const warnings = loaded.flatMap((each) => each.warnings)
  const warn: Warn = (code, message, node, key) => {
    const places = node ? loaded.map(({ locate }) => locate(node, key)) : []
    warnings.push({ code, message, place: places.find(({ line }) => line) ?? places[0] })
  }
  const files = new Map<string, Buffer>()
  for (const [name, text] of await finish(emitAll(apis, readers, options, warn))) files.set(name, bytesOf(name, text))
  return { apis, files, plan: planWrite(files, options.tempDir), warnings }
}
