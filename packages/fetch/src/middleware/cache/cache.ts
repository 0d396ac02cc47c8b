import { checkNumbers } from '../../errors/check-numbers.ts'
import { isRead, wasRedirected, withoutQuery } from '../../http/request-facts.ts'
import type { ApiRequest, Middleware } from '../../request.ts'
import { memoryStorage } from './memory-storage.ts'
import { type ReadOptions, readThrough } from './read-through.ts'
import { toPattern } from './resource.ts'
import { sharedStorage } from './shared-storage.ts'
import { type CacheStore, guard } from './store.ts'

export interface CacheOptions extends ReadOptions {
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
  /** Forgets every answer, as when the user signs out. It holds here at once, and in a store once it resolves. */
  clear(): Promise<void>
  /** The same for the answers of a URL, or of a path glob such as `'/tasks/**'`, whatever their query. */
  invalidate(target: string | URL): Promise<void>
}

/** Whether a write may have taken effect although it did not succeed, as where only its answer was lost. */
function mayHaveApplied({ hooks }: ApiRequest, response: Response | undefined): boolean {
  if (!hooks.sent) return false
  return !response || response.status >= 500 || wasRedirected(hooks.sent, response) || (hooks.attempt ?? 1) > 1
}

/** Keeps the answers to reads, for each user apart. A write drops those of its URL, whatever their query. */
export function cache(options: CacheOptions = {}): Cache {
  const { store, maxEntries = 500, storeTimeout = 500 } = options
  checkNumbers('cache', 0, { ttl: options.ttl, staleIfError: options.staleIfError, maxEntries, storeTimeout })
  const storage = store ? sharedStorage(guard(store, storeTimeout, options.onStoreError)) : memoryStorage(maxEntries)
  const read = readThrough(storage, options)
  // It outdates the flights of reads that go past the storage too.
  let drops = 0

  const write: Middleware = async (request, next) => {
    let response: Response | undefined
    try {
      response = await next(request)
      return response
    } finally {
      const succeeded = !!response && response.status < 400
      if (succeeded || mayHaveApplied(request, response)) {
        // Inner middleware may have changed the URL.
        const urls = new Set([request, request.hooks.sent ?? request].map(({ url }) => withoutQuery(url)))
        await Promise.all([...urls].map((url) => storage.written(url, succeeded)))
      }
    }
  }

  const middleware: Middleware = (request, next) =>
    isRead(request)
      ? read({ ...request, generation: `${request.generation ?? ''} ${drops}` }, next)
      : write(request, next)

  return Object.assign(middleware, {
    clear() {
      drops++
      return storage.clear()
    },
    invalidate(target: string | URL) {
      drops++
      return storage.invalidate(toPattern(target))
    },
  })
}
