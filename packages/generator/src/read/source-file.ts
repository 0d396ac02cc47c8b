import { isUtf8 } from 'node:buffer'
import type { Place } from '../problems/problem.ts'
import { decode } from './decode.ts'
import { sharingWith } from './edit.ts'
import type { Content } from './file.ts'
import { mayNameFiles } from './find-references.ts'
import { createJsonOffsets } from './json.ts'
import { splice } from './json-splice.ts'
import { limits } from './limits.ts'
import { displayName } from './location.ts'
import { parse } from './parse.ts'
import { parsePlainJson } from './plain-json.ts'
import { createPlaces, type Parsed, placeAt } from './position.ts'
import type { ReadCache, Reader } from './reader.ts'

export interface SourceFile {
  /** As messages show it. */
  file: string
  /** The path or URL that its references start from. */
  base: string
  value: unknown
  /** False where it surely refers to no other file. */
  mayNameFiles: boolean
  /** Where a key was given a second time. */
  duplicate?: Place
  /** Where the member at `keys` starts, or the nearest one above it. */
  placeOf(keys: string[]): Place
}

function lazyPlaces(
  file: string,
  open: () => [text: string, offsetOf: (keys: string[]) => number],
): SourceFile['placeOf'] {
  let placeOf: SourceFile['placeOf'] | undefined
  return (keys) => {
    if (!placeOf) {
      const [text, offsetOf] = open()
      const places = createPlaces(file, text)
      placeOf = (each) => places(offsetOf(each))
    }
    return placeOf(keys)
  }
}

function placesInText(file: string, text: string, offsetOf: Parsed['offsetOf']): SourceFile['placeOf'] {
  return lazyPlaces(file, () => [text, offsetOf])
}

/** Decodes the file again when a place is asked for, so that its text need not be kept. That may be twice its size. */
function placesInBytes(file: string, content: Content, createOffsets: Spliced['createOffsets']): SourceFile['placeOf'] {
  return lazyPlaces(file, () => {
    const text = decode(content.bytes, file, content.charset)
    return [text, createOffsets(text)]
  })
}

interface Spliced {
  value: unknown
  createOffsets(text: string): Parsed['offsetOf']
}

/** Parses only around the edit, where the cache has the last state of the file, and brings the cache up to date. */
async function spliceLast(cache: ReadCache, bytes: Buffer): Promise<Spliced | undefined> {
  if (cache.yaml) {
    const { spliceYaml, createYamlOffsets } = await import('./yaml-splice.ts')
    const yaml = spliceYaml(cache.yaml, bytes)
    if (!yaml || mayNameFiles(yaml.value, cache.yaml.value)) return undefined
    cache.yaml = yaml
    return { value: yaml.value, createOffsets: createYamlOffsets }
  }
  const json = cache.json && splice(cache.json, bytes)
  if (!json || mayNameFiles(json.value, cache.json?.value)) return undefined
  cache.json = json
  return { value: json.value, createOffsets: createJsonOffsets }
}

interface WholeFile extends Pick<SourceFile, 'value' | 'duplicate' | 'placeOf'> {
  /** Set where a later edit can be spliced into it. */
  syntax?: keyof ReadCache
}

async function parseWhole(file: string, content: Content, bytes: Buffer): Promise<WholeFile> {
  const opensObject = /^(?:\xef\xbb\xbf)?\s*\{/.test(bytes.toString('latin1', 0, 64))
  const plain = opensObject && parsePlainJson(bytes, limits.nesting)
  if (plain) return { value: plain, placeOf: placesInBytes(file, content, createJsonOffsets), syntax: 'json' }
  const decoded = decode(bytes, file, content.charset)
  const { value, offsetOf, duplicateAt, isPlainYaml, text = decoded } = await parse(decoded, file)
  return {
    value,
    duplicate: duplicateAt === undefined ? undefined : placeAt(file, text, duplicateAt),
    placeOf: placesInText(file, text, offsetOf),
    syntax: isPlainYaml && isUtf8(bytes) && !bytes.includes(0) ? 'yaml' : undefined,
  }
}

/** Puts a file that was parsed whole in the cache, or with no `syntax` empties that. Gives the value to go on with. */
function replaceLast(cache: ReadCache, bytes: Buffer, parsed: unknown, syntax: WholeFile['syntax']): unknown {
  // YAML's strings are slices of the file, so each part that later saves keep would hold on to all of its text.
  const detached = syntax === 'yaml' ? structuredClone(parsed) : parsed
  const value = syntax ? sharingWith((cache.json ?? cache.yaml)?.value, detached) : parsed
  cache.json = syntax === 'json' ? { bytes, value, spans: [] } : undefined
  cache.yaml = syntax === 'yaml' ? { bytes, value } : undefined
  return value
}

/** Undefined where there is no such file. */
export async function readSourceFile(location: string, reader: Reader, root: string): Promise<SourceFile | undefined> {
  const content = await reader.read(location)
  if (!content) return undefined
  const [file, base] = [displayName(location, root), content.url ?? location]
  const bytes = Buffer.from(content.bytes.buffer, content.bytes.byteOffset, content.bytes.length)
  const isMain = location === reader.source.path
  const cache = isMain && !content.charset?.match(/^(?!utf-?8)/i) ? reader.cache : undefined

  const spliced = cache && (await spliceLast(cache, bytes))
  if (spliced) {
    const placeOf = placesInBytes(file, content, spliced.createOffsets)
    return { file, base, value: spliced.value, mayNameFiles: false, placeOf }
  }

  const { syntax, value, duplicate, placeOf } = await parseWhole(file, content, bytes)
  // Only the main file is worth a look, since the references of the others are always followed.
  const hasOthers = !isMain || mayNameFiles(value)
  // The references of a document in several files are rewritten in place, so its value is never shared.
  const kept = cache ? replaceLast(cache, bytes, value, hasOthers ? undefined : syntax) : value
  return { file, base, value: kept, mayNameFiles: hasOthers, duplicate, placeOf }
}
