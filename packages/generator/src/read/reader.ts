import type { ResolvedOptions } from '../config/options.ts'
import { type Problem, SpecwireError } from '../problems/problem.ts'
import type { Download, Fetch } from './download.ts'
import { type Content, readLocal } from './file.ts'
import type { LastJson } from './json-splice.ts'
import { limits } from './limits.ts'
import { displayName, isUrl } from './location.ts'
import type { ResolvedSource } from './sources.ts'
import type { LastYaml } from './yaml-splice.ts'

/** What reading keeps of a source between runs. */
export interface ReadCache {
  json?: LastJson
  yaml?: LastYaml
}

/** Reads the files of one source, each at most once, so that one run sees one state of them. */
export interface Reader<Cache extends ReadCache = ReadCache> {
  source: ResolvedSource
  /** Undefined where there is no such file. */
  read(location: string): Promise<Content | undefined>
  /** Whether a `$ref` may lead to this URL. */
  mayFetch(url: URL): boolean
  /** All that was asked for, by path or URL. */
  contents: Map<string, Content | undefined>
  /** Says which URLs were down and had their last copy used. */
  warnings: Problem[]
  cache: Cache | undefined
}

export interface ReaderOptions<Cache extends ReadCache> {
  /** Stands in for the disk. It throws where there is no such file. */
  readFile?: (absolutePath: string) => Uint8Array
  /** The last answer of each URL, kept between runs. */
  downloads?: Map<string, Download>
  /** Use the last answer of a URL that is down. */
  keepLast?: boolean
  fetch?: Fetch
  cache?: Cache
}

export function createReader<Cache extends ReadCache>(
  source: ResolvedSource,
  options: ResolvedOptions,
  setting: ReaderOptions<Cache> = {},
): Reader<Cache> {
  const { readFile, downloads, keepLast, fetch, cache } = setting
  const contents: Reader['contents'] = new Map()
  const warnings: Problem[] = []
  const origins = [...(options.refOrigins ?? []), ...(source.remote ? [source.path] : [])].map(
    (url) => new URL(url).origin,
  )
  const mayFetch = (url: URL): boolean => origins.includes(url.origin)
  let maxBytes: number = limits.bytes

  async function fetchUrl(url: string, file: string): Promise<Content | undefined> {
    const key = `${source.name} ${url}`
    const previous = downloads?.get(key)
    try {
      if (previous && warnings.length > 0) return previous
      const { download } = await import('./download.ts')
      // The user chose the source, so it may redirect anywhere. The document chose the others.
      const mayVisit = url === source.path ? (): boolean => true : mayFetch
      const answer = await download({ url, file, source, mayVisit, previous, maxBytes, fetch })
      if (answer) downloads?.set(key, answer)
      return answer
    } catch (error) {
      if (!(keepLast && previous && error instanceof SpecwireError && error.code === 'unreachable')) throw error
      warnings.push({ code: 'unreachable', message: `${error.message} Its last copy stays in use.` })
      return previous
    }
  }

  function readPath(path: string, file: string): Content | undefined {
    if (!readFile) return readLocal(path, file, maxBytes)
    try {
      return { bytes: readFile(path) }
    } catch (error) {
      if (path === source.path) throw error
      return undefined
    }
  }

  async function read(location: string): Promise<Content | undefined> {
    if (contents.has(location)) return contents.get(location)
    const file = displayName(location, options.root)
    if (contents.size >= limits.files) {
      const message = `The document has more files than the limit of ${limits.files}. Bundle it into fewer.`
      throw new SpecwireError('limit', message, { file })
    }
    // A file that cannot be read is watched too.
    contents.set(location, undefined)
    const content = isUrl(location) ? await fetchUrl(location, file) : readPath(location, file)
    contents.set(location, content)
    maxBytes -= content?.bytes.length ?? 0
    return content
  }

  return { source, read, mayFetch, contents, warnings, cache }
}
