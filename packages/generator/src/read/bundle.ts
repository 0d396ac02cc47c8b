import { dirname, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SpecwireError } from '../problems/problem.ts'
import { findReferences, type Reference } from './find-references.ts'
import { dictionary, filesKey, type JsonObject, member, percentDecode, pointerKeys, unreadKey } from './json-value.ts'
import { displayName, isUrl } from './location.ts'
import type { Reader } from './reader.ts'
import { recognize } from './recognize.ts'
import { readSourceFile, type SourceFile } from './source-file.ts'

export interface Bundle {
  /** The other files stand under `filesKey`, and every `$ref` that was followed is a pointer into this object. */
  document: JsonObject
  main: SourceFile
  /** By their key under `filesKey`. */
  others: Map<string, SourceFile>
}

/** Where a reference's file is, or why it may not be read. */
function locationOf(address: string, base: string, reader: Reader): { location: string } | { refusal: string } {
  const hasScheme = /^[a-z][a-z\d+.-]+:/i.test(address)
  if (!isUrl(base) && !hasScheme)
    return { location: resolve(dirname(base), percentDecode(address).replaceAll('\\', '/')) }
  const url = URL.canParse(address, isUrl(base) ? base : undefined)
    ? new URL(address, isUrl(base) ? base : undefined)
    : undefined
  if (url?.protocol === 'file:' && isUrl(base))
    return { refusal: 'which is not read: a document from a URL cannot read local files.' }
  if (url?.protocol === 'file:' && !url.host && !/%2f/i.test(url.pathname)) return { location: fileURLToPath(url) }
  if (!url || !isUrl(url.href)) return { refusal: 'which is neither a file nor an http(s) URL. Correct the reference.' }
  return reader.mayFetch(url)
    ? { location: url.href }
    : { refusal: `which is not fetched. To allow it, add ${url.origin} to refOrigins.` }
}

/** Reads a document and the parts of other files that it refers to. */
export async function readBundle(reader: Reader, root: string): Promise<Bundle> {
  const { path } = reader.source
  const main = await readSourceFile(path, reader, root)
  if (!main) {
    const message = `There is no file at ${path}. Save the document there, or correct openapiFile.`
    throw new SpecwireError('no-document', message, { file: displayName(path, root) })
  }
  const document = recognize(main.value, main.file)
  const others: Bundle['others'] = new Map()
  if (!main.mayNameFiles) return { document, main, others }

  /** The pointer to each file's root, by location. */
  const opened = new Map<string, { prefix: string; file: SourceFile }>(
    [path, main.base].map((each) => [each, { prefix: '#', file: main }]),
  )
  const unread = dictionary<string>()
  const seen = new Set<unknown>()
  const start = { isNameMap: false, isExample: false }
  const pending = findReferences(document, start, seen).map((reference) => ({ reference, from: path }))

  async function open(location: string, { isExample }: Reference): Promise<void> {
    const file = await readSourceFile(location, reader, root).catch((error) => {
      if (!isExample) throw error
    })
    if (!file) return
    const wanted = isUrl(location) ? file.file : relative(dirname(path), location).replaceAll('\\', '/')
    const key = others.has(wanted) ? `${wanted} ${others.size}` : wanted
    others.set(key, file)
    const escaped = key.replaceAll('~', '~0').replaceAll('/', '~1').replace(/[%#]/g, encodeURIComponent)
    opened.set(location, { prefix: `#/${filesKey}/${escaped}`, file })
  }

  for (const { reference, from } of pending) {
    const ref = String(reference.holder[reference.key])
    const [, address = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(ref) ?? []
    const found = address ? locationOf(address, opened.get(from)?.file.base ?? from, reader) : { location: from }
    if ('location' in found && !opened.has(found.location)) await open(found.location, reference)
    const target = 'location' in found ? opened.get(found.location) : undefined
    if (!target || 'refusal' in found) {
      unread[ref] = 'refusal' in found ? found.refusal : 'but there is no such file. Add it, or correct the reference.'
      continue
    }
    // An anchor is found by its name, wherever it stands.
    const isAnchor = fragment !== '' && !fragment.startsWith('/')
    reference.holder[reference.key] = isAnchor ? `#${fragment}` : target.prefix + fragment
    const value = (isAnchor ? [] : pointerKeys(percentDecode(fragment))).reduce(member, target.file.value)
    for (const next of findReferences(value, reference, seen)) pending.push({ reference: next, from: found.location })
  }

  if (others.size > 0) document[filesKey] = Object.fromEntries([...others].map(([key, file]) => [key, file.value]))
  if (Object.keys(unread).length > 0) document[unreadKey] = unread
  return { document, main, others }
}
