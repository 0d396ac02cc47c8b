import { isUtf8 } from 'node:buffer'
import type { Place } from '../problems/problem.ts'
import { decode } from './decode.ts'
import { sharingWith } from './edit.ts'
import type { Content } from './file.ts'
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
  if (cache.yaml) {
    const { spliceYaml, createYamlOffsets } = await import('./yaml-splice.ts')
    const yaml = spliceYaml(cache.yaml, bytes)
    if (!yaml || fileNames.test(yaml.edited)) return undefined
    cache.yaml = { bytes, value: yaml.value }
    return { value: yaml.value, createOffsets: createYamlOffsets }
  }
  const json = cache.json && splice(cache.json, bytes)
  if (!json || fileNames.test(json.edited)) return undefined
  cache.json = { bytes, value: json.value, spans: json.spans }
  return { value: json.value, createOffsets: createJsonOffsets }
}

interface WholeFile extends Omit<SourceFile, 'file' | 'base'> {
  /** Set where a later edit can be spliced into it. */
  syntax?: keyof ReadCache
}

async function parseWhole(file: string, content: Content, bytes: Buffer): Promise<WholeFile> {
  const opensObject = /^(?:\xef\xbb\xbf)?\s*\{/.test(bytes.toString('latin1', 0, 64))
  const plain = opensObject && parsePlainJson(bytes, limits.nesting)
  if (plain) {
    const placeOf = placesInBytes(file, content, createJsonOffsets)
    return { value: plain.value, mayNameFiles: fileNames.test(plain.text), placeOf, syntax: 'json' }
  }
  const decoded = decode(bytes, file, content.charset)
  const { value, offsetOf, duplicateAt, isPlainYaml, text = decoded } = await parse(decoded, file)
  return {
    value,
    mayNameFiles: fileNames.test(text),
    duplicate: duplicateAt === undefined ? undefined : placeAt(file, text, duplicateAt),
    placeOf: placesInText(file, text, offsetOf),
    syntax: isPlainYaml && isUtf8(bytes) && !bytes.includes(0) ? 'yaml' : undefined,
  }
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

  const { syntax, ...whole } = await parseWhole(file, content, bytes)
  if (cache) {
    // The references of a document in several files are rewritten in place, so its value is never shared.
    const kept = whole.mayNameFiles ? undefined : syntax
    if (kept) whole.value = sharingWith((cache.json ?? cache.yaml)?.value, whole.value)
    cache.json = kept === 'json' ? { bytes, value: whole.value, spans: [] } : undefined
    cache.yaml = kept === 'yaml' ? { bytes, value: whole.value } : undefined
  }
  return { file, base, ...whole }
}
