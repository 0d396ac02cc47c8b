import { checkNumbers } from '../../errors/check-numbers.ts'
import { isUnreachable } from '../../errors/outage.ts'
import { untilAbort } from '../../http/abort.ts'
import { secretsOf } from '../../http/credentials.ts'
import { headersOf, isRead, originOf } from '../../http/request-facts.ts'
import { discard, revive, type Snapshot, snapshot } from '../../http/snapshot.ts'
import type { ApiRequest, Middleware } from '../../request.ts'
import { builtIn } from '../sharing/built-in.ts'
import { byIdentity, isIgnored, type SharingOptions } from '../sharing/identity.ts'
import { memoryShelf } from './memory-storage.ts'
import { type CacheStore, storeShelf } from './shared-storage.ts'
import type { CacheEntry } from './storage.ts'

export interface CacheOptions extends SharingOptions {
  /** Milliseconds for which an answer is used without asking. Default: the answer's `max-age`, else 0. */
  ttl?: number | undefined
  /** Milliseconds past that for which it stands in for an outage or a 5xx, marked as `stale`. Default: 0. */
  staleIfError?: number | undefined
  /** The most answers to keep in memory. The least recently used goes first. Default: 500. */
  maxEntries?: number | undefined
  /** Keeps answers outside this process, and bounds them itself. Default: memory. */
  store?: CacheStore | undefined
  /** Milliseconds to wait for `store` before going on without it. Default: 500. */
  storeTimeout?: number | undefined
  /** Told when `store` fails. The call goes on either way. */
  onStoreError?: ((error: unknown) => void) | undefined
}

export type Cache = Middleware & {
  /** Forgets every answer, as when the user signs out. */
  clear(): void
}

/** How long an expired answer is kept for the sake of its ETag. */
const revalidateFor = 86_400_000

const header = ({ headers }: Snapshot, name: string): string => headers.find(([each]) => each === name)?.[1] ?? ''

const resource = ({ url }: ApiRequest): string => url.replace(/\?.*/, '')

function freshFor(answer: Snapshot, ttl: number | undefined): number {
  const control = header(answer, 'cache-control')
  if (/no-cache/i.test(control)) return 0
  const maxAge = Number(/(?:^|[\s,])max-age="?(\d+)/i.exec(control)?.[1] ?? 0)
  return ttl ?? Math.max(0, maxAge - (Number(header(answer, 'age')) || 0)) * 1000
}

function mayKeep(answer: Snapshot, request: ApiRequest, options: SharingOptions): boolean {
  if (answer.status !== 200 || /no-store/i.test(header(answer, 'cache-control')) || header(answer, 'set-cookie'))
    return false
  // A captive portal's page would go on failing calls after the network is back.
  if (/html/i.test(header(answer, 'content-type')) && !/html/i.test(headersOf(request).accept ?? '')) return false
  // The key holds every other header, so only these can make an entry wrong.
  const varies = header(answer, 'vary')
    .toLowerCase()
    .split(/\s*,\s*/)
  return !varies.some((name) => name === '*' || isIgnored(name, options))
}

function conditional(request: ApiRequest, { answer }: CacheEntry): ApiRequest {
  // Across origins these headers need the server's consent, and a browser revalidates by itself.
  if ('document' in globalThis && originOf(request.url) !== originOf('/')) return request
  const etag = header(answer, 'etag')
  const modified = header(answer, 'last-modified')
  if (!etag && !modified) return request
  return {
    ...request,
    headers: { ...headersOf(request), ...(etag ? { 'if-none-match': etag } : { 'if-modified-since': modified }) },
  }
}

/** The kept answer with the headers that a 304 has brought up to date. */
function revalidated(answer: Snapshot, { headers }: Response): Snapshot {
  const updates = [...headers].filter(([name]) => !/^content-(length|type|encoding)$/.test(name))
  const kept = answer.headers.filter(([name]) => name !== 'age' && !updates.some(([each]) => each === name))
  return { ...answer, headers: [...kept, ...updates] }
}

/** Keeps the answers to reads, for each user apart. A successful write drops those of its URL, whatever their query. */
export function cache(options: CacheOptions = {}): Cache {
  const { store, maxEntries = 500, storeTimeout = 500 } = options
  checkNumbers('cache', 0, { ttl: options.ttl, staleIfError: options.staleIfError, maxEntries, storeTimeout })
  const shelf = store ? storeShelf(store, storeTimeout, options.onStoreError) : memoryShelf(maxEntries)

  const read = byIdentity(options, async (request, next, { key, signed, confirm }) => {
    const { ttl, staleIfError = 0 } = { ...options, ...(request.context.cache || {}) }
    const looked = Promise.all([shelf.generation(resource(request)), shelf.get(key)])
    const [generation, found] = await untilAbort(looked, request.signal)
    if (generation === undefined) return next(request)
    const entry = found?.generation === generation ? found : undefined
    const isYoungerThan = (extra: number): boolean =>
      !!entry && Date.now() - entry.storedAt < freshFor(entry.answer, ttl) + extra
    const kept = (...extra: [string, string][]): Response => {
      const { answer } = entry as CacheEntry
      return revive({ ...answer, url: answer.url || request.url, headers: [...answer.headers, ...extra] })
    }
    const mode = (request.init as { cache?: string }).cache
    if (mode !== 'no-cache' && mode !== 'reload' && isYoungerThan(0)) return kept()

    // Only the user for whom an entry was made may have it, also as a stand-in or after a 304.
    const mayStandIn = async (): Promise<boolean> =>
      staleIfError > 0 && isYoungerThan(staleIfError) && (await confirm()) === key
    let response: Response
    let answer: Snapshot | undefined
    try {
      response = await next(entry ? conditional(request, entry) : request)
      if (response.status === 304 && entry) {
        discard(response)
        if ((await confirm()) === key) answer = revalidated(entry.answer, response)
        else response = await next(request)
      }
      if (response.status === 200) answer = await snapshot(request, response)
    } catch (error) {
      if (isUnreachable(error) && (await mayStandIn())) return kept(['specwire-stale', '1'])
      throw error
    }
    if (response.status >= 500 && (await mayStandIn())) {
      discard(response)
      return kept(['specwire-stale', '1'])
    }
    if (!answer) return response

    const validated = header(answer, 'etag') || header(answer, 'last-modified')
    const keepFor = freshFor(answer, ttl) + Math.max(staleIfError, validated ? revalidateFor : 0)
    const fresh = { generation, storedAt: Date.now(), answer }
    const secrets = (): string[] => secretsOf(request.hooks.sent ?? signed)
    const stored = shelf.set(await confirm(), fresh, mayKeep(answer, request, options) ? keepFor : 0, secrets)
    await untilAbort(stored, request.signal)
    return revive({ ...answer, url: answer.url || request.url })
  })

  const middleware: Middleware = async (request, next) => {
    if (isRead(request)) {
      const off = request.context.cache === false || (request.init as { cache?: string }).cache === 'no-store'
      return off ? next(request) : read(request, next, middleware)
    }
    const response = await next(request)
    if (response.status < 400) {
      // Inner middleware may have changed the URL, and reads may be kept under either.
      const urls = new Set([resource(request), resource(request.hooks.sent ?? request)])
      await Promise.all([...urls].map(shelf.invalidate))
    }
    return response
  }
  return Object.assign(builtIn(middleware), { clear: shelf.clear })
}
