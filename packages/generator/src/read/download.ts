import { SpecwireError } from '../problems/problem.ts'
import { type Content, tooLarge } from './file.ts'
import { percentDecode } from './json-value.ts'
import { limits } from './limits.ts'
import { isUrl } from './location.ts'
import type { ResolvedSource } from './sources.ts'

export type Fetch = (url: URL, init: RequestInit) => Promise<Response>

export interface Download extends Content {
  etag: string | null
}

export interface DownloadRequest {
  fetch?: Fetch
  url: string
  /** The URL as messages show it. */
  file: string
  source: ResolvedSource
  /** Whether a redirect may lead there. */
  mayVisit(url: URL): boolean
  previous: Download | undefined
  maxBytes: number
}

function headersFor(url: URL, { source, previous, file }: DownloadRequest): Headers {
  const headers = new Headers({ accept: 'application/json, application/yaml, */*;q=0.8' })
  if (previous?.etag) headers.set('if-none-match', previous.etag)
  const home = source.remote ? new URL(source.path) : undefined
  if (home?.origin !== url.origin) return headers
  if (home.username || home.password) {
    const pair = `${percentDecode(home.username)}:${percentDecode(home.password)}`
    headers.set('authorization', `Basic ${Buffer.from(pair).toString('base64')}`)
  }
  for (const [name, value] of Object.entries(source.headers ?? {})) {
    try {
      headers.set(name, value)
    } catch {
      // The platform's own message quotes the value.
      throw new SpecwireError('bad-options', `The header ${name} has a character that HTTP forbids. Remove it.`, {
        file,
      })
    }
  }
  return headers
}

async function bodyOf(response: Response, { file, maxBytes }: DownloadRequest): Promise<Uint8Array> {
  if (Number(response.headers.get('content-length')) > maxBytes) throw tooLarge(file)
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > maxBytes) throw tooLarge(file)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

async function follow(request: DownloadRequest, signal: AbortSignal): Promise<Download | undefined> {
  const fail = (message: string): SpecwireError => new SpecwireError('unreachable', message, { file: request.file })
  let url = new URL(request.url)
  for (let hops = 0; hops <= limits.redirects; hops++) {
    url.username = url.password = ''
    // Redirects are followed here, since fetch would take custom headers along to another origin.
    const response = await (request.fetch ?? fetch)(url, {
      headers: headersFor(url, request),
      redirect: 'manual',
      signal,
    })
    const { status, headers } = response
    if (status === 304 && request.previous) return request.previous
    if (response.ok) {
      const charset = /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1]
      return { bytes: await bodyOf(response, request), charset, etag: headers.get('etag'), url: url.href }
    }
    await response.body?.cancel()
    if (status === 404 && request.url !== request.source.path) return undefined
    const location = status >= 300 && status < 400 ? headers.get('location') : null
    if (!location) {
      const advice = [401, 403, 404].includes(status) ? "Check the URL and the source's headers." : 'Check the server.'
      throw fail(`The document could not be fetched: the server answered ${status}. ${advice}`)
    }
    url = new URL(location, url)
    if (!isUrl(url.href) || !request.mayVisit(url)) {
      throw fail(`The document could not be fetched: it redirects to ${url.origin}. Add that origin to refOrigins.`)
    }
  }
  throw fail(`The document could not be fetched: it redirects more than ${limits.redirects} times. Check the URL.`)
}

/** Undefined where a referenced file is not there. */
export async function download(request: DownloadRequest): Promise<Download | undefined> {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), limits.fetchMilliseconds)
  try {
    return await follow(request, controller.signal)
  } catch (error) {
    if (error instanceof SpecwireError) throw error
    const code = (error as { cause?: { code?: string } }).cause?.code ?? 'the connection failed'
    const reason = controller.signal.aborted ? `no answer in ${limits.fetchMilliseconds / 1000} s` : code
    const message = `The document could not be fetched (${reason}). Start the server, or use a saved copy.`
    throw new SpecwireError('unreachable', message, { file: request.file })
  } finally {
    clearTimeout(timer)
    controller.abort()
  }
}
