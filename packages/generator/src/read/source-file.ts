import { isUtf8 } from 'node:buffer'
import type { Place } from '../problems/problem.ts'
import { decode } from './decode.ts'
import { sharingWith } from './edit.ts'
import type { Content } from './file.ts'
import { createJsonOffsets } from './json.ts'
import { splice } from './json-splice.ts'
import { displayName } from './location.ts'
import { parse } from './parse.ts'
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

/** Most documents are one file, which the text shows sooner than a walk does. A mapping names a file with no `$ref`. */
const fileNames = /\$ref["']?\s*:\s*["']?[^\s"'#]|\.(?:json|ya?ml)#|[mM]apping["']?\s*:[^}]{0,500}?\.(?:json|ya?ml)\b/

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
  // The margin takes in the key of a mapping.
  const namesFiles = (from: number, to: number): boolean => fileNames.test(bytes.toString('latin1', from - 1000, to))
  if (cache.yaml) {
    const { spliceYaml, createYamlOffsets } = await import('./yaml-splice.ts')
    const yaml = spliceYaml(cache.yaml, bytes)
    if (!yaml || namesFiles(yaml.from, yaml.to)) return undefined
    cache.yaml = yaml
    return { value: yaml.value, createOffsets: createYamlOffsets }
  }
  const json = cache.json && splice(cache.json, bytes)
  const edited = json?.spans.at(-1)
  if (!json || !edited || namesFiles(edited.opensAt, edited.closesAt)) return undefined
  cache.json = json
  return { value: json.value, createOffsets: createJsonOffsets }
}

/** Brings the cache up to date with a file that was parsed whole. Gives its value, which may share parts with the last. */
function replaceLast(cache: ReadCache, bytes: Buffer, parsed: Parsed, mayNameFiles: boolean): unknown {
  const isUtf8Json = parsed.isPlainJson && /^(?:\xef\xbb\xbf)?\s*\{[^\0]/.test(bytes.toString('latin1', 0, 64))
  const isUtf8Yaml = parsed.isPlainYaml && isUtf8(bytes) && !bytes.includes(0)
  // The references of a document in several files are rewritten in place, so its value is never shared.
  const isKept = (isUtf8Json || isUtf8Yaml) && !mayNameFiles
  const value = isKept ? sharingWith((cache.json ?? cache.yaml)?.value, parsed.value) : parsed.value
  cache.json = isKept && isUtf8Json ? { bytes, value, spans: [] } : undefined
  cache.yaml = isKept && isUtf8Yaml ? { bytes, value } : undefined
  return value
}

/** Undefined where there is no such file. */
export async function readSourceFile(location: string, reader: Reader, root: string): Promise<SourceFile | undefined> {
  const content = await reader.read(location)
  if (!content) return undefined
  const [file, base] = [displayName(location, root), content.url ?? location]
  const bytes = Buffer.from(content.bytes.buffer, content.bytes.byteOffset, content.bytes.length)
  const cache = location === reader.source.path && !content.charset?.match(/^(?!utf-?8)/i) ? reader.cache : undefined

  const spliced = cache && (await spliceLast(cache, bytes))
  if (spliced) {
    const placeOf = placesInBytes(file, content, spliced.createOffsets)
    return { file, base, value: spliced.value, mayNameFiles: false, placeOf }
  }

  const decoded = decode(bytes, file, content.charset)
  const parsed = await parse(decoded, file)
  const { offsetOf, duplicateAt, isPlainJson, text = decoded } = parsed
  const mayNameFiles = fileNames.test(text)
  const value = cache ? replaceLast(cache, bytes, parsed, mayNameFiles) : parsed.value
  const duplicate = duplicateAt === undefined ? undefined : placeAt(file, text, duplicateAt)
  const placeOf = isPlainJson ? placesInBytes(file, content, createJsonOffsets) : placesInText(file, text, offsetOf)
  return { file, base, value, mayNameFiles, duplicate, placeOf }
}
