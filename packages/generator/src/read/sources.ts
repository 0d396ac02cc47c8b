import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { ResolvedOptions, Source } from '../config/options.ts'
import { SpecwireError } from '../problems/problem.ts'
import { limits } from './limits.ts'
import { displayName, isUrl } from './location.ts'

export interface ResolvedSource {
  /** The server name. */
  name: string
  /** An absolute path, or a URL. */
  path: string
  remote: boolean
  headers?: Record<string, string>
  poll?: number
}

/** Whether a file in the root is looked at when `openapiFile` is not set. */
export function isDocumentName(fileName: string): boolean {
  return /^openapi.*\.(?:json|ya?ml)$/i.test(fileName)
}

/** Whether a file has a version field, as `openapitools.json` does not. It is not parsed: it may be half written. */
function declaresVersion(path: string): boolean {
  const bytes = readFileSync(path)
  const declares = (end: number): boolean =>
    /(?:^|[\s{,"'\xbf\xfe\xff])(?:openapi|swagger)["']?\s*:\s*["']?\d/.test(
      bytes.toString('latin1', 0, end).replaceAll('\0', ''),
    )
  return declares(4096) || declares(bytes.length)
}

function discover(root: string): string[] {
  const files = readdirSync(root)
    .filter(isDocumentName)
    .sort()
    .flatMap((name) => {
      const stats = statSync(join(root, name), { throwIfNoEntry: false })
      return stats?.isFile() ? { name, size: stats.size } : []
    })
  // Under its usual name a broken file is still the document, so that the error can say what is wrong with it.
  const documents = files.filter(
    ({ name, size }) => /^openapi\.\w+$/i.test(name) || size > limits.bytes || declaresVersion(join(root, name)),
  )
  if (documents.length > 0) return documents.map(({ name }) => name)
  const passed = files.length > 0 ? ` ${files.map(({ name }) => name).join(', ')}: no openapi or swagger field.` : ''
  const message = `No OpenAPI document was found: looked for openapi*.json, .yaml and .yml in ${root}.${passed} Save one there, or set openapiFile.`
  throw new SpecwireError('no-document', message)
}

function resolveSource(source: Source, root: string): ResolvedSource {
  const { path, name, headers, poll } = typeof source === 'string' ? { path: source } : source
  if (!isUrl(path)) {
    const file = path.startsWith('file:') ? fileURLToPath(path) : resolve(root, path.replaceAll('\\', '/'))
    return { name: name ?? path, path: file, remote: false }
  }
  if (!URL.canParse(path))
    throw new SpecwireError('bad-options', 'openapiFile has a URL that is not valid. Correct it.')
  // The name is written to the generated files, where a password or a token in the query must not go.
  const written = /^[^?]*@|\?/.test(path) ? displayName(path, root) : path
  return { name: name ?? written, path, remote: true, headers, poll }
}

/** The documents to generate from. The default server's is first. */
export function findSources({ openapiFile, root }: ResolvedOptions): ResolvedSource[] {
  const sources = [openapiFile ?? discover(root)].flat().map((source) => resolveSource(source, root))
  const twice = sources.find((source, index) => sources.findIndex(({ name }) => name === source.name) !== index)
  if (twice) {
    const message = `Two sources have the server name ${twice.name}. Give each its own, as in { path, name: 'billing' }.`
    throw new SpecwireError('bad-options', message)
  }
  const main =
    sources.find(({ name }) => name === 'openapi.json') ??
    sources.find(({ name, path }) => basename(name) === 'openapi.json' && path === join(root, 'openapi.json'))
  return main ? [main, ...sources.filter((source) => source !== main)] : sources
}
