import type { OpenApiDocument, ResolvedOptions } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import { buildModel } from '../model/build.ts'
import { type Problem, SpecwireError, type Warn } from '../problems/problem.ts'
import { type Bundle, readBundle } from '../read/bundle.ts'
import { isObject } from '../read/json-value.ts'
import { createLocate, type Locate, type Origins } from '../read/locate.ts'
import { isUrl } from '../read/location.ts'
import type { Reader } from '../read/reader.ts'
import { carryOver, createModelCache } from './model-cache.ts'
import type { SourceCache } from './source-cache.ts'

export interface LoadedApi {
  api: Api
  /** As written, after `transform`. Other files stand under `x-specwire-files`, and references point there. */
  document: OpenApiDocument
  warnings: Problem[]
  /** The local files that were read or missed. */
  inputs: string[]
  locate: Locate
  /** From an object of the model to the object of `document` that it was made from. */
  origins: ReadonlyMap<object, object>
}

async function transformed({ document, main }: Bundle, { transform }: ResolvedOptions): Promise<OpenApiDocument> {
  if (!transform) return document
  const fail = (message: string): SpecwireError => new SpecwireError('bad-options', message, { file: main.file })
  let result: unknown
  try {
    result = await transform(document)
  } catch (error) {
    throw Object.assign(fail(`The transform option threw: ${error instanceof Error ? error.message : error}`), {
      cause: error,
    })
  }
  if (!isObject(result))
    throw fail('The transform option gave no document. Return the one that it was given, or a new one.')
  return result
}

/** A document that is read and transformed, with what its later stages report to. */
export interface OpenedDocument extends Pick<LoadedApi, 'document' | 'warnings' | 'locate'> {
  warn: Warn
}

export async function openDocument(
  reader: Reader,
  options: ResolvedOptions,
  origins: Origins,
): Promise<OpenedDocument> {
  const bundle = await readBundle(reader, options.root)
  const document = await transformed(bundle, options)
  const locate = createLocate(document, bundle, origins)

  const warnings: Problem[] = [bundle.main, ...bundle.others.values()].flatMap(({ duplicate }) => {
    const message = 'This key is given twice, and the last one counts. Remove the other.'
    return duplicate ? { code: 'duplicate-key', message, place: duplicate } : []
  })
  const reported = new Map<object | undefined, Set<string>>()
  // A shared parameter or response is read for each operation that uses it, and its flaw is told once.
  const warn: Warn = (code, message, node, key) => {
    const kinds = reported.get(node) ?? new Set()
    const kind = `${code} ${key ?? message}`
    if (!kinds.has(kind)) warnings.push({ code, message, place: node ? locate(node, key) : { file: bundle.main.file } })
    reported.set(node, kinds.add(kind))
  }
  return { document, warnings, locate, warn }
}

export type Loaded = Omit<LoadedApi, 'origins'>

/** Takes one source through the read, normalize and model stages, and fills `origins`. */
export async function load(reader: Reader<SourceCache>, options: ResolvedOptions, origins: Origins): Promise<Loaded> {
  const { document, warnings, locate, warn } = await openDocument(reader, options, origins)
  const { source, cache } = reader
  // Only a document that the reader has kept shares objects with the next.
  if (cache) cache.modelled = cache.json || cache.yaml ? carryOver(cache.modelled, document) : undefined
  const kept = cache?.modelled && createModelCache(cache.modelled)
  const api = buildModel(document, { ...options, name: source.name }, warn, origins, kept)
  const inputs = [...reader.contents.keys()].filter((location) => !isUrl(location))
  return { api, document, warnings, inputs, locate }
}
